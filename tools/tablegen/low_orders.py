"""The tables for low orders on the real axis: piecewise polynomials, and the asymptotic form.

As in grid.py, each centre of the latter is a double near the middle of its cell at which the values
round well.
"""

import math
from collections.abc import Callable, Sequence

from mpmath import mp

from . import emit
from .common import Number, boys_all, chebyshev_nodes, interpolate, require

POLYNOMIAL_CELLS = 465
LEAD = 1 / 64  # of a polynomial's origin before its cell
CELLS = 256  # of the asymptotic form
CANDIDATES = 1 << 15


def best_step(values: Sequence[Number], slopes: Sequence[Number], weights: Sequence[float]) -> int:
    """The k for which the numbers value + k slope are, by weight, closest to doubles."""
    waves = []
    for value, slope, weight in zip(values, slopes, weights, strict=True):
        ulp = math.ulp(float(value))
        waves.append((float(mp.frac(value / ulp + 0.5)), float(slope / ulp), weight))
    best, best_k = math.inf, 0
    for k in range(CANDIDATES):
        worst = 0.0
        for phase, drift, weight in waves:
            worst = max(worst, weight * abs((phase + k * drift) % 1 - 0.5))
            if worst >= best:
                break
        else:
            best, best_k = worst, k
    return best_k


def ulps(got: Number, want: Number) -> Number:
    return abs(got - want) / math.ulp(float(want))


def rounded(coefficients: Sequence[Number], h: Number) -> Number:
    """The polynomial, with its coefficients as the table holds them."""
    return mp.polyval([float(c) for c in reversed(coefficients)], h)


def edge(index: int) -> float:
    """Where a cell begins: the inverse of the index in real/kernels/polynomial.inl."""
    octave, step = divmod(index, 128)
    return max(0.0, math.ldexp(1 + step / 128, 4 + octave) - 16 - 1 / 16)


def with_exact_term(fit: list[Number], power: int, low: Number, high: Number) -> list[Number]:
    """Rounds one coefficient to a double. The higher ones make up for that on [low, high], by a
    Chebyshev polynomial, which is far smaller there than at 0."""
    nodes = [mp.zero, *chebyshev_nodes(low, high, len(fit) - 1 - power)]
    change = interpolate(nodes, [float(fit[power]) - fit[power], *[0] * (len(nodes) - 1)])
    return fit[:power] + [c + by for c, by in zip(fit[power:], change, strict=True)]


def polynomial_cell(index: int) -> tuple[list[list[Number]], Number]:
    """The coefficients of each order, and their error in ulp."""
    origin = max(0.0, edge(index) - LEAD)  # In the first cell, F_m(0) is correctly rounded.
    low, high = edge(index) - origin, edge(index + 1) - origin
    nodes = chebyshev_nodes(low, high, 8)
    columns = zip(*(boys_all(3, origin + h) for h in nodes), strict=True)
    fits = [interpolate(nodes, column) for column in columns]
    for power in (0, 1) if index else ():
        fits = [with_exact_term(fit, power, low, high) for fit in fits]
    errors = [
        ulps(rounded(fit, h), want)
        for h in mp.linspace(low, high, 9)
        for fit, want in zip(fits, boys_all(3, origin + h), strict=True)
    ]
    return fits, max(errors)


def polynomials() -> list[str]:
    fits, errors = zip(*map(polynomial_cell, range(POLYNOMIAL_CELLS)), strict=True)
    about = (
        f"for 0 <= x < {edge(POLYNOMIAL_CELLS)}. Before any arithmetic, the error is at most "
        f"{require('polynomials', errors[1:], 0.35)} ulp, and "
        f"{require('first cell', errors[:1], 0.45)} in the first cell."
    )
    return [
        emit.aggregate(
            f"{name}, {about}",
            f"polynomial_table<{orders}>",
            f"polynomials_{orders}",
            [emit.nested([[c[k] for k in range(8) for c in cell[:orders]] for cell in fits])],
        )
        for orders, name in ((1, "F_0"), (2, "F_0 and F_1"), (4, "F_0 to F_3"))
    ]


def leading_term(m: int, inverse: Number) -> Number:
    return mp.gamma(m + 0.5) / 2 * mp.mpf(inverse) ** (m + 0.5)


def inverse_centre(index: int) -> float:
    octave, step = divmod(index, CELLS // 2)
    inverse = 1 / math.ldexp(1 + (step + 0.5) / (CELLS // 2), 1 + octave)
    ulp = math.ulp(inverse)
    values = [leading_term(m, inverse) for m in range(8)]
    slopes = [value * (m + 0.5) * ulp / inverse for m, value in enumerate(values)]
    # Where a value falls through a power of two inside the cell, its error counts double.
    weights = [math.ulp(v) / math.ulp(v * 0.97) for v in map(float, values)]
    return inverse + ulp * best_step(values, slopes, weights)


def binomial(m: int, h: Number) -> Number:
    return mp.expm1(-(m + 0.5) * mp.log1p(-h)) / h if h else mp.mpf(m + 0.5)


def binomial_series(m: int) -> tuple[list[Number], Number]:
    """Seven coefficients, of which the first four orders use six, and the error in ulp."""
    radius = mp.mpf(1.001) / CELLS
    nodes = chebyshev_nodes(-radius, radius, 7)
    nodes = nodes[:3] + nodes[4:] if m < 4 else nodes  # The factor h supplies the node 0.
    fit = interpolate(nodes, [binomial(m, h) for h in nodes])
    points = mp.linspace(-radius, radius, 40)
    return [*fit, 0][:7], max(abs(h * (rounded(fit, h) - binomial(m, h))) for h in points) * 2**53


def grouped(count: int, entry: Callable[[int, int], Number]) -> str:
    """An array [group][i][order in the group] of entry(i, order)."""
    groups = [[[entry(i, m) for m in range(g, g + 4)] for i in range(count)] for g in (0, 4)]
    return emit.nested(groups)


def asymptotic() -> str:
    inverses = [inverse_centre(index) for index in range(CELLS)]
    values = [[leading_term(m, inverse) for m in range(8)] for inverse in inverses]
    errors = [ulps(float(value), value) for row in values for value in row]
    series, series_errors = zip(*map(binomial_series, range(8)), strict=True)
    return emit.aggregate(
        f"The values are within {require('leading terms', errors, 0.25)} ulp, and the series "
        f"within {require('binomial series', series_errors, 0.2)}.",
        "asymptotic_table",
        "leading_terms",
        [
            grouped(CELLS, lambda i, m: values[i][m]),
            grouped(32, lambda e, m: mp.ldexp(1, -e * (2 * m + 1))),
            emit.nested([[series[g + m][k] for k in range(7) for m in range(4)] for g in (0, 4)]),
            emit.numbers(inverses),
            emit.braces([hex(2**53 - 1)] * 4),
            emit.numbers([2] * 4),
        ],
    )


def header() -> str:
    return emit.header([*polynomials(), asymptotic()])
