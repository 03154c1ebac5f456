"""boys.jax, against mpmath."""

import boys.jax
import jax
import jax.numpy as jnp
import numpy as np
import pytest
from boys.jax import F, F_all
from support import assert_close, check_docstring, exact_orders

pytestmark = pytest.mark.filterwarnings("error")
X = np.array([0, 1e-9, 0.0625, 1.5, 30.3, 50, 1e3])
Z = np.array([0, 1.5 + 2j, -12 + 5j, 60 - 35j])


@pytest.fixture(autouse=True)
def double_precision():
    """With JAX's strictest settings too, which a user may have."""
    before = jax.config.jax_enable_x64
    jax.config.update("jax_enable_x64", True)
    with jax.numpy_rank_promotion("raise"), jax.numpy_dtype_promotion("strict"):
        yield
    jax.config.update("jax_enable_x64", before)


@pytest.mark.parametrize("function", [F, F_all])
def test_the_docstring(function):
    check_docstring(function)


@pytest.mark.parametrize(("dtype", "least", "bound"), [("f8", 1e-290, 2e-14), ("f4", 1e-30, 3e-6)])
@pytest.mark.parametrize("n", [0, 4, 18, 128])
def test_real_values(n, dtype, least, bound):
    """mpmath takes a few points. The library, which has other methods, takes each cell's edges."""
    edges = np.arange(1, 400 * 16) / 16
    few = np.concatenate([X, np.ceil(46 + 2.5 * n) * np.array([1 - 1e-7, 1, 1.3])])
    x = np.concatenate([few, edges, edges * (1 - 1e-7), np.geomspace(1e-38, 1e38, 5000)])
    x = x.astype(dtype)
    want = boys.F_all(n, x.astype("f8"))
    want[[0, n], : few.size] = exact_orders([0, n], x[: few.size])
    for got, expected in ((F_all(n, x), want), (F(n, x), want[n])):
        assert got.dtype == dtype and got.shape == expected.shape
        assert np.all(abs(np.asarray(got) - expected) <= bound * np.maximum(expected, least))


@pytest.mark.parametrize(("dtype", "bound"), [("c16", 1e-14), ("c8", 3e-7)])
def test_complex_values(dtype, bound):
    z = Z.astype(dtype).reshape(2, 2)
    assert F_all(3, z).dtype == dtype
    assert_close(F_all(3, z), exact_orders(range(4), z), bound)
    assert_close(jax.vmap(lambda z: F(3, z), 1, 1)(z), exact_orders([3], z)[0], bound)


def test_special_arguments_and_their_slopes():
    x = np.array([-0.0, 1e308, np.inf, np.nan, -1e-300, -1, -np.inf])
    values, slopes = jax.jit(jax.vmap(jax.value_and_grad(lambda x: F(0, x))))(x)
    np.testing.assert_allclose(values, [1, np.pi**0.5 / 2e154, 0, *[np.nan] * 4], rtol=1e-15)
    np.testing.assert_allclose(slopes, [-1 / 3, 0, 0, *[np.nan] * 4], rtol=1e-15)
    z = np.array([-1e4, complex(np.nan, 1), complex(np.inf, 1)])
    np.testing.assert_equal(np.asarray(F(0, z)), boys.F(0, z))


def test_types_and_shapes():
    for x, dtype in (
        *((x, "f8") for x in (1, 1.0, True, np.int8(1), np.array(1.0), [1, 1], np.ones((0, 3)))),
        *((jnp.ones((), short), "f4") for short in (jnp.float16, jnp.bfloat16)),
        (np.ones(0, "c16"), "c16"),
    ):
        got = F_all(np.int64(1), x)
        assert got.dtype == dtype and got.shape == (2, *np.shape(x))
        assert_close(got[1], exact_orders([1], 1)[0], 3e-7 if dtype == "f4" else 2e-15)
    assert_close(F(0, 10**30), np.pi**0.5 / 2e15)


def test_without_x64_all_is_in_single_precision():
    jax.config.update("jax_enable_x64", False)
    for x, dtype in ((X, "f4"), (2, "f4"), (Z, "c8")):
        assert F_all(1, x).dtype == dtype
        assert_close(F_all(1, x), exact_orders([0, 1], x), 3e-6)
    assert_close(jax.hessian(lambda x: F(0, x))(0.0), 1 / 5, 3e-7)


def test_x64_may_be_on_in_one_thread_alone():
    """JAX moves a long computation, with its callback, to another thread."""
    jax.config.update("jax_enable_x64", False)
    with jax.enable_x64(True):
        got = jax.jit(lambda z: F(1, jnp.exp(jnp.log(z))))(np.full(10**5, 0.1 + 0.2j))
        assert_close(got, exact_orders([1], 0.1 + 0.2j)[0])


def test_a_bad_order_is_refused():
    for function in (F, F_all):
        for n, error in ((-1, ValueError), (129, ValueError), (2.0, TypeError)):
            with pytest.raises(error):
                function(n, 1.0)
        with pytest.raises(TypeError):
            jax.jit(function)(2, 1.0)


@pytest.mark.parametrize(
    ("n", "x"),
    [(0, X), (126, np.array([0, 3, 129.2, 131, 300, 400, 1e3])), (1, Z), (128, 3 * Z)],
)
def test_derivatives_of_every_order(n, x):
    def four_derivatives(x):
        function, found = lambda x: F(n, x), []
        for derive in (jax.grad, jax.jacfwd, jax.jacfwd, jax.grad):
            function = derive(function, holomorphic=jnp.iscomplexobj(x))
            found.append(function(x))
        return found

    want = exact_orders(range(n + 1, n + 5), x) * np.array([[-1], [1], [-1], [1]])
    assert_close(jax.jit(jax.vmap(four_derivatives))(x), want)


def test_the_jacobian_and_the_hessian_of_all_orders():
    exact, eye = exact_orders(range(5), X), np.eye(X.size)
    for derive in (jax.jacfwd, jax.jacrev):
        assert_close(jax.jit(derive(lambda x: F_all(2, x)))(X), -exact[1:4, :, None] * eye)
    assert_close(jax.jit(jax.hessian(lambda x: F_all(2, x).sum()))(X), exact[2:].sum(0) * eye)


def test_real_arguments_take_no_callback():
    def program(x):
        return str(jax.make_jaxpr(jax.hessian(lambda x: F_all(128, x), holomorphic=x != 1))(x))

    assert "callback" in program(1j) and "callback" not in program(1.0)
