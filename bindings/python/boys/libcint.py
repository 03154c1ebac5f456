"""Puts this library's Rys rules under libcint, and so under an unmodified PySCF."""

import ctypes
import os
import sys
from pathlib import Path

from . import _core

__all__ = ["enable", "in_use"]

_library: ctypes.CDLL | None = None


def _libcint_is_loaded() -> bool:
    try:
        mapped = Path("/proc/self/maps").read_bytes()
    except OSError:
        return "pyscf" in sys.modules
    return any(line.rpartition(b"/")[2].startswith(b"libcint") for line in mapped.splitlines())


def enable() -> None:
    """Loads the drop-in for this process. Call it before `import pyscf`. Again, it does nothing.

    It raises RuntimeError if libcint is loaded already, or if the system is not Linux.

    >>> import boys.libcint
    >>> boys.libcint.enable()
    """
    global _library
    if _library is not None:
        return
    if not sys.platform.startswith("linux"):
        raise RuntimeError(
            f"boys.libcint works only on Linux: on {sys.platform}, one library cannot take over "
            "another's calls. The rest of the package works here."
        )
    if _libcint_is_loaded():
        raise RuntimeError(
            "libcint is loaded already, and has bound its own routines. Start Python again, and "
            "call boys.libcint.enable() before `import pyscf`."
        )
    _library = ctypes.CDLL(
        str(Path(_core.__file__).parent / "drop-in/libboys_libcint.so"), os.RTLD_GLOBAL
    )


def in_use() -> bool:
    """Whether libcint has called the drop-in, which it does at its first Coulomb integral.

    >>> import boys.libcint
    >>> boys.libcint.in_use()
    False
    """
    return _library is not None and bool(_library.boys_libcint_in_use())
