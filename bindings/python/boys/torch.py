"""The Boys function for PyTorch, with derivatives of every order.

It runs on the CPU, where it reads a tensor in place. One on another device goes there and back.
"""

from typing import Any, SupportsIndex

import numpy as np

from ._derivatives import checked_order, orders
from ._extras import required

with required("torch"):
    import torch
    from torch.autograd import forward_ad

__all__ = ["F", "F_all"]


def F(n: SupportsIndex, x: torch.Tensor | complex) -> torch.Tensor:
    """F_n(x), with the shape and the device of x. n is a Python integer from 0 to 128.

    >>> import boys.torch, torch
    >>> print(f"{torch.func.grad(boys.torch.F, 1)(0, torch.tensor(0.0)):.6g}")
    -0.333333
    """
    order = checked_order(n)
    return _orders(order, order, _floating(x)).squeeze(0)


def F_all(n: SupportsIndex, x: torch.Tensor | complex) -> torch.Tensor:
    """F for the orders 0 to n, along a new first axis. The others have the shape of x.

    >>> import boys.torch, torch
    >>> print(*(f"{value:.5g}" for value in boys.torch.F_all(1, torch.tensor(1.5))))
    0.66335 0.14674
    """
    return _orders(0, checked_order(n), _floating(x))


def _floating(x: torch.Tensor | complex) -> torch.Tensor:
    """Integers take PyTorch's default float, and the short floats become single precision."""
    tensor = x if isinstance(x, torch.Tensor) else torch.as_tensor(x)
    if tensor.is_complex():
        return tensor if tensor.dtype == torch.complex128 else tensor.to(torch.complex64)
    dtype = tensor.dtype if tensor.is_floating_point() else torch.get_default_dtype()
    return tensor.to(dtype if dtype == torch.float64 else torch.float32)


def _orders(first: int, last: int, x: torch.Tensor) -> torch.Tensor:
    result: torch.Tensor = _Orders.apply(first, last, x)
    return result


class _Orders(torch.autograd.Function):
    @staticmethod
    def forward(first: int, last: int, x: torch.Tensor) -> torch.Tensor:
        if x.is_meta:
            return x.new_empty((last - first + 1, *x.shape))
        # NumPy has no conjugate view, but F(conj z) = conj F(z).
        values = orders(first, last, (x.conj() if x.is_conj() else x).numpy(force=True))
        if x.is_conj():
            np.conjugate(values, out=values)
        return torch.from_numpy(values).to(x.device)

    @staticmethod
    def setup_context(ctx: Any, inputs: tuple[int, int, torch.Tensor], output: object) -> None:
        ctx.first, ctx.last, x = inputs
        ctx.save_for_backward(x)
        ctx.save_for_forward(x)

    @staticmethod
    def backward(ctx: Any, *gradients: torch.Tensor) -> tuple[None, None, torch.Tensor]:
        above = _orders(ctx.first + 1, ctx.last + 1, ctx.saved_tensors[0])
        return None, None, -(gradients[0] * above.conj()).sum(0)

    @staticmethod
    def jvp(ctx: Any, *tangents: torch.Tensor) -> torch.Tensor:
        # PyTorch turns forward mode off here, which would make jacfwd of jacfwd 0. The outer
        # transforms must see this product, and so only the present one's tangent is taken off x.
        with forward_ad._set_fwd_grad_enabled(True):
            x = forward_ad.unpack_dual(ctx.saved_tensors[0]).primal
            return -tangents[2] * _orders(ctx.first + 1, ctx.last + 1, x)

    @staticmethod
    def vmap(info: object, in_dims: tuple[Any, ...], *inputs: Any) -> tuple[torch.Tensor, int]:
        return _orders(*inputs), in_dims[2] + 1
