"""out= in F_all and rys_roots."""

import tracemalloc

import boys
import numpy as np
import pytest
from support import assert_close, every_family

pytestmark = pytest.mark.filterwarnings("error")
X = np.linspace(0, 50, 1200).reshape(2, 600)


def outs(shape, dtype):
    """Arrays of that shape in each layout, and in each type that can hold such a result."""
    yield np.empty(shape, dtype)
    yield np.empty(shape, dtype, order="F")
    yield np.empty((*shape, 2), dtype)[::-1, ..., 1]
    yield np.empty(shape, dtype.newbyteorder())
    yield np.empty(np.prod(shape) * dtype.itemsize + 1, "u1")[1:].view(dtype).reshape(shape)
    yield np.empty(shape, dtype).view(np.recarray)
    yield from (np.empty(shape, t) for t in ("f4", "f8", "c8", "c16") if t[0] <= dtype.kind)


@every_family
def test_any_out_gets_what_a_new_array_gets(family, definition, more):
    for x in (X, X.astype("f4"), 3, np.empty((0, 2)), *([] if more else [X + 1j])):
        want = family.F_all(3, x, *more)
        for out in outs(want.shape, want.dtype):
            assert family.F_all(3, x, *more, out=out) is out
            assert np.array_equal(out, want.astype(out.dtype))
        roots, weights = family.rys_roots(2, x, *more)
        forms = list(outs(roots.shape, roots.dtype))
        for r, w in zip(forms, forms[1:], strict=False):
            got = family.rys_roots(2, x, *more, out=(r, w))
            assert got[0] is r and got[1] is w
            assert np.array_equal(r, roots.astype(r.dtype))
            assert np.array_equal(w, weights.astype(w.dtype))


def test_out_takes_the_forms_of_a_ufunc():
    f, w = np.empty(3), np.empty(3)
    assert boys.F_all(2, 0, f) is f and boys.F_all(2, 0, out=(f,)) is f
    assert_close(f, [1, 1 / 3, 1 / 5])
    assert_close(boys.F_all(2, 0, out=(None,)), f)
    got = boys.rys_roots(3, 1.5, out=(None, w))
    assert got[1] is w
    assert_close(got, boys.rys_roots(3, 1.5))


def test_out_may_overlap_the_arguments():
    x = np.linspace(0.01, 0.99, 20000)  # longer than a piece
    for place in (np.s_[:20000], np.s_[7:20007], np.s_[20000:], np.s_[::-2]):
        for call in (
            lambda a, out=None: boys.F_all(1, a, out),
            lambda a, out=None: boys.long_range.F_all(1, 2.0, a, out),
            lambda a, out=None: boys.rys_roots(2, a, (out, None))[0],
            lambda a, out=None: boys.rys_roots(2, a, (None, out))[1],
        ):
            memory = np.empty(40000)
            memory[place] = x
            assert_close(call(memory[place], memory.reshape(2, -1)), call(x))


def test_roots_and_weights_may_interleave_but_not_overlap():
    both = np.zeros(6)
    for r, w in ((both[:3], both[:3]), (both[:3], both[2:5]), (both[::2], both[4::-2])):
        with pytest.raises(ValueError, match="overlap"):
            boys.rys_roots(3, 1.5, out=(r, w))
    assert not both.any()
    assert_close(boys.rys_roots(3, 1.5, out=(both[::2], both[1::2])), boys.rys_roots(3, 1.5))


def test_a_bad_out_is_refused_before_anything_is_written():
    x, good = np.ones(4), np.zeros((3, 4))
    shapes = [(2, 4), (4, 4), (4, 3), (12,), (3, 4, 1), (3, 1), ()]
    bad = [(ValueError, np.zeros(shape)) for shape in shapes]
    bad += [(ValueError, np.broadcast_to(good.copy(), (3, 4))), (TypeError, good.tolist())]
    bad += [(TypeError, np.zeros((3, 4), dtype)) for dtype in ("i8", "?", "O")]
    for error, out in bad:
        with pytest.raises(error, match="out"):
            boys.F_all(2, x, out=out)
        with pytest.raises(error, match="out"):
            boys.rys_roots(3, x, out=(good, out))
        assert not np.any(out)
    for error, function, *arguments in (
        (TypeError, boys.F_all, 2, x + 1j, good),
        (TypeError, boys.scaled.rys_roots, 3, x, (good, None)),
        (TypeError, boys.rys_roots, 3, x, good),
        (ValueError, boys.rys_roots, 3, x, (good,)),
        (ValueError, boys.F_all, 2, x, (good, good)),
        (ValueError, boys.F_all, 129, x, good),
    ):
        with pytest.raises(error):
            function(*arguments)
    assert not good.any()


def test_a_masked_out_takes_the_mask_of_the_arguments():
    x = np.ma.array([1.0, 2.0], mask=[False, True])
    out, plain = np.ma.masked_all((2, 2)), np.empty((2, 2))
    for given, mask in ((x, [False, True]), (x.data, [False, False])):
        for call in (boys.F_all, lambda n, x, out: boys.rys_roots(n + 1, x, (plain, out))[1]):
            out[...] = np.ma.masked
            assert call(1, given, out) is out and out.mask.tolist() == [mask, mask]
            assert_close(out.data, np.asarray(call(1, x.data, None)))
    assert boys.F_all(1, x, out=plain) is plain
    roots, weights = boys.rys_roots(2, x, out=(plain, None))
    assert roots is plain and weights.mask[:, 1].all()


def test_a_contiguous_out_is_written_in_place():
    x, r, w = np.ones(10**6), np.empty((2, 10**6)), np.empty((2, 10**6))
    tracemalloc.start()
    boys.F_all(1, x, out=r)
    boys.rys_roots(2, x, out=(r, w))
    peak = tracemalloc.get_traced_memory()[1]
    tracemalloc.stop()
    assert peak < 10**6
