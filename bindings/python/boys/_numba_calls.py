"""The code that Numba compiles for one function of one family, given its arguments' types.

It reaches the library through named symbols. An address would keep Numba from caching it.
"""

import functools
from dataclasses import dataclass
from typing import Any

import numpy as np
from llvmlite.binding import add_symbol
from numba import njit, types
from numba.core.errors import TypingError
from numba.np.numpy_support import as_dtype, from_dtype

from . import _core
from ._numba_arrays import INLINED, clear_of, element, has_axes, is_plain, on_stack, put, shape_of

# What the library cannot take as it is goes through the stack: so many arguments at a time, and so
# many numbers of each result. That leaves room for eight arguments at the highest order.
_PIECE = 128
_ROWS = _core.max_order + 1
_ROOM = 8 * _ROWS


def _declare(symbol: str, address: int, *parameters: Any) -> Any:
    add_symbol(symbol, address)
    return types.ExternalFunction(symbol, types.void(*parameters))


@dataclass(frozen=True)
class _Routine:
    name: str
    most: int
    number: Any
    at_one: Any
    at_many: Any


def _routine(family: str, name: str, is_complex: bool, most: int, one: int, many: int) -> _Routine:
    number = types.complex128 if is_complex else types.float64
    symbol = f"boys_numba_{family}_{name}_{number}"  # It is in users' caches, and must not change.
    # These are at_one and at_many, in families.hpp.
    n, real, array, size = types.intc, types.double, types.CPointer(number), types.uintp
    at_one = _declare(f"{symbol}_at_one", one, n, real, real, array, array)
    at_many = _declare(f"{symbol}_at_many", many, n, array, array, size, array, array, size)
    return _Routine(name, most, number, at_one, at_many)


_ROUTINES = {key: _routine(*key, *value) for key, value in _core.routines().items()}


def implement(family: str, name: str, n: Any, arguments: list[Any], out: Any) -> Any:
    """A function of (n, z, parameter, out). Without a parameter, it takes z again."""
    if not isinstance(n, types.Integer | types.Boolean):
        raise TypingError(f"the order must be an integer, and not {n}")
    result = _result_type(arguments)
    is_complex = isinstance(result, types.Complex) or (family, name, False) not in _ROUTINES
    routine = _ROUTINES.get((family, name, is_complex))
    if routine is None:
        raise TypingError(f"boys takes real numbers here, and not {result}")
    if name == "rys_roots":
        result = routine.number
    ranks = {kind.ndim for kind in arguments if has_axes(kind)}
    if len(ranks) > 1:
        raise TypingError("two arrays of arguments must have the same shape")
    rank = max(ranks, default=0)
    outs = _checked_outs(out, name, result, rank)
    results = outs or [types.Array(result, rank + 1, "C")]
    is_direct = all(
        is_plain(kind, routine.number) for kind in results + (arguments if rank else [])
    )
    return _whole_call(routine, result, rank > 0, bool(outs), is_direct)


def _result_type(arguments: list[Any]) -> Any:
    numbers = [kind.dtype if isinstance(kind, types.Array) else kind for kind in arguments]
    for number in numbers:
        if not isinstance(number, types.Number | types.Boolean):
            raise TypingError(f"boys takes numbers or arrays of them, and not {number}")
    common = np.result_type(*(as_dtype(types.unliteral(number)) for number in numbers))
    return from_dtype(common) if common.kind in "fc" else types.float64


def _checked_outs(out: Any, name: str, result: Any, rank: int) -> list[Any]:
    if out is None or isinstance(out, types.NoneType | types.Omitted):
        return []
    if name == "rys_roots" and not (isinstance(out, types.BaseTuple) and len(out) == 2):
        raise TypingError("out must be a tuple with an array for each result")
    outs = list(out) if name == "rys_roots" else [out]
    axes = rank if name == "F" else rank + 1
    for kind in outs:
        if not (isinstance(kind, types.Array) and kind.ndim == axes and kind.mutable):
            raise TypingError(f"out must be a writable array with {axes} axes, and not {kind}")
        if not isinstance(kind.dtype, types.Complex | type(result)):
            raise TypingError(f"an out of {kind.dtype} cannot hold a result of {result}")
    return outs


