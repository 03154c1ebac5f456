"""Builds the real library, reads its tables, and runs it with its operations recorded."""

import ctypes
import itertools
import re
import subprocess
from dataclasses import dataclass
from pathlib import Path
from typing import Any

import numpy as np

from .enclosure import Array, require

HERE = Path(__file__).resolve().parent
ROOT = HERE.parents[1]
CALLS = ["F", "F_all", "F_all<N>", "F_batch", "register", "estimate"]  # as in probe.cpp


@dataclass(frozen=True)
class Target:
    name: str
    fused: bool
    lanes: int
    flags: tuple[str, ...]
    runner: tuple[str, ...] = ()


EMULATION = f"-include{ROOT}/tests/support/emulated_avx512.hpp"
TARGETS = (
    Target("portable", False, 1, ("-DBOYS_MAX_ISA=0",)),
    Target("portable with FMA", True, 1, ("-DBOYS_MAX_ISA=0", "-mfma")),
    Target("AVX2", True, 4, ("-DBOYS_MAX_ISA=1", "-mavx2", "-mfma")),
    Target("AVX-512", True, 8, ("-mavx2", "-mfma", EMULATION)),
    Target("NEON", True, 2, ("--target=aarch64-linux-gnu",), ("qemu-aarch64",)),
)


def clang(*arguments: Any) -> None:
    flags = ["-std=c++17", "-ffp-contract=off", "-fno-math-errno", "-w"]
    subprocess.run(["clang++", *flags, *map(str, arguments)], check=True)


class Span(ctypes.Structure):
    _fields_ = [("data", ctypes.c_void_p), ("bytes", ctypes.c_size_t)]


class Tables:
    """The functions of tables.cpp."""

    def __init__(self, include: Path, folder: Path) -> None:
        path = folder / "tables.so"
        clang("-O1", "-shared", "-fPIC", f"-I{include}", HERE / "tables.cpp", "-o", path)
        self.code = ctypes.CDLL(str(path))
        self.code.multiply_add.argtypes = [ctypes.c_void_p] * 3 + [ctypes.c_size_t]

    def __call__(self, name: str, *shape: int) -> Array:
        function = getattr(self.code, name)
        function.restype = Span
        span = function()
        return np.frombuffer(ctypes.string_at(span.data, span.bytes)).reshape(shape)

    def multiply_add(self, a: Array, b: Array, c: Array) -> Array:
        """For contiguous arrays of one length."""
        result = c.copy()
        self.code.multiply_add(a.ctypes.data, b.ctypes.data, result.ctypes.data, len(result))
        return result


TYPE = r"(double|<(\d) x double>)"
OPERAND = r"(<[^>]*>|splat \([^)]*\)|[^ ,()]+)"
ARITHMETIC = re.compile(rf"= (fadd|fsub|fmul) {TYPE} {OPERAND}, {OPERAND}$")
FMA = re.compile(rf"= call {TYPE} @llvm\.fma\.\w+\(\1 {OPERAND}, \1 {OPERAND}, \1 {OPERAND}\)")


def instrumented(code: str) -> str:
    """LLVM's text for a program, with a call of record() for each lane of each operation."""
    lines = []
    names = (f"%lane.{i}" for i in itertools.count())
    for line in re.sub(r"\b(fadd|fsub|fmul|call) contract ", r"\1 ", code).splitlines():
        lines.append(line)
        if match := ARITHMETIC.search(line):
            operation, kind, lanes, *operands = match.groups()
            tag = ["0.0" if operation == "fmul" else "0x7FF0000000000000"]
        elif match := FMA.search(line):
            kind, lanes, *operands = match.groups()
            tag = []
        else:
            continue
        for lane in range(int(lanes or 1)):
            scalars = [next(names) for _ in operands] if lanes else operands
            for name, vector in zip(scalars, operands if lanes else [], strict=False):
                lines.append(f"  {name} = extractelement {kind} {vector}, i32 {lane}")
            lines.append(f"  call void @record(double {', double '.join(scalars + tag)})")
    return "\n".join(lines)


class Probe:
    """probe.cpp, running. It is not optimised, so its operations are those of the source."""

    def __init__(self, target: Target, include: Path, folder: Path) -> None:
        self.target = target
        program = folder / re.sub(r"\W", "_", target.name)
        code = program.with_suffix(".ll")
        clang(*target.flags, f"-I{include}", "-S", "-emit-llvm", HERE / "probe.cpp", "-o", code)
        code.write_text(instrumented(code.read_text()))
        clang(*target.flags, "-static", code, "-o", program)
        self.process = subprocess.Popen(
            [*target.runner, str(program)], stdin=subprocess.PIPE, stdout=subprocess.PIPE
        )

    def close(self) -> None:
        self.process.communicate()

    def read(self, count: int) -> Array:
        assert self.process.stdout
        data = self.process.stdout.read(8 * count)
        require(len(data) == 8 * count, f"the program for {self.target.name} stopped")
        return np.frombuffer(data, dtype=np.uint64)

    def run(self, call: str, n: int, width: int, x: Array, traced: bool) -> tuple[Array, Array]:
        """Results by order and argument, from calls of `width` arguments, and the sorted keys."""
        assert self.process.stdin
        padded = np.concatenate([x, np.zeros(-len(x) % width)])
        request = np.array([CALLS.index(call), n, width, traced, len(padded)], dtype=np.uint64)
        self.process.stdin.write(request.tobytes() + padded.tobytes())
        self.process.stdin.flush()
        results = self.read((n + 1) * len(padded)).view(float).reshape(n + 1, -1)
        return results[:, : len(x)], np.sort(self.read(int(self.read(1)[0])))
