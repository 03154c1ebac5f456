"""Rational fits of S(z) = pi^(-1/2) integral_0^inf e^(-t^2)/(t^2 + z) dt.

A multipoint Pade approximant that interpolates at z_j and their conjugates is the Gauss rule in
u = t^2 for the weight divided by prod |u + z_j|^2. So its poles and weights are real and positive.
"""

from collections.abc import Callable, Sequence
from itertools import accumulate

from mpmath import mp

from . import emit
from .common import (
    ASYMPTOTIC_RADIUS,
    PARABOLA,
    TAYLOR_RADIUS,
    Number,
    arc,
    error_in_eps,
    parabola,
    parabola_phase,
    require,
)

POLES = 22

Rule = list[tuple[Number, Number]]  # (node, weight)


def exact_s(z: Number) -> Number:
    return mp.sqrt(mp.pi / z) / 2 * mp.exp(z) * mp.erfc(mp.sqrt(z))


def evaluate(rule: Rule, z: Number) -> Number:
    return mp.fsum(weight / (z + pole) for pole, weight in rule)


def gauss_rule(measure: Rule, count: int) -> Rule:
    """The Gauss rule of a discrete measure: Stieltjes's procedure, then Golub and Welsch."""
    nodes = [node for node, _ in measure]
    mass = mp.fsum(weight for _, weight in measure)
    jacobi = mp.zeros(count)
    current = [mp.sqrt(weight / mass) for _, weight in measure]
    previous, beta = current, mp.zero
    for k in range(count):
        shifted = [u * p for u, p in zip(nodes, current, strict=True)]
        alpha = jacobi[k, k] = mp.fdot(shifted, current)
        rest = [
            s - alpha * p - beta * q for s, p, q in zip(shifted, current, previous, strict=True)
        ]
        beta = mp.sqrt(mp.fdot(rest, rest))
        if k + 1 < count:
            jacobi[k, k + 1] = jacobi[k + 1, k] = beta
        previous, current = current, [r / beta for r in rest]
    roots, vectors = mp.eigsy(jacobi)
    return sorted(((roots[k], mass * vectors[0, k] ** 2) for k in range(count)), reverse=True)


def pade(points: Sequence[Number]) -> Rule:
    def damping(u: Number) -> Number:
        return mp.fprod((u + z.real) ** 2 + z.imag**2 for z in points)

    step = mp.mpf(1) / 12  # The midpoint rule in t converges geometrically.
    nodes = [((k + 0.5) * step) ** 2 for k in range(108)]
    measure = [(u, step * mp.exp(-u) / mp.sqrt(mp.pi) / damping(u)) for u in nodes]
    return [(u, weight * damping(u)) for u, weight in gauss_rule(measure, len(points))]


def levelled_fit(edge: Callable[[Number], Number], count: int, rounds: int) -> Rule:
    """Moves the points along edge(0..1) until the relative error between them is level."""
    gaps = [mp.mpf(1)] * (count + 1)
    for _ in range(rounds):
        marks = [mark / mp.fsum(gaps) for mark in accumulate(gaps)][:-1]
        rule = pade([edge(mark) for mark in marks])
        peaks = [0, *((a + b) / 2 for a, b in zip(marks, marks[1:], strict=False)), 1]
        errors = [abs(evaluate(rule, edge(t)) / exact_s(edge(t)) - 1) for t in peaks]
        gaps = [gap * error**-0.04 for gap, error in zip(gaps, errors, strict=True)]
    return rule


def table(about: str, name: str, rule: Rule) -> str:
    poles, weights = zip(*rule, strict=True)
    moments = [pole * weight for pole, weight in rule]
    members = [emit.column(poles, poles[-1]), emit.column(weights), emit.column(moments)]
    kind = f"rational_table<{len(rule)}, {emit.padded(len(rule))}>"
    return emit.aggregate(about, kind, name, members)


def header() -> str:
    offset = mp.sqrt(PARABOLA / 2)  # The parabola is the line Re sqrt(z) = offset.
    height = mp.sqrt(ASYMPTOTIC_RADIUS - offset**2)
    rule = levelled_fit(lambda t: mp.mpc(offset, height * t) ** 2, POLES, 12)
    edge = parabola()
    for radius in (TAYLOR_RADIUS, ASYMPTOTIC_RADIUS):
        edge += arc(radius, 0, parabola_phase(radius))
    errors = [
        error_in_eps(mp.sqrt(mp.pi / z) / 2 - mp.exp(-z) * evaluate(rule, z), 0, z) for z in edge
    ]
    worst = require("rational", errors, 1)
    return emit.header([table(f"{POLES} poles. Fit error {worst} eps.", "rational", rule)])
