#!/usr/bin/env python3
"""The installed package beside SciPy, in one run. tools/benchmark.sh python runs this."""

import timeit
from collections.abc import Callable
from typing import Any

import boys
import numpy as np
from scipy.special import hyp1f1

ROUNDS = 9
SIZE = 200_000


def race(calls: int, *contestants: Callable[[], object]) -> list[float]:
    """The least time of each, in seconds for a call."""
    turns = [[timeit.timeit(c, number=calls) / calls for c in contestants] for _ in range(ROUNDS)]
    return [min(times) for times in zip(*turns, strict=True)]


def compare(name: str, z: Any, calls: int) -> None:
    minus_z = -z  # SciPy is spared the sign and the division.
    ours, theirs = race(calls, lambda: boys.F(2, z), lambda: hyp1f1(2.5, 3.5, minus_z))
    print(f"| {name} | {theirs / ours:.1f} | {1e9 * theirs / np.size(z):.0f} |")


def main() -> None:
    draw = np.random.default_rng(1)
    x = draw.uniform(0, 60, SIZE)
    print("## Python: times as fast as hyp1f1\n")
    print("| `boys.F(2, z)` | speed-up | SciPy's own time, ns |\n| --- | --- | --- |")
    compare("200,000 real arguments in [0, 60)", x, 1)
    compare("The same, with Im z in [−10, 10)", x + 1j * draw.uniform(-10, 10, SIZE), 1)
    compare("One Python `float`", 1.5, 20_000)


if __name__ == "__main__":
    main()
