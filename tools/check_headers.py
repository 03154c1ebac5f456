#!/usr/bin/env python3
"""Checks that clangd opens each header alone, with the settings in .clangd, and finds no fault."""

import os
import re
import subprocess
import sys
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path

INCLUDE = Path(__file__).resolve().parent.parent / "include"


def faults(header: Path) -> list[str]:
    command = ["clangd", f"--check={header}", "--check-lines=1", "--clang-tidy=false"]
    done = subprocess.run(command, capture_output=True, text=True, check=False)
    if done.returncode == 0:
        return []
    found = re.findall(r"^E\[[^]]*\] (.*)", done.stderr, re.MULTILINE) or ["clangd failed"]
    return [f"{header.relative_to(INCLUDE)}: {fault}" for fault in found]


def main() -> int:
    headers = sorted(path for path in INCLUDE.rglob("*") if path.is_file())
    with ThreadPoolExecutor(int(os.environ.get("BOYS_JOBS", os.cpu_count() or 1))) as pool:
        found = [fault for listed in pool.map(faults, headers) for fault in listed]
    print("\n".join(found) or f"All {len(headers)} headers open alone.")
    return 1 if found else 0


if __name__ == "__main__":
    sys.exit(main())
