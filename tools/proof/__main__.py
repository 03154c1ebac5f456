"""Proves the error bounds of the real kernels for double, for every x >= 0. docs/accuracy.md has
the claim and its assumptions.

    kernels.py     a model of each kernel, for two number types:
    enclosure.py   one bounds its error on whole cells,
    traced.py      and one runs it on doubles
    domains.py     the cells, the folds and the true values
    calls.py       which kernel serves which x in each call
    bounds.py      the claims, and the bound of each call
    tie.py         the library follows that map, and makes the model's operations
    library.py     builds and runs it, with probe.cpp and tables.cpp
    centres.py     no part of the proof: it finds better centres for the grid
"""

import argparse
import math
import re
import shutil
import sys
import tempfile
from collections.abc import Sequence
from contextlib import ExitStack, closing
from functools import cache
from pathlib import Path

import numpy as np
from flint import arb

from .bounds import CLAIMS, Bounds
from .calls import Call, calls
from .centres import print_centres
from .domains import boys
from .enclosure import Array, Unproved, require
from .kernels import Model
from .library import ROOT, TARGETS, Probe, Tables, Target
from .tie import Tie


def rounded_up(bound: float) -> str:
    return f"{np.ceil(bound * 1000) / 1000:.3f}"


def known_cases() -> Array:
    """The hunter's worst arguments."""
    source = (ROOT / "tests/real/worst_cases.cpp").read_text()
    listed = re.search(r"on_grid = \{(.*?)\}", source, re.DOTALL)
    assert listed
    return np.array([float(x) for x in listed[1].split(",")])


@cache
def true_values(x: float) -> list[arb]:
    return boys(40, x)


def known_error(probe: Probe, call: Call, bounds: Bounds, cases: Array) -> float:
    """The library's largest error at those arguments. None may pass the bound of its own cell."""
    worst = 0.0
    results = probe.run(call.name, call.n, call.width, np.repeat(cases, 8), False)[0][:, ::8]
    for x, got in zip(cases.tolist(), results.T.tolist(), strict=True):
        kernel = next(kernel for start, end, kernel in call.rows() if start <= x < end)
        limits = bounds.of_kernel(kernel)[:, bounds.model.domain_of(kernel).cell_of(x)]
        for m in call.orders:
            true = true_values(x)[m]
            error = abs(float(got[m] - true)) / math.ulp(float(true))
            require(error <= limits[m], f"{call}: order {m} at {x} is outside its proved bound")
            worst = max(worst, error)
    return worst


def report(bounds: Bounds, made: list[Call]) -> None:
    """A line for each kernel, at the highest order that it serves. Descents share lines."""
    lines: dict[str, tuple[float, str]] = {}
    for kernel, n in {kernel: call.n for call in made for *_, kernel in call.rows()}.items():
        table, domain = bounds.of_kernel(kernel)[: n + 1], bounds.model.domain_of(kernel)
        m, cell = np.unravel_index(table.argmax(), table.shape)
        name, where = str(kernel), f"order {m}"
        if kernel.method.startswith("descent"):
            top = min(top for top in (12, 16, 24, 32, 40) if n <= top)
            name, where = name.replace(f" {n}", f" up to {top}"), f"{where} from {n}"
        if not domain.relative:
            where += f", cell {cell}, x from {domain.first[cell]:g} to {domain.last[cell]:g}"
        lines[name] = max(lines.get(name, (0, "")), (float(table.max()), where))
    for name, (bound, where) in sorted(lines.items()):
        print(f"{name:38} {rounded_up(bound)} ulp   {where}")


