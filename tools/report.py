#!/usr/bin/env python3
"""Measures everything again, and rewrites the tables and pictures in docs/.

A table in a page stands between <!-- measured NAME --> and <!-- end -->. It takes about
half an hour on two cores; run nothing else meanwhile. Needs matplotlib.
"""

import argparse
import re
import subprocess
from concurrent.futures import ThreadPoolExecutor
from functools import cache
from pathlib import Path

import plots
from plots import Rows

ROOT = Path(__file__).resolve().parent.parent
DOCS = ROOT / "docs"
BUILDS = {
    "bench": "GCC, `-O3 -march=native`",
    "bench-clang": "Clang, the same",
    "bench-avx2": "GCC, `-O3`, AVX2 alone",
    "bench-O2": "GCC, `-O2`",
    "bench-shared": "The same, in a shared library",
}
RUNS = 3
HUNTS = {
    "real": "4e8",
    "off-grid": "1e7",
    "long": "1e5",
    "quad": "1e5",
    "complex": "2e7",
    "imaginary": "2e5",
    "attenuated": "1e6",
    "yukawa": "4e4",
    "truncated": "2e7",
    "erf": "1e6",
    "rys": "1e5",
    "complex-rys": "1e6",
    "singular-rys": "1.2e4",
    "yukawa-rys": "2e3",
    "device-floats": "2.2e9",
}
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


def rows(table: str) -> Rows:
    lines = [line for line in table.splitlines() if not line.startswith("| ---")]
    return [[cell.strip() for cell in line.split("|")[1:-1]] for line in lines]


def tables(output: str) -> dict[str, Rows]:
    """A benchmark's tables and their headings, by their titles up to a colon or comma."""
    found = re.findall(r"^## ([^:,\n]+).*\n\n((?:\|.*\n)+)", output, re.MULTILINE)
    return {title: rows(table) for title, table in found}


def splice(page: str, measured: dict[str, Rows]) -> None:
    path = DOCS / page
    text = path.read_text(encoding="utf-8")
    for name, (heading, *body) in measured.items():
        before, marker, rest = text.partition(f"<!-- measured {name} -->\n")
        if not marker:
            raise KeyError(f"{page} has no place for {name}")
        lines = [f"| {' | '.join(row)} |\n" for row in (heading, ["---"] * len(heading), *body)]
        text = before + marker + "".join(lines) + rest[rest.index("<!-- end -->") :]
    path.write_text(text, encoding="utf-8")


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


def fock() -> Rows:
    """A column for each build."""
    builds = [median_table("fock", "A Fock build", preset, "fock")[1:] for preset in BUILDS]
    body = [[row[0][0], *(cells[1] for cells in row)] for row in zip(*builds, strict=True)]
    return [["call", *BUILDS.values()], *body]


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


def programs() -> None:
    measured = {
        "engine": columns(whole_program("engine", "The libint Engine", "bench"), 0, 1, 2, -1),
        "pyscf": whole_program("pyscf", "PySCF", "bench-O2"),
        "f12": whole_program("pyscf-f12", "PySCF", "bench-O2"),
        "jobs": columns(whole_program("pyscf-others", "PySCF", "bench-O2"), 0, 2, -1),
    }
    splice("performance.md", measured)
    titles = {"engine": "libint's Engine", "pyscf": "PySCF, J and K", "f12": "PySCF, F12"}
    plots.gains({titles[name]: measured[name][1:] for name in titles}, DOCS / "gains.png")


def real() -> None:
    measured = {
        "fock": fock(),
        "lengths": median_table("fock", "Each length", "bench", "lengths"),
        "fortran": median_table("fortran", "Fortran"),
        "off": columns(median_table("cliffs", "Off the tables", "bench", "off"), 0, 1, 2),
        "build": tables(run("build_cost.py"))["Cost to build"],
    }
    splice("performance.md", measured)
    plots.time_against_order(least_times(), DOCS / "time.png")


def others() -> None:
    measured = {
        "screened": median_table("screened", "Screened operators"),
        "complex": complex_arguments(),
        "erf": columns(median_table("complex", "The error function", "bench", "erf"), 0, 1, 2),
    }
    splice("performance.md", measured)


def rules() -> None:
    measured = {
        "rys": median_table("rys", "Rys rules", "bench-O2", "recorded"),
        "f12 rules": median_table("rys-f12", "F12 rules", "bench-O2"),
        "sizes": median_table("rules", "Real rules of each size"),
        "real batches": median_table("rules", "Real batches"),
        "complex rules": median_table("rules", "Complex rules"),
    }
    splice("performance.md", measured)


def python() -> None:
    splice("performance.md", {"python": median_table("python", "Python")})


def devices() -> None:
    splice("gpu.md", {"device": tables(run("device_costs.py"))["Device costs"]})


def accuracy() -> None:
    run("hunt.sh", "real", "1")  # Builds it, before several run at once.
    with ThreadPoolExecutor(2) as pool:
        found = rows("".join(pool.map(lambda hunt: run("hunt.sh", *hunt), HUNTS.items())))
    table = [["domain", "arguments tried", "largest error"]]
    for domain, pattern in DOMAINS.items():
        paths = [row for row in found if re.match(pattern, row[0])]
        worst = max(float(row[4]) for row in paths)
        count = f"{sum(float(row[2]) for row in paths):.0e}".replace("e+0", "e")
        unit = "eps" if re.search("complex|Im|Rys|Truncated", pattern) else "ulp"
        table.append([domain, count, f"{worst:.3g} {unit}"])
    splice("accuracy.md", {"hunt": table})


def pictures() -> None:
    curves = tables(run("benchmark.sh", "curves"))
    plots.error_against_x(curves["Error against x"][1:], DOCS / "error_real.png")
    plots.error_over_plane(curves["Error over the plane"][1:], DOCS / "error_complex.png")
    plots.region_map(curves["Error over the plane"][1:], DOCS / "regions.png")


def main() -> None:
    every = (programs, real, others, rules, python, devices, accuracy, pictures)
    parts = {part.__name__: part for part in every}
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--only", choices=parts, nargs="+", default=parts)
    for name in parser.parse_args().only:
        parts[name]()


if __name__ == "__main__":
    main()
