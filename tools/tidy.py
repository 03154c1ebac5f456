#!/usr/bin/env python3
"""Runs clang-tidy on every source file, or on the groups that are named.

Nearly all its time goes to the headers, so files that share theirs are joined into one. If that
has a finding, its parts are checked alone, which gives the true lines and forgives a clash of
names.
"""

import os
import re
import subprocess
import sys
import sysconfig
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path

import numpy

ROOT = Path(__file__).resolve().parent.parent
WORK = Path("build/lint")
FLAGS = [
    *("-std=c++17", "-Iinclude", "-Itests", "-isystem/usr/include/eigen3"),
    *(f"-isystem{numpy.get_include()}", f"-isystem{sysconfig.get_path('include')}"),
    *("-DBOYS_HAVE_LIBINT", "-DBOYS_HAVE_CERF", "-DLIBINT2_CONSTEXPR_STATICS=0"),
    *("-DLIBINT2_DOES_NOT_INLINE_ENGINE", "-DENGINE=stock_engine", "-DSIDE=working_tree"),
    *("-DSUBJECT=__FILE__", "-DSUBJECT_LONG_DOUBLE", "-DNAME=name", "-DDROP_IN=__FILE__"),
    '-DSHIFT="0"',
]
ONLY_CALLS = ["-DBOYS_SEPARATE_COMPILATION"]

# A file is in the first group that matches it, and a group's files are in its patterns' order.
# Each has its own flags. The longest come first.
GROUPS: dict[str, tuple[list[str], list[str]]] = {
    "engine": (["tests/chemistry/(nuclear|engine_apart)", ".*blank_tables"], []),
    "bench": (
        ["tests/chemistry/(evaluator|water)", f"{WORK}/suites", "bench/(?!harness|rys_recorder)"],
        ONLY_CALLS,
    ),
    "kernels": (["tests/support/subject", f"{WORK}/catch", "tests/builds/(?!checksum)"], []),
    "bindings": (["bindings/(?!python|cp2k)"], []),
    "python": (["bindings/python/"], ONLY_CALLS),
    "oracles": (["tests/support/(complex_rule_)?oracle"], ONLY_CALLS),
    "hunt": (["tests/support/.*oracle", "tests/hunt/"], ONLY_CALLS),
    "shims": (["bench/rys_recorder|tests/platforms/|bindings/cp2k"], []),
    "others": ([".*"], ONLY_CALLS),
}
NOTHING_OF_OURS = ("tests/support/catch2_main.cpp", "tests/support/libint_tables.cpp")
# The comments and includes at the top of a file.
OPENING = re.compile(r"(?:(?://.*|#include.*|#if.*\n(?:#include.*\n)+#endif|)\n)*")


def git(*words: str) -> list[str]:
    return subprocess.check_output(["git", *words], text=True).split()


def sources() -> list[str]:
    """The Catch2 tests count as one file that includes them, and so do the benchmarks' suites."""
    files = set(git("ls-files", "*.cpp")) - set(NOTHING_OF_OURS)
    for name, mark in (("catch", "TEST_CASE"), ("suites", "= add_suite")):
        parts = git("grep", "-l", mark, "--", "*.cpp")
        (WORK / f"{name}.cpp").write_text("".join(f'#include "../../{part}"\n' for part in parts))
        files = files - set(parts) | {f"{WORK}/{name}.cpp"}
    return sorted(files)


def joined(files: list[str]) -> str:
    """Their text, since some checks skip included files. Each program gets a namespace."""
    parts = []
    for number, file in enumerate(files):
        text = Path(file).read_text(encoding="utf-8")
        if "int main(" in text and (opening := OPENING.match(text)):
            text = f"{opening[0]}namespace program_{number} {{\n{text[opening.end() :]}}}\n"
        parts.append(text)
    return "".join(parts)


def findings(file: str, flags: list[str]) -> str:
    command = ["clang-tidy", "--quiet", file, "--", *flags]
    done = subprocess.run(command, capture_output=True, text=True, check=False)
    return f"{file}:\n{done.stdout}{done.stderr}" if done.returncode != 0 else ""


def check(name: str, files: list[str], flags: list[str]) -> str:
    if len(files) > 1:
        together = WORK / f"all_{name}.cpp"
        together.write_text(joined(files), encoding="utf-8")
        folders = [f"-iquote{folder}" for folder in sorted({Path(file).parent for file in files})]
        if not (found := findings(str(together), flags + folders)):
            return ""
        print("Checking its parts one by one, since", *found.splitlines()[:2], flush=True)
    return "".join(findings(file, flags) for file in files)


def main() -> int:
    os.chdir(ROOT)
    WORK.mkdir(parents=True, exist_ok=True)
    left = sources()
    jobs = []
    for name, (patterns, flags) in GROUPS.items():
        files = [file for pattern in patterns for file in left if re.match(pattern, file)]
        left = [file for file in left if file not in files]
        jobs.append((name, files, FLAGS + flags))
    jobs.append(("arm", ["tests/builds/everything.cpp"], [*FLAGS, "--target=aarch64-linux-gnu"]))
    jobs.append(("c", ["tests/package/c/app.c"], ["-std=c99", "-Iinclude"]))

    names = {job[0] for job in jobs}
    wanted = set(sys.argv[1:]) or names
    if wanted - names:
        sys.exit(f"The groups are: {', '.join(sorted(names))}")
    with ThreadPoolExecutor(int(os.environ.get("BOYS_JOBS", os.cpu_count() or 1))) as pool:
        found = "".join(pool.map(lambda job: check(*job), (j for j in jobs if j[0] in wanted)))
    print(found, end="")
    return 1 if found else 0


if __name__ == "__main__":
    sys.exit(main())
