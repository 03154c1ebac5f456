"""boys.truncated, which has fewer orders than the other families, zeros, and no rule."""

import pickle

import boys
import numpy as np
import pytest
from boys.truncated import F, F_all
from support import assert_close, exact_orders, truncated

pytestmark = pytest.mark.filterwarnings("error")


@pytest.mark.parametrize(
    ("n", "x", "r", "bound"),
    [(8, 0, 2, 1e-13), (8, 3, 0.25, 1e-13), (8, 30, 5, 1e-13), (32, 6, 1.5, 1e-11)],
)
def test_values_and_types(n, x, r, bound):
    exact = np.array([float(truncated(m, x, r)) for m in range(n + 2)])
    orders = np.arange(n + 1)
    scale = np.maximum(abs(exact[:-1]), abs(exact[1:]) * max(1, x**0.5) / np.sqrt(orders + 1))
    for dtype, tolerance in (("f8", bound), ("f4", 2e-7)):
        xs, out = np.full(600, x, dtype), np.empty((n + 1, 600), dtype)
        assert F_all(n, xs, r=r, out=out) is out
        for got in (out.T, F_all(n, xs[0], r), F(orders, xs[0], r), F(orders[:, None], xs, r).T):
            assert got.dtype == dtype
            assert np.all(abs(got - exact[:-1]) <= tolerance * scale)


def test_special_inputs():
    assert_close(F_all(3, 1.5, np.inf), exact_orders(range(4), 1.5))
    assert not F_all(3, 1.5, 0).any()
    assert np.isnan(F_all(3, [-1, 1, np.nan], [1, -1, 1])).all()
    with pytest.raises(TypeError):
        F_all(3, 1j, 1)


def test_the_orders_end_at_32():
    assert boys.max_truncated_order == 32
    assert np.isnan(F([[32], [33], [128], [-1]], np.ones(9), 2)).sum(1).tolist() == [0, 9, 9, 9]
    with pytest.raises(ValueError, match="0 to 32"):
        F_all(33, 1, 2)


def test_each_function_pickles_as_itself():
    assert pickle.loads(pickle.dumps((F, F_all))) == (F, F_all)
