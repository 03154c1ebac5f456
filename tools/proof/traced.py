"""A number type that runs the model on arrays of doubles, and remembers each operation."""

from __future__ import annotations

from dataclasses import dataclass
from functools import cached_property
from typing import Any

import numpy as np

from .enclosure import Array
from .library import Tables


def scrambled(operand: Any) -> Array:
    """As in probe.cpp."""
    bits = np.atleast_1d(operand).view(np.uint64) << 1
    bits = (bits ^ bits >> 32) * np.uint64(0x9E3779B97F4A7C15)
    return np.asarray(bits ^ bits >> 29)


def cut(value: Array, bits: int, nearest: bool = False) -> Array:
    """The first bits of each double."""
    dropped = 53 - bits
    half = 1 << dropped - 1 if nearest else 0
    return np.asarray((value.view(np.uint64) + half) >> dropped << dropped).view(float)


@dataclass(frozen=True, eq=False)
class Step:
    """The operands of one operation, as record() in probe.cpp takes them."""

    a: Array
    b: Array
    c: Array | float

    @cached_property
    def key(self) -> Array:
        return np.asarray(scrambled(self.a) + scrambled(self.b) + 3 * scrambled(self.c))


@dataclass(frozen=True)
class Traced:
    """It has the operations of Enclosure, and ignores what they are told about exactness."""

    tables: Tables
    value: Array
    steps: frozenset[Step] = frozenset()  # all that led to the value

    def constant(self, value: Any) -> Traced:
        return Traced(self.tables, np.full(len(self.value), value, dtype=float))

    def after(self, value: Array, step: Step, *others: Traced) -> Traced:
        return Traced(self.tables, value, self.steps.union([step], *(o.steps for o in others)))

    def __neg__(self) -> Traced:
        return Traced(self.tables, -self.value, self.steps)

    def plus(self, other: Traced, exact: Any = False) -> Traced:
        return self.after(self.value + other.value, Step(self.value, other.value, np.inf), other)

    def times(self, other: Traced, exact: bool = False) -> Traced:
        return self.after(self.value * other.value, Step(self.value, other.value, 0.0), other)

    def fma(self, factor: Traced, addend: Traced) -> Traced:
        operands = self.value, factor.value, addend.value
        return self.after(self.tables.multiply_add(*operands), Step(*operands), factor, addend)

    def __add__(self, other: Traced) -> Traced:
        return self.plus(other)

    def __sub__(self, other: Traced) -> Traced:
        return self.plus(-other)

    def __mul__(self, other: Traced) -> Traced:
        return self.times(other)

    def minus_close(self, other: Traced) -> Traced:
        return self - other

    def beyond(self, origin: Array) -> Traced:
        difference = self - self.constant(origin)
        return Traced(self.tables, np.minimum(difference.value, self.value), difference.steps)

    def kept(self) -> Traced:
        return self

    def leading_bits(self, bits: int, nearest: bool = False) -> Traced:
        return Traced(self.tables, cut(self.value, bits, nearest), self.steps)
