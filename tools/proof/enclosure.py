"""A number type that stands for a kernel's intermediate value at every x of every cell at once.

In a cell x = middle + radius t, with |t| <= 1. That range is cut into equal pieces. On each,

    |the value - polynomial(t) - sum of shared[i] e_i| <= error,

for some numbers |e_i| <= 1 that depend on x, but are the same in every Enclosure. They let a
rounding error cancel where a kernel compensates for it.

A rounding may be any error up to half an ulp, and may differ between two uses of the value. That
includes no error at all, so the bounds hold whichever products a compiler fuses with sums.
"""

from __future__ import annotations

import math
from dataclasses import dataclass, field, replace
from fractions import Fraction
from functools import cache, cached_property
from typing import Any

import numpy as np
from numpy.typing import NDArray

Array = NDArray[Any]

TERMS = 16  # of a polynomial. Higher ones go into the error.
UNIT = 2.0**-64  # bounds the relative error of one operation on coefficients, in long double


class Unproved(Exception):
    """A step of the proof does not hold."""


def require(holds: Any, otherwise: str) -> None:
    if not np.all(holds):
        raise Unproved(otherwise)


def up(bound: Any) -> Array:
    """Makes up for the roundings in a short sum of products of bounds, and for any underflow."""
    return np.asarray(bound * (1 + 2.0**-40) + 2.0**-400)


@cache
def to_pieces(terms: int, pieces: int) -> Array:
    """The matrix from powers of t to powers of s on each piece, where t = centre + s/pieces."""
    centres = [Fraction(2 * piece + 1, pieces) - 1 for piece in range(pieces)]
    return np.array(
        [
            [math.comb(k, j) * c ** max(k - j, 0) / pieces**j for k in range(terms)]
            for j in range(terms)
            for c in centres
        ],
        dtype=float,
    )


