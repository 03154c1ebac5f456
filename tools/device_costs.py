#!/usr/bin/env python3
"""Prints what each kind of call costs a CUDA kernel, by nvcc's and ptxas's own reports."""

import os
import re
import subprocess
import tempfile
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path
from typing import NamedTuple

INCLUDE = Path(__file__).resolve().parent.parent / "include"
KERNEL = """
    #include <boys/attenuated.hpp>
    #include <boys/rys.hpp>
    #include <boys/truncated.hpp>
    #include <boys/yukawa.hpp>
    using T = {type};
    extern "C" __global__ void kernel(int n, const T* x, T* out) {{
      const T z = x[threadIdx.x];
      out += threadIdx.x;
      {body}
    }}"""


def through_array(size: int, call: str) -> str:
    return f"T f[{size}]; {call}; for (int m = 0; m < {size}; ++m) out[64 * m] = f[m];"


STRIDED = "boys::F_batch(n, &z, 1, out, 64);"
CALLS = {
    "`F_all<7>`, `float`": ("float", through_array(8, "boys::F_all<7>(z, f)")),
    "`F_batch` of one, `float`": ("float", STRIDED),
    "`F_all<12>`, `float`": ("float", through_array(13, "boys::F_all<12>(z, f)")),
    "`F_all<7>`, `double`": ("double", through_array(8, "boys::F_all<7>(z, f)")),
    "`F_batch` of one, `double`": ("double", STRIDED),
    "`F_batch` of one, complex": ("cuda::std::complex<double>", STRIDED),
    "`short_range::F`": ("double", "*out = boys::short_range::F(n, z, x[64]);"),
    "`yukawa::F`": ("double", "*out = boys::yukawa::F(n, z, x[64]);"),
    "`truncated::F`": ("double", "*out = boys::truncated::F(n, z, x[64]);"),
    "`rys_roots<3>`": ("double", through_array(6, "boys::rys_roots<3>(z, f, f + 3)")),
    "`rys_roots<9>`": ("double", through_array(18, "boys::rys_roots<9>(z, f, f + 9)")),
    "`rys_roots`, any n": ("double", "boys::rys_roots(n, z, out, out + 64);"),
}


class Cost(NamedTuple):
    registers: int
    stack: int  # bytes
    tables: int  # bytes
    doubles: int  # instructions in the kernel itself, and not in functions that it calls
    ptx: str


def cost(number: str, body: str, *flags: str) -> Cost:
    with tempfile.TemporaryDirectory() as work:
        Path(work, "k.cu").write_text(KERNEL.format(type=number, body=body), encoding="utf-8")
        subprocess.run(
            ["nvcc", "-std=c++17", f"-I{INCLUDE}", *flags, "-ptx", "k.cu"], cwd=work, check=True
        )
        ptx = Path(work, "k.ptx").read_text(encoding="utf-8")
        target = re.findall(r"\.target (\w+)", ptx)[0]
        command = ["ptxas", "-v", f"-arch={target}", "k.ptx"]
        report = subprocess.check_output(command, cwd=work, stderr=subprocess.STDOUT, text=True)

    def figure(pattern: str) -> int:
        return max(map(int, re.findall(pattern, report)), default=0)

    kernel = ptx.split(".entry kernel")[1].split("\n}\n")[0]
    return Cost(
        figure(r"Used (\d+) registers"),
        figure(r"(\d+) bytes (?:cumulative stack|stack frame)"),
        figure(r"(\d+) bytes gmem"),
        len(re.findall(r"^\s*(?:@\S+ )?[\w.]*\.f64", kernel, re.MULTILINE)),
        ptx,
    )


def main() -> None:
    print("## Device costs\n")
    print("| call | registers | stack, bytes | tables, KB | `f64` instructions in line |")
    print("| --- " * 5 + "|")
    with ThreadPoolExecutor(os.cpu_count()) as pool:
        costs = pool.map(lambda call: cost(*call), CALLS.values())
        for name, (registers, stack, tables, doubles, _) in zip(CALLS, costs, strict=True):
            print(f"| {name} | {registers} | {stack} | {tables / 1024:.0f} | {doubles} |")


if __name__ == "__main__":
    main()
