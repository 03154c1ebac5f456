"""The tables of the Rys rules. The headers in detail/rys/kernels say how each is used."""

import math
from collections.abc import Sequence
from itertools import accumulate

from mpmath import mp

from . import emit
from .common import EPS, Number, boys_all, chebyshev_nodes, interpolate, require
from .gauss import gauss_rule
from .legendre import legendre_rule
from .low_orders import rounded

MAX_ROOTS = 32
CELLS_IN_OCTAVE = 32
TABLE_ENDS = (39, 46, 54, 60, 66)  # for 1 to 5 roots
TERMS = (10, 10, 10, 11, 11)
NARROW_OFFSET = 16  # The first cell's width is the offset over CELLS_IN_OCTAVE.
WIDE_ROOTS, WIDE_TERMS, WIDE_OFFSET = range(6, 10), 14, 64
NODE_COUNTS = (*range(4, 52, 4), 64, 80, 96, 112)
TOP_GUESSED = 13
DECAYS, SHAPES = 12, 4  # the sides of the grid of guesses


def edge(cell: int, offset: int) -> float:
    octave, step = divmod(cell, CELLS_IN_OCTAVE)
    return offset * (math.ldexp(1 + step / CELLS_IN_OCTAVE, octave) - 1)


def in_pairs(n: int, x: Number) -> list[Number]:
    """The plain rule: two roots, their weights, two more roots, and so on."""
    roots, weights = gauss_rule(boys_all(2 * n - 1, x))
    return [v for k in range(0, n, 2) for v in (*roots[k : k + 2], *weights[k : k + 2])]


def fitted_cells(
    n: int, end: float, terms: int, offset: int
) -> tuple[list[list[Sequence[Number]]], float, list[Number]]:
    """The coefficients by cell and power, where the last cell ends, and the errors at the edges."""
    cells: list[list[Sequence[Number]]] = []
    errors = []
    while (low := edge(len(cells), offset)) < end:
        high = edge(len(cells) + 1, offset)
        centre = (low + high) / 2
        nodes = chebyshev_nodes(low - centre, high - centre, terms)
        columns = zip(*(in_pairs(n, centre + h) for h in nodes), strict=True)
        fits = [interpolate(nodes, column) for column in columns]
        cells.append(list(zip(*fits, strict=True)))
        errors += [
            abs(rounded(fit, mp.mpf(x - centre)) / want - 1) / EPS
            for x in (low, high)
            for fit, want in zip(fits, in_pairs(n, mp.mpf(x)), strict=True)
        ]
    return cells, low, errors


def polynomials(n: int) -> str:
    cells, end, errors = fitted_cells(n, TABLE_ENDS[n - 1], TERMS[n - 1], NARROW_OFFSET)
    return emit.aggregate(
        f"n = {n}. At the cells' edges, the error is {require('Rys', errors, 4)} eps.",
        f"rys_table<{n}, {len(cells)}, {TERMS[n - 1]}>",
        f"rys_{n}",
        [emit.nested(cells), emit.literal(end)],
    )


def wide_polynomials() -> str:
    fits = [fitted_cells(n, 35 + 5 * n, WIDE_TERMS, WIDE_OFFSET) for n in WIDE_ROOTS]
    flat = [[c for cell in cells for power in cell for c in power] for cells, _, _ in fits]
    starts = list(accumulate(map(len, flat), initial=0))
    error = require("Rys", [error for _, _, errors in fits for error in errors], 40)
    return emit.aggregate(
        f"n = {WIDE_ROOTS[0]} to {WIDE_ROOTS[-1]}. At the cells' edges, the error is {error} eps.",
        f"wide_rys_table<{len(WIDE_ROOTS)}, {WIDE_TERMS}, {starts[-1]}>",
        "rys_wide",
        [
            emit.numbers([c for table in flat for c in table]),
            emit.numbers([end for _, end, _ in fits]),
            emit.braces(list(map(str, starts[:-1]))),
        ],
    )