@dataclass(frozen=True)
class Enclosure:
    pieces: int
    # Whether each value is in a unit that is no power of two, so that its binade is unknown.
    relative: bool
    polynomial: Array  # [power, cell]
    error: Any = 0.0  # [piece, cell]
    shared: dict[object, Array] = field(default_factory=dict)
    unrounded: Enclosure | None = None  # what the last operation gave before it was rounded

    def made_of(self, polynomial: Array, error: Any, shared: dict[object, Array]) -> Enclosure:
        return Enclosure(self.pieces, self.relative, polynomial, error, shared)

    def constant(self, value: Any) -> Enclosure:
        """A double, or one for each cell."""
        polynomial = np.empty_like(self.polynomial[:1])
        polynomial[0] = value
        return self.made_of(polynomial, 0.0, {})

    @cached_property
    def narrow(self) -> Array:
        return self.polynomial.astype(float)

    @cached_property
    def norm(self) -> Array:
        """At least |polynomial|, in each cell."""
        return up(abs(self.narrow).sum(axis=0))

    @cached_property
    def centre_and_spread(self) -> tuple[Array, Array]:
        """On each piece, |polynomial| is within the second of the first, because |s| <= 1."""
        terms = len(self.polynomial)
        if terms == 1:
            return abs(self.narrow), 2.0**-44 * self.norm
        local = (to_pieces(terms, self.pieces) @ self.narrow).reshape(terms, self.pieces, -1)
        np.abs(local, out=local)
        # A piece's entries in a column of the matrix have sizes that sum to at most 1. So all
        # the roundings here, and in the uses of the result, come to under 64 2^-53 of the norm.
        return local[0].copy(), local[1:].sum(axis=0) + 2.0**-44 * self.norm

    @cached_property
    def reach(self) -> Array:
        """At least |polynomial|, on each piece."""
        centre, spread = self.centre_and_spread
        return np.asarray(centre + spread)

    @cached_property
    def shared_size(self) -> Any:
        return sum(abs(part) for part in self.shared.values())

    @cached_property
    def drift(self) -> Array:
        """At least |the value - polynomial|."""
        return up(self.error + self.shared_size)

    @cached_property
    def most(self) -> Array:
        """At least |the value|."""
        return up(self.reach + self.drift)

    @cached_property
    def least(self) -> Array:
        """At most |the value|."""
        centre, spread = self.centre_and_spread
        return np.asarray(centre - up(spread + self.drift))

    def __neg__(self) -> Enclosure:
        return self.made_of(-self.polynomial, self.error, {i: -s for i, s in self.shared.items()})

    def real_sum(self, other: Enclosure) -> Enclosure:
        """Without the kernel's rounding."""
        short, long = sorted((self.polynomial, other.polynomial), key=len)
        total = long.copy()
        total[: len(short)] += short
        own_rounding = UNIT * abs(total[: len(short)].astype(float)).sum(axis=0)
        own_rounding = own_rounding + 2.0**-50 * (self.shared_size + other.shared_size)
        shared = {
            i: np.asarray(self.shared.get(i, 0) + other.shared.get(i, 0))
            for i in self.shared | other.shared
        }
        return self.made_of(total, up(self.error + other.error + own_rounding), shared)

    def real_product(self, other: Enclosure) -> Enclosure:
        """Without the kernel's rounding."""
        short, long = sorted((self.polynomial, other.polynomial), key=len)
        total = np.zeros((len(short) + len(long) - 1, long.shape[1]), dtype=np.longdouble)
        for power, coefficient in enumerate(short):
            total[power : power + len(long)] += coefficient * long
        # Each coefficient is a sum of at most len(short) products.
        error = len(short) * UNIT * self.norm * other.norm
        error = error + abs(total[TERMS:].astype(float)).sum(axis=0) + self.drift * other.drift
        shared: dict[object, Array] = {}
        for a, b in (self, other), (other, self):
            if np.ndim(a.error) or a.error:
                error = error + a.error * b.reach
            if a.shared:  # They stay shared times b's constant term. The rest of b makes an error.
                error = error + a.shared_size * (abs(b.narrow[1:]).sum(axis=0) + 2.0**-50 * b.norm)
                for i, part in a.shared.items():
                    shared[i] = shared.get(i, 0) + part * b.narrow[0]
        return self.made_of(total[:TERMS], up(error), shared)

    def rounded(self, exact: Any = False) -> Enclosure:
        """`exact` says in which cells the caller has shown that the value is a double."""
        if exact is True:
            return self
        binade = self.most if self.relative else power_below(self.most)
        error = up(self.error + np.where(exact, 0, 2.0**-53) * binade)
        result = replace(self, error=error, unrounded=self)
        for known in "narrow", "norm", "centre_and_spread", "reach":  # The polynomial is the same.
            result.__dict__[known] = getattr(self, known)
        return result

    def plus(self, other: Enclosure, exact: Any = False) -> Enclosure:
        return self.real_sum(other).rounded(exact)

    def times(self, other: Enclosure, exact: bool = False) -> Enclosure:
        return self.real_product(other).rounded(exact)

    def fma(self, factor: Enclosure, addend: Enclosure) -> Enclosure:
        return self.real_product(factor).real_sum(addend).rounded()

    def __add__(self, other: Enclosure) -> Enclosure:
        return self.plus(other)

    def __sub__(self, other: Enclosure) -> Enclosure:
        return self.plus(-other)

    def __mul__(self, other: Enclosure) -> Enclosure:
        return self.times(other)

    def minus_close(self, other: Enclosure) -> Enclosure:
        """A difference of doubles that is no larger than either is exact (Sterbenz)."""
        difference = self.real_sum(-other)
        require(difference.most <= np.minimum(self.least, other.least), "a difference is rounded")
        return difference

    def beyond(self, origin: Array) -> Enclosure:
        """The lesser of x and x - origin. It is x where origin < 0, and must be exact elsewhere."""
        return self.plus(-self.constant(np.maximum(origin, 0)), exact=True)

    def kept(self) -> Enclosure:
        """The same value, with its error as a new e_i. It must be one number in all its uses: a
        sum, or a product behind opaque()."""
        return self.made_of(self.polynomial, 0.0, self.shared | {object(): up(self.error)})

    def leading_bits(self, bits: int, nearest: bool = False) -> Enclosure:
        """Cut or rounded to that many bits, it moves by less than the last of them."""
        change = up(2.0 ** (1 - bits) * self.most)
        return self.made_of(self.polynomial, self.error, self.shared | {object(): change})

    def ulps_from(self, truth: Enclosure) -> Array:
        """A bound on the error of this result on each piece, in ulps of the true value.

        The last rounding adds half an ulp of the truth. That is so even if it happens in the
        binade above: from within an ulp of the truth, it then goes to the power of two between.
        """
        assert self.unrounded is not None
        require(truth.least > 2.0**-300, "the true value is not bounded below")
        ulp = 2.0**-53 * truth.least if self.relative else 2.0**-52 * power_below(truth.least)
        before = up(self.unrounded.real_sum(-truth).most / ulp)
        return np.where(before < 1, up(before + 0.5), np.inf)


def power_below(size: Array) -> Array:
    """The greatest power of two that is at most this positive, normal number."""
    return np.asarray((size.view(np.uint64) & np.uint64(0x7FF << 52)).view(float))
