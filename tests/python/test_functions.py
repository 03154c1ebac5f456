"""The values and the types of the installed package. tests/package/python.sh runs this."""

import itertools
import threading
import time
import tracemalloc

import boys
import numpy as np
import pytest
from support import FAMILIES, assert_close, every_family

pytestmark = pytest.mark.filterwarnings("error")


@every_family
@pytest.mark.parametrize("dtype", ["f4", "f8", "c8", "c16"])
def test_values_and_types(family, definition, more, dtype):
    z = np.arange(9) * (4.5 + (1.25j if "c" in dtype else 0))
    given = np.tile(z, 70).astype(dtype)  # longer than any buffer of arguments
    if more and "c" in dtype:
        for function in (family.F, family.F_all, family.rys_roots):
            with pytest.raises(TypeError):
                function(2, given, *more)
        return
    want = np.tile([[complex(definition(n, v.item(), *more)) for v in z] for n in (0, 3, 13)], 70)
    tolerance = 3e-7 if dtype in ("f4", "c8") else 2e-14
    for got in (
        family.F([[0], [3], [13]], given, *more),
        family.F([0, 3, 13], given[:, None], *more).T,
        family.F_all(13, given, *more)[[0, 3, 13]],
    ):
        assert got.dtype == dtype
        assert_close(got, want, tolerance)
    r, w = family.rys_roots(7, given, *more)
    assert r.dtype == w.dtype == ("c16" if "c" in dtype or family is boys.scaled else "f8")
    assert_close([(w * r**m).sum(axis=0) for m in (0, 3, 13)], want, 2e-12)


@every_family
def test_any_array_gives_what_the_plain_one_gives(family, definition, more):
    plain = np.arange(9000.0).reshape(30, 300) % 97
    unaligned = np.zeros(plain.size * 8 + 1, "u1")[1:].view("f8").reshape(plain.shape)
    unaligned[...] = plain
    forms = [plain.tolist(), np.asfortranarray(plain), plain.astype(">f8"), unaligned]
    forms += [np.repeat(plain, 2, 1)[:, ::2], plain[::-1].copy()[::-1], plain.astype("i1")]
    for function in (family.F, family.F_all, lambda *a: np.array(family.rys_roots(*a))):
        want = function(2, plain, *more)
        for form in forms:
            got = function(2, form, *more)
            assert got.dtype == want.dtype
            assert_close(got, want, 1e-14)
        for scalar in (5, 5.0, np.float64(5), np.array(5.0, ">f8"), np.uint8(5), np.uint64(5)):
            assert_close(function(np.int8(2), scalar, *more), want[..., 0, 5])
        assert function(2, np.empty((3, 0)), *more).shape == (*want.shape[:-2], 3, 0)


def test_two_arguments_broadcast():
    x, s = np.arange(5.0), np.array([[0.1], [0.7]])
    want = boys.short_range.F(2, x, s)
    assert want.shape == (2, 5)
    assert_close(boys.short_range.F_all(2, x, s)[2], want)
    assert boys.short_range.F_all(2, x.astype("f4"), s).dtype == "f8"
    assert_close(boys.short_range.F_all(2, x, np.float32(0.5)), boys.short_range.F_all(2, x, 0.5))
    with pytest.raises(ValueError):
        boys.yukawa.rys_roots(2, x, [1, 2])


def forms(value):
    """A number in each kind of argument, and whether that kind is in single precision."""
    yield value, None
    yield int(value), None
    for dtype in ("?", "i1", "i8", "f2", "f4", "f8"):
        array = np.array([value]).astype(dtype)
        for form in (array, array[0], array.reshape(()), list(array), np.ma.array(array)):
            yield form, dtype in ("f2", "f4")


@pytest.mark.parametrize("family", [family for family, _, more in FAMILIES if more])
def test_F_and_F_all_agree_for_every_pair_of_types(family):
    for (x, x_single), (s, s_single) in itertools.product(forms(80.3), forms(0.9)):
        want = family.F_all(1, x, s)[1]
        for n in (1, [1]):
            got = family.F(n, x, s)
            assert got.dtype == want.dtype, (n, x, s)
            ulps = 1 if got.dtype == "f4" else 128
            assert np.all(abs(got - want) <= ulps * np.spacing(want)), (n, x, s)
        if None in (x_single, s_single):  # A Python number takes the other's precision.
            assert want.dtype == ("f4" if x_single or s_single else "f8"), (x, s)


def test_a_python_number_is_rounded_to_the_type_of_the_result():
    x = np.float32([80])
    for function in (boys.short_range.F, boys.short_range.F_all):
        assert function(0, x, 0.9) == function(0, x, np.float32([0.9]))
        assert function(0, x, 1 - 1e-9) == 0
    for function in (boys.yukawa.F, boys.yukawa.F_all):
        for beyond in (function(0, x, 1e300), function(0, 10**40, x)):
            assert beyond.dtype == "f4" and beyond == 0
    assert boys.short_range.F(0, x, 0.9, dtype="f8") == boys.short_range.F(0, 80.0, 0.9)
    rules = [boys.short_range.rys_roots(2, form, 0.9) for form in (x, [80.0])]
    np.testing.assert_equal(*rules)  # They are in double precision.


