"""F is Ten-no's G_n(x, u), for exp(-zeta r)/r.

With the reduced exponent rho, u = zeta^2/(4 rho).
"""

from typing import Any, SupportsIndex

from numpy.typing import ArrayLike, NDArray

from . import _core

__all__ = ["F", "F_all", "rys_roots"]

_FAMILY = 4  # as in families.hpp
F = _core.ufuncs[_FAMILY]


def F_all(n: SupportsIndex, x: ArrayLike, u: ArrayLike) -> NDArray[Any]:
    """F for the orders 0 to n, along a new first axis. x and u broadcast.

    n is from 0 to 128. The result has the type that F gives.

    >>> import boys
    >>> print(*(f"{value:.6g}" for value in boys.yukawa.F_all(1, 1.0, 0.25)))
    0.265836 0.134319
    """
    return _core.orders(_FAMILY, n, x, u)


def rys_roots(n: SupportsIndex, x: ArrayLike, u: ArrayLike) -> tuple[NDArray[Any], NDArray[Any]]:
    """The roots r = t^2 and the weights w for which sum(w r^m) is F at order m, for m < 2n.

    Both are in double precision, and have a new first axis of length n.
    n is from 1 to 32.

    >>> import boys
    >>> r, w = boys.yukawa.rys_roots(2, 1.0, 0.25)
    >>> print(f"{sum(w * r**3):.6g}")
    0.0596352
    """
    return _core.rules(_FAMILY, n, x, u)
