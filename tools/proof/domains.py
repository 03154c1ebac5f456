"""Which x reaches which cell, and what the true value is there.

A domain places given arguments, for the comparison with the library, or all at once, for the bound.
A_m(x) = Gamma(m + 1/2)/(2 x^(m + 1/2)) is the leading term: F_m's integral, taken to infinity.
"""

import math
from collections.abc import Callable
from dataclasses import dataclass
from functools import cached_property
from typing import Generic, TypeVar

import numpy as np
from flint import arb, ctx

from .enclosure import TERMS, UNIT, Array, Enclosure, require, up
from .library import Tables
from .traced import Traced, cut

N = TypeVar("N", Enclosure, Traced)
ctx.prec = 160

# estimate_inverse_root() has 24 bits, and at most this relative error:
#   AVX2      1.5 2^-12, as documented, and 2^-25 from rounding x to a float
#   AVX-512   2^-14, as documented, and 2^-23 from cutting it
#   NEON      under 1.6 e^2 + 2^-22 after Newton's step, where its 8 bits have e < 2^-7
ESTIMATE_ERROR = 1.5 * 2.0**-12 + 2.0**-24


def bits(x: Array | float) -> Array:
    return np.asarray(x, dtype=float).view(np.int64)


def after(x: float) -> float:
    return math.nextafter(x, math.inf)


def boys(top: int, x: float) -> list[arb]:
    """F_0 to F_top, from Kummer's function (DLMF 8.5.1) and the backward recursion."""
    decay = arb(-x).exp()
    values = [decay * arb(x).hypgeom_1f1(1, top + 1.5) / (2 * top + 1)]
    for m in range(top - 1, -1, -1):
        values.append((values[-1] * (2 * x) + decay) / (2 * m + 1))
    return values[::-1]


def leading(top: int, x: float) -> list[arb]:
    """A_0 to A_top."""
    values = [(arb.pi() / x).sqrt() / 2]
    for m in range(top):
        values.append(values[-1] * (m + 0.5) / x)
    return values


def tail(m: int, x: float) -> arb:
    """At least A_m - F_m from x > m on, since t^(2m) <= t e^(m (t^2 - 1)) for t >= 1."""
    return arb(-x).exp() / (2 * (arb(x) - m))


def above(value: arb) -> float:
    return after(float(value.upper()))


def long_double(value: arb) -> np.longdouble:
    """Within 1.01 UNIT: two doubles hold it to 2^-100, and their sum is rounded."""
    require(value.rel_accuracy_bits() > 110, "Arb's value is too wide")
    high = float(value)
    return np.longdouble(high) + np.longdouble(float(value - high))


def cell_ends(index: Callable[[Array], Array], start: float, end: float) -> tuple[Array, Array]:
    """The first and last double of each cell in [start, end), by bisection. Rounding is monotonic,
    so an index that is rounded still never falls as x grows."""
    cells = np.arange(index(np.array([math.nextafter(end, 0)]))[0] + 1)
    low, high = np.full(len(cells), bits(start) - 1), np.full(len(cells), bits(end))
    while np.any(high - low > 1):
        middle = high - (high - low) // 2
        reached = index(middle.view(float)) >= cells
        low, high = np.where(reached, low, middle), np.where(reached, middle, high)
    return high.view(float), (np.append(high[1:], bits(end)) - 1).view(float)


@dataclass(frozen=True)
class Place(Generic[N]):
    """What a kernel starts from: the argument is 4^folds x."""

    x: N
    cell: Array
    folds: Array
    guess: N | None = None  # at an inverse root
    unit: N | None = None  # its first bits, where the kernel takes them


