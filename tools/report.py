#!/usr/bin/env python3
"""Measures everything again, and rewrites the tables and pictures in docs/.

A table in a page stands between <!-- measured NAME --> and <!-- end -->. It takes about
an hour on two cores; run nothing else meanwhile. Needs matplotlib.
"""

import argparse
import re
import subprocess
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path
from statistics import median

import plots

ROOT = Path(__file__).resolve().parent.parent
DOCS = ROOT / "docs"
BUILDS = {
    "bench": "GCC, `-O3 -march=native`",
    "bench-avx2": "GCC, `-O3 -march=haswell`, capped at AVX2",
    "bench-O2": "GCC, `-O2`",
    "bench-clang": "Clang, `-O3 -march=native`",
}
RUNS = 5
HUNTS = {"real": "1e9", "floats": "0", "off-grid": "4e6", "complex": "1e7", "long": "4e4"}


def run(script: str, *arguments: str) -> str:
    return subprocess.check_output([ROOT / "tools" / script, *arguments], text=True)


def tables(output: str) -> dict[str, str]:
    """A benchmark's tables, by their titles up to the first colon or comma."""
    found = re.findall(r"^## ([^:,\n]+).*\n\n((?:\|.*\n)+)", output, re.MULTILINE)
    return dict(found)


def rows(table: str) -> list[list[str]]:
    return [[cell.strip() for cell in line.split("|")[1:-1]] for line in table.splitlines()[2:]]


def table_of(columns: list[str], body: str) -> str:
    return f"| {' | '.join(columns)} |\n{'| --- ' * len(columns)}|\n{body}"


def splice(page: str, measured: dict[str, str]) -> None:
    path = DOCS / page
    text = path.read_text(encoding="utf-8")
    for name, table in measured.items():
        before, marker, rest = text.partition(f"<!-- measured {name} -->\n")
        if not marker:
            raise KeyError(f"{page} has no place for {name}")
        text = before + marker + table + rest[rest.index("<!-- end -->") :]
    path.write_text(text, encoding="utf-8")


def ratios(table: str) -> list[float]:
    """From the last row: the mean and the least for F_all, then for F_batch."""
    return [float(figure) for figure in re.findall(r"[\d.]+", table.splitlines()[-1])]


def summary(build: str, runs: list[str]) -> str:
    figures = list(zip(*map(ratios, runs), strict=True))
    cells = [
        f"{median(means):.2f} ({median(leasts):.2f}) | {min(means):.2f} to {max(means):.2f}"
        for means, leasts in (figures[:2], figures[2:])
    ]
    return f"| {BUILDS[build]} | {' | '.join(cells)} |\n"


def quietest(runs: list[str]) -> str:
    """Each row from the run in which libint was the fastest. The row of means is left out."""
    heading = runs[0].splitlines(keepends=True)[:2]
    versions = zip(*(rows(table)[:-1] for table in runs), strict=True)
    chosen = [min(row, key=lambda cells: float(cells[2])) for row in versions]
    return "".join(heading + [f"| {' | '.join(cells)} |\n" for cells in chosen])


def performance() -> None:
    real: dict[str, list[str]] = {build: [] for build in BUILDS}
    for _ in range(RUNS):
        for build, runs in real.items():
            runs.append(tables(run("benchmark.sh", "real", build))["Real arguments"])
    in_full = quietest(real["bench"])
    columns = ["build", "F_all", "range of the mean", "F_batch", "range of the mean"]
    measured = {
        "Summary": table_of(columns, "".join(summary(*item) for item in real.items())),
        "Real arguments": in_full,
    }
    for program in ("complex", "attenuated", "cliffs", "engine"):
        measured |= tables(run("benchmark.sh", program))
    splice("performance.md", measured)
    plots.time_against_order(rows(in_full), DOCS / "time.png")


def accuracy() -> None:
    run("hunt.sh", "real", "1")  # Builds it, before several run at once.
    with ThreadPoolExecutor(2) as pool:
        found = pool.map(lambda hunt: run("hunt.sh", *hunt), HUNTS.items())
    columns = ["domain", "path", "arguments", "mean", "largest", "at"]
    splice("accuracy.md", {"Hunt": table_of(columns, "".join(found))})


def pictures() -> None:
    curves = tables(run("benchmark.sh", "curves"))
    plots.error_against_x(rows(curves["Error against x"]), DOCS / "error_real.png")
    plots.error_over_plane(rows(curves["Error over the plane"]), DOCS / "error_complex.png")
    plots.region_map(rows(curves["Error over the plane"]), DOCS / "regions.png")


def main() -> None:
    parts = {"performance": performance, "accuracy": accuracy, "pictures": pictures}
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--only", choices=parts)
    only = parser.parse_args().only
    for name, part in parts.items():
        if only in (None, name):
            part()


if __name__ == "__main__":
    main()
