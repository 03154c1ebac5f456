"""Finds GIVEN_STEPS for tools/tablegen/grid.py. This is no part of the proof, which judges the
table however it was made."""

import itertools
import math
import tempfile
import textwrap
from functools import cached_property
from pathlib import Path

import numpy as np
from mpmath import mp
from tablegen import grid

from .bounds import CLAIMS, Bounds
from .calls import calls
from .domains import boys, long_double
from .enclosure import Array, require
from .kernels import Model
from .library import ROOT, TARGETS, Tables

AIMS = {12: 0.955, 40: 1.24}  # under the claims, since the search is only to first order
BLOCK = 1 << 16  # of candidates, over which the entries are close to linear in the centre


class UnroundedGrid(Tables):
    """With these entries, a bound leaves out the table's own errors."""

    @cached_property
    def rows(self) -> Array:
        centres = super().__call__("grid", grid.CELLS, -1)[:, 0].tolist()
        return np.array([[c, *map(long_double, boys(grid.COLUMNS - 1, c))] for c in centres])

    def __call__(self, name: str, *shape: int) -> Array:
        return self.rows if name == "grid" else super().__call__(name, *shape)


def room(tables: Tables, limits: dict[int, float]) -> Array:
    """By order and cell of the grid, the least margin of any call's bound under its limit."""
    bounds = Bounds(Model(tables))
    margin = np.full((grid.TOP_ORDER + 1, grid.CELLS), np.inf)
    for n, target in itertools.product(range(grid.TOP_ORDER + 1), TARGETS):
        limit = min(limit for top, limit in limits.items() if n <= top)
        for kernel in {kernel for call in calls(target, n) for *_, kernel in call.rows()}:
            if bounds.model.domain_of(kernel) is bounds.model.grid:
                own = limit - bounds.of_kernel(kernel)[: n + 1]
                margin[: n + 1] = np.minimum(margin[: n + 1], own)
    return margin


def from_half(phase: Array) -> Array:
    return np.asarray(abs(phase - np.floor(phase) - 0.5))


def first_step(cell: grid.Cell, fits: dict[int, list[float]], allowed: Array) -> int:
    """The first centre whose entries' errors fit in that room, and pass the generator's check."""
    require(allowed > 0, "no centre can meet the aim")
    errors = grid.fixed_errors(cell, fits)
    start = 0
    while True:
        checks = grid.checks_at(cell, errors, cell.middle - start * math.ulp(cell.middle))
        limits = np.minimum(allowed, [grid.WORST_ALLOWED - 0.005 - check[0] for check in checks])
        k = np.arange(BLOCK, dtype=float)
        for m in np.argsort(limits):
            _, weight, phase, drift, weight1, phase1, drift1 = checks[m]
            error = weight * from_half(phase + k * drift)
            k = k[error + weight1 * from_half(phase1 + k * drift1) <= limits[m]]
        if len(k):
            return start + int(k[0])
        start += BLOCK


def print_centres() -> None:
    """For the cells that have a given centre already, and those where a claim fails."""
    mp.dps = 70
    with tempfile.TemporaryDirectory() as folder:
        failing = np.flatnonzero(room(Tables(ROOT / "include", Path(folder)), CLAIMS).min(0) <= 0)
    with tempfile.TemporaryDirectory() as folder:
        allowed = room(UnroundedGrid(ROOT / "include", Path(folder)), AIMS)
    cells = [grid.Cell.at(index) for index in range(grid.CELLS)]
    fits = {degree: grid.economise(cells, degree) for degree in grid.DEGREES}
    steps = {
        index: first_step(cells[index], fits, allowed[:, index]) if index else 0
        for index in sorted({*grid.GIVEN_STEPS, *failing.tolist()})
    }
    text = " ".join(f"{index}:{step}," for index, step in steps.items())
    print(textwrap.indent(textwrap.fill(text, 86).replace(":", ": "), "    "))