class Domain:
    """Cells from first[i] to last[i]. A kernel is proved there for start(m) <= argument < end."""

    first: Array
    last: Array
    end: float
    top = 8  # the highest order
    pieces = 32
    relative = False
    function = staticmethod(leading)
    unfolds = True  # whether the kernel's result is yet to be multiplied by 2^(-folds (2m + 1))

    def start(self, m: int) -> float:
        return 0.0

    def place(self, x: Traced, estimate: Array) -> Place[Traced]:
        raise NotImplementedError

    def cell_of(self, x: float) -> int:
        while x > self.last[-1]:
            x /= 4
        return int(np.searchsorted(self.last[:-1], x))

    def neglected(self, m: int, size: Array) -> Array:
        """How far the true value, with the folds undone, can be from `function`, of that size."""
        raise NotImplementedError

    @cached_property
    def x(self) -> Enclosure:
        middle = (self.first + self.last) / 2
        radius = np.nextafter(np.maximum(self.last - middle, middle - self.first), np.inf)
        return Enclosure(self.pieces, self.relative, np.array([middle, radius], np.longdouble))

    def everywhere(self) -> Place[Enclosure]:
        cells = np.arange(len(self.first))
        return Place(self.x, cells, 0 * cells)

    @cached_property
    def at_middle(self) -> Array:
        values = (self.function(self.top + TERMS, float(x)) for x in self.x.narrow[0])
        return np.array([[long_double(value) for value in row] for row in values]).T

    @cached_property
    def greatest(self) -> Array:
        """At least every order from TERMS on, in the cell. Each falls as x grows."""
        values = (self.function(self.top + TERMS, float(x))[TERMS:] for x in self.first)
        return np.array([[above(value) for value in row] for row in values]).T

    def truth(self, m: int) -> Enclosure:
        """Taylor's series, with Lagrange's remainder. The derivative of order m is -order m + 1."""
        factors = [np.ones_like(self.x.polynomial[1])]
        for k in range(1, TERMS + 1):
            factors.append(factors[-1] * -self.x.polynomial[1] / k)
        series = self.at_middle[m : m + TERMS] * np.array(factors[:TERMS])
        roundings = 1.01 + 3 * np.arange(TERMS)  # in each coefficient
        error = UNIT * roundings @ abs(series).astype(float)
        error = up(error + self.greatest[m] * abs(factors[TERMS]).astype(float))
        size = self.x.made_of(series, error, {}).most
        return self.x.made_of(series, up(error + self.neglected(m, size)), {})


class Folded(Domain):
    """A table of F, into whose last two octaves larger arguments are folded."""

    function = staticmethod(boys)

    def __init__(self, folded_from: float, end: float) -> None:
        self.folded_from, self.end = folded_from, end
        self.first, self.last = cell_ends(self.index, 0, min(end, 4 * folded_from))

    def index(self, x: Array) -> Array:
        raise NotImplementedError

    def place(self, x: Traced, estimate: Array) -> Place[Traced]:
        folds = np.maximum(bits(x.value) - bits(self.folded_from), 0) >> 53
        folded = np.ldexp(x.value, -2 * folds)
        return Place(x.constant(folded), self.index(folded), folds)

    def neglected(self, m: int, size: Array) -> Array:
        """x^(m + 1/2) F_m(x) grows with x, so with folds undone the value is from F_m to A_m."""
        return np.array(
            [
                above(tail(m, max(first, self.folded_from))) if last >= self.folded_from else 0
                for first, last in zip(self.first.tolist(), self.last.tolist(), strict=True)
            ]
        )


class Polynomials(Folded):
    top = 3
    pieces = 64

    def index(self, x: Array) -> Array:
        return np.asarray(bits(x + 16.0625) - bits(16.0) >> 45)

    @cached_property
    def origin(self) -> Array:
        edge = (bits(16.0) + (np.arange(len(self.first)) << 45)).view(float)
        origin: Array = edge - (16.0625 + 1 / 64)
        # From 0 on, x - origin is exact: it is a multiple of x's ulp, and no larger than x.
        require((origin % (1 / 64) == 0) & (origin <= self.first), "h is rounded")
        return origin


