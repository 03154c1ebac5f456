"""The Boys function, its screened relatives and their Rys rules, for NumPy arrays."""

import os
import threading
from pathlib import Path
from typing import Any, SupportsIndex

from numpy.typing import ArrayLike, NDArray

from . import _core, _pickling, long_range, scaled, short_range, slater, truncated, yukawa

__all__ = [
    "F",
    "F_all",
    "get_include",
    "instruction_set",
    "long_range",
    "max_order",
    "max_truncated_order",
    "rys_roots",
    "scaled",
    "short_range",
    "slater",
    "truncated",
    "yukawa",
]
__version__ = _core.version
_pickling.register()
_core.set_main_thread(threading.main_thread().ident or 0)
if hasattr(os, "register_at_fork"):  # The thread that forks becomes the child's main one.
    os.register_at_fork(after_in_child=lambda: _core.set_main_thread(threading.get_ident()))

max_order = _core.max_order
max_truncated_order = _core.max_truncated_order
F = _core.ufuncs["plain"]


def F_all(n: SupportsIndex, z: ArrayLike, out: NDArray[Any] | None = None) -> NDArray[Any]:
    """F for the orders 0 to n, along a new first axis. The others have the shape of z.

    n is from 0 to 128. The result has the type that F gives, or goes to `out`.

    >>> import boys
    >>> print(*(f"{value:.6g}" for value in boys.F_all(1, 1.5)))
    0.663351 0.14674
    """
    return _core.orders("plain", n, z, None, out)


def rys_roots(
    n: SupportsIndex, z: ArrayLike, out: tuple[NDArray[Any], NDArray[Any]] | None = None
) -> tuple[NDArray[Any], NDArray[Any]]:
    """The roots r = t^2 and the weights w for which sum(w r^m) is F at order m, for m < 2n.

    Both are in double precision, and have a new first axis of length n, or go to `out=(r, w)`.
    n is from 1 to 32, or to 13 for a complex z. A real z < 0 gives NaN; pass it as complex.

    >>> import boys
    >>> r, w = boys.rys_roots(2, 1.5)
    >>> print(f"{sum(w * r**3):.6g}")
    0.0462292
    """
    return _core.rules("plain", n, z, None, out)


def instruction_set() -> str:
    """The vector code that arrays run on here.

    >>> import boys
    >>> boys.instruction_set() in ("avx512", "avx2", "neon", "portable")
    True
    """
    return _core.instruction_set()


def get_include() -> str:
    """The folder to put on a C++ compiler's include path.

    >>> import boys, os
    >>> os.path.isfile(os.path.join(boys.get_include(), "boys", "boys.hpp"))
    True
    """
    return str(Path(_core.__file__).parent / "include")
