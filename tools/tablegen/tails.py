"""Polynomials for T_m(y), where e^(-y) T_m(y) is the integral of t^(2m) e^(-y t^2) from 1 on."""

from mpmath import mp

from . import emit
from .common import EPS, Number, chebyshev_nodes, interpolate, require

FIRST, LAST = 0.75, 608
PER_OCTAVE = 16
ORDERS = 4
TERMS = 10


def tails(y: Number) -> list[Number]:
    values = [mp.sqrt(mp.pi / y) / 2 * mp.exp(y) * mp.erfc(mp.sqrt(y))]
    for m in range(ORDERS - 1):
        values.append(((m + 0.5) * values[-1] + 0.5) / y)
    return values


def cell(start: Number, width: Number) -> tuple[list[Number], list[Number]]:
    """Its coefficients in the distance from its middle, by power and then by order; its errors."""
    middle = start + width / 2
    nodes = chebyshev_nodes(-width / 2, width / 2, TERMS)
    by_order = [
        interpolate(nodes, values)
        for values in zip(*(tails(middle + h) for h in nodes), strict=True)
    ]
    errors = [
        abs(mp.polyval(by_order[m][::-1], h) / want - 1) / EPS
        for h in (-width / 2, 0, width / 2)
        for m, want in enumerate(tails(middle + h))
    ]
    return [c for power in zip(*by_order, strict=True) for c in power], errors


def header() -> str:
    cells = []
    start = mp.mpf(FIRST)
    while start < LAST:
        width = mp.ldexp(1, mp.frexp(start)[1] - 1) / PER_OCTAVE
        cells.append(cell(start, width))
        start += width
    error = require("the tails", [error for _, errors in cells for error in errors], 2)
    about = (
        f"T_0 to T_{ORDERS - 1} from y = {FIRST} to {LAST}, on {PER_OCTAVE} cells to an octave. "
        f"Fit error {error} eps."
    )
    members = [emit.nested([row for row, _ in cells]), str(FIRST), str(LAST)]
    kind = f"octave_polynomials<{len(cells)}, {TERMS}, {ORDERS}>"
    return emit.header([emit.aggregate(about, kind, "tail_polynomials", members)])
