#!/usr/bin/env python3
"""PySCF's jobs, on one thread. tools/benchmark.sh runs this. SET is one of pyscf_jobs.JOBS.

time SET BUILD      the CPU time with and without the drop-in of that build folder
record SET BUILD    writes their calls of the Rys routines to BUILD/SET-calls
"""

import os
import re
import statistics
import subprocess
import sys
import time
from pathlib import Path

from pyscf_jobs import JOBS

ROUNDS = 5


def serve() -> None:
    """Does the job that each line of the input names, and prints its time."""
    for line in sys.stdin:
        chosen, row, column = line.strip().split(":")
        work = JOBS[chosen][row][column]()
        start = time.process_time()
        work()
        print(time.process_time() - start, flush=True)


def server(**variables: str) -> "subprocess.Popen[str]":
    return subprocess.Popen(
        [sys.executable, __file__, "serve"],
        stdin=subprocess.PIPE,
        stdout=subprocess.PIPE,
        text=True,
        env=os.environ | {"OMP_NUM_THREADS": "1", "LD_PRELOAD": ""} | variables,
    )


def ask(child: "subprocess.Popen[str]", *job: str) -> float:
    assert child.stdin and child.stdout
    print(":".join(job), file=child.stdin, flush=True)
    return float(child.stdout.readline())


def compare(chosen: str, drop_in: Path) -> None:
    columns = next(iter(JOBS[chosen].values()))
    print("\n## PySCF: times as fast with the drop-in\n")
    print(f"| operator | mean (least) | {' | '.join(columns)} |\n{'| --- ' * (2 + len(columns))}|")
    with server() as stock, server(LD_PRELOAD=str(drop_in)) as ours:
        for row in JOBS[chosen]:
            ratios = []
            for column in columns:
                turns = [
                    [ask(c, chosen, row, column) for c in (stock, ours)] for _ in range(ROUNDS)
                ]
                ratios.append(min(t[0] for t in turns) / min(t[1] for t in turns))
            summary = f"{statistics.geometric_mean(ratios):.2f} ({min(ratios):.2f})"
            print(f"| {row} | {summary} | {' | '.join(f'{r:.2f}' for r in ratios)} |")


def record(chosen: str, drop_in: Path, build: Path) -> None:
    folder = build / f"{chosen}-calls"
    folder.mkdir()
    preload = f"{build / 'bench/librys_recorder.so'} {drop_in}"
    # Both F12 operators make the same calls.
    for row, columns in list(JOBS[chosen].items())[: 1 if chosen == "f12" else None]:
        for column in columns:
            name = re.sub(r"[^\w.]+", "-", column if chosen == "f12" else f"{row} {column}")
            with server(LD_PRELOAD=preload, BOYS_RECORDING=str(folder / name)) as child:
                ask(child, chosen, row, column)


def main() -> None:
    match sys.argv[1:]:
        case ["serve"]:
            serve()
        case ["time", chosen, build]:
            compare(chosen, Path(build, "bindings/libboys_libcint.so").resolve())
        case ["record", chosen, build]:
            record(
                chosen, Path(build, "bindings/libboys_libcint.so").resolve(), Path(build).resolve()
            )
        case _:
            sys.exit(__doc__)


if __name__ == "__main__":
    main()
