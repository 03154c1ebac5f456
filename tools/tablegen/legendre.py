"""Gauss-Legendre quadrature of F_0(z) = pi^(-1/2) integral (1 - e^(-z - t^2))/(z + t^2) dt."""

from mpmath import mp

from . import emit
from .common import (
    ASYMPTOTIC_RADIUS,
    TAYLOR_RADIUS,
    Number,
    arc,
    error_in_eps,
    parabola,
    parabola_phase,
    require,
)
from .rational import Rule

NODES = 24
T_MAX_SQUARED = 45
ARCTAN_TERMS = 24
NEAR = 0.25


def legendre_rule(count: int) -> Rule:
    """The rule on [-1, 1], from the largest node down."""
    rule = []
    for k in range(count):
        x = mp.cos(mp.pi * (k + 0.75) / (count + 0.5))
        for _ in range(8):
            value = mp.legendre(count, x)
            slope = count * (x * value - mp.legendre(count - 1, x)) / (x * x - 1)
            x -= value / slope
        rule.append((x, 2 / ((1 - x * x) * slope**2)))
    return rule


def table(about: str, name: str, rule: Rule, near: float) -> str:
    """A rule in t as a table in t^2. The exponentials belong to the nodes as rounded."""
    nodes = [mp.mpf(float(t * t)) for t, _ in rule]
    weights = [weight / mp.sqrt(mp.pi) for _, weight in rule]
    damped = [weight * mp.exp(-u) for u, weight in zip(nodes, weights, strict=True)]
    members = [emit.numbers(nodes), emit.numbers(weights), emit.numbers(damped)]
    kind = f"quotient_table<{len(rule)}, false>"
    return emit.aggregate(about, kind, name, [*(f"{{{m}}}" for m in members), emit.literal(near)])


def header() -> str:
    t_max = mp.sqrt(T_MAX_SQUARED)
    # The integrand is even, so half of the rule on [-t_max, t_max] does for [0, t_max].
    rule = [(t_max * x, t_max * w) for x, w in legendre_rule(2 * NODES)[:NODES]]
    arctan = [
        (-1) ** k / (mp.sqrt(mp.pi) * (2 * k + 1) * t_max ** (2 * k + 1))
        for k in range(ARCTAN_TERMS)
    ]

    def value(z: Number) -> Number:
        total = mp.fsum(-w * mp.expm1(-z - t * t) / (z + t * t) for t, w in rule)
        return total / mp.sqrt(mp.pi) + mp.polyval(arctan[::-1], z)

    edge = parabola(60) + [-r for r in range(TAYLOR_RADIUS, ASYMPTOTIC_RADIUS)]
    for radius in (TAYLOR_RADIUS, ASYMPTOTIC_RADIUS):
        edge += arc(radius, parabola_phase(radius), mp.pi, 20)
    worst = require("Gauss-Legendre", [error_in_eps(value(z), 0, z) for z in edge], 1)
    return emit.header(
        [
            table(
                f"{NODES} nodes up to t_max^2 = {T_MAX_SQUARED}. Error {worst} eps, with arctan.",
                "gauss_legendre",
                rule,
                NEAR,
            ),
            emit.array("arctan(sqrt(z)/t_max)/sqrt(pi z) in powers of z.", "arctan", arctan),
        ]
    )
