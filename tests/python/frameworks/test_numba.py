"""The package under @njit. Each compilation takes a good part of a second, so calls are grouped."""

import boys
import boys.numba
import numpy as np
import pytest
from numba import njit, prange
from numba.core.errors import TypingError
from numba.core.runtime import _nrt_python, rtsys
from support import (
    FAMILIES,
    assert_close,
    check_docstring,
    every_family,
    exact_orders,
    python,
    truncated,
)

X = np.linspace(0, 60, 300)


@njit
def orders(n, x, out):
    return boys.F_all(n, x, out=out)


@njit
def rule(n, x, r, w):
    return boys.rys_roots(n, x, out=(r, w))


@njit
def yukawa_orders(n, x, u, out):
    return boys.yukawa.F_all(u=u, x=x, n=n, out=out)


def test_the_docstring():
    check_docstring(boys.numba)


@every_family
def test_each_family_has_its_values(family, definition, more):
    @njit
    def calls(x, xs, rest, rests):
        return (
            family.F(3, x, *rest),
            family.F_all(3, x, *rest),
            family.F_all(3, xs, *rests),
        )

    rules = njit(lambda x, rest: family.rys_roots(2, x, *rest))
    for x in (4.5,) if more else (4.5, -3 + 2j):
        want = np.array([complex(definition(n, x, *more)) for n in range(4)])
        one, every, batch = calls(x, np.full(20, x), more, tuple(np.full(20, p) for p in more))
        assert type(one) is type(x) and every.dtype == batch.dtype == type(x)
        assert_close(one, want[3])
        assert_close(every, want)
        assert_close(batch, np.repeat(want[:, None], 20, 1))
        r, w = rules(x, more)
        assert_close([(w * r**m).sum() for m in range(4)], want, 1e-13)


def test_the_truncated_kernel():
    @njit
    def calls(n, x, r):
        return boys.truncated.F_all(n, x[0], r=r[0]), boys.truncated.F_all(n, x, r)

    x, r = np.full(20, 1.0), np.full(20, 1.5)
    want = [float(truncated(n, 1.0, 1.5)) for n in range(3)]
    every, batch = calls(2, x, r)
    assert_close([every, *batch.T], [want] * 21, 1e-13)
    with pytest.raises(ValueError, match="0 to 32"):
        calls(33, x, r)
    one, beyond = njit(lambda: (boys.truncated.F(2, 1, 1.5), boys.truncated.F(33, 1, 1.5)))()
    assert_close(one, want[2], 1e-13)
    assert np.isnan(beyond)


def test_types_and_shapes_are_those_of_numpy():
    def calls(x):
        return (
            boys.F(np.uint8(2), 3),
            boys.slater.F(2, True, True),
            boys.F(True, np.float32(1.5)),
            boys.F(129, 1.0),
            boys.F(2**32 + 1, 1j),
            boys.F(2, x),
            boys.F_all(np.int8(127), np.complex64(1 + 2j)),
            boys.F_all(1, np.array(2.0)),
            boys.F_all(128, x.T),
            boys.short_range.F_all(2, np.float32(3), x[0, 1:] / np.float32(100)),
            *boys.rys_roots(3, x[1]),
        )

    x = X.astype("f4").reshape(2, -1)
    for k, (got, want) in enumerate(zip(njit(calls)(x), calls(x), strict=True)):
        assert np.shape(got) == want.shape and (want.ndim == 0 or got.dtype == want.dtype)
        if k in (3, 4):  # the bad orders
            assert np.isnan(got) and np.isnan(want)
        else:
            assert np.allclose(got, want, 3e-7 if want.dtype in ("f4", "c8") else 1e-14, 1e-44)


def test_special_arguments():
    for x in (0.0, -0.0, -5.0, 1e300, np.inf, -np.inf, np.nan):
        np.testing.assert_equal(orders(2, x, np.empty(3)), boys.F_all(2, x))
    assert orders(2, X[:0], np.empty((3, 0))).shape == (3, 0)


def test_out_may_be_longer_and_only_its_first_rows_change():
    for x, out in ((1.5, np.zeros(9)), (1.5, np.zeros(18)[::-2]), (X, np.zeros((9, 300)))):
        assert orders(4, x, out) is out
        assert_close(out[:5], boys.F_all(4, x))
        assert not out[5:].any()


def test_an_out_that_is_not_contiguous_gets_the_right_values():
    memory = np.zeros((5, 600))
    assert_close(orders(4, X, memory[:, ::2]), boys.F_all(4, X))
    assert not memory[:, 1::2].any()
    both = np.zeros(6)
    assert_close(rule(3, 1.5, both[::2], both[1::2]), boys.rys_roots(3, 1.5))
    out = np.zeros((5, 300), "c8")
    assert_close(yukawa_orders(4, X, 0.5, out), boys.yukawa.F_all(4, X, 0.5), 1e-7)


