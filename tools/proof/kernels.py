"""The model: each kernel's operations, in its order, for either number type.

The names are those of the C++. An operation that is called exact has its reason beside it.
"""

from dataclasses import dataclass
from typing import Any

import numpy as np

from .domains import (
    Domain,
    Grid,
    Huge,
    LeadingLanes,
    LeadingTable,
    N,
    Place,
    Polynomials,
    after,
)
from .enclosure import require
from .library import Tables
from .traced import cut

TOP_OF_TIER = {1: 8, 2: 16, 3: 32, 4: 40}  # No call for a double reaches tier 0.


def tier_of(n: int) -> int:
    return min(tier for tier, top in TOP_OF_TIER.items() if n <= top)


@dataclass(frozen=True)
class Kernel:
    method: str  # of Kernels
    fused: bool
    variant: int = 0  # the orders in a row, the tier, or the order from which it descends

    def __str__(self) -> str:
        name = f"{self.method} {self.variant}" if self.variant else self.method
        return name + (" with FMA" if self.fused else " without FMA")


class Model:
    def __init__(self, tables: Tables) -> None:
        self.tables = tables
        self.polynomials = Polynomials(48, 2.0**65)
        self.grid = Grid(after(128), after(2.0**1021))
        self.leading = LeadingTable()
        self.domains = {
            "polynomial": Polynomials(48, 48),
            "polynomial_lanes": self.polynomials,
            "grid_series": self.grid,
            "descent": self.grid,
            "descent_of_one": self.grid,
            "leading_table": self.leading,
            "leading_lanes": LeadingLanes(),
            "huge": Huge(tables),
        }

    def domain_of(self, kernel: Kernel) -> Domain:
        return self.domains[kernel.method]

    def evaluate(self, kernel: Kernel, at: Place[N]) -> list[N]:
        """All the kernel's orders, from 0."""
        method = getattr(Kernels(self, kernel.fused), kernel.method)
        results: list[N] = method(at, kernel.variant)
        return results


