"""The Gaussian and its tail on a grid, for the truncated kernel."""

from mpmath import mp

from . import emit
from .common import Number

START, END = -8, 10.5
PER_UNIT = 64


def row(k: int) -> list[Number]:
    y = mp.mpf(k) / PER_UNIT
    if y in (START, END):
        return [0, mp.sqrt(mp.pi) if y < 0 else 0]
    return [mp.exp(-y * y), mp.sqrt(mp.pi) / 2 * mp.erfc(y)]


def header() -> str:
    rows = [row(k) for k in range(START * PER_UNIT, int(END * PER_UNIT) + 1)]
    rows.append([0, 0])
    about = (
        f"e^(-y^2) and its integral from y to infinity, at each multiple of 1/{PER_UNIT} from "
        f"{START} to {END}. Both ends hold the limits, and one more row lets four numbers be read."
    )
    members = [emit.nested(rows), str(START), str(END), str(PER_UNIT)]
    return emit.header([emit.aggregate(about, f"grid_of_pairs<{len(rows)}>", "gaussians", members)])
