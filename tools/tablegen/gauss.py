"""Gauss rules from moments, for positive weights on the positive axis."""

from collections.abc import Sequence

from mpmath import mp

from .common import Number


def recurrence(moments: Sequence[Number]) -> list[tuple[Number, Number]]:
    """The pairs (a, b) of p' = (y - a) p - b 'p, by Chebyshev's algorithm. The first b is the mass.

    It loses about two digits for each pair.
    """
    pairs = [(moments[1] / moments[0], moments[0])]
    before, row = [mp.zero] * len(moments), list(moments)  # the integrals of p_k y^(k + j)
    while len(row) > 2:
        a, b = pairs[-1]
        after = [row[j + 2] - a * row[j + 1] - b * before[j + 2] for j in range(len(row) - 2)]
        pairs.append((after[1] / after[0] - row[1] / row[0], after[0] / row[0]))
        before, row = row, after
    return pairs


def rough_zero(pairs: Sequence[tuple[float, float]], index: int) -> float:
    """By bisection on the count of negative pivots."""
    low, high = 0.0, sum(a for a, _ in pairs) * 1.1
    for _ in range(50):
        middle, pivot, below = (low + high) / 2, float("inf"), 0
        for a, b in pairs:
            pivot = a - middle - b / pivot or 1e-200
            below += pivot < 0
        low, high = (low, middle) if below > index else (middle, high)
    return low


def gauss_rule(moments: Sequence[Number]) -> tuple[list[Number], list[Number]]:
    """The rising nodes and their weights, to about 35 digits."""
    pairs = recurrence(moments)
    rough = [(float(a), float(b)) for a, b in pairs]
    norm = mp.fprod(b for _, b in pairs)
    nodes, weights = [], []
    for index in range(len(pairs)):
        y = mp.mpf(rough_zero(rough, index))
        for _ in range(3):
            before, value, slope_before, slope = mp.zero, mp.one, mp.zero, mp.zero
            for a, b in pairs:
                slope_before, slope = slope, (y - a) * slope + value - b * slope_before
                before, value = value, (y - a) * value - b * before
            y -= value / slope
        nodes.append(y)
        weights.append(norm / (before * slope))
    return nodes, weights