@functools.cache
def _whole_call(
    routine: _Routine, result: Any, is_many: bool, has_out: bool, is_direct: bool
) -> Any:
    """It checks n and out, or makes the result, and then fills that."""
    at_one, number, most = routine.at_one, routine.number, routine.most
    is_complex = number == types.complex128
    fill = _filler(routine, is_many, is_direct)
    bad_order = f"n must be from {int(routine.name == 'rys_roots')} to {most}"

    def value(n: int, z: Any, parameter: Any, out: None) -> Any:
        room = on_stack(1, number)
        at = number(element(z, 0))
        other = at.imag if is_complex else number(element(parameter, 0))
        at_one(n if 0 <= n <= most else -1, at.real, other, room, room)
        return result(room[0])

    def values(n: int, z: Any, parameter: Any, out: Any) -> Any:
        shape = shape_of(z, parameter)
        f = out if has_out else np.empty(shape, result)
        if f.shape != shape:
            raise ValueError("out must have the shape of the arguments")
        fill(n if 0 <= n <= most else -1, 1, z, parameter, f[np.newaxis, ...], f[np.newaxis, ...])
        return f

    def orders(n: int, z: Any, parameter: Any, out: Any) -> Any:
        if not 0 <= n <= most:
            raise ValueError(bad_order)
        rows, shape = np.intp(n) + 1, shape_of(z, parameter)
        f = out if has_out else np.empty((rows,) + shape, result)
        if len(f) < rows or f.shape[1:] != shape:
            raise ValueError("out must have n + 1 rows or more, each in the arguments' shape")
        fill(n, rows, z, parameter, f, f)
        return f

    def rule(n: int, z: Any, parameter: Any, out: Any) -> Any:
        if not 1 <= n <= most:
            raise ValueError(bad_order)
        rows, shape = np.intp(n), shape_of(z, parameter)
        r = out[0] if has_out else np.empty((rows,) + shape, result)
        w = out[1] if has_out else np.empty((rows,) + shape, result)
        if len(r) < rows or len(w) < rows or r.shape[1:] != shape or w.shape[1:] != shape:
            raise ValueError("each out must have n rows or more, each in the arguments' shape")
        # Arrays that are not contiguous may interleave, so there only a common start is refused.
        apart = np.intp(w.ctypes.data) - np.intp(r.ctypes.data)
        are_packed = r.flags.c_contiguous and w.flags.c_contiguous
        reach = r[:rows].size * (r.itemsize if apart > 0 else w.itemsize)
        if abs(apart) < (reach if are_packed else min(reach, 1)):
            raise ValueError("the two arrays of out overlap")
        fill(n, rows, z, parameter, r, w)
        return r, w

    calls = {"F": values if is_many or has_out else value, "F_all": orders, "rys_roots": rule}
    return njit(calls[routine.name], **INLINED)


@functools.cache
def _filler(routine: _Routine, is_many: bool, is_direct: bool) -> Any:
    """It writes the first rows of `out`, and for a rule those of `weights`."""
    at_one, at_many, number = routine.at_one, routine.at_many, routine.number
    is_complex, is_rule = number == types.complex128, routine.name == "rys_roots"

    def one(n: int, rows: int, z: Any, parameter: Any, out: Any, weights: Any) -> None:
        at = number(element(z, 0))
        other = at.imag if is_complex else number(element(parameter, 0))
        if is_direct:
            at_one(n, at.real, other, out.ctypes, weights.ctypes)
            return
        first, second = on_stack(_ROWS, number), on_stack(_ROWS, number)
        at_one(n, at.real, other, first, second)
        for row in range(rows):
            put(out, row, 0, first[row])
            if is_rule:
                put(weights, row, 0, second[row])

    def many(n: int, rows: int, z: Any, parameter: Any, out: Any, weights: Any) -> None:
        size, written = out[0].size, (out[:rows], weights[:rows])
        x, p = clear_of(z, written), clear_of(parameter, written)
        if is_direct:
            at_many(n, x.ctypes, p.ctypes, size, out.ctypes, weights.ctypes, size)
            return
        xs, ps = on_stack(_PIECE, number), on_stack(_PIECE, number)
        first, second = on_stack(_ROOM, number), on_stack(_ROOM, number)
        piece = min(_PIECE, _ROOM // rows // 8 * 8)
        for start in range(0, size, piece):
            count = min(piece, size - start)
            for i in range(count):
                xs[i], ps[i] = element(x, start + i), element(p, start + i)
            at_many(n, xs, ps, count, first, second, count)
            for row in range(rows):
                for i in range(count):
                    put(out, row, start + i, first[row * count + i])
                    if is_rule:
                        put(weights, row, start + i, second[row * count + i])

    return njit(many if is_many else one, **INLINED)
