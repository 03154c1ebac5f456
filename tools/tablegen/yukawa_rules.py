"""Gauss rules in v = -ln t for the weight exp(u (1 - 1/t^2)) dt, one for each octave of u."""

from mpmath import mp

from . import emit
from .common import EPS, Number, require
from .gauss import gauss_rule
from .legendre import legendre_rule

NODES = 32
FIRST_OCTAVE = -9
TOP_ORDERS = (5, 6, 7, 8, 10, 12, 14, 16, 16, 16, 16, 16, 16, 16)  # that each octave's rule serves
CENTRE = 1.25  # The rule is for this times the octave's least u.
PANELS = 10

Masses = list[tuple[Number, Number]]


def fine_masses(u: Number, panel: Masses) -> Masses:
    """Values of v, and their shares of dt, as far as the weight for u counts."""
    width = mp.log1p(260 / u) / 2 / PANELS
    nodes = [((k + (1 + x) / 2) * width, w * width / 2) for k in range(PANELS) for x, w in panel]
    return [(v, w * mp.exp(-v)) for v, w in nodes]


def integrals(masses: Masses, top: int, x: Number, u: Number) -> list[Number]:
    """Yukawa's and Slater's, at the lowest order and the highest."""
    terms = [(mp.expm1(2 * v), w) for v, w in masses]
    terms = [(s, w * mp.exp(-x / (1 + s) - u * s)) for s, w in terms]
    return [mp.fsum(t * s**k / (1 + s) ** m for s, t in terms) for k in (0, 1) for m in (0, top)]


def octave_rule(least: Number, top: int, panel: Masses) -> tuple[list[list[Number]], list[Number]]:
    """The columns of the table, and its errors."""
    fine = fine_masses(least, panel)
    terms = [w * mp.exp(-CENTRE * least * mp.expm1(2 * v)) for v, w in fine]
    moments = []
    for _ in range(2 * NODES):
        moments.append(mp.fsum(terms))
        terms = [term * v for term, (v, _) in zip(terms, fine, strict=True)]
    nodes, weights = gauss_rule(moments)
    rule = list(zip(nodes, weights, strict=True))
    errors = [
        abs(got / want - 1) / EPS
        for u in (least, 2 * least)
        for x in (0, 1.56 * u + 1.25 * top + 0.75)
        for got, want in zip(
            integrals(rule, top, x, u - CENTRE * least), integrals(fine, top, x, u), strict=True
        )
    ]
    columns = [[mp.exp(-2 * v), -mp.expm1(-2 * v), mp.expm1(2 * v), w] for v, w in rule]
    return [list(column) for column in zip(*columns, strict=True)], errors


def header() -> str:
    with mp.workdps(120):
        panel = legendre_rule(40)
        rules = [
            octave_rule(mp.ldexp(1, FIRST_OCTAVE + k), top, panel)
            for k, top in enumerate(TOP_ORDERS)
        ]
    error = require("Yukawa's rules", [error for _, errors in rules for error in errors], 3)
    return emit.header(
        [
            emit.aggregate(
                f"At the corners of their regions, the error is {error} eps.",
                f"octave_rules<{FIRST_OCTAVE}, {len(rules)}, {NODES}>",
                "yukawa_rules",
                [
                    emit.nested([columns for columns, _ in rules]),
                    emit.braces(list(map(str, TOP_ORDERS))),
                    emit.literal(CENTRE),
                ],
            )
        ]
    )
