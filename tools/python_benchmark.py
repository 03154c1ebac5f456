#!/usr/bin/env python3
"""The installed package beside its peers, in one run. tools/benchmark.sh python runs this."""

import math
import os
import timeit
from collections.abc import Callable, Mapping
from typing import Any

import boys
import boys.jax
import boys.numba
import jax
import numba
import numpy as np
from jax.scipy.special import gammainc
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


def beside_the_first(title: str, calls: Mapping[str, Callable[[], object]]) -> None:
    times = race(1, *calls.values())
    print(f"\n## {title}\n")
    print("| call | time, in units of the first | ns for an argument |\n| --- | --- | --- |")
    for name, time in zip(calls, times, strict=True):
        print(f"| `{name}` | {time / times[0]:.2f} | {1e9 * time / SIZE:.1f} |")


def call_shapes(x: Any) -> None:
    n, out = np.arange(5), np.empty((5, x.size))
    calls = {
        "F_all(4, x)": lambda: boys.F_all(4, x),
        "F_all(4, x, out=f)": lambda: boys.F_all(4, x, out=out),
        "F(n[:, None], x)": lambda: boys.F(n[:, None], x),
        "F(n, x[:, None])": lambda: boys.F(n, x[:, None]),
    }
    beside_the_first("NumPy: orders 0 to 4", calls)


def under_numba(x: Any) -> None:
    def loop(step: Callable[[float, Any], object]) -> Callable[[], object]:
        compiled_step, f = numba.njit(step, inline="always"), np.zeros(5)

        def run(x: Any, f: Any) -> float:
            total = 0.0
            for value in x:
                total += compiled_step(value, f)
            return total

        compiled = numba.njit(run)
        return lambda: compiled(x, f)

    loops = {
        "math.exp(-x)": loop(lambda x, f: math.exp(-x)),
        "F(4, x)": loop(lambda x, f: boys.F(4, x)),
        "F_all(4, x, out=f)": loop(lambda x, f: boys.F_all(4, x, out=f)[4]),
        "F_all(4, x)": loop(lambda x, f: boys.F_all(4, x)[4]),
    }
    beside_the_first("Numba: a call in a loop", loops)


def under_jax(given: Any) -> None:
    jax.config.update("jax_enable_x64", True)
    x, a = jax.numpy.asarray(given), np.arange(5)[:, None] + 0.5
    half_gamma = np.vectorize(math.gamma)(a) / 2
    forms = (lambda x: boys.jax.F_all(4, x), lambda x: half_gamma * gammainc(a, x) / x**a)
    np.testing.assert_allclose(forms[0](x), forms[1](x), rtol=1e-12)

    def waited_for(function: Any) -> Callable[[], object]:
        compiled = jax.jit(function)
        return lambda: compiled(x).block_until_ready()

    def gradient(function: Any) -> Any:
        return jax.grad(lambda x: function(x).sum())

    cases = {"`boys.jax.F_all(4, x)`": forms, "The gradient of its sum": map(gradient, forms)}
    print("\n## JAX: times as fast as the gammainc formula\n")
    print("| call | speed-up | the formula's own time, ns |\n| --- | --- | --- |")
    for name, functions in cases.items():
        ours, theirs = race(1, *map(waited_for, functions))
        print(f"| {name} | {theirs / ours:.0f} | {1e9 * theirs / x.size:.0f} |")


def main() -> None:
    if hasattr(os, "sched_setaffinity"):  # XLA would spread some of its loops over every core.
        os.sched_setaffinity(0, {max(os.sched_getaffinity(0))})
    draw = np.random.default_rng(1)
    x = draw.uniform(0, 60, SIZE)
    print("## Python: times as fast as hyp1f1\n")
    print("| call | speed-up | SciPy's own time, ns |\n| --- | --- | --- |")
    compare("`boys.F(2, z)` on 200,000 real arguments in [0, 60)", x, 1)
    compare("The same, with Im z in [−10, 10)", x + 1j * draw.uniform(-10, 10, SIZE), 1)
    compare("The same on one Python `float`", 1.5, 20_000)
    call_shapes(x)
    under_numba(x)
    under_jax(x[: SIZE // 10])


if __name__ == "__main__":
    main()
