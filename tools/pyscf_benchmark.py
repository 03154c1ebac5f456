#!/usr/bin/env python3
"""Direct J and K builds in PySCF, on one thread. tools/benchmark.sh pyscf and rys run this.

time BUILD      the CPU time with and without the drop-in of that build folder
record BUILD    writes their calls of the Rys routines to BUILD/rys-calls
"""

import math
import os
import statistics
import subprocess
import sys
import time
from pathlib import Path

ROUNDS = 5
WATER = (("O", 0.0, 0.0), ("H", 0.757, 0.586), ("H", -0.757, 0.586))
MOLECULES = {
    "benzene, cc-pVDZ": (
        [
            (element, (radius * math.cos(k * math.pi / 3), radius * math.sin(k * math.pi / 3), 0.0))
            for element, radius in (("C", 1.39), ("H", 2.48))
            for k in range(6)
        ],
        "cc-pvdz",
    ),
    "3 waters, def2-TZVP": (
        [(e, (x + 2.4 * k, y + 1.6 * (k % 2), 0.5 * k * k)) for k in range(3) for e, x, y in WATER],
        "def2-tzvp",
    ),
    "water, cc-pVQZ": ([(e, (x, y, 0.0)) for e, x, y in WATER], "cc-pvqz"),
}
OMEGAS = {"Coulomb": 0.0, "Short range": -0.33}


def serve() -> None:
    """Makes the build that each line of the input names, and prints its time."""
    from pyscf import gto, scf

    for line in sys.stdin:
        operator, molecule = line.strip().split(":")
        atoms, basis = MOLECULES[molecule]
        mol = gto.M(atom=atoms, basis=basis, verbose=0)
        mol.omega = OMEGAS[operator]
        method = scf.RHF(mol)
        density = method.get_init_guess(key="minao")
        screening = method.init_direct_scf()
        start = time.process_time()
        scf.hf.get_jk(mol, density, 1, screening)
        print(time.process_time() - start, flush=True)


def server(**variables: str) -> "subprocess.Popen[str]":
    return subprocess.Popen(
        [sys.executable, __file__, "serve"],
        stdin=subprocess.PIPE,
        stdout=subprocess.PIPE,
        text=True,
        env=os.environ | {"OMP_NUM_THREADS": "1", "LD_PRELOAD": ""} | variables,
    )


def ask(child: "subprocess.Popen[str]", operator: str, molecule: str) -> float:
    assert child.stdin and child.stdout
    print(f"{operator}:{molecule}", file=child.stdin, flush=True)
    return float(child.stdout.readline())


def compare(drop_in: Path) -> None:
    print("\n## PySCF: times as fast with the drop-in\n")
    print(f"| operator | mean (least) | {' | '.join(MOLECULES)} |\n{'| --- ' * 5}|")
    with server() as stock, server(LD_PRELOAD=str(drop_in)) as ours:
        for operator in OMEGAS:
            ratios = []
            for molecule in MOLECULES:
                turns = [[ask(c, operator, molecule) for c in (stock, ours)] for _ in range(ROUNDS)]
                ratios.append(min(t[0] for t in turns) / min(t[1] for t in turns))
            summary = f"{statistics.geometric_mean(ratios):.2f} ({min(ratios):.2f})"
            print(f"| {operator} | {summary} | {' | '.join(f'{r:.2f}' for r in ratios)} |")


def record(drop_in: Path, build: Path) -> None:
    (build / "rys-calls").mkdir()
    preload = f"{build / 'bench/librys_recorder.so'} {drop_in}"
    for k, (operator, molecule) in enumerate((o, m) for o in OMEGAS for m in MOLECULES):
        with server(LD_PRELOAD=preload, BOYS_RECORDING=f"{build}/rys-calls/{k}.txt") as child:
            ask(child, operator, molecule)


def main() -> None:
    match sys.argv[1:]:
        case ["serve"]:
            serve()
        case ["time", build]:
            compare(Path(build, "bindings/libboys_libcint.so").resolve())
        case ["record", build]:
            record(Path(build, "bindings/libboys_libcint.so").resolve(), Path(build).resolve())
        case _:
            sys.exit(__doc__)


if __name__ == "__main__":
    main()
