"""Tables for the short-range integral."""

from mpmath import mp

from . import emit
from .common import EPS, Number, require
from .legendre import legendre_rule
from .rational import evaluate, exact_s, levelled_fit

FIRST, LAST = 0.75, 800  # the range of the fit of S
POLES = 11
NODES = 32


def expand(roots: list[Number]) -> list[Number]:
    """The product of (x + root), in rising powers."""
    coefficients = [mp.one]
    for root in roots:
        coefficients = [
            root * same + lower
            for same, lower in zip([*coefficients, 0], [0, *coefficients], strict=True)
        ]
    return coefficients


def header() -> str:
    def edge(t: Number) -> Number:
        return FIRST * (mp.mpf(LAST) / FIRST) ** (t * t)

    rule = levelled_fit(edge, POLES, 10)
    errors = [
        abs(evaluate(rule, x) / exact_s(x) - 1) / EPS for x in map(edge, mp.linspace(0, 1, 300))
    ]
    poles = [pole for pole, _ in rule]
    others = [expand(poles[:k] + poles[k + 1 :]) for k in range(POLES)]
    numerator = [mp.fdot([w for _, w in rule], column) for column in zip(*others, strict=True)]
    nodes = legendre_rule(NODES)
    return emit.header(
        [
            emit.array(
                f"S(x) for {FIRST} <= x <= {LAST} is this polynomial over the next. Fit error "
                f"{require('real S', errors, 0.25)} eps.",
                "tail_numerator",
                numerator,
            ),
            emit.array("All coefficients are positive.", "tail_denominator", expand(poles)),
            emit.array(
                "Gauss-Legendre nodes on [0, 1].", "unit_nodes", [(1 + x) / 2 for x, _ in nodes]
            ),
            emit.array("Their weights.", "unit_weights", [w / 2 for _, w in nodes]),
        ]
    )
