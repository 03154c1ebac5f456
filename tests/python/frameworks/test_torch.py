"""boys.torch, against mpmath."""

import itertools
import tracemalloc
from unittest import mock

import boys.torch
import numpy as np
import pytest
import torch
from boys.torch import F, F_all
from support import assert_close, check_docstring, exact_orders
from torch.autograd import forward_ad, gradcheck, gradgradcheck
from torch.func import jacfwd, jacrev, vmap

X = torch.tensor([[0, 1e-9, 1.5], [-3, 30.3, 1e3]], dtype=torch.float64)
Z = torch.tensor([[0, 1.5 + 2j], [-4 + 5j, 60 - 35j]], dtype=torch.complex128)


@pytest.mark.parametrize("function", [F, F_all])
def test_the_docstring(function):
    check_docstring(function)


@pytest.mark.parametrize("x", [X, Z, X.float(), Z.cfloat()])
def test_values_for_any_view(x):
    views = [x, x.T, x[:, ::2], x[0, 1], x[:0], x[0].expand(3, -1), x.conj(), x.conj().T]
    for view in views + ([x.conj().imag] if x.is_complex() else []):
        want = exact_orders(range(4), view.numpy(force=True))
        for got, expected in ((F_all(3, view), want), (F(3, view), want[3])):
            assert got.dtype == view.dtype and got.shape == expected.shape
            assert_close(got.numpy(), expected, 3e-7 if x.real.itemsize == 4 else 1e-14)


def test_other_types_take_single_precision():
    for x in (1, 1.0, *(torch.ones((), dtype=t) for t in (int, bool, torch.half, torch.bfloat16))):
        assert F(1, x).dtype == torch.float32
        assert_close(F(1, x).numpy(), exact_orders([1], 1)[0], 1e-7)
    x = torch.zeros((), dtype=torch.half, requires_grad=True)
    F(0, x).backward()
    assert x.grad == torch.tensor(-1 / 3, dtype=torch.half)


def test_special_arguments_and_their_slopes():
    x = torch.tensor([torch.inf, 1e300, torch.nan, -torch.inf, -1e4], dtype=torch.float64)
    for n in (1, 128):
        slopes, values = vmap(torch.func.grad_and_value(F, 1), (None, 0))(n, x)
        np.testing.assert_equal(values.numpy(), [0, 0, np.nan, np.inf, np.inf])
        np.testing.assert_equal(slopes.numpy(), [-0.0, -0.0, np.nan, -np.inf, -np.inf])


def test_a_bad_order_is_refused():
    for function in (F, F_all):
        for n, error in ((-1, ValueError), (129, ValueError), (2.0, TypeError)):
            with pytest.raises(error):
                function(n, X)


@pytest.mark.parametrize("x", [X, Z])
@pytest.mark.parametrize(
    "function", [lambda x: F(2, x), lambda x: F_all(2, x), lambda x: F_all(1, x.conj().T)]
)
def test_gradcheck(function, x):
    x = x.clone().requires_grad_()
    batched = {"check_batched_grad": True, "atol": 1e-8, "rtol": 1e-6}
    assert gradcheck(function, x, check_forward_ad=True, **batched)
    assert gradgradcheck(function, x, check_fwd_over_rev=True, **batched)


@pytest.mark.parametrize("n", [0, 127])
def test_third_derivatives_in_every_mix_of_modes(n):
    x = X[:, :2].ravel()
    want = -exact_orders([n + 3], x.numpy())[0]
    for a, b, c in itertools.product((jacfwd, jacrev), repeat=3):
        assert_close(vmap(a(b(c(lambda x: F(n, x)))))(x).numpy(), want)
    jacobian = vmap(jacrev(jacfwd(lambda x: F_all(n, x))))(x)
    assert_close(jacobian.numpy().T, exact_orders(range(2, n + 3), x.numpy()))


@pytest.mark.parametrize("turns", [0, 0.1, 0.25, 0.4, 0.5])
def test_derivatives_far_above_the_highest_order(turns):
    """On both sides of |z| = m, where the method changes, and up to the edge of overflow."""
    z = np.array([0, 1, 64, 128.9, 129.1, 133, 140, 141, 300, 712]) * np.exp(2j * np.pi * turns)
    x = torch.tensor(z.real if turns in (0, 0.5) else z, requires_grad=True)
    derivative = F(128, x)
    for want in exact_orders(range(129, 141), x.detach().numpy()):
        (gradient,) = torch.autograd.grad(derivative, x, torch.ones_like(x), create_graph=True)
        derivative = -gradient.conj()
        assert_close(derivative.numpy(force=True), want, 1e-14)


def test_vmap_over_any_axis():
    want = exact_orders(range(3), X.numpy())
    assert_close(vmap(lambda x: F_all(2, x), 1, 2)(X).numpy(), want)
    assert_close(vmap(vmap(lambda x: F(2, x)), 1, 1)(X).numpy(), want[2])


def test_dual_numbers():
    with forward_ad.dual_level():
        tangent = forward_ad.unpack_dual(F_all(1, forward_ad.make_dual(Z, 1j * Z))).tangent
    assert_close(tangent.numpy(), -1j * Z.numpy() * exact_orders([1, 2], Z.numpy()))


def test_a_result_may_be_changed_in_place():
    x = X.clone().requires_grad_()
    (F(1, x).mul_(2) + F_all(0, x).mul_(3)[0]).sum().backward()
    assert_close(x.grad.numpy(), np.tensordot([-3, -2], exact_orders([1, 2], X.numpy()), 1))


def test_a_cpu_tensor_is_not_copied():
    x = torch.ones(500, 1000, dtype=torch.complex128, requires_grad=True)
    for view in (x, x.T, x.conj(), x.real):
        with mock.patch("boys.torch.orders", wraps=boys.torch.orders) as spy:
            tracemalloc.start()
            result = F_all(1, view)
            peak = tracemalloc.get_traced_memory()[1]
            tracemalloc.stop()
        assert spy.call_args.args[2].ctypes.data == x.data_ptr()
        assert 0 <= peak - result.nbytes < 10**6


def test_the_result_is_on_the_device_of_the_argument():
    """The lazy device computes on the CPU, but like a GPU it has no memory that NumPy can read."""
    from torch._lazy import ts_backend

    ts_backend.init()
    x = X.to("lazy").requires_grad_()
    values = F(1, x)
    values.sum().backward()
    assert values.device == x.grad.device == x.device != X.device
    got = [values.numpy(force=True), -x.grad.numpy(force=True)]
    assert_close(got, exact_orders([1, 2], X.numpy()))
    shapes = F_all(3, X.to("meta"))
    assert shapes.is_meta and shapes.shape == (4, 2, 3)