def rule_list(about: str, name: str, rules: list[tuple[list[Number], list[Number]]]) -> str:
    nodes = [node for rule in rules for node in rule[0]]
    weights = [weight for rule in rules for weight in rule[1]]
    return emit.aggregate(
        about, f"rule_list<{len(nodes)}>", name, [emit.numbers(nodes), emit.numbers(weights)]
    )


def unit_rule(count: int) -> tuple[list[Number], list[Number]]:
    rule = legendre_rule(count)
    return [(1 + x) / 2 for x, _ in rule], [weight / 2 for _, weight in rule]


def guesses(n: int, nodes: list[Number], weights: list[Number]) -> list[Number]:
    """The zeros on the grid that first_guess() in zeros.inl reads, padded to whole vectors."""
    values: list[Number] = []
    scale, longest = 4 * n + 1, 42 + 5.25 * n
    for i in range(DECAYS):
        place = mp.mpf(i) / (DECAYS - 1) * longest / (scale + longest)
        decay = scale * place / (1 - place)
        for j in range(SHAPES):
            linear = j * scale / (j * scale + (SHAPES - 1 - j) * n * (scale + decay) / 2)
            ys = [t * (linear + (1 - linear) * t) for t in nodes]
            terms = [w * mp.exp(-decay * y) for y, w in zip(ys, weights, strict=True)]
            moments = []
            for _ in range(2 * n):
                moments.append(mp.fsum(terms))
                terms = [term * y for term, y in zip(terms, ys, strict=True)]
            zeros = gauss_rule(moments)[0]
            values += zeros + zeros[-1:] * (-n % 4)
    return values


def header() -> str:
    with mp.workdps(130):
        sizes = range(1, MAX_ROOTS + 1)
        at_zero = [gauss_rule([mp.one / (2 * m + 1) for m in range(2 * n)]) for n in sizes]
        at_infinity = [gauss_rule([mp.gamma(m + 0.5) / 2 for m in range(2 * n)]) for n in sizes]
    rules = {count: unit_rule(count) for count in NODE_COUNTS}
    roots_of_weights = [(nodes, list(map(mp.sqrt, weights))) for nodes, weights in rules.values()]
    spans = list(zip(accumulate(NODE_COUNTS, initial=0), NODE_COUNTS, strict=False))
    enough = [next(s for s in spans if s[1] >= 4 * k + 4) for k in range(NODE_COUNTS[-1] // 4)]
    grids = [guesses(n, *rules[48]) for n in range(1, TOP_GUESSED + 1)]
    starts = list(accumulate(map(len, grids), initial=0))
    return emit.header(
        [
            *(polynomials(n) for n in range(1, len(TABLE_ENDS) + 1)),
            wide_polynomials(),
            rule_list("The rules for 1 to 32 roots at x = 0.", "rys_at_zero", at_zero),
            rule_list(
                "Their limits for large x, with roots times x and weights times sqrt(x).",
                "rys_at_infinity",
                at_infinity,
            ),
            rule_list(
                "Gauss-Legendre rules on [0, 1], with the square roots of their weights.",
                "sampling_rules",
                roots_of_weights,
            ),
            emit.aggregate(
                "Entry k is the shortest of those rules that has over 4k nodes.",
                f"list<rule_span, {len(enough)}>",
                "sampling_spans",
                [emit.braces([f"{{{first}, {count}}}" for first, count in enough])],
            ),
            emit.aggregate(
                f"Rough zeros for 1 to {TOP_GUESSED} roots.",
                f"guess_table<{TOP_GUESSED}, {DECAYS}, {SHAPES}, {starts[-1]}>",
                "rys_guesses",
                [
                    emit.braces([f"{float(v):.4e}F" for grid in grids for v in grid]),
                    emit.braces(list(map(str, starts[:-1]))),
                ],
            ),
        ]
    )
