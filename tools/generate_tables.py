#!/usr/bin/env python3
"""Writes the headers under include/boys/detail/tables, or checks that they are current."""

import argparse
import sys
from pathlib import Path

from mpmath import mp
from tablegen import (
    attenuated,
    dawson,
    elementary,
    exponential_sum,
    floats,
    gaussian,
    grid,
    legendre,
    low_orders,
    paper,
    rational,
    rys,
    rys_starts,
    series,
    tails,
    yukawa,
    yukawa_rules,
)

TABLES = Path(__file__).resolve().parent.parent / "include/boys/detail/tables"
GENERATORS = {
    "attenuated": attenuated.header,
    "dawson": dawson.header,
    "elementary": elementary.header,
    "exponential_sum": exponential_sum.header,
    "floats": floats.header,
    "gauss_legendre": legendre.header,
    "gaussian": gaussian.header,
    "grid": grid.header,
    "low_orders": low_orders.header,
    "paper": paper.header,
    "rational": rational.header,
    "rys": rys.header,
    "rys_starts": rys_starts.header,
    "series": series.header,
    "tails": tails.header,
    "yukawa": yukawa.header,
    "yukawa_rules": yukawa_rules.header,
}


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--check", action="store_true", help="write nothing; fail on a difference")
    parser.add_argument("names", nargs="*", help=f"default: all of {', '.join(GENERATORS)}")
    arguments = parser.parse_args()
    if unknown := set(arguments.names) - set(GENERATORS):
        parser.error(f"no such table: {', '.join(sorted(unknown))}")

    mp.dps = 70
    stale = []
    for name in arguments.names or GENERATORS:
        path = TABLES / f"{name}.hpp"
        text = GENERATORS[name]().encode()
        if not arguments.check:
            path.write_bytes(text)
        # An editor or git may have given the file Windows' line ends.
        elif not path.exists() or path.read_bytes().replace(b"\r\n", b"\n") != text:
            stale.append(path.name)
    if stale:
        print("These tables differ from their definitions:", ", ".join(stale), file=sys.stderr)
    return 1 if stale else 0


if __name__ == "__main__":
    sys.exit(main())
