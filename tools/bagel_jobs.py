#!/usr/bin/env python3
"""Times Debian's BAGEL on one thread, with its own complex Rys rules and with ours.

Usage: bagel_jobs.py LIBRARY, where that is the library built from bench/bagel.cpp.
The job is Hartree-Fock on water in a magnetic field. Its inputs and outputs stay in build/bagel.
"""

import json
import re
import subprocess
import sys
from pathlib import Path

from timed_jobs import ROOT, Result, timed

WORK = ROOT / "build/bagel"
PACKAGE = "1.2.2-6 amd64"  # The addresses in bench/bagel.cpp hold for this build alone.
TIMED_FIELD, STRONG_FIELD = 0.1, 1.0
TOLERANCE = 1e-7
WATER = (("O", [0, 0, 0]), ("H", [0.757, 0.586, 0]), ("H", [-0.757, 0.586, 0]))
ONE_THREAD = {"BAGEL_NUM_THREADS": "1", "OMP_NUM_THREADS": "1", "OPENBLAS_NUM_THREADS": "1"}
# Without these, MPI would try the network's devices, and look for displays.
THIS_MACHINE = {"UCX_TLS": "self,sm", "UCX_NET_DEVICES": "lo", "HWLOC_COMPONENTS": "-gl"}
# A line has the iteration's number, the energy to 8 places, the error and the time.
ITERATION = re.compile(r"^ +\d+ +(-\d+\.\d{8}) +\S+ +\S+$", re.MULTILINE)
# The first sentence of an exception's message, whether or not BAGEL catches it.
EXCEPTION = re.compile(r"(?:EXCEPTION RAISED|what\(\)):\s*([^.\n]+)")


class JobFailed(Exception):
    """BAGEL itself gave up, for the reason in the message."""


def check_version() -> None:
    query = ["dpkg-query", "--show", "--showformat=${Version} ${Architecture}", "bagel"]
    try:
        found = subprocess.run(query, capture_output=True, text=True, check=False).stdout.strip()
    except FileNotFoundError:
        found = ""
    if found != PACKAGE:
        raise SystemExit(f"This needs Debian 12's bagel {PACKAGE}, but found {found or 'none'}.")


def water(field: float) -> str:
    molecule = {
        "title": "molecule",
        "basis": "cc-pvdz",
        "basis_type": "giao",
        "angstrom": True,
        "tesla": False,
        "magnetic_field": [0, 0, field],
        "geometry": [{"atom": atom, "xyz": xyz} for atom, xyz in WATER],
    }
    method = {"title": "hf", "df": False, "thresh": 1e-8, "maxiter": 60}
    return json.dumps({"bagel": [molecule, method]})


def run(field: float, library: str = "") -> Result:
    WORK.mkdir(parents=True, exist_ok=True)
    job = f"water-{field:g}-{'ours' if library else 'stock'}"
    (WORK / f"{job}.json").write_text(water(field), encoding="utf-8")
    variables = ONE_THREAD | THIS_MACHINE | {"LD_PRELOAD": library}
    done, seconds = timed(["/usr/bin/BAGEL", f"{job}.json"], WORK, variables, subprocess.STDOUT)
    said = done.stdout
    (WORK / f"{job}.out").write_text(said, encoding="utf-8")
    if library and not re.search(r"boys: served [1-9]", said):
        raise SystemExit(f"{said[-3000:]}{job} did not run to its end with our rules.")
    if error := EXCEPTION.search(said):
        raise JobFailed(" ".join(error[1].split()))
    energies = ITERATION.findall(said)
    if done.returncode != 0 or not energies:
        raise SystemExit(f"{said[-3000:]}{job} failed")
    if "SCF iteration converged" not in said:
        raise JobFailed(f"No convergence in {len(energies)} iterations")
    return Result(float(energies[-1]), seconds, said)


def time(library: str) -> None:
    stock, ours = run(TIMED_FIELD), run(TIMED_FIELD, library)
    moved = round(abs(ours.energy - stock.energy), 8)
    if not moved <= TOLERANCE:
        raise SystemExit(f"{ours.energy} is not within {TOLERANCE:g} of BAGEL's {stock.energy}.")
    print("\n## BAGEL: times as fast with our complex rules\n")
    print("| field | speed-up | BAGEL's own time, s | the energy moved by |")
    print("| --- | --- | --- | --- |")
    cells = f"{stock.seconds / ours.seconds:.2f} | {stock.seconds:.1f}"
    distance = f"{moved:.0e}" if moved else "under 1e-08"
    print(f"| {TIMED_FIELD:g} a.u. | {cells} | {distance} |", flush=True)


def strong_field(library: str) -> None:
    try:
        stock = f"give {run(STRONG_FIELD).energy:.8f} hartree"
    except JobFailed as reason:
        stock = f'end the job ("{reason}")'
    ours = f"give {run(STRONG_FIELD, library).energy:.8f} hartree"
    print(f"\nAt {STRONG_FIELD:g} a.u., BAGEL's own rules {stock}, and ours {ours}.")


def main() -> None:
    if len(sys.argv) != 2:
        sys.exit(__doc__)
    library = str(Path(sys.argv[1]).resolve(strict=True))
    check_version()
    try:
        time(library)
        strong_field(library)
    except JobFailed as reason:
        sys.exit(f"A job in {WORK} failed: {reason}")


if __name__ == "__main__":
    main()
