"""Reads Markdown tables, and puts measured ones in their places in the README and docs/.

Such a table stands between <!-- measured NAME --> and <!-- end -->, with a line that names the
processor and the compiler.
"""

import os
import platform
import re
import subprocess
from pathlib import Path

from plots import Rows


def rows(table: str) -> Rows:
    lines = [line for line in table.splitlines() if re.match(r"\|(?! ?---)", line)]
    return [[cell.strip() for cell in line.split("|")[1:-1]] for line in lines]


def tables(output: str) -> dict[str, Rows]:
    """A benchmark's tables and their headings, by their titles up to a colon or comma."""
    found = re.findall(r"^## ([^:,\n]+).*\n\n((?:\|.*\n)+)", output, re.MULTILINE)
    return {title: rows(table) for title, table in found}


def machine() -> str:
    """The processor and the compiler. In a virtual machine, only its family tells which Zen."""
    info = Path("/proc/cpuinfo")
    cpu = dict(re.findall(r"^(.+?)\s*: (.*)", info.read_text() if info.exists() else "", re.M))
    name = cpu.get("model name", platform.machine())
    zen = {"25": 4 if "avx512f" in cpu.get("flags", "") else 3, "26": 5}
    if "AMD" in name and cpu.get("cpu family") in zen:
        name += f" (Zen {zen[cpu['cpu family']]})"
    said = subprocess.check_output([os.environ.get("CXX", "c++"), "--version"], text=True)
    version = re.findall(r"(\d+\.\d+)\.\d+", said)[0]
    return f"{name}, {'Clang' if 'clang' in said else 'GCC'} {version}"


def place(page: Path, name: str) -> tuple[str, str, str]:
    """The text before a table, the table with its source, and the text after."""
    before, marker, rest = page.read_text(encoding="utf-8").partition(f"<!-- measured {name} -->\n")
    if not marker:
        raise KeyError(f"{page.name} has no place for {name}")
    block, end, after = rest.partition("<!-- end -->")
    return before + marker, block, end + after


def source_of(block: str) -> str:
    return "".join(re.findall(r"^\*(.+)\*$", block, re.MULTILINE))


def splice(page: Path, name: str, table: Rows, source: str) -> None:
    before, _, after = place(page, name)
    heading, *body = (f"| {' | '.join(row)} |\n" for row in table)
    block = f"{heading}|{'---|' * len(table[0])}\n{''.join(body)}\n*{source}*\n"
    page.write_text(before + block + after, encoding="utf-8")
