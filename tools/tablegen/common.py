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
STRIP = 0.25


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


def chebyshev_nodes(low: Number, high: Number, count: int) -> list[Number]:
    middle, radius = mp.mpf(high + low) / 2, mp.mpf(high - low) / 2
    return [middle + radius * mp.cospi((k + mp.mpf(0.5)) / count) for k in range(count)]


def interpolate(nodes: Sequence[Number], values: Sequence[Number]) -> list[Number]:
    """The polynomial through these points, in rising powers, by Newton's divided differences."""
    differences = list(values)
    for j in range(1, len(nodes)):
        for k in range(len(nodes) - 1, j - 1, -1):
            differences[k] = (differences[k] - differences[k - 1]) / (nodes[k] - nodes[k - j])
    result: list[Number] = []
    for node, difference in zip(nodes[::-1], differences[::-1], strict=True):
        result = [a - node * b for a, b in zip([difference, *result], [*result, 0], strict=True)]
    return result


def shifted(coefficients: Sequence[Number], by: Number) -> list[Number]:
    """The coefficients of p(h + by), from those of p(h)."""
    result = list(coefficients)
    for j in range(len(result)):
        for k in range(len(result) - 2, j - 1, -1):
            result[k] += by * result[k + 1]
    return result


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
