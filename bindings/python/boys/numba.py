"""Importing this lets Numba compile calls of F, F_all and rys_roots, in every family.

n is an integer, and each other argument is a number or an array. `out` may have more rows than the
result needs, and with it a call allocates nothing.

>>> import boys.numba, numba
>>> print(f"{numba.njit(lambda x: boys.F_all(1, x)[1])(1.5):.6g}")
0.14674
"""

import importlib
import inspect
from types import FunctionType
from typing import Any

from . import _core
from ._extras import required

with required("numba"):
    from numba.extending import overload

    from ._numba_arrays import INLINED
    from ._numba_calls import implement

__all__: list[str] = []


def _with_names(function: Any, names: tuple[str, ...]) -> Any:
    """A copy whose parameters have those names, since Numba matches keywords by them."""
    code = function.__code__
    code = code.replace(co_varnames=names + code.co_varnames[len(names) :])
    return FunctionType(code, function.__globals__, None, (None,), function.__closure__)


def _register(family: str, name: str) -> None:
    module = importlib.import_module("." if family == "plain" else f".{family}", __package__)
    names = tuple(inspect.signature(module.F_all).parameters)

    def unscreened(n: Any, z: Any, out: Any = None) -> Any:
        call = implement(family, name, n, [z], out)
        return _with_names(lambda n, z, out=None: call(n, z, z, out), names)

    def screened(n: Any, x: Any, parameter: Any, out: Any = None) -> Any:
        call = implement(family, name, n, [x, parameter], out)
        return _with_names(lambda n, x, p, out=None: call(n, x, p, out), names)

    typing = _with_names(unscreened if "z" in names else screened, names)
    overload(getattr(module, name), jit_options=INLINED)(typing)


for _family, _name in {key[:2] for key in _core.routines()}:
    _register(_family, _name)
