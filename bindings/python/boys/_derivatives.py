"""What boys.jax and boys.torch share.

The derivative of the orders `first` to `last` is minus the orders `first + 1` to `last + 1`. So
both are built on such a range, which repeated differentiation may carry past max_order.
"""

import operator
from typing import Any, SupportsIndex

import numpy as np
from numpy.typing import NDArray

from . import F, F_all, max_order, scaled


def checked_order(n: SupportsIndex) -> int:
    order = operator.index(n)
    if not 0 <= order <= max_order:
        raise ValueError(f"n must be from 0 to {max_order}")
    return order


def orders(first: int, last: int, z: NDArray[Any]) -> NDArray[Any]:
    """F for those orders, along a new first axis, in the floating type of z."""
    if last > max_order:
        above = _above_max_order(last, z)
        if first > max_order:
            return above[first - max_order - 1 :]
        return np.concatenate([orders(first, max_order, z), above])
    return np.asarray(F(last, z))[None] if first == last else F_all(last, z)[first:]


def _above_max_order(last: int, given: NDArray[Any]) -> NDArray[Any]:
    """The orders from max_order + 1 to `last`.

    The upward recursion, 2z F_m = (2m - 1) F_(m-1) - exp(-z), damps errors where |z| > m.
    Elsewhere the terms of the series fall from the first. Where Re z < 0, both work on exp(z) F.
    """
    z = given.astype(np.result_type(given, np.float64)).ravel()
    rows = []
    with np.errstate(all="ignore"):
        is_left = z.real < 0
        exponential = np.exp(np.where(is_left, 0, -z))
        root_of_scale = np.exp(np.where(is_left, -z / 2, 0))  # Its square overflows before F does.
        top = F(max_order, z)
        is_in_range = np.isfinite(top) & (top != 0)
        value = np.where(is_left, scaled.F(max_order, z), top)
        for m in range(max_order + 1, last + 1):
            value = ((m - 0.5) * value - exponential / 2) / z
            near = abs(z) <= m
            value[near] = exponential[near] * _scaled_series(m, z[near])
            rows.append(np.where(is_in_range, value * root_of_scale * root_of_scale, top))
        return np.array(rows, given.dtype).reshape(len(rows), *given.shape)


def _scaled_series(m: int, z: NDArray[Any]) -> NDArray[Any]:
    """exp(z) F_m(z), for |z| <= m. Term k is under about exp(-k^2/2m) of the first."""
    total: NDArray[Any] = np.ones_like(z)
    for k in range(int(11 * m**0.5), 0, -1):
        total = 1 + total * z / (m + k + 0.5)
    total /= 2 * m + 1
    return total
