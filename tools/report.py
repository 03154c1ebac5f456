#!/usr/bin/env python3
"""Measures everything again, and rewrites the tables and pictures in the README and docs/.

All of it takes hours on two cores; run nothing else meanwhile.
--only takes parts, single measurements, and single hunts such as hunt-real. Needs matplotlib.

A figure is the median of three runs. In a run, the contestants take turns (31 short ones under
Google Benchmark, five for PySCF), and the least time counts.
"""

import argparse
import re
import subprocess
from collections.abc import Callable
from concurrent.futures import ThreadPoolExecutor
from functools import cache, partial
from pathlib import Path

import plots
from pages import machine, place, rows, source_of, splice, tables
from plots import Rows

ROOT = Path(__file__).resolve().parent.parent
DOCS = ROOT / "docs"
PERFORMANCE = DOCS / "performance.md"
BUILDS = {"bench": "`-O3 -march=native`", "bench-avx2": "`-O3`, AVX2 alone", "bench-O2": "`-O2`"}
# The tables in the README's picture, and the title of each.
GAINS = {
    "engine": "libint's Engine",
    "pyscf": "PySCF",
    "cp2k": "CP2K",
    "bagel": "BAGEL",
}
RUNS = 3
HUNTS = {
    "real": "4e8",
    "off-grid": "1e7",
    "long": "1e5",
    "quad": "1e5",
    "complex": "2e7",
    "imaginary": "2e5",
    "attenuated": "1.6e7",
    "yukawa": "2e6",
    "truncated": "2e7",
    "erf": "1e6",
    "rys": "1e5",
    "complex-rys": "1e6",
    "singular-rys": "1.2e4",
    "yukawa-rys": "2e3",
    "device-floats": "2.2e9",
}
# Hunts that share a row of the table of errors, and so run together.
PAIRS = [("real", "off-grid"), ("complex-rys", "singular-rys")]
# Each row of the table of errors, and how the names of the hunter's rows for it begin.
DOMAINS = {
    "`double`, x ≥ 0, n ≤ 12": "double, x ≥ 0, n",
    "`double`, x ≥ 0, n from 13 to 40": "double, x ≥ 0, 12",
    "`double`, any x and n": "double, any",
    "`float`": "float",
    "`float` in device code, n ≤ 8": "device float",
    "`long double`": "long double",
    "`__float128`": "__float128",
    "Complex `double`, n ≤ 40": "complex double, n ≤",
    "Complex `double`, n > 40": "complex double, n >",
    "Complex `float`": "complex float",
    "Complex `long double`": "complex long",
    "The imaginary part beside the real axis": "Im F",
    "Long range": "long range",
    "Short range": "short range",
    "Yukawa": "Yukawa",
    "Slater": "Slater",
    "Truncated, orders to 8": "Truncated, to 8",
    "Truncated, orders 9 to 24": "Truncated, to 24",
    "Truncated, orders 25 to 32": "Truncated, to 32",
    "Each part of `erf`": "each part",
    "Rys rules, plain, n ≤ 5": "Rys, tabulated",
    "Rys rules, n ≤ 13": "Rys, to 13",
    "Rys rules, n ≤ 32": "Rys, to 32",
    "Moments of complex rules, n ≤ 5": "Complex Rys, to 5",
    "Moments of complex rules, n ≤ 13": "Complex Rys, to 13",
    "Moments of Yukawa and Slater rules, n ≤ 13": "Ten-no Rys, to 13",
    "The same, n ≤ 32": "Ten-no Rys, to 32",
}


def run(script: str, *arguments: str) -> str:
    command = [str(ROOT / "tools" / script), *arguments]
    done = subprocess.run(command, stdout=subprocess.PIPE, text=True, check=False)
    if done.returncode != 0:
        raise SystemExit(f"{done.stdout}{' '.join(command)} failed")
    return done.stdout


@cache
def outputs(*command: str) -> list[dict[str, Rows]]:
    """The tables of several runs of a benchmark."""
    return [tables(run("benchmark.sh", *command)) for _ in range(RUNS)]


def figure(cell: str) -> float:
    return float(cell.split()[0])


