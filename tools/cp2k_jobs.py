#!/usr/bin/env python3
"""Runs the inputs of tests/chemistry/cp2k on one thread, with and without the drop-in.

check PREFIX DROP_IN       fails unless it is used, and leaves a tightly screened energy as it was
time PREFIX DROP_IN        prints the CPU time of two jobs
screening PREFIX DROP_IN   prints how far a loosely screened energy lies from a tightly screened one

PREFIX is where CP2K is installed. The jobs run in build/cp2k, where their orbitals are kept.
"""

import re
import sys
from pathlib import Path

from timed_jobs import ROOT, Result, timed

INPUTS = ROOT / "tests/chemistry/cp2k"
WORK = ROOT / "build/cp2k"
TIMED = {"PBE0": "silicon-pbe0", "HSE06": "water-hse06"}
LOOSE, TIGHT = "1e-5", "1e-8"


def run(prefix: Path, job: str, screening: str = "", **variables: str) -> Result:
    text = (INPUTS / f"{job}.inp").read_text(encoding="utf-8")
    WORK.mkdir(parents=True, exist_ok=True)
    start = re.search(r"WFN_RESTART_FILE_NAME ((\S+)-RESTART.wfn)", text)
    if start and not (WORK / start[1]).exists():
        run(prefix, start[2])
    if screening:
        text = re.sub(r"EPS_SCHWARZ \S+", f"EPS_SCHWARZ {screening}", text)
    (WORK / f"{job}{screening}.inp").write_text(text, encoding="utf-8")
    fixed = {"CP2K_DATA_DIR": str(prefix / "share/cp2k/data"), "OMP_NUM_THREADS": "1"}
    command = [str(prefix / "bin/cp2k.ssmp"), "-i", f"{job}{screening}.inp"]
    done, seconds = timed(command, WORK, fixed | {"LD_PRELOAD": ""} | variables)
    energy = re.search(r"ENERGY\| Total FORCE_EVAL.* (\S+)$", done.stdout, re.MULTILINE)
    if done.returncode != 0 or not energy:
        raise SystemExit(f"{done.stdout[-3000:]}{done.stderr}{job} failed")
    return Result(float(energy[1]), seconds, done.stderr)


def check(prefix: Path, drop_in: str) -> None:
    stock = run(prefix, "water-tight")
    ours = run(prefix, "water-tight", LD_PRELOAD=drop_in, BOYS_CP2K_REPORT="1")
    threads = run(prefix, "water-tight", LD_PRELOAD=drop_in, OMP_NUM_THREADS="2")
    moved = [abs(result.energy - stock.energy) for result in (ours, threads)]
    print(f"{ours.said}The energy moved by {moved[0]:.0e}, and on two threads by {moved[1]:.0e}.")
    if not re.search(r"served [1-9]\d* truncated", ours.said) or "served" in threads.said:
        raise SystemExit("The drop-in's report is wrong.")
    if not all(distance < 1e-9 for distance in moved):
        raise SystemExit("That is more than 1e-9.")


def time(prefix: Path, drop_in: str) -> None:
    print("\n## CP2K: times as fast with the drop-in\n")
    print("| functional | speed-up | CP2K's own time, s | the energy moved by |")
    print("| --- | --- | --- | --- |")
    for name, job in TIMED.items():
        stock, ours = run(prefix, job), run(prefix, job, LD_PRELOAD=drop_in)
        cells = f"{stock.seconds / ours.seconds:.2f} | {stock.seconds:.0f}"
        moved = abs(ours.energy - stock.energy)
        print(f"| {name} | {cells} | {f'{moved:.0e}' if moved else '0'} |", flush=True)


def screening(prefix: Path, drop_in: str) -> None:
    print("\n## CP2K's screening: hartree from its own energy at the tighter one\n")
    print(f"| `EPS_SCHWARZ` | {LOOSE} | {TIGHT} |\n| --- | --- | --- |")
    energies = {
        name: [run(prefix, "silicon-pbe0", eps, LD_PRELOAD=lib).energy for eps in (LOOSE, TIGHT)]
        for name, lib in (("CP2K alone", ""), ("With the drop-in", drop_in))
    }
    tight = energies["CP2K alone"][1]
    for name, row in energies.items():
        print(f"| {name} | {' | '.join(f'{e - tight:.2e}' if e != tight else '0' for e in row)} |")


def main() -> None:
    commands = {command.__name__: command for command in (check, time, screening)}
    match sys.argv[1:]:
        case [name, prefix, drop_in] if name in commands:
            commands[name](Path(prefix).resolve(), str(Path(drop_in).resolve(strict=True)))
        case _:
            sys.exit(__doc__)


if __name__ == "__main__":
    main()
