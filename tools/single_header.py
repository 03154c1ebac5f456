#!/usr/bin/env python3
"""Writes the public headers that need nothing but C++17 as one header."""

import argparse
import re
from collections.abc import Iterator
from pathlib import Path

ROOT = Path(__file__).resolve().parent.parent
# The others need a type or a library of their own, or are for one file alone.
APART = ("libint.hpp", "quad.hpp", "src.hpp")
PUBLIC = tuple(sorted({path.name for path in ROOT.glob("include/boys/*.hpp")} - set(APART)))


class Expander:
    """Follows quoted includes, as the preprocessor would."""

    def __init__(self) -> None:
        self.included: set[Path] = set()
        self.per_target_code = ""  # of the file that BOYS_DETAIL_FILE names

    def lines(self, path: Path) -> Iterator[str]:
        if path in self.included:
            return
        for line in path.read_text(encoding="utf-8").splitlines():
            if line == "#pragma once":
                self.included.add(path)
            elif line.endswith('_macros.hpp"'):
                continue  # main() puts one pair around the whole.
            elif line == "#include BOYS_DETAIL_FILE":
                yield from self.per_target_code.splitlines()
            elif match := re.fullmatch(r'#include "(.+)"', line):
                if match[1].endswith("each_target.hpp"):
                    self.per_target_code = path.read_text(encoding="utf-8").split("#endif\n", 1)[1]
                yield from self.lines((path.parent / match[1]).resolve())
            else:
                yield line


def version() -> str:
    header = (ROOT / "include/boys/version.h").read_text(encoding="utf-8")
    return ".".join(re.findall(r"define BOYS_VERSION_[A-Z]+ (\d+)", header))


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("output", type=Path)
    output: Path = parser.parse_args().output

    licence = (ROOT / "LICENSE").read_text(encoding="utf-8").splitlines()
    lines = [f"// boys {version()}, as one header. Written by tools/single_header.py.", "//"]
    lines += [f"// {line}".rstrip() for line in licence]
    lines += ["#ifndef BOYS_SINGLE_HEADER", "#define BOYS_SINGLE_HEADER"]
    expander = Expander()
    hide, restore = (f"detail/platform/{name}_macros.hpp" for name in ("hide", "restore"))
    for name in (hide, *PUBLIC, restore):
        lines += expander.lines(ROOT / "include/boys" / name)
    output.parent.mkdir(parents=True, exist_ok=True)
    output.write_text("\n".join([*lines, "#endif", ""]), encoding="utf-8")


if __name__ == "__main__":
    main()
