"""The real-axis grid: a centre for each cell, F_m at it, and the Taylor coefficients.

Centres are not the midpoints of their cells. Each is the nearby double at which the values of
all orders happen to round well (Gal's accurate tables), which saves half an ulp.
"""

import math
from dataclasses import dataclass

from mpmath import mp

from . import emit
from .common import boys_all, require

CELLS_PER_OCTAVE = 128
CELLS = 1 + 7 * CELLS_PER_OCTAVE  # The first is for x = 0 and just below.
TOP_ORDER = 40
DEGREES = {6: 0, 7: 8, 8: 16, 9: 32, 10: TOP_ORDER}  # degree: the highest order that it serves
COLUMNS = 55  # With the centre, they fill seven cache lines.
TAIL = 3  # terms past the degree that stand for the truncation error

CANDIDATES = 1 << 18
GOOD_ENOUGH = 1.07  # ulp; ends the search in a cell
WORST_ALLOWED = 1.12
FAITHFUL_ORDER = 12  # The orders up to this one are held under 1 ulp, by this handicap:
HANDICAP = 0.15


def position(index: float) -> float:
    """Where a cell ends. The inverse of grid_key() in real/kernels/grid.inl."""
    octave, step = divmod(index, CELLS_PER_OCTAVE)
    t = math.ldexp(1 + step / CELLS_PER_OCTAVE, int(octave) + 2)
    return min(t, 2 * (t - 4))


Sample = tuple[list[float], float]


def samples(moments: list[float], radius: float, degree: int) -> list[Sample]:
    """Across a cell, terms 2 to degree of sum moments[k] d^k/k! and the rest, in units of 2^-53."""
    result = []
    for d in (radius * step / 10 for step in range(-10, 11) if step):
        terms = []
        factor = 2.0**53
        for k in range(1, degree + TAIL + 1):
            factor *= d / k
            terms.append(factor * moments[k])
        result.append((terms[1:degree], math.fsum(terms[degree:])))
    return result


@dataclass
class Cell:
    middle: float
    radius: float
    values: list[float]  # F_m(middle)
    decay: float  # e^(-middle)

    @staticmethod
    def at(index: int) -> "Cell":
        middle = position(index - 0.5) if index else 0.0
        radius = position(index) - middle if index else 1 / 32
        values = [float(value) for value in boys_all(COLUMNS + TAIL, mp.mpf(middle))]
        return Cell(middle, radius, values, float(mp.exp(-middle)))

    def series(self, order: int, degree: int) -> list[Sample]:
        """Relative to F_order."""
        return samples([v / self.values[order] for v in self.values[order:]], self.radius, degree)

    def source(self, weight: float, degree: int) -> list[Sample]:
        """The same polynomial gives the backward recursion its e^d."""
        return samples([weight] * (degree + TAIL + 1), self.radius, degree)

    def source_shares(self, top: int) -> list[float]:
        """How much of each F_m comes from e^(-x), and not from F_top, in that recursion."""
        parts = [0.0]
        for m in range(top - 1, -1, -1):
            parts.append((2 * self.middle * parts[-1] + self.decay) / (2 * m + 1))
        return [part / value for part, value in zip(parts[::-1], self.values, strict=False)]


def residual(sample: Sample, excess: list[float]) -> float:
    terms, tail = sample
    return abs(math.fsum(t * e for t, e in zip(terms, excess, strict=True)) - tail)


