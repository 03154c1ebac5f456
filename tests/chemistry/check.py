"""Runs the chemistry programs and compares their figures: check.py TEST PROGRAM..."""

import json
import math
import subprocess
import sys
from pathlib import Path

HERE = Path(__file__).parent
PYSCF = json.loads((HERE / "pyscf_figures.json").read_text())


def run(program, *arguments):
    output = subprocess.check_output([program, *map(str, arguments)], text=True)
    return {name: float(value) for name, value in map(str.split, output.splitlines())}


def agree(what, got, want, tolerance):
    print(f"{what}: {got!r} against {want!r}, off by {abs(got - want):.1e}")
    if not abs(got - want) <= tolerance:
        sys.exit(f"more than {tolerance}")


def ssss(program):
    # PySCF's short-range figure is itself 5e-13 off, by multiprecision quadrature.
    for name in ("long_range", "short_range"):
        agree(name, run(program)[name], PYSCF[name], 1e-12 * PYSCF[name])


def london(program):
    agree("no field, and PySCF", run(program, 1.4, 0)["energy"], PYSCF["h2"], 1e-10)
    for bond in (1.4, 5.5):
        here = run(program, bond, 1)
        moved = run(program, bond, 1, 30, -20, 5)
        agree(f"{bond} bohr in a field, moved", moved["energy"], here["energy"], 1e-10)
    if not here["least_real_part"] < -10:
        sys.exit("the stretched molecule did not reach the left half-plane")
    for bond, field in ((1.4, 0.001), (1.4, 1), (5.5, 1)):
        both = run(program, bond, field)
        agree(f"{bond} bohr at {field} a.u., by Rys", both["energy_by_rys"], both["energy"], 2e-12)
    # A singlet is diamagnetic, and its energy is even in the field.
    agree("the field reversed", run(program, 5.5, -1)["energy"], here["energy"], 1e-10)
    if not here["energy"] > run(program, 5.5, 0)["energy"] + 0.1:
        sys.exit("the field did not raise the energy")


def water(stock, adapted):
    ours, theirs = run(adapted, HERE / "water.txt"), run(stock, HERE / "water.txt")
    agree("stock libint", ours["energy"], theirs["energy"], 1e-11)
    agree("PySCF", ours["energy"], PYSCF["water"], 1e-9)
    for name, want in PYSCF["norms"].items():
        agree(f"{name}, and PySCF", ours[name], want, 1e-12 * want)
        if name.endswith("nuclear"):  # Stock libint has these wrong before 2.8.
            print(f"{name}: stock gives {theirs[name]!r}")
        else:
            agree(f"{name}, and stock", ours[name], theirs[name], 1e-12 * want)
    if "erfx" in theirs:
        agree("erfx, and stock", ours["erfx"], theirs["erfx"], 1e-12 * theirs["erfx"])
    # Far apart, two unit charges feel exp(u - zeta r)/r. Here that is a dozen subnormal steps.
    r = math.sqrt(2200)
    far = math.exp(200 - 20 * r) / r
    agree(f"where stock gives {theirs['distant']}", ours["distant"], far, 1e-323)


{"ssss": ssss, "london": london, "water": water}[sys.argv[1]](*sys.argv[2:])
