"""F is the integral of t^(2n) exp(-x t^2) from sqrt(s) to 1, for erfc(omega r)/r.

With the reduced exponent rho, s = omega^2/(omega^2 + rho).
"""

from typing import Any, SupportsIndex

from numpy.typing import ArrayLike, NDArray

from . import _core

__all__ = ["F", "F_all", "rys_roots"]

_FAMILY = 3  # as in families.hpp
F = _core.ufuncs[_FAMILY]


def F_all(n: SupportsIndex, x: ArrayLike, s: ArrayLike) -> NDArray[Any]:
    """F for the orders 0 to n, along a new first axis. x and s broadcast.

    n is from 0 to 128. The result has the type that F gives.

    >>> import boys
    >>> print(*(f"{value:.6g}" for value in boys.short_range.F_all(1, 3.0, 0.25)))
    0.10559 0.0486643
    """
    return _core.orders(_FAMILY, n, x, s)


def rys_roots(n: SupportsIndex, x: ArrayLike, s: ArrayLike) -> tuple[NDArray[Any], NDArray[Any]]:
    """The roots r = t^2 and the weights w for which sum(w r^m) is F at order m, for m < 2n.

    Both are in double precision, and have a new first axis of length n.
    n is from 1 to 32.

    >>> import boys
    >>> r, w = boys.short_range.rys_roots(2, 3.0, 0.25)
    >>> print(f"{sum(w * r**3):.6g}")
    0.0157251
    """
    return _core.rules(_FAMILY, n, x, s)