def economise(cells: list[Cell], degree: int) -> list[float]:
    """The e_k, k >= 2, that make (1 + e_k)/k! the minimax coefficients (Lawson's iteration)."""
    top = DEGREES[degree]
    chosen = [cell for i, cell in enumerate(cells) if i % CELLS_PER_OCTAVE in (1, 49)]
    orders = sorted({0, top // 2, 3 * top // 4, top})
    points = [s for cell in chosen for m in orders for s in cell.series(m, degree)]
    points += [s for cell in chosen for s in cell.source(cell.source_shares(top)[top // 2], degree)]
    weights = [1.0] * len(points)
    unknowns = range(degree - 1)
    for _ in range(20):
        rows = list(zip(weights, points, strict=True))
        normal = [
            [math.fsum(w * t[i] * t[j] for w, (t, _) in rows) for j in unknowns] for i in unknowns
        ]
        right = [math.fsum(w * t[i] * tail for w, (t, tail) in rows) for i in unknowns]
        excess = [float(e) for e in mp.lu_solve(normal, right)]
        weights = [w * residual(sample, excess) for w, sample in rows]
    return excess


def fixed_errors(cell: Cell, fits: dict[int, list[float]]) -> list[tuple[float, float]]:
    """For each order, the least ulp of F in the cell and the error that no centre avoids."""
    truncation = [0.0] * (TOP_ORDER + 1)
    for degree, top in DEGREES.items():
        series = max(residual(sample, fits[degree]) for sample in cell.series(top, degree))
        source = max(residual(sample, fits[degree]) for sample in cell.source(1, degree))
        for m, share in enumerate(cell.source_shares(top)):
            truncation[m] = max(truncation[m], series, (1 - share) * series + share * source)
    result = []
    for m in range(TOP_ORDER + 1):
        value, slope = cell.values[m : m + 2]
        ulp = math.ulp(value - cell.radius * slope)
        cut = truncation[m] * value / 2.0**53
        result.append((ulp, 0.5 + (cut + cell.radius * math.ulp(slope) / 2) / ulp))
    return result


def best_centre(cell: Cell, fits: dict[int, list[float]]) -> tuple[float, float]:
    """A centre, and the first-order bound in ulp on the error in its cell."""
    step = math.ulp(cell.middle)
    # At the centre middle - k step, F_m in ulps has the fractional part phase + k drift.
    waves = []
    for m, exact in enumerate(boys_all(TOP_ORDER + 1, mp.mpf(cell.middle))):
        ulp = math.ulp(cell.values[m])
        waves.append((float(mp.frac(exact / ulp + 0.5)), step * cell.values[m + 1] / ulp, ulp))
    checks = []
    for m, (ulp, fixed) in enumerate(fixed_errors(cell, fits)):
        own, above = waves[m : m + 2]
        fixed += HANDICAP if m <= FAITHFUL_ORDER else 0
        checks.append((fixed, own[2] / ulp, *own[:2], cell.radius * above[2] / ulp, *above[:2]))
    checks.sort(key=lambda check: -(check[0] + check[1] / 2))

    best, best_k = math.inf, 0
    for k in range(CANDIDATES if cell.middle else 1):  # F_m(0) is to be correctly rounded.
        worst = 0.0
        for fixed, weight, phase, drift, weight1, phase1, drift1 in checks:
            error = fixed + weight * abs((phase + k * drift) % 1 - 0.5)
            error += weight1 * abs((phase1 + k * drift1) % 1 - 0.5)
            if error >= best:
                break
            worst = max(worst, error)
        else:
            best, best_k = worst, k
            if best <= GOOD_ENOUGH:
                break
    return cell.middle - best_k * step, best


def ratios(excess: list[float]) -> str:
    """c_(k+1)/c_k for k = 1, 2, ..."""
    factors = [mp.mpf(1)] + [1 + mp.mpf(e) for e in excess]
    return emit.numbers([factors[k] / factors[k - 1] / (k + 1) for k in range(1, len(factors))])


def header() -> str:
    cells = [Cell.at(index) for index in range(CELLS)]
    fits = {degree: economise(cells, degree) for degree in DEGREES}
    centres, errors = zip(*(best_centre(cell, fits) for cell in cells), strict=True)
    worst = require("grid", errors[1:], WORST_ALLOWED)
    rows = [emit.numbers([c, *boys_all(COLUMNS - 1, mp.mpf(c))]) for c in centres]
    return emit.header(
        [
            emit.aggregate(
                f"Economised Taylor coefficients of degrees {min(DEGREES)} to {max(DEGREES)}.",
                "list<grid_polynomial, 5>",
                "grid_polynomials",
                ["{" + ",\n    ".join(f"{{{DEGREES[d]}, {ratios(fits[d])}}}" for d in fits) + "}"],
            ),
            emit.aggregate(
                f"A row is a centre, then F_0 to F_{COLUMNS - 1} there. To first order in the "
                f"distance from a centre, the error with FMA is at most {worst} ulp, and "
                f"{HANDICAP} less up to order {FAITHFUL_ORDER}.",
                f"grid_table<{CELLS}, {emit.padded(COLUMNS + 1)}>",
                "grid",
                ["{" + ",\n    ".join(rows) + "}"],
            ),
        ]
    )