def prove(include: Path, targets: Sequence[Target], orders: Sequence[int], quiet: bool) -> str:
    require(np.finfo(np.longdouble).nmant >= 63, "long double is too short")
    with ExitStack() as stack:
        folder = Path(stack.enter_context(tempfile.TemporaryDirectory()))
        model = Model(Tables(include, folder))
        made = [call for n in orders for target in targets for call in calls(target, n)]
        bounds = Bounds(model)
        if not quiet:
            report(bounds, made)
        proved = dict.fromkeys(CLAIMS, 0.0)
        for call in made:
            bound = bounds.of_call(call)
            for top, claim in CLAIMS.items():
                if call.n <= top:
                    require(bound < claim, f"{call}: the bound is {rounded_up(bound)} ulp")
                    proved[top] = max(proved[top], bound)

        cases = known_cases()
        tie = Tie(model, cases)
        probes = {t: stack.enter_context(closing(Probe(t, include, folder))) for t in targets}
        known = 0.0
        for call in made:
            tie.check(probes[call.target], call)
            if call.width == 1 or call.target.lanes == 1 or call.alike or call.n > 8:
                known = max(known, known_error(probes[call.target], call, bounds, cases))

    if not quiet:
        page = (ROOT / "docs/accuracy.md").read_text()
        for top, bound in proved.items():
            found = re.search(rf"\| `double`, x ≥ 0, n [^|]* {top} \| \S+ \| (\S+) ulp", page)
            require(found, f"docs/accuracy.md lacks the hunter's row for n <= {top}")
            assert found
            for text in page, (ROOT / "README.md").read_text():
                require(f"| {rounded_up(bound)} ulp" in text, f"the docs lack {rounded_up(bound)}")
            require(float(found[1]) <= bound, f"the hunter's error for n <= {top} is larger")
        print(f"The library makes the model's operations, and gave {tie.results:,} equal results.")
        print(f"The hunter's cases, up to {known:.3f} ulp, are within the bounds of their cells.")
    return " and ".join(f"{rounded_up(b)} ulp for n <= {top}" for top, b in proved.items())


def two_ulp_more(table: str) -> str:
    """To F_4 in the grid's cell 300."""
    entry = list(re.finditer(r"0x\S+p[-+]\d+", table[table.index("> grid = {") :]))[300 * 56 + 5][0]
    value = float.fromhex(entry)
    return table.replace(entry, (value + 2 * math.ulp(value)).hex())


def regrouped(kernel: str) -> str:
    """A product in the smallest terms of a series. Hardly a result changes."""
    return kernel.replace(
        "(step_at<2>(d) * step_at<3>(d)) * (step_at<4>(d) * own)",
        "(step_at<2>(d) * step_at<4>(d)) * (step_at<3>(d) * own)",
    )


def sabotage() -> None:
    """Each fault, in a copy of the headers, must stop the proof for its own reason."""
    for file, change, reason in (
        ("tables/grid.hpp", two_ulp_more, "the bound is"),
        ("real/kernels/grid.inl", regrouped, "does not make the model's operations"),
    ):
        with tempfile.TemporaryDirectory() as folder:
            include = Path(shutil.copytree(ROOT / "include", f"{folder}/include"))
            path = include / "boys/detail" / file
            path.write_text(change(path.read_text()))
            try:
                prove(include, TARGETS[:1], [12], quiet=True)
            except Unproved as stop:
                require(reason in str(stop), f"{file} failed for another reason: {stop}")
                print(f"A fault in {file} stops the proof. {stop}")
            else:
                raise Unproved(f"a fault in {file} went unseen")


def main() -> None:
    parser = argparse.ArgumentParser(prog="tools/prove.sh")
    parser.add_argument("--sabotage", action="store_true", help="also show that it can fail")
    parser.add_argument("--centres", action="store_true", help="search for centres instead")
    arguments = parser.parse_args()
    if arguments.centres:
        print_centres()
        return
    try:
        proved = prove(ROOT / "include", TARGETS, range(41), quiet=False)
        if arguments.sabotage:
            sabotage()
    except Unproved as stop:
        sys.exit(f"NOT PROVED. {stop}")
    print(f"Proved for every double x >= 0: {proved}.")


if __name__ == "__main__":
    main()
