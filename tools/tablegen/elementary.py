"""Constants and polynomials for exp, sin and cos."""

from collections.abc import Callable

from mpmath import mp

from . import emit
from .common import EPS, Number, require


def leading_bits(value: Number, bits: int) -> Number:
    with mp.workprec(bits):
        return +value


def wide_constant(about: str, name: str, value: Number) -> str:
    """Three doubles, whose sum is enough for 113 bits."""
    high = mp.mpf(float(value))
    middle = leading_bits(value, 106) - high
    parts = ", ".join(map(emit.literal, (high, middle, value - high - middle)))
    declaration = f"template <class T> inline constexpr T {name}"
    return f"{emit.comment(about)}{declaration} =\n    from_parts<T>({parts});\n"


def fit(
    about: str, name: str, f: Callable[[Number], Number], interval: list[Number], terms: int
) -> str:
    coefficients, error = mp.chebyfit(f, interval, terms, error=True)
    worst = require(name, [error / EPS], 0.25)
    return emit.array(f"{about} Fit error {worst} eps.", name, coefficients[::-1])


def header() -> str:
    ln2_high = leading_bits(mp.ln2, 30)
    ln2_middle = leading_bits(mp.ln2 - ln2_high, 30)
    pi_high = leading_bits(mp.pi, 18)
    root_high = leading_bits(mp.sqrt(mp.pi) / 2, 26)
    quarter_turn = leading_bits(mp.pi / 2, 32)
    half_ln2 = mp.ln2 / 2 * 1.001
    octant = [mp.mpf(10) ** -12, (mp.pi / 4 * 1.001) ** 2]
    return emit.header(
        [
            wide_constant("pi.", "pi", mp.pi),
            emit.constant("The first 18 bits of pi.", "pi_high", pi_high),
            wide_constant("The rest.", "pi_low", mp.pi - pi_high),
            wide_constant("Gamma(1/2)/2.", "half_root_pi", mp.sqrt(mp.pi) / 2),
            emit.constant(
                "What a double lacks of it.",
                "half_root_pi_rest",
                mp.sqrt(mp.pi) / 2 - float(mp.sqrt(mp.pi) / 2),
            ),
            emit.constant("Its first 26 bits.", "half_root_pi_high", root_high),
            emit.constant("The rest.", "half_root_pi_low", mp.sqrt(mp.pi) / 2 - root_high),
            emit.constant("1/ln 2.", "inverse_ln2", 1 / mp.ln2),
            emit.constant("The first 30 bits of ln 2.", "ln2_high", ln2_high),
            emit.constant("The next 30 bits.", "ln2_middle", ln2_middle),
            wide_constant("The rest.", "ln2_low", mp.ln2 - ln2_high - ln2_middle),
            emit.array("2^(j/128).", "powers_of_two", [2 ** (mp.mpf(j) / 128) for j in range(128)]),
            emit.constant("The first 32 bits of pi/2.", "half_pi_high", quarter_turn),
            emit.constant("The rest.", "half_pi_low", mp.pi / 2 - quarter_turn),
            fit(
                "(e^r - 1 - r)/r^2 for |r| <= ln(2)/2.",
                "exp_tail",
                lambda r: mp.hyp1f1(1, 3, r) / 2,
                [-half_ln2, half_ln2],
                11,
            ),
            fit(
                "(sin r - r)/r^3 in powers of r^2, for |r| <= pi/4.",
                "sin_tail",
                lambda u: (mp.sinc(mp.sqrt(u)) - 1) / u,
                octant,
                6,
            ),
            fit(
                "(cos r - 1 + r^2/2)/r^4 in powers of r^2, for |r| <= pi/4.",
                "cos_tail",
                lambda u: (mp.cos(mp.sqrt(u)) - 1 + u / 2) / u**2,
                octant,
                6,
            ),
        ]
    )
