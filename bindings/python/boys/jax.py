"""The Boys function for JAX, with derivatives of every order.

Real arguments take JAX's own operations, and so stay on their device. Complex ones go to the host.
"""

import functools
import math
from typing import Any, SupportsIndex

import numpy as np
from numpy.typing import NDArray

from ._derivatives import checked_order, orders
from ._extras import required

with required("jax"):
    import jax
    import jax.numpy as jnp
    from jax.typing import ArrayLike

__all__ = ["F", "F_all"]

# No x is over 1/16 from a node. There, the first term left out is under 16^-9/9! = 4e-17 of F.
_NODES_PER_UNIT = 8
_TERMS = 9


def F(n: SupportsIndex, x: ArrayLike) -> jax.Array:
    """F_n(x), with the shape of x. n is a Python integer from 0 to 128. A real x < 0 gives NaN.

    >>> import boys.jax, jax
    >>> print(f"{jax.grad(boys.jax.F, 1)(0, 0.0):.6g}")
    -0.333333
    """
    order = checked_order(n)
    return _compiled(order, order, _floating(x))[0]


def F_all(n: SupportsIndex, x: ArrayLike) -> jax.Array:
    """F for the orders 0 to n, along a new first axis. The others have the shape of x.

    >>> import boys.jax
    >>> print(*(f"{value:.5g}" for value in boys.jax.F_all(1, 1.5)))
    0.66335 0.14674
    """
    return _compiled(0, checked_order(n), _floating(x))


def _floating(x: ArrayLike) -> jax.Array:
    """Integers take JAX's default float, and the short floats become float32."""
    array = jnp.asarray(float(x) if isinstance(x, int) else x)  # It may be too long for JAX's.
    if not jnp.issubdtype(array.dtype, jnp.inexact):
        return array.astype(float)
    return array if array.dtype.itemsize >= 4 else array.astype(jnp.float32)


@functools.partial(jax.custom_jvp, nondiff_argnums=(0, 1))
def _orders(first: int, last: int, x: jax.Array) -> jax.Array:
    on_last_axis = _on_host if jnp.iscomplexobj(x) else _on_device
    return jnp.moveaxis(on_last_axis(first, last, x), -1, 0)


@_orders.defjvp
def _orders_and_slopes(
    first: int, last: int, primals: tuple[jax.Array], tangents: tuple[jax.Array]
) -> tuple[jax.Array, jax.Array]:
    values = _orders(first, last + 1, primals[0])
    return values[:-1], -values[1:] * tangents[0][None]


_compiled = jax.jit(_orders, static_argnums=(0, 1))


def _on_host(first: int, last: int, z: jax.Array) -> jax.Array:
    """Numbers travel as 32-bit words. The callback's thread knows nothing of a `with enable_x64`,
    and JAX would round them there."""
    dtype, real = z.dtype, z.real.dtype

    def compute(*parts: jax.Array) -> NDArray[Any]:
        numbers = np.concatenate(parts, axis=-1).view(dtype)[..., 0]
        return np.moveaxis(orders(first, last, numbers), 0, -1).copy().view(np.uint32)

    words = (part[..., None].view(jnp.uint32) for part in (z.real, z.imag))
    result = jax.ShapeDtypeStruct((*z.shape, (last - first + 1) * dtype.itemsize // 4), jnp.uint32)
    values = jax.pure_callback(compute, result, *words, vmap_method="expand_dims").view(real)
    return jax.lax.complex(values[..., ::2], values[..., 1::2])


def _on_device(first: int, last: int, x: jax.Array) -> jax.Array:
    """No order is derived from a higher one, which in single precision may have underflowed."""
    limit = math.ceil(46 + 2.5 * last)  # From here on, F is its leading term to within 1e-20.
    near = _taylor_series(first, last, limit, jnp.where((x > 0) & (x < limit), x, 0))
    far = _leading_term(first, last, limit, jnp.maximum(x, limit))
    x = x[..., None]
    return jnp.where(x >= limit, far, jnp.where(x >= 0, near, jnp.nan))


@functools.lru_cache(maxsize=32)
def _table(first: int, last: int, limit: int, dtype: np.dtype[Any]) -> NDArray[Any]:
    """A row of orders for each node from 0 to the limit."""
    nodes = np.arange(limit * _NODES_PER_UNIT + 1) / _NODES_PER_UNIT
    return np.ascontiguousarray(orders(first, last, nodes).T, dtype)


def _taylor_series(first: int, last: int, limit: int, x: jax.Array) -> jax.Array:
    """F_m(x) is the sum of F_(m+k)(node) (node - x)^k/k!."""
    index = jnp.round(x * _NODES_PER_UNIT)
    step = (index / _NODES_PER_UNIT - x)[..., None]
    table = jnp.asarray(_table(first, last + _TERMS - 1, limit, x.dtype))
    row = jnp.take(table, index.astype(jnp.int32), axis=0, mode="clip")
    total = row[..., _TERMS - 1 :]
    for k in range(_TERMS - 1, 0, -1):
        total = row[..., k - 1 : k - _TERMS] + total * (step * (1 / k))
    return total


def _leading_term(first: int, last: int, limit: int, x: jax.Array) -> jax.Array:
    """F_m(x) = F_m(limit) (limit/x)^(m + 1/2).

    The power would magnify the rounding of that ratio. So x is divided by a power of two instead,
    which is exact, and the constant makes up for it.
    """
    m = np.arange(first, last + 1).reshape((1,) * x.ndim + (-1,))
    scale = 2 ** (limit.bit_length() - 1)
    constant = orders(first, last, np.array(float(limit))) * (limit / scale) ** (m + 0.5)
    square = (x / scale)[..., None]
    power = jnp.sqrt(square)
    for bit in range(last.bit_length()):
        power = jnp.where(m >> bit & 1 == 1, power * square, power)
        square = square * square
    return jnp.asarray(constant, x.dtype) / power
