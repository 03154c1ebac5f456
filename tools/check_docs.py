#!/usr/bin/env python3
"""Checks the code in the README and the docs.

A block that follows <!-- from PATH --> must stand, line for line, in that file, which CI runs.
Every other C++ block is compiled alone, as its includes and the body of main, and run.
tests/python runs the Python blocks.
"""

import re
import subprocess
import sys
import tempfile
from pathlib import Path

ROOT = Path(__file__).resolve().parent.parent
BLOCK = re.compile(r"(?:<!-- from (\S+) -->\n)?```(\w+)\n(.*?)```", re.DOTALL)
LINK = re.compile(r"\]\((?!https?:)([^)#]+)")


def runs(lines: list[str]) -> bool:
    includes = [line for line in lines if line.startswith("#include")]
    body = [line for line in lines if line not in includes]
    program = "\n".join([*includes, "int main() {", *body, "}"])
    with tempfile.TemporaryDirectory() as work:
        command = ["c++", "-std=c++17", f"-I{ROOT / 'include'}", "-xc++", "-", "-o", f"{work}/docs"]
        built = subprocess.run(command, input=program, text=True, check=False).returncode == 0
        return built and subprocess.run([f"{work}/docs"], check=False).returncode == 0


def main() -> int:
    faults = []
    count = 0
    for page in [*ROOT.glob("*.md"), *ROOT.glob("docs/*.md")]:
        text = page.read_text(encoding="utf-8")
        links = LINK.findall(text)
        faults += [f"{page.name}: no {link}" for link in links if not (page.parent / link).exists()]
        for source, language, code in BLOCK.findall(text):
            lines = [line for line in code.splitlines() if line]
            if source:
                there = (ROOT / source).read_text(encoding="utf-8")
                missing = [line for line in lines if line.strip() not in there]
                faults += [f"{page.name}: {source} lacks: {line}" for line in missing]
            elif language == "cpp":
                count += 1
                if not runs(lines):
                    faults.append(f"{page.name}: a block fails, which ends: {lines[-1]}")
            elif language not in ("python", "sh", "text"):
                faults.append(f"{page.name}: nothing runs this {language} block: {lines[0]}")

    print("\n".join(faults) or f"The docs' {count} C++ blocks ran, and the rest are quoted.")
    return 1 if faults else 0


if __name__ == "__main__":
    sys.exit(main())
