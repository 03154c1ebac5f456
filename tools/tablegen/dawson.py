"""Taylor's series of e^z F_0(z) about points of the negative axis."""

from mpmath import mp

from . import emit
from .common import ASYMPTOTIC_RADIUS, EPS, STRIP, Number, boys, require

TERMS = 17


def coefficients(centre: Number) -> list[Number]:
    """From the differential equation 2 z g' = (2 z - 1) g + 1."""
    c = [mp.exp(centre) * boys(0, centre)]
    for k in range(TERMS - 1):
        before = 2 * c[k - 1] if k > 0 else 1
        c.append(((2 * centre - 1 - 2 * k) * c[k] + before) / (2 * centre * (k + 1)))
    return c


def header() -> str:
    rows, errors = [], []
    for cell in range(1, ASYMPTOTIC_RADIUS):
        centre = -mp.mpf(cell + 0.5)
        rows.append(coefficients(centre))
        for offset in (mp.mpc(x, y) for x in (-0.5, 0.5) for y in (1e-9, STRIP)):
            got = mp.polyval(rows[-1][::-1], offset)
            want = mp.exp(centre + offset) * boys(0, centre + offset)
            errors += [abs(got.real / want.real - 1) / EPS, abs(got.imag / want.imag - 1) / EPS]
    about = (
        "Row k is e^z F_0(z) in powers of z + k + 3/2. Each part is within "
        f"{require('Dawson', errors, 0.25)} eps."
    )
    body = ",\n    ".join("{" + emit.numbers(row) + "}" for row in rows)
    kind = f"list<list<double, {TERMS}>, {len(rows)}>"
    return emit.header([emit.aggregate(about, kind, "dawson", ["{" + body + "}"])])
