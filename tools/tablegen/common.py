"""Multiprecision definitions that several tables share."""

from collections.abc import Sequence
from typing import Any, TypeAlias

from mpmath import mp

Number: TypeAlias = Any  # mpmath's mpf or mpc; the package has no annotations.

EPS = 2.0**-52
MAX_ORDER = 128

# The complex region map, as in detail/complex/regions.inl.
TAYLOR_RADIUS = 2
ASYMPTOTIC_RADIUS = 42
PARABOLA = 3.125


def boys(order: int, z: Number) -> Number:
    """F_order(z), by DLMF 8.5.1."""
    return mp.hyp1f1(order + 0.5, order + 1.5, -z) / (2 * order + 1)


def boys_all(order: int, x: Number) -> list[Number]:
    """F_0(x) to F_order(x) for x >= 0, where the backward recursion is stable."""
    decay = mp.exp(-x)
    values = [boys(order, x)]
    for m in range(order, 0, -1):
        values.append((2 * x * values[-1] + decay) / (2 * m - 1))
    return values[::-1]


def error_in_eps(got: Number, order: int, z: Number) -> Number:
    """The complex error measure of docs/accuracy.md."""
    exact = boys(order, z)
    scale = max(abs(exact), abs(mp.exp(-z)) / (2 * order + 1 + 2 * abs(z)))
    return abs(got - exact) / scale / EPS


def require(name: str, errors: Sequence[Number], bound: float) -> str:
    """Stops the generator if a fit misses its bound; returns the largest error as text."""
    worst = float(max(errors))
    if not worst <= bound:
        raise ArithmeticError(f"{name}: error {worst:.3g} is above {bound:.3g}")
    return f"{worst:.3g}"


def arc(radius: Number, start: Number, stop: Number, count: int = 40) -> list[Number]:
    """Points of a circle about 0, from one phase to another."""
    return [radius * mp.expj(phase) for phase in mp.linspace(start, stop, count)]


def parabola_phase(radius: Number) -> Number:
    """The phase at which the circle of this radius meets |z| + Re z = PARABOLA."""
    return mp.acos(mp.mpf(PARABOLA) / radius - 1)


def parabola(count: int = 200) -> list[Number]:
    """The seam between the rational and Gauss-Legendre kernels, in the upper half-plane."""
    radii = mp.linspace(mp.sqrt(TAYLOR_RADIUS), mp.sqrt(ASYMPTOTIC_RADIUS), count)
    return [r * r * mp.expj(parabola_phase(r * r)) for r in radii]
