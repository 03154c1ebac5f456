"""Holds the model to the library.

- Each kernel gives the model's bits at the first and last double of every cell, and at each seam.
- At fewer arguments, in each row of the map, each call is seen to make every operation of the
  model, on the same operands. That catches a change which would hardly ever show in a result.
- At n = 0 and 4, which use every index, that is so in every cell. An index never falls as x grows,
  so the library has the model's cell for every x between the ends.
"""

from functools import lru_cache

import numpy as np

from .calls import Call
from .domains import Domain, bits
from .enclosure import Array, require
from .kernels import Kernel, Model
from .library import Probe
from .traced import Traced


def ends_of(domain: Domain, folded_from: float, folds: Array) -> list[Array]:
    """The ends of each cell; and of those that take folds, the same again with these in turn."""
    ends = np.concatenate([domain.first, domain.last])
    folded = ends[ends >= folded_from]
    return [ends, np.ldexp(folded, 2 * np.resize(folds, len(folded)))]


class Tie:
    def __init__(self, model: Model, known_cases: Array) -> None:
        self.model = model
        self.results = 0  # that were compared
        powers = 2.0 ** np.array([27, 65, 1021, 1022, 1023])
        seams = np.array([48, 64, 192, 512, *powers, *(38 + 3.3 * np.arange(9))])
        few = [
            np.array([0, 2.0**-1074, 2.0**-60, np.finfo(float).max]),
            known_cases,
            *((bits(seams) + step).view(float) for step in (-1, 0, 1)),
            np.pi * 2.0 ** np.array([-7, -3, 0, 3, 4, 5, 7, 9, 20, 40, 80, 1020, 1021, 1022]),
        ]
        grid = ends_of(model.grid, 128, np.arange(1, 10))
        # Many more folds, with a subnormal result at each order from 1 on.
        grid.append(np.exp2(np.concatenate([1048 / np.arange(1.5, 41), np.arange(30, 1020, 33.3)])))
        others = ends_of(model.polynomials, 48, np.arange(1, 29))
        others += ends_of(model.leading, 2, np.arange(2, 32))
        others += ends_of(model.leading, 2, np.array([3]))
        self.points = {
            name: np.unique(np.concatenate(parts))
            for name, parts in (("few", few), ("grid", few + grid), ("all", few + grid + others))
        }
        self.modelled = lru_cache(maxsize=32)(self.evaluate)

    def evaluate(
        self, kernel: Kernel, points: str, estimates: tuple[Probe, int] | None
    ) -> tuple[int, Array, list[Traced]]:
        """For the points in the kernel's domain: the first one's place, and the results by order,
        unfolded and as they were traced."""
        domain = self.model.domain_of(kernel)
        first, end = np.searchsorted(self.points[points], [domain.start(0), domain.end])
        x = self.points[points][first:end]
        y = estimates[0].run("estimate", 0, estimates[1], x, False)[0][0] if estimates else x
        at = domain.place(Traced(self.model.tables, x), y)
        orders = self.model.evaluate(kernel, at)
        values = np.zeros((41, len(x)))  # The kernel for huge x has zeros above order 0.
        for m, order in enumerate(orders):
            values[m] = np.ldexp(order.value, -at.folds * (2 * m + 1) * domain.unfolds)
        return int(first), values, orders

    def compare(self, probe: Probe, call: Call, points: str, traced: bool) -> None:
        x = self.points[points]
        chosen = np.arange(len(x))  # The first is 0.
        if call.alike:
            chosen = np.repeat(chosen[x > 32], call.width)
        elif call.rest:
            chosen = np.repeat(chosen, call.width)
        elif call.lanes > 1 and call.n <= 8:
            pairs = np.zeros((len(x), 2), dtype=int)
            pairs[chosen, chosen // call.width % 2] = chosen
            chosen = pairs.ravel()
        x = x[chosen]
        got, keys = probe.run(call.name, call.n, call.width, x, traced)
        counted = np.arange(len(x)) % call.width < call.width - (4 if call.rest else 0)
        for start, end, kernel in call.rows():
            where = f"{call}: {kernel}, from x = {start:g},"
            domain = self.model.domain_of(kernel)
            require(domain.start(call.n) <= start and end <= domain.end, f"{where} is not proved")
            inside = counted & (start <= x) & (x < end)
            if call.alike and not inside.any():
                continue
            require(inside.any(), f"{where} is not tried")
            estimates = (probe, call.lanes) if kernel.method == "leading_lanes" else None
            first, values, orders = self.modelled(kernel, points, estimates)
            places, rows = chosen[inside] - first, slice(call.orders.start, call.orders.stop)
            if traced:
                steps = {step for order in orders[rows] for step in order.steps}
                columns = np.unique(places)
                wanted = np.sort(np.array([s.key[columns] for s in steps], np.uint64), axis=None)
                found = keys[np.searchsorted(keys, wanted) % len(keys)] == wanted
                require(found, f"{where} does not make the model's operations")
            same = bits(got[rows, inside]) == bits(values[rows, places])
            require(same, f"{where} lacks the model's bits at {x[inside][~same.all(axis=0)][:3]}")
            self.results += same.size

    def check(self, probe: Probe, call: Call) -> None:
        self.compare(probe, call, "few", traced=True)
        if call.n <= 8:
            self.compare(probe, call, "all", traced=call.n in (0, 4))
        elif call.name in ("F", "F_all") or call.width > 8:  # The others have the same kernels.
            self.compare(probe, call, "grid", traced=False)
        zeros = [np.full(call.width, zero) for zero in (0.0, -0.0)]
        plus, minus = (probe.run(call.name, call.n, call.width, x, False)[0] for x in zeros)
        require(plus == minus, f"{call}: -0 is not as 0")