def test_out_may_overlap_the_arguments():
    for start in (0, 5, 300):
        memory = np.zeros(900)
        memory[start : start + 300] = X
        assert_close(
            orders(2, memory[start : start + 300], memory.reshape(3, -1)), boys.F_all(2, X)
        )


def test_a_bad_order_or_out_is_a_value_error_and_nothing_is_written():
    f, g, table = np.zeros(200), np.zeros(200), np.zeros((5, 300))
    for function, *arguments in (
        *((orders, n, 1.5, f) for n in (-1, 129, 2**32 + 1)),
        (orders, 4, 1.5, f[:4]),
        (orders, 4, 1.5, f[:0]),
        (orders, 5, X, table),
        (orders, 4, X[1:], table),
        *((rule, n, 1.5, f, g) for n in (0, 33)),
        (rule, 3, 1.5, f[:2], g),
        (rule, 3, 1.5, f, g[:2]),
        (rule, 3, 1.5, f, f[2:]),
        (rule, 3, 1.5, f[::2], f[::2]),
        (rule, 3, X.astype(np.float32), table[1:4], table[:3]),
        (yukawa_orders, 4, X, X[1:], table),
    ):
        with pytest.raises(ValueError):
            function(*arguments)
    assert not (f.any() or g.any() or table.any())
    with pytest.raises(ValueError, match="1 to 13"):
        rule(14, 1j, f + 0j, g + 0j)


def test_a_wrong_type_is_explained():
    f = np.zeros(5)
    for message, function, *arguments in (
        ("must be an integer", orders, 2.0, 1.5, f),
        ("numbers or arrays", orders, 2, "1", f),
        ("cannot hold", orders, 2, 1j, f),
        ("cannot hold", orders, 2, 1.5, f.astype(int)),
        ("writable", orders, 2, 1.5, np.broadcast_to(f, 5)),
        ("2 axes", orders, 2, X, f),
        ("real numbers", yukawa_orders, 2, 1j, 0.5, f),
    ):
        with pytest.raises(TypingError, match=message):
            function(*arguments)


def test_with_out_nothing_is_allocated():
    @njit
    def work(count, x, f, w, table, makes_result):
        for _ in range(count):
            boys.F_all(4, x[1], out=f)
            boys.rys_roots(3, boys.F(1, x[1]), out=(f, w))
            boys.F_all(4, x, out=table)
            boys.yukawa.F_all(4, x[::-1], 0.5, out=table)
            if makes_result:
                f[:] = boys.F_all(4, x[1])

    def allocations(count, makes_result):
        before = rtsys.get_allocation_stats().alloc
        work(count, X, np.empty(5), np.empty(5), np.empty((5, 300)), makes_result)
        return rtsys.get_allocation_stats().alloc - before

    _nrt_python.memsys_enable_stats()
    njit(lambda: np.empty(1))()  # This starts Numba's allocator.
    allocations(0, False)
    passing = allocations(0, False)  # Numba counts the arrays that it is given.
    assert (allocations(1000, False), allocations(1000, True)) == (passing, passing + 1000)


def test_under_prange():
    @njit(parallel=True)
    def table(x):
        result = np.empty((len(x), 6))
        for i in prange(len(x)):
            boys.F_all(4, x[i], out=result[i])
            result[i, 5] = boys.F(5, x[i])
        return result

    assert_close(table(X).T, exact_orders(range(6), X))
    assert "numba_parallel_for" in table.inspect_llvm(table.signatures[0])


CACHED = """
import sys, boys.numba, numba

@numba.njit(cache=True)
def yukawa(x):
    return boys.yukawa.F_all(1, x, 0.5)[1]

@numba.njit(cache=True)
def slater(x):
    return boys.slater.F_all(1, x, 0.5)[1]

@numba.njit
def both(x):
    return yukawa(x) + boys.slater.F_all(1, x, 0.5)[1]

for name in sys.argv[1:]:
    print(globals()[name](1.5), len(globals()[name].stats.cache_hits))
"""


def test_the_cache_serves_a_new_process(tmp_path):
    """The second process compiles one family, loads the like code of another, and links them."""
    (tmp_path / "job.py").write_text(CACHED)
    slater, yukawa = (float(f(1, 1.5, 0.5)) for _, f, _ in (FAMILIES[5], FAMILIES[4]))
    for names, want in (
        (["yukawa"], [yukawa, 0]),
        (["slater", "yukawa", "both"], [slater, 0, yukawa, 1, yukawa + slater, 0]),
    ):
        assert_close([float(word) for word in python(tmp_path / "job.py", *names).split()], want)
