"""Polynomials in single precision, for devices. detail/real/kernels/floats.hpp reads them."""

import math
import re
import struct

from mpmath import mp

from . import emit
from .common import Number, boys_all, chebyshev_nodes, interpolate, require

TOP_ORDER = 8
DEGREE = 4
CELLS_IN_OCTAVE = 64
OFFSET = 8 + 1 / 16  # The first cell has its centre at 0.
END = 160  # four times the x from which larger ones are folded


def single(value: Number) -> float:
    return float(struct.unpack("f", struct.pack("f", float(value)))[0])


def edge(cell: int) -> float:
    octave, step = divmod(cell, CELLS_IN_OCTAVE)
    return math.ldexp(1 + step / CELLS_IN_OCTAVE, 3 + octave) - OFFSET


def header() -> str:
    cells: list[str] = []
    errors = []
    while (low := edge(len(cells))) < END:
        high = edge(len(cells) + 1)
        centre = mp.mpf(low + high) / 2
        nodes = chebyshev_nodes(low - centre, high - centre, DEGREE + 1)
        columns = zip(*(boys_all(TOP_ORDER, centre + h) for h in nodes), strict=True)
        fits = [interpolate(nodes, column) for column in columns]
        errors += [
            abs(mp.polyval(fit[::-1], x - centre) / want - 1) * 2**24
            for x in (low, high)
            for fit, want in zip(fits, boys_all(TOP_ORDER, mp.mpf(x)), strict=True)
        ]
        rows = [
            [single(fit[0]), single(fit[0] - single(fit[0])), *map(single, fit[1:])] for fit in fits
        ]
        cells.append(re.sub(r"(p[+-]\d+)", r"\1F", emit.nested(rows)))
    worst = require("floats", errors, 0.3)
    return emit.header(
        [
            emit.aggregate(
                f"At the cells' edges, the fit's error is under {worst} ulp.",
                f"float_table<{len(cells)}, {TOP_ORDER + 1}, {DEGREE}>",
                "float_polynomials",
                ["{" + ",\n    ".join(cells) + "}"],
            )
        ]
    )