@every_family
def test_a_mask_is_kept(family, definition, more):
    x = np.ma.masked_equal([[1, -999, 2], [-999, 3, 4.0]], -999)
    for function in (
        family.F_all,
        lambda *a: family.rys_roots(*a)[0],
        lambda *a: family.rys_roots(*a)[1],
    ):
        got = function(2, x, *more)
        assert got.mask.shape == got.shape and (got.mask == x.mask).all()
        assert_close(got.data[:, ~x.mask], function(2, x.compressed(), *more))
        assert got.fill_value == -999
        got[0, 0, 0] = np.ma.masked
        assert not got.mask[1, 0, 0] and not x.mask[0, 0]
        assert function(2, np.ma.masked, *more).mask.all()
        assert not function(2, np.ma.array([1, 2]), *more).mask.any()
        assert type(function(2, np.ones(2).view(np.recarray), *more)) is np.ndarray
        if more:
            s = np.ma.array([[[0.5]], [[0.25]]], mask=[1, 0])
            assert (function(2, x, s).mask == x.mask | s.mask).all()
            assert (function(2, x.data, s).mask == s.mask).all()
    roots, weights = family.rys_roots(2, x, *more)
    assert not np.shares_memory(roots.mask, weights.mask)
    assert (family.F(2, x, *more).mask == x.mask).all()
    if more:
        np.testing.assert_equal(family.F(2, [1, 2], s).mask, [[[1, 1]], [[0, 0]]])
        assert family.F(2, [1, 2], np.ma.masked).mask.tolist() == [True, True]


def test_F_is_a_ufunc():
    assert isinstance(boys.F, np.ufunc)
    x = np.linspace(0, 9, 600)
    out = np.full(600, 7.0)
    assert boys.F(1, x, out=out, where=x > 4) is out
    assert_close(out, np.where(x > 4, boys.F(1, x), 7))
    assert_close(boys.F(1, x), boys.F(1, x, out=x))
    assert boys.F(1, 2, dtype="f4").dtype == "f4"


@every_family
def test_bad_inputs(family, definition, more):
    for function in (family.F, family.F_all, family.rys_roots):
        for n, z in ((2.0, 1), ("2", 1), (None, 1), (2j, 1), (2, "1"), (2, None), (2, [1, {}])):
            with pytest.raises(TypeError):
                function(n, z, *more)
    for n in (-1, 129, 2**32 + 1, np.uint64(2**63 + 1), np.array([-(2**63), 2**40])):
        assert np.isnan(family.F(n, np.ones((9, 1)), *more)).all()
    vast = np.broadcast_to(1.0, (10**6, 10**6))
    for n in (-1, 129, 2**32 + 1, 2**64 + 1):
        with pytest.raises(ValueError, match="128"):
            family.F_all(n, vast, *more)
    for n in (0, 33, 2**64 + 1):
        with pytest.raises(ValueError, match="13" if family is boys.scaled else "32"):
            family.rys_roots(n, vast, *more)


def test_special_inputs_are_those_of_cpp():
    for dtype in ("f4", "f8"):
        x = np.array([np.nan, np.inf, -np.inf, -0.0, -1e4], dtype)
        np.testing.assert_equal(boys.F(0, x), [np.nan, 0, np.inf, 1, np.inf])
        np.testing.assert_equal(boys.F_all(0, x)[0], boys.F(0, x))
    assert np.isnan(boys.rys_roots(2, -1.0)).all()
    with pytest.raises(ValueError, match="13"):
        boys.rys_roots(14, 1j)


def test_memory_beyond_the_result_is_constant():
    x = np.ones(2 * 10**7, ">i2")[::2]
    for function, rows in ((boys.F, 1), (boys.F_all, 2), (boys.rys_roots, 2)):
        tracemalloc.start()
        function(1, x)
        peak = tracemalloc.get_traced_memory()[1]
        tracemalloc.stop()
        assert 0 <= peak - rows * 8 * x.size < 10**6


@pytest.mark.parametrize("function", [boys.F, boys.F_all, boys.rys_roots])
def test_long_calls_release_the_gil(function):
    """With the GIL held, this thread could not run between the other's two statements."""
    z, ticks, seen = np.full(10**6, 5 + 3j), [0], []

    def work():
        before = ticks[0]
        function(3, z)
        seen.append(ticks[0] - before)

    worker = threading.Thread(target=work)
    worker.start()
    while worker.is_alive():
        ticks[0] += 1
        time.sleep(0)
    assert seen[0] > 20
