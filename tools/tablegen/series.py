"""Coefficients of power series, and how many terms each needs."""

from mpmath import mp

from . import emit
from .common import ASYMPTOTIC_RADIUS, EPS, MAX_ORDER, TAYLOR_RADIUS, arc, error_in_eps, require

TAYLOR_TERMS = 23
ASYMPTOTIC_TERMS = 32
QUOTIENT_TERMS = 12
KUMMER_LEADING = 6  # terms that the backward recursion sums


def kummer_start(order: int, radius: float) -> int:
    """The order from which the backward recursion gives F_order to eps/4, for |z| <= radius."""
    start, term = order, mp.mpf(1)
    while term > EPS / 8:
        start += 1
        term *= radius / mp.mpf(start + 0.5)
    return start - 1


def header() -> str:
    taylor = [(-1) ** k / (mp.factorial(k) * (2 * k + 1)) for k in range(TAYLOR_TERMS)]
    taylor_errors = [
        error_in_eps(mp.polyval(taylor[::-1], z), 0, z) for z in arc(TAYLOR_RADIUS, 0, mp.pi)
    ]
    asymptotic = [(-1) ** k * mp.rf(0.5, k) / 2 for k in range(ASYMPTOTIC_TERMS)]
    asymptotic_errors = [
        error_in_eps(
            mp.sqrt(mp.pi / z) / 2 - mp.exp(-z) * mp.polyval(asymptotic[::-1], 1 / z) / z, 0, z
        )
        for z in arc(ASYMPTOTIC_RADIUS, 0, mp.pi)
    ]
    orders = range(MAX_ORDER + 1)
    small = [kummer_start(n, TAYLOR_RADIUS) for n in orders]
    large = [kummer_start(n, n) for n in orders]
    for n in orders[3:]:  # The line that math/recursion.inl draws for smaller radii.
        for radius in (n * k / 8 for k in range(1, 9)):
            line = n + 13 + int((large[n] - n - 12) * radius / n)
            require("Kummer's line", [kummer_start(n, radius) - line], 0)
    return emit.header(
        [
            emit.array(
                f"F_0(z) in powers of z. Error {require('Taylor', taylor_errors, 0.1)} eps at "
                f"|z| = {TAYLOR_RADIUS}.",
                "taylor",
                taylor,
            ),
            emit.array(
                f"z S(z) in powers of 1/z. Error {require('asymptotic', asymptotic_errors, 0.25)} "
                f"eps at |z| = {ASYMPTOTIC_RADIUS}.",
                "asymptotic",
                asymptotic,
            ),
            emit.array(
                "(e^u - 1)/u in powers of u, for |u| <= 1/4.",
                "exp_quotient",
                [1 / mp.factorial(k + 1) for k in range(QUOTIENT_TERMS)],
            ),
            emit.array(
                "1/(m + 1/2).",
                "inverse_half_odd",
                [1 / mp.mpf(m + 0.5) for m in range(MAX_ORDER + KUMMER_LEADING + 1)],
            ),
            *(
                emit.aggregate(
                    f"The order at which Kummer's series for F_n may stop, for |z| <= {radius}.",
                    f"list<unsigned char, {len(starts)}>",
                    name,
                    [emit.braces([str(start) for start in starts])],
                )
                for name, radius, starts in (
                    ("kummer_stop_small", TAYLOR_RADIUS, small),
                    ("kummer_stop", "n", large),
                )
            ),
        ]
    )