def median_table(program: str, title: str, preset: str = "bench", *suites: str) -> Rows:
    """A benchmark's table, with each figure the median of several runs."""

    def middle(cells: tuple[str, ...]) -> str:
        if not re.fullmatch(r"[\d.]+( \([\d.]+\))?", cells[0]):
            return cells[0]
        return sorted(cells, key=figure)[len(cells) // 2]

    runs = [output[title] for output in outputs(program, preset, *suites)]
    return [list(map(middle, zip(*row, strict=True))) for row in zip(*runs, strict=True)]


def whole_program(program: str, title: str, preset: str) -> Rows:
    """Each row whole from the run with its median mean, and then the range of that mean."""
    heading, *body = zip(*(output[title] for output in outputs(program, preset)), strict=True)
    table = [[*heading[0], "range of the runs"]]
    for same in body:
        ranked = sorted(same, key=lambda row: figure(row[1]))
        least, greatest = figure(ranked[0][1]), figure(ranked[-1][1])
        table.append([*ranked[len(ranked) // 2], f"{least:.2f} to {greatest:.2f}"])
    return table


def columns(table: Rows, *indices: int) -> Rows:
    return [[row[index] for index in indices] for row in table]


def folded(table: Rows, label: str) -> Rows:
    """One row, with the range of each column."""
    _, *figures = zip(*table[1:], strict=True)
    ranked = [sorted(cells, key=figure) for cells in figures]
    return [table[0], [label, *(f"{cells[0]} to {cells[-1]}" for cells in ranked)]]


def pyscf() -> Rows:
    fock_builds, f12 = (whole_program(jobs, "PySCF", "bench-O2") for jobs in ("pyscf", "pyscf-f12"))
    return columns(fock_builds, 0, 1, -1) + columns(f12, 0, 1, -1)[1:]


def rules() -> Rows:
    label, drop_in, theirs = folded(median_table("rys-f12", "F12 rules", "bench-O2"), "F12")[1]
    return [*median_table("rys", "Rys rules", "bench-O2", "recorded"), [label, drop_in, "", theirs]]


def python() -> Rows:
    beside_scipy, beside_jax = (median_table("python", title)[1:] for title in ("Python", "JAX"))
    return [["call", "speed-up", "the peer's own time, ns"], *beside_scipy, *beside_jax]


def fock() -> Rows:
    """A column for each build. Of the batches and registers, two orders stand for all."""
    builds = [median_table("fock", "A Fock build", preset, "fock")[1:] for preset in BUILDS]
    body = [[row[0][0], *(cells[1] for cells in row)] for row in zip(*builds, strict=True)]
    kept = [row for row in body if not re.search(r"n = [124]|N = [126-9]", row[0])]
    return [["call", *BUILDS.values()], *kept]


def complex_arguments() -> Rows:
    """A row for each workload, and a column for each order."""
    cells: dict[str, list[str]] = {}
    for workload, _, _, single, batch, *_ in median_table(
        "complex", "Complex arguments", "bench", "complex"
    )[1:]:
        cells.setdefault(workload, []).append(f"{single}, {batch}")
    return [["workload", "n = 0", "n = 2", "n = 4", "n = 12"], *([k, *v] for k, v in cells.items())]


def least_times() -> Rows:
    """The times against order. Noise only adds to them, so each is the least of many runs."""
    runs = [tables(run("benchmark.sh", "real"))["Real arguments"][1:-1] for _ in range(2 * RUNS)]
    return [
        [*same[0][:2], *(min((row[k] for row in same), key=float) for k in (2, 3, 4))]
        for same in zip(*runs, strict=True)
    ]


def once(script: str, title: str, *arguments: str) -> Rows:
    return tables(run(script, *arguments))[title]


def device_costs() -> Rows:
    table = once("device_costs.py", "Device costs")
    return [row for row in table if not re.search(r"<12>|<9>|of one, `", row[0])]


# What makes each table, which is in performance.md unless ELSEWHERE says otherwise.
TABLES: dict[str, Callable[[], Rows]] = {
    "engine": lambda: columns(whole_program("engine", "The libint Engine", "bench"), 0, 1, 2, -1),
    "pyscf": pyscf,
    "cp2k": lambda: whole_program("cp2k", "CP2K", "bench-O2"),
    "bagel": lambda: whole_program("bagel", "BAGEL", "bench-O2"),
    "screening": lambda: once("benchmark.sh", "CP2K's screening", "cp2k-screening", "bench-O2"),
    "fock": fock,
    "build": lambda: once("build_cost.py", "Cost to build"),
    "screened": lambda: median_table("screened", "Screened operators"),
    "truncated": lambda: folded(median_table("truncated", "The truncated operator"), "`fock`"),
    "complex": complex_arguments,
    "rys": rules,
    "peers": python,
    "numba": lambda: median_table("python", "Numba"),
    "device": device_costs,
}
ELSEWHERE = {"screening": DOCS / "install.md", "device": DOCS / "gpu.md"}


def measure(name: str) -> None:
    source = "As nvcc and ptxas report them" if name == "device" else machine()
    splice(ELSEWHERE.get(name, PERFORMANCE), name, TABLES[name](), source)


def readme() -> None:
    """Its picture and its table, from performance.md as that stands. This measures nothing."""
    bars = {title: rows(place(PERFORMANCE, name)[1])[1:] for name, title in GAINS.items()}
    plots.gains({title: body for title, body in bars.items() if body}, DOCS / "gains.png")
    block = place(PERFORMANCE, "fock")[1]
    heading, *body = rows(block)
    shown = [row for row in body if re.fullmatch(r"`F_all`|`F_batch`.*", row[0])]
    means = [[row[0], *(f"{figure(cell):.1f}" for cell in row[1:])] for row in shown]
    splice(ROOT / "README.md", "speed", [heading, *means], source_of(block))


def accuracy(*hunts: str) -> None:
    """Rewrites the rows of these hunts. The others stay, and so does the name of their machine."""
    run("hunt.sh", "real", "1")  # Builds it, before several run at once.
    with ThreadPoolExecutor(2) as pool:
        found = rows("".join(pool.map(lambda hunt: run("hunt.sh", hunt, HUNTS[hunt]), hunts)))
    block = place(DOCS / "accuracy.md", "hunt")[1]
    earlier = {row[0]: row for row in rows(block)}
    table = [["domain", "arguments tried", "largest error"]]
    for domain, pattern in DOMAINS.items():
        if paths := [row for row in found if re.match(pattern, row[0])]:
            worst = max(float(row[4]) for row in paths)
            count = f"{sum(float(row[2]) for row in paths):.0e}".replace("e+0", "e")
            unit = "eps" if re.search("complex|Im|Rys|Truncated", pattern) else "ulp"
            table.append([domain, count, f"{worst:.3g} {unit}"])
        elif len(hunts) == len(HUNTS):
            raise SystemExit(f"No hunt has a row for {domain}")
        elif domain in earlier:
            table.append(earlier[domain])
    sources = source_of(block).split("; ") if len(hunts) < len(HUNTS) else []
    splice(DOCS / "accuracy.md", "hunt", table, "; ".join(dict.fromkeys([*sources, machine()])))


def pictures() -> None:
    curves = tables(run("benchmark.sh", "curves"))
    plots.error_against_x(curves["Error against x"][1:], DOCS / "error_real.png")
    plots.error_over_plane(curves["Error over the plane"][1:], DOCS / "error_complex.png")
    plots.region_map(curves["Error over the plane"][1:], DOCS / "regions.png")


def main() -> None:
    steps: dict[str, Callable[[], None]] = {name: partial(measure, name) for name in TABLES}
    steps |= {f"hunt-{hunt}": partial(accuracy, hunt) for hunt in HUNTS}
    steps |= {f"hunt-{hunt}": partial(accuracy, *pair) for pair in PAIRS for hunt in pair}
    steps |= {"accuracy": partial(accuracy, *HUNTS), "pictures": pictures, "readme": readme}
    steps["orders"] = lambda: plots.time_against_order(least_times(), machine(), DOCS / "time.png")
    parts = {
        "programs": ["engine", "pyscf", "cp2k", "bagel"],
        "real": ["fock", "build", "orders"],
        "others": ["screened", "truncated", "complex", "rys"],
        "python": ["peers", "numba"],
    }
    every = [*parts, "screening", "device", "accuracy", "pictures"]
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--only", choices=[*parts, *steps], nargs="+", default=every)
    for chosen in parser.parse_args().only:
        for name in parts.get(chosen, [chosen]):
            steps[name]()
            if name in (*GAINS, "fock"):
                readme()


if __name__ == "__main__":
    main()
