"""What Numba's code needs to handle an argument or a result of any type, layout and rank."""

from typing import Any

import numpy as np
from numba import types
from numba.core import cgutils
from numba.extending import intrinsic, overload, register_jitable

# For code that only other compiled code calls. Once inlined, a closure leaves no symbol in a cache,
# where another process could take it for that of another family.
INLINED = {"forceinline": True, "no_cpython_wrapper": True, "no_cfunc_wrapper": True}


def by_type(choose: Any) -> Any:
    """For a function that takes its arguments' types, and returns the code to compile for them."""
    overload(choose, strict=False, jit_options=INLINED)(choose)
    return choose


def has_axes(kind: Any) -> bool:
    return isinstance(kind, types.Array) and kind.ndim > 0


def is_plain(kind: Any, number: Any) -> bool:
    """Whether the library can take an array of that type as it is."""
    return has_axes(kind) and kind.dtype == number and kind.layout == "C" and kind.aligned


@intrinsic(prefer_literal=True)
def on_stack(_context: Any, count: Any, number: Any) -> Any:
    """A pointer to so many numbers, which last until the caller returns."""

    def generate(context: Any, builder: Any, _signature: Any, _arguments: Any) -> Any:
        element = context.get_data_type(number.dtype)
        return cgutils.alloca_once(builder, element, size=count.literal_value)

    return types.CPointer(number.dtype)(count, number), generate


@by_type
def shape_of(x: Any, parameter: Any) -> Any:
    """To broadcast two arrays, Numba would allocate."""

    def common(x: Any, parameter: Any) -> Any:
        if x.shape != parameter.shape:
            raise ValueError("two arrays of arguments must have the same shape")
        return x.shape

    if has_axes(x):
        return common if has_axes(parameter) else lambda x, parameter: x.shape
    return (
        (lambda x, parameter: parameter.shape) if has_axes(parameter) else lambda x, parameter: ()
    )


@by_type
def element(a: Any, i: Any) -> Any:
    """Element i in C's order. A number stands for each element."""
    if not isinstance(a, types.Array):
        return lambda a, i: a
    return {0: lambda a, i: a[()], 1: lambda a, i: a[i]}.get(a.ndim, lambda a, i: a.flat[i])


@by_type
def put(out: Any, row: Any, i: Any, value: Any) -> Any:
    """Sets element i of a row, in C's order."""

    def in_vector(out: Any, row: int, i: int, value: Any) -> None:
        out[row] = value

    def in_matrix(out: Any, row: int, i: int, value: Any) -> None:
        out[row, i] = value

    def in_any(out: Any, row: int, i: int, value: Any) -> None:
        out[row].flat[i] = value

    return {1: in_vector, 2: in_matrix}.get(out.ndim, in_any)


@register_jitable(no_cfunc_wrapper=True)
def extent(a: Any) -> tuple[int, int]:
    """The first byte of an array that is not empty, and the one after its last."""
    low = np.intp(a.ctypes.data)
    high = low + a.itemsize
    for axis in range(a.ndim):
        span = (a.shape[axis] - 1) * a.strides[axis]
        low, high = low + min(span, 0), high + max(span, 0)
    return int(low), int(high)


@by_type
def clear_of(a: Any, results: Any) -> Any:
    """The argument, or a copy of it if writing to either result might change it."""

    def array(a: Any, results: Any) -> Any:
        (low, high), one, other = extent(a), extent(results[0]), extent(results[1])
        overlaps = low < one[1] and one[0] < high or low < other[1] and other[0] < high
        return a.copy() if overlaps else a

    return array if has_axes(a) else lambda a, results: element(a, 0)
