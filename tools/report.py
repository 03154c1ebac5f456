#!/usr/bin/env python3
"""Measures everything again, and rewrites the tables and pictures in docs/.

A table in a page stands between <!-- measured NAME --> and <!-- end -->. It takes about
half an hour on two cores; run nothing else meanwhile. Needs matplotlib.
"""

import argparse
import re
import subprocess
from concurrent.futures import ThreadPoolExecutor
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
    "erf": "1e6",
    "rys": "1e5",
}
# Each row of the table of errors, and how the names of the hunter's rows for it begin.
DOMAINS = {
    "`double`, x ≥ 0, n ≤ 12": "double, x ≥ 0, n",
    "`double`, x ≥ 0, n from 13 to 40": "double, x ≥ 0, 12",
    "`double`, any x and n": "double, any",
    "`float`": "float",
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
    "Each part of `erf`": "each part",
    "Rys rules, plain, n ≤ 5": "Rys, tabulated",
    "Rys rules, n ≤ 13": "Rys, to 13",
    "Rys rules, n ≤ 32": "Rys, to 32",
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


def median_table(program: str, title: str, preset: str = "bench", *suites: str) -> Rows:
    """A benchmark's table, with each figure the median of several runs."""

    def middle(cells: tuple[str, ...]) -> str:
        if not re.fullmatch(r"[\d.]+( \([\d.]+\))?", cells[0]):
            return cells[0]
        return sorted(cells, key=lambda cell: float(cell.split()[0]))[len(cells) // 2]

    outputs = [run("benchmark.sh", program, preset, *suites) for _ in range(RUNS)]
    runs = [tables(output)[title] for output in outputs]
    return [list(map(middle, zip(*row, strict=True))) for row in zip(*runs, strict=True)]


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
    engine = columns(median_table("engine", "The libint Engine"), 0, 1, 2)
    pyscf = median_table("pyscf", "PySCF", "bench-O2")
    splice("performance.md", {"engine": engine, "pyscf": pyscf})
    plots.gains({"libint's Engine": engine[1:], "PySCF, J and K": pyscf[1:]}, DOCS / "gains.png")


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
        "rys": median_table("rys", "Rys rules", "bench-O2", "recorded"),
        "screened": median_table("screened", "Screened operators"),
        "complex": complex_arguments(),
        "erf": columns(median_table("complex", "The error function", "bench", "erf"), 0, 1, 2),
    }
    splice("performance.md", measured)


def accuracy() -> None:
    run("hunt.sh", "real", "1")  # Builds it, before several run at once.
    with ThreadPoolExecutor(2) as pool:
        found = rows("".join(pool.map(lambda hunt: run("hunt.sh", *hunt), HUNTS.items())))
    table = [["domain", "arguments tried", "largest error"]]
    for domain, pattern in DOMAINS.items():
        paths = [row for row in found if re.match(pattern, row[0])]
        worst = max(float(row[4]) for row in paths)
        count = f"{sum(float(row[2]) for row in paths):.0e}".replace("e+0", "e")
        unit = "eps" if re.match("complex|Im|Rys", pattern) else "ulp"
        table.append([domain, count, f"{worst:.3g} {unit}"])
    splice("accuracy.md", {"hunt": table})


def pictures() -> None:
    curves = tables(run("benchmark.sh", "curves"))
    plots.error_against_x(curves["Error against x"][1:], DOCS / "error_real.png")
    plots.error_over_plane(curves["Error over the plane"][1:], DOCS / "error_complex.png")
    plots.region_map(curves["Error over the plane"][1:], DOCS / "regions.png")


def main() -> None:
    parts = {part.__name__: part for part in (programs, real, others, accuracy, pictures)}
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--only", choices=parts, nargs="+", default=parts)
    for name in parser.parse_args().only:
        parts[name]()


if __name__ == "__main__":
    main()
