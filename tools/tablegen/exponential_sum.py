"""Fits of (1 - s)^(n - 1/2) on [0, 1] by sums of w e^(eta s), by the matrix pencil method."""

from mpmath import mp

from . import emit
from .common import TAYLOR_RADIUS, Number, arc, error_in_eps, require
from .rational import Rule

TERMS = {16: 14, 24: 16, 40: 15}  # order: terms
RIGHT_EDGE = 4  # The fits serve Re z up to here.
HANKEL_SIZE = 36


def fit(order: int, terms: int) -> Rule:
    """(eta, w), from the smallest weight up."""
    last = 2 * HANKEL_SIZE - 2
    samples = [(1 - mp.mpf(k) / last) ** (order - 0.5) for k in range(last + 1)]
    hankel = mp.matrix([samples[k : k + HANKEL_SIZE] for k in range(HANKEL_SIZE)])
    values, vectors = mp.eigsy(hankel)
    largest = sorted(range(HANKEL_SIZE), key=lambda k: -abs(values[k]))[:terms]
    basis = mp.matrix([[vectors[i, k] for k in largest] for i in range(HANKEL_SIZE)])
    upper, lower = basis[: HANKEL_SIZE - 1, :], basis[1:, :]
    roots = mp.eig(mp.inverse(upper.T * upper) * upper.T * lower, right=False)
    # The weights are fitted to the exponents as rounded, so that this rounding costs nothing.
    exponents = [mp.chop(mp.mpc(complex(last * mp.log(root))), 1e-30) for root in roots]
    points = [(1 - mp.cospi(mp.mpf(k) / 80)) / 2 for k in range(81)]
    columns = mp.matrix([[mp.exp(eta * s - max(eta.real, 0)) for eta in exponents] for s in points])
    target = mp.matrix([(1 - s) ** (order - 0.5) for s in points])
    weights = mp.lu_solve(columns.H * columns, columns.H * target)
    rule = [(eta, weights[k] * mp.exp(-max(eta.real, 0))) for k, eta in enumerate(exponents)]
    return sorted(rule, key=lambda term: (float(abs(term[1])), term[0].imag))


def table(about: str, name: str, rule: Rule, near: float) -> str:
    def parts(values: list[Number], filler: Number = 0) -> str:
        cleaned = [mp.chop(value / abs(value), 1e-30) * abs(value) for value in values]
        real = emit.column([value.real for value in cleaned], filler)
        return f"{{{real},\n    {emit.column([value.imag for value in cleaned])}}}"

    members = [
        parts([eta for eta, _ in rule], 1000),  # Padding has no weight, and its pole is far off.
        parts([w * mp.exp(eta) / 2 for eta, w in rule]),
        parts([w / 2 for _, w in rule]),
        emit.literal(near),
    ]
    return emit.aggregate(about, f"quotient_table<{emit.padded(len(rule))}, true>", name, members)


def checked_table(order: int) -> str:
    rule = fit(order, TERMS[order])
    corner = mp.acos(mp.mpf(RIGHT_EDGE) / order)
    edge = arc(order, corner, mp.pi) + arc(TAYLOR_RADIUS, 0, mp.pi, 8)
    edge += [mp.mpc(RIGHT_EDGE, y) for y in mp.linspace(0, order * mp.sin(corner), 40)]
    errors = [
        error_in_eps(
            mp.fsum(w * (mp.exp(eta) - mp.exp(-z)) / (z + eta) for eta, w in rule) / 2, order, z
        )
        for z in edge
    ]
    worst = require(f"exponential sum of order {order}", errors, 1)
    # No pole is near the region, so no term needs a series.
    gaps = [max(abs(eta) - order, -eta.real - RIGHT_EDGE) for eta, _ in rule]
    require(f"poles of order {order}", [-gap for gap in gaps], -0.5)
    size = float(mp.fsum(abs(w) for _, w in rule))
    about = f"F_{order}: {len(rule)} terms, sum of |w| {size:.2f}. Fit error {worst} eps."
    return table(about, f"exponential_sum_{order}", rule, 0)


def header() -> str:
    return emit.header([checked_table(order) for order in TERMS])
