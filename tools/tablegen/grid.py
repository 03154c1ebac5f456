"""The real-axis grid: a centre for each cell, F_m at it, and the Taylor coefficients.

Centres are not the midpoints of their cells. Each is the nearby double at which the values of
all orders happen to round well (Gal's accurate tables), which saves half an ulp.
"""

import math
from dataclasses import dataclass
from itertools import pairwise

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

# Centres that are not searched for here, in doubles below the middle of their cell. The first makes
# F_m(0) correctly rounded. The others also leave room for all the roundings of a long descent,
# which takes a far longer search: `tools/prove.sh --centres` prints them.
# fmt: off
GIVEN_STEPS = {
    0: 0, 391: 60, 394: 3515, 411: 2040, 415: 425, 427: 8305, 513: 19101464, 514: 20936331,
    515: 12525530, 516: 7383981, 517: 1097260, 518: 473773, 519: 16214275, 520: 1725,
    521: 1940577, 522: 9245, 523: 30443, 524: 369578, 525: 1665389, 526: 39788, 527: 17036,
    530: 122863, 532: 4807373, 533: 22594, 534: 4637, 535: 74633, 536: 27378, 537: 4715,
    538: 41318, 539: 2118, 544: 2535, 552: 3109, 556: 378, 641: 25714495, 642: 80630034,
    643: 7292762, 644: 182936, 645: 539812529, 646: 772013, 647: 44483, 648: 1341080, 649: 18149,
    650: 61730, 651: 382269, 652: 9532, 653: 75938, 654: 4415, 655: 23099, 658: 4209, 659: 21002,
    661: 72866, 662: 8407, 664: 647273, 667: 303362, 668: 6653, 669: 200, 670: 250, 672: 40073,
    675: 29944, 676: 491, 677: 13972, 769: 11372479, 770: 12847188, 771: 6887446, 772: 432431,
    774: 4954841, 775: 28384508, 776: 10831, 777: 13182038, 778: 40723, 780: 101423, 781: 850993,
    782: 2920, 783: 107719, 784: 2688, 785: 43858, 786: 59627, 788: 33083161, 789: 1975,
    790: 2247, 791: 444588, 802: 143832,
}
# fmt: on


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


Check = tuple[float, float, float, float, float, float, float]


def checks_at(cell: Cell, errors: list[tuple[float, float]], centre: float) -> list[Check]:
    """For each order: its fixed error, and a weight, phase and drift for its value and its slope.
    At k doubles below the centre, an entry is off by |(phase + k drift) % 1 - 1/2| ulp."""
    step = math.ulp(cell.middle)
    waves = []
    for m, (exact, slope) in enumerate(pairwise(boys_all(TOP_ORDER + 2, mp.mpf(centre)))):
        ulp = math.ulp(cell.values[m])
        waves.append((float(mp.frac(exact / ulp + 0.5)), step * float(slope) / ulp, ulp))
    checks = []
    for m, (ulp, fixed) in enumerate(errors):
        own, above = waves[m : m + 2]
        fixed += HANDICAP if m <= FAITHFUL_ORDER else 0
        checks.append((fixed, own[2] / ulp, *own[:2], cell.radius * above[2] / ulp, *above[:2]))
    return checks


def best_centre(index: int, cell: Cell, fits: dict[int, list[float]]) -> tuple[float, float]:
    """A centre, and the first-order bound in ulp on the error in its cell."""
    step = math.ulp(cell.middle)
    start = cell.middle - GIVEN_STEPS.get(index, 0) * step
    checks = checks_at(cell, fixed_errors(cell, fits), start)
    checks.sort(key=lambda check: -(check[0] + check[1] / 2))

    best, best_k = math.inf, 0
    for k in range(1 if index in GIVEN_STEPS else CANDIDATES):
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
    return start - best_k * step, best


def ratios(excess: list[float]) -> str:
    """c_(k+1)/c_k for k = 1, 2, ..."""
    factors = [mp.mpf(1)] + [1 + mp.mpf(e) for e in excess]
    return emit.numbers([factors[k] / factors[k - 1] / (k + 1) for k in range(1, len(factors))])


def header() -> str:
    cells = [Cell.at(index) for index in range(CELLS)]
    fits = {degree: economise(cells, degree) for degree in DEGREES}
    centres, errors = zip(
        *(best_centre(i, cell, fits) for i, cell in enumerate(cells)), strict=True
    )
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
