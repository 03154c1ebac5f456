"""F takes the place of F_n(x) for the Coulomb operator cut off at the radius r_c.

With the reduced exponent rho, r = r_c sqrt(rho). F changes sign, and so has no Rys rule.
"""

from typing import Any, SupportsIndex

from numpy.typing import ArrayLike, NDArray

from . import _core

__all__ = ["F", "F_all"]

F = _core.ufuncs["truncated"]


def F_all(
    n: SupportsIndex, x: ArrayLike, r: ArrayLike, out: NDArray[Any] | None = None
) -> NDArray[Any]:
    """F for the orders 0 to n, along a new first axis. x and r broadcast.

    n is from 0 to 32. The result has the type that F gives, or goes to `out`.

    >>> import boys
    >>> print(*(f"{value:.6g}" for value in boys.truncated.F_all(1, 1.0, 1.5)))
    0.534531 0.278509
    """
    return _core.orders("truncated", n, x, r, out)
