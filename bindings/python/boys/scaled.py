"""F is exp(z) F_n(z), which stays in range where Re z is very negative."""

from typing import Any, SupportsIndex

from numpy.typing import ArrayLike, NDArray

from . import _core

__all__ = ["F", "F_all", "rys_roots"]

F = _core.ufuncs["scaled"]


def F_all(n: SupportsIndex, z: ArrayLike, out: NDArray[Any] | None = None) -> NDArray[Any]:
    """F for the orders 0 to n, along a new first axis. The others have the shape of z.

    n is from 0 to 128. The result has the type that F gives, or goes to `out`.

    >>> import boys
    >>> print(*(f"{value:.6g}" for value in boys.scaled.F_all(1, -800.0)))
    0.000625391 0.000624609
    """
    return _core.orders("scaled", n, z, None, out)


def rys_roots(
    n: SupportsIndex, z: ArrayLike, out: tuple[NDArray[Any], NDArray[Any]] | None = None
) -> tuple[NDArray[Any], NDArray[Any]]:
    """The roots r = t^2 and the weights w for which sum(w r^m) is F at order m, for m < 2n.

    Both are in double precision, and have a new first axis of length n, or go to `out=(r, w)`.
    n is from 1 to 13. The results are complex, for a real z too.

    >>> import boys
    >>> r, w = boys.scaled.rys_roots(2, -800.0)
    >>> print(f"{sum(w * r**3).real:.6g}")
    0.000623051
    """
    return _core.rules("scaled", n, z, None, out)