class Grid(Folded):
    top = 40
    pieces = 8

    def index(self, x: Array) -> Array:
        """With FMA too: x/2 is exact unless it is far too small to count."""
        return np.asarray(bits(np.maximum(x, x * 0.5 + 4)) - (bits(4.0) - 2**45 + 1) >> 45)

    def has_exact_distance(self, centre: Array) -> Array:
        """For each cell, by Sterbenz's lemma. It is not so for the one that begins just above 0."""
        return np.asarray((centre == 0) | ((centre <= 2 * self.first) & (self.last <= 2 * centre)))


class Leading(Domain):
    """The kernel computes A_m. Beside A_m, the tail falls as x grows."""

    end = 2.0**65

    def least_arguments(self, m: int) -> list[float]:
        return [self.start(m) * (1 - 2.0**-50)]  # A compiler may round the start otherwise.

    def neglected(self, m: int, size: Array) -> Array:
        shares = [above(tail(m, x) / leading(m, x)[m]) for x in self.least_arguments(m)]
        return np.asarray(size * shares)


class LeadingTable(Leading):
    """Folds only scale the kernel's values, which stay above 2^-700 or are 0."""

    top = 7
    unfolds = False

    def __init__(self) -> None:
        self.first, self.last = cell_ends(self.index, 2, 8)

    def index(self, x: Array) -> Array:
        return np.asarray((bits(x) >> 45) % 256)

    def start(self, m: int) -> float:
        return 48.0 if m <= 3 else 64.0

    def least_arguments(self, m: int) -> list[float]:
        return [
            max(self.start(m), first * next(4**e for e in range(9) if last * 4**e >= self.start(m)))
            for first, last in zip(self.first.tolist(), self.last.tolist(), strict=True)
        ]

    def place(self, x: Traced, estimate: Array) -> Place[Traced]:
        folds = bits(x.value) - bits(2.0) >> 53
        return Place(x.constant(np.ldexp(x.value, -2 * folds)), self.index(x.value), folds)


class LeadingLanes(Leading):
    """Each value in the kernel is a power of the estimate y, times a function of x y^2 and relative
    rounding errors; none is near underflow. So take y as the unit, and x y^2 for x."""

    relative = True
    first = np.array([1 - 2.001 * ESTIMATE_ERROR])
    last = np.array([1 + 2.001 * ESTIMATE_ERROR])

    def start(self, m: int) -> float:
        return 38 + 3.3 * m

    def everywhere(self) -> Place[Enclosure]:
        return Place(self.x, np.array([0]), np.array([0]), self.x.constant(1))

    def place(self, x: Traced, estimate: Array) -> Place[Traced]:
        close = abs(estimate * np.sqrt(x.value) - 1) <= ESTIMATE_ERROR
        require(close & (cut(estimate, 24) == estimate), "an estimate is not as assumed")
        zeros = np.zeros(len(estimate), dtype=int)
        return Place(x, zeros, zeros, x.constant(estimate))


class Huge(Leading):
    """The same in the unit of the first 13 bits of a guess at A_0. Then A_0 is within 2^-11 of 1,
    so x is within 2^-10 of pi/4."""

    relative = True
    end = math.inf
    first, last = np.array([0.784]), np.array([0.787])

    def __init__(self, tables: Tables) -> None:
        self.factor = float(tables("half_root_pi"))

    def start(self, m: int) -> float:
        return 2.0**1021

    def everywhere(self) -> Place[Enclosure]:
        # The guess has the error of its factor, and three roundings.
        truth = self.truth(0)
        off = above(abs(self.factor / leading(0, 1.0)[0] - 1)) + 3.01 * 2.0**-53
        require(off < 2.0**-40, "the guess is not close")
        guess = truth.made_of(truth.polynomial, up(truth.error + off * truth.most), {})
        return Place(self.x, np.array([0]), np.array([0]), guess, self.x.constant(1))

    def place(self, x: Traced, estimate: Array) -> Place[Traced]:
        folds = bits(x.value) - bits(1.0) >> 53
        folded = np.ldexp(x.value, -2 * folds)
        guess = x.constant(self.factor * (1 / np.sqrt(folded)))
        return Place(x.constant(folded), 0 * folds, folds, guess, guess.leading_bits(13))