class Kernels:
    def __init__(self, model: Model, fused: bool) -> None:
        self.model, self.tables, self.fused = model, model.tables, fused

    def mul_add(self, a: N, b: N, c: N) -> N:
        return a.fma(b, c) if self.fused else a * b + c

    def horner(self, coefficients: list[N], variable: N) -> N:
        total = coefficients[-1]
        for coefficient in reversed(coefficients[:-1]):
            total = self.mul_add(total, variable, coefficient)
        return total

    # polynomial.inl and polynomial_lanes.inl

    def coefficients(self, at: Place[N], orders: int) -> tuple[N, list[list[N]]]:
        rows = self.tables(f"polynomials_{orders}", -1, 8, orders)[at.cell]
        h = at.x.beyond(self.model.polynomials.origin[at.cell])  # See Polynomials.origin.
        return h, [[h.constant(rows[:, k, m]) for k in range(8)] for m in range(orders)]

    def polynomial(self, at: Place[N], variant: int) -> list[N]:
        h, orders = self.coefficients(at, 4)
        results = []
        for c in orders:
            pairs = [self.horner(c[k : k + 2], h) for k in (2, 4, 6)]
            results.append(self.horner([c[0], c[1], self.horner(pairs, h * h)], h))
        return results

    def polynomial_lanes(self, at: Place[N], orders_in_row: int) -> list[N]:
        h, orders = self.coefficients(at, orders_in_row)
        if orders_in_row < 4:
            square = h * h
            orders = [
                [c[0], c[1], self.horner(c[2::2], square), self.horner(c[3::2], square)]
                for c in orders
            ]
        return [self.horner(c, h) for c in orders]

    # grid.inl, for grid_single.inl and grid_sums.inl

    def on_grid(self, at: Place[N]) -> tuple[N, list[N], N, Any]:
        """The centre, the orders there, the distance, and whether that is exact."""
        grid = self.tables("grid", -1, 56)
        exact = self.model.grid.has_exact_distance(grid[:, 0])[at.cell]
        row: list[N] = [at.x.constant(column) for column in grid[at.cell].T]
        return row[0], row[1:], row[0].plus(-at.x, exact), exact

    def steps(self, d: N, tier: int) -> list[N]:
        step: list[N] = [d]
        for ratio in self.tables(f"ratios_{tier}", -1)[: tier + 5]:
            step.append(d * d.constant(ratio))
        if len(step) >= 8:
            step[5] = (step[2] * step[3]) * (step[4] * step[5])
        return step

    def add_to_linear_terms(self, value: N, d: N, slope: N, remainder: N) -> N:
        if self.fused:
            return value + d.fma(slope, remainder)
        linear = d * slope
        total = (value + linear).kept()
        return total + ((value.minus_close(total) + linear) + remainder)

    def sum(self, step: list[N], value: list[N], k: int = 0) -> N:
        degree = len(step)
        last_of_chain = 5 if degree >= 8 else degree
        if k in (degree, last_of_chain):
            return value[k]
        if k == 0 and not self.fused and degree >= 9:
            remainder = step[0] * step[1] * self.sum(step, value, 2)
            return self.add_to_linear_terms(value[0], step[0], value[1], remainder)
        chain = self.mul_add(self.sum(step, value, k + 1), step[k], value[k])
        if k == 2 and last_of_chain < degree:
            return self.mul_add(self.sum(step, value, 6), step[5], chain)
        return chain

    def grid_series(self, at: Place[N], tier: int) -> list[N]:
        _, values, d, _ = self.on_grid(at)
        step = self.steps(d, tier)
        return [self.sum(step, values[m:]) for m in range(TOP_OF_TIER[tier] + 1)]

    # grid_descent.inl

    def descent(self, at: Place[N], n: int, restores_x: bool = False) -> list[N]:
        centre, values, d, exact = self.on_grid(at)
        # Where d is exact, this difference is x, which is a double.
        x = centre.plus(-d, exact) if restores_x else at.x
        step = self.steps(d, tier_of(n))
        top = n + len(step)
        half_decay = self.mul_add(-centre, values[top], x.constant(top - 0.5) * values[top - 1])
        second = d * step[1]
        source = half_decay * second * self.sum(step, [x.constant(1)] * (len(step) + 1), 2)
        remainder = second * self.sum(step, values[n:], 2)
        a, b, minus_square = x, remainder, -(d * d)
        results = [self.add_to_linear_terms(values[n], d, values[n + 1], remainder)]
        for m in range(n - 1, -1, -1):
            right_side = self.mul_add(a, b, self.mul_add(minus_square, values[m + 2], source))
            inverse = x.constant(self.tables("inverse_half_odd", -1)[m])
            remainder, a, b = inverse * right_side, inverse * x, right_side
            results.append(self.add_to_linear_terms(values[m], d, values[m + 1], remainder))
        return results[::-1]

    def descent_of_one(self, at: Place[N], n: int) -> list[N]:
        return self.descent(at, n, restores_x=True)

    # asymptotic.inl, with one_minus_product() of math/compensated.inl

    def one_minus_product(self, a: N, inverse_centre: Any) -> N:
        b, one = a.constant(inverse_centre), a.constant(1)
        if self.fused:
            return (-a).fma(b, one)
        product = (a * b).kept()
        a = a.times(a.constant(2.0**64), exact=True).kept()  # a power of two
        b = a.constant(inverse_centre * 2.0**-64)
        a_high = a.leading_bits(26, nearest=True)
        b_high = a.constant(cut(inverse_centre * 2.0**-64, 26))
        a_low, b_low = a - a_high, b - b_high
        first = a_high.times(b_high, exact=True) - product  # 26 bits times 26
        return (one - product) - (first + a_high * b_low + a_low * b_high + a_low * b_low)

    def leading_table(self, at: Place[N], variant: int) -> list[N]:
        h = self.one_minus_product(at.x, self.tables("inverse_centre", -1)[at.cell])
        results = []
        for m in range(8):
            group, lane = divmod(m, 4)
            scale = self.tables("leading_scale", 2, 32, 4)[group, :, lane]
            require(scale == np.ldexp(1.0, -np.arange(32) * (2 * m + 1)), "a scale is wrong")
            value = h.constant(self.tables("leading_value", 2, -1, 4)[group, at.cell, lane])
            value = value.times(h.constant(scale[at.folds]), exact=True)  # a power of two
            c = [h.constant(c) for c in self.tables("leading_series", 2, 7, 4)[group, :, lane]]
            pairs = [self.horner(c[k : k + 2], h) for k in (0, 2, 4)] + c[6 : 6 + group]
            results.append(self.mul_add(value * h, self.horner(pairs, h * h), value))
        return results

    # asymptotic_lanes.inl, with math/real_forward.inl. Every target with vectors has FMA.

    def leading_lanes(self, at: Place[N], variant: int) -> list[N]:
        y, number = at.guess, at.x.constant
        assert y is not None
        w = y.times(y, exact=True)  # 24 bits times 24
        h = (-at.x).fma(w, number(1))
        middle = h.fma(number(5 / 16), number(3 / 8))
        top = h.fma(number(63 / 256), number(35 / 128))
        excess = self.horner([number(0.5) * h, middle, top], h * h)
        factors = [self.tables(f"half_root_pi{part}") for part in ("", "_high", "_low")]
        require(cut(factors[1], 29) == factors[1], "half_root_pi_high is too long")
        high = number(factors[1]).times(y, exact=True).kept()  # 29 bits times 24
        low = excess.fma(number(factors[0]), number(factors[2])) * y
        g = excess.fma(excess, excess + excess)
        factor = number(0.5).times(w, exact=True)  # a power of two
        results = [high + low]
        for _ in range(8):
            product = (high * factor).kept()
            rest = high.fma(factor, -product)
            high, low = product, low.fma(factor.fma(g, factor), product.fma(g, rest))
            factor = factor.plus(w, exact=True)  # (m + 1/2) w: 5 bits times 48
            results.append(high + low)
        return results

    # any_precision/kernels/asymptotic.hpp, with leading_term() of math/recursion.inl

    def huge(self, at: Place[N], variant: int) -> list[N]:
        """Order 0. The higher orders and the terms in e^(-x) are under 2^-1500. The library has
        them as modest numbers times such powers of two, and so they round to 0, as they should."""
        guess, high, number = at.guess, at.unit, at.x.constant
        assert guess is not None and high is not None
        z_high = at.x.leading_bits(18)
        low = (guess - high).kept()
        square = high.times(high, exact=True)  # 13 bits times 13
        quarter = number(self.tables("pi_high") / 4)
        if self.fused:
            defect = (-z_high).fma(square, quarter)
        else:
            defect = (-z_high).times(square, exact=True) + quarter  # 18 bits times 26
        defect = self.mul_add(z_high - at.x, square, defect + number(self.tables("pi_low") / 4))
        defect = self.mul_add(-at.x, (high + guess) * low, defect)
        return [high + self.mul_add(number(2 / self.tables("pi")) * guess, defect, low)]
