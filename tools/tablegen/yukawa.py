"""A rational fit of erfcx t = e^(t^2) erfc t, for Ten-no's integrals."""

from mpmath import mp

from . import emit
from .common import EPS, Number, chebyshev_nodes, require

LAST = 64
DEGREE = 10  # of the numerator; the denominator has one more
MIDDLE = 3  # The points are Chebyshev's in t/(t + MIDDLE).


def erfcx(t: Number) -> Number:
    return mp.exp(t * t) * mp.erfc(t)


def spread(count: int) -> list[Number]:
    return [MIDDLE * s / (1 - s) for s in chebyshev_nodes(0, mp.mpf(LAST) / (LAST + MIDDLE), count)]


def header() -> str:
    # Interpolation, with both constant terms 1.
    points = spread(2 * DEGREE + 1)
    system = [
        [t**k for k in range(1, DEGREE + 1)] + [-erfcx(t) * t**k for k in range(1, DEGREE + 2)]
        for t in points
    ]
    solution = list(mp.lu_solve(system, [erfcx(t) - 1 for t in points]))
    top, bottom = [1, *solution[:DEGREE]], [1, *solution[DEGREE:]]
    require("the signs", [-c for c in solution], 0)
    errors = [
        abs(mp.polyval(top[::-1], t) / mp.polyval(bottom[::-1], t) / erfcx(t) - 1) / EPS
        for t in spread(300)
    ]
    about = (
        f"erfcx t for 0 <= t <= {LAST} is this polynomial over the next. Fit error "
        f"{require('erfcx', errors, 0.25)} eps."
    )
    return emit.header(
        [
            emit.array(about, "erfcx_numerator", top),
            emit.array("All coefficients are positive.", "erfcx_denominator", bottom),
        ]
    )
