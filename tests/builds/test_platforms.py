"""Other processors, systems and GPUs. GPU code is compiled, and not run."""

import os
import re
import shutil
import subprocess
import unittest

from mpmath import mp
from workshop import HEADERS, HERE, INCLUDE, MINGW, ROOT, Workshop, each, x86_only

EXAMPLE = ROOT / "examples/cuda.cu"
KERNEL = """
    #include <boys/attenuated.hpp>
    __global__ void NAME(int n, const double* x, double* out) {
      boys::F_batch(n, x, 1, out, 64);
      boys::short_range::F_all(n, x[0], x[1], out + 1);
    }"""

needs_nvcc = unittest.skipUnless(shutil.which("nvcc"), "nvcc is absent, so CUDA was not compiled")


class Platforms(Workshop):
    @x86_only
    def test_windows(self):
        windows = "-std=c++17 -static -include windows.h"
        commands = [f"{MINGW} {windows} {f}" for f in ("-O0", "-O2", "-O3 -march=native")]
        environment = os.environ | {"WINEPREFIX": str(self.work / "wine"), "WINEDEBUG": "-all"}
        try:
            for program in each(lambda command: self.build("everything.cpp", command), commands):
                self.assertIn("0 faults", self.call("wine", program, env=environment))
        finally:
            subprocess.run(["wineserver", "--kill"], env=environment, check=False)

    def test_a_pair_of_doubles_on_powerpc(self):
        compiler = "powerpc64le-linux-gnu-g++ -std=c++17 -O2 -static -Wno-psabi"
        programs = each(
            lambda s: self.build(s, f"{compiler} -D{s[:4]}"), ("everything.cpp", "wide_values.cpp")
        )
        self.assertIn("0 faults", self.call("qemu-ppc64le", programs[0]))
        lines = self.call("qemu-ppc64le", programs[1]).splitlines()
        self.assertGreater(len(lines), 200)
        mp.dps = 50
        for what, order, *numbers in map(str.split, lines):
            x, y, *parts = (mp.mpf(float.fromhex(number)) for number in numbers)
            z, n = mp.mpc(x, y), int(order)
            want = mp.erf(z) if what == "erf" else mp.hyp1f1(n + 0.5, n + 1.5, -z) / (2 * n + 1)
            want *= mp.exp(z) if what == "scaled" else 1
            error = abs(mp.mpc(parts[0] + parts[1], parts[2] + parts[3]) / want - 1) * 2**105
            self.assertLess(error, 16, (what, n, z))  # in eps, and so at most 32 ulp

    def test_quad_without_the_type_gets_one_message(self):
        text = "#include <boys/quad.hpp>"
        said = self.compile(text, "-fsyntax-only", compiler="aarch64-linux-gnu-g++", succeeds=False)
        self.assertEqual(re.findall("error: (.*)", said), [said.split("error: ")[1].split("\n")[0]])
        self.assertIn("has no __float128", said)

    def test_the_bare_headers_in_a_device_pass(self):
        (self.work / "bare.hip").write_text("".join(f"#include <boys/{h}>\n" for h in HEADERS))
        device = "-nogpuinc -nogpulib --offload-arch=gfx90a --cuda-device-only -fsyntax-only"
        self.call("clang++-19", "-x", "hip", *device.split(), INCLUDE, "bare.hip")

    def test_hip_compiles_and_links(self):
        self.call("hipcc", "-std=c++17", INCLUDE, "--offload-arch=gfx90a", "-x", "hip", EXAMPLE)

    @needs_nvcc
    def test_cuda_compiles_with_little_stack(self):
        strict = ("-Werror", "all-warnings", "-Xcompiler", "-Wall,-Wextra,-Werror", "-Xptxas", "-v")
        report = self.call("nvcc", "-std=c++17", INCLUDE, *strict, EXAMPLE)
        # For the kernels whose names match: how many, and the most bytes of stack.
        for name, count, limit in (("known_order", 4, 104), ("strided", 1, 0), ("complex", 2, 128)):
            kernels = [k for k in report.split("Compiling entry") if name in k.split("\n")[0]]
            self.assertEqual(len(kernels), count)
            for kernel in kernels:
                stack = re.search(r"(\d+) bytes cumulative stack", kernel)
                self.assertLessEqual(int(stack[1]) if stack else 0, limit)
                self.assertIn(" 0 bytes spill stores", kernel)

    @needs_nvcc
    def test_device_code_keeps_products_apart_from_sums(self):
        """An addition that names its rounding is one that neither nvcc nor ptxas will fuse."""

        def ptx(value):
            (self.work / "one.cu").write_text(
                "#include <boys/yukawa.hpp>\nusing boys::detail::portable::opaque;\n"
                f"__global__ void f(double* v) {{ *v = {value}; }}"
            )
            self.call("nvcc", "-std=c++17", INCLUDE, "-ptx", "one.cu")
            return (self.work / "one.ptx").read_text()

        def steps(value):
            return re.findall(r"\b((?:mul|add|fma)\S*)\.f64", ptx(value))

        self.assertEqual(steps("v[0] * v[1] + v[2]"), ["fma.rn"])
        self.assertEqual(steps("opaque(v[0] * v[1]) + v[2]"), ["mul", "add.rn", "add"])
        # In the closed form, the product of two roots must reach nothing but a barrier.
        text = ptx("boys::slater::F(16, v[0], v[1])")
        means = []
        for function in re.split(r"^}", text, flags=re.MULTILINE):
            roots = re.findall(r"sqrt\.rn\.f64\s+(%\w+),", function)
            for mean, a, b in re.findall(r"mul\.f64\s+(%\w+), (%\w+), (%\w+);", function):
                if a != b and a in roots and b in roots:
                    means.append(mean)
                    self.assertIn(f"add.rn.f64 {mean}, {mean},", function)
        self.assertNotEqual(means, [])

    @needs_nvcc
    def test_separately_compiled_cuda_files_read_one_table(self):
        def compile_kernel(name):
            (self.work / f"{name}.cu").write_text(KERNEL)
            self.call("nvcc", "-std=c++17", INCLUDE, "-dc", f"-DNAME={name}", f"{name}.cu")

        each(compile_kernel, ("first", "second"))
        # The linker warns if a cycle of calls hides the size of the stack.
        self.assertEqual(
            self.call("nvcc", "-dlink", "-cubin", "-o=both", "first.o", "second.o"), ""
        )
        symbols = self.call("readelf", "-sW", "both")
        self.assertEqual(len(re.findall(r"OBJECT .*device_copy.*4gridE", symbols)), 1)

    @needs_nvcc
    def test_host_code_under_nvcc(self):
        source = HERE / "everything.cpp"
        self.call("nvcc", "-std=c++17", INCLUDE, "-Werror", "all-warnings", "-x", "cu", source)
        self.call("./a.out")
