"""The headers in other people's builds: python3 tests/builds/test_builds.py [Class.test]

Needs GCC, Clang, MinGW-w64, Wine, qemu-user and libint. CUDA is skipped without nvcc.
"""

import os
import platform
import re
import resource
import shutil
import statistics
import subprocess
import tempfile
import unittest
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path

HERE = Path(__file__).resolve().parent
ROOT = HERE.parent.parent
INCLUDE = f"-I{ROOT / 'include'}"
WARNINGS = ["-Wall", "-Wextra", "-Wpedantic", "-Wshadow", "-Wconversion", "-Werror"]
HEADERS = ("boys.hpp", "paper.hpp", "attenuated.hpp", "special.hpp")
MINGW = "x86_64-w64-mingw32-g++-posix"
ONE_CALL = "#include <boys/boys.hpp>\nvoid f(int n, double x, double* o) { boys::F_all(n, x, o); }"

x86_only = unittest.skipUnless(platform.machine() == "x86_64", "needs an x86-64 host")


def each(function, items):
    with ThreadPoolExecutor(os.cpu_count()) as pool:
        return list(pool.map(function, items))


class Builds(unittest.TestCase):
    def setUp(self):
        self.work = Path(tempfile.mkdtemp())
        self.addCleanup(shutil.rmtree, self.work)

    def call(self, *command, succeeds=True, **options):
        done = subprocess.run(command, capture_output=True, text=True, cwd=self.work, **options)
        output = done.stdout + done.stderr
        self.assertEqual(done.returncode == 0, succeeds, f"{command}\n{output[-4000:]}")
        return output

    def compile(self, text, *flags, compiler="g++", succeeds=True):
        command = (compiler, "-std=c++17", INCLUDE, *flags, "-xc++", "-")
        return self.call(*command, input=text, succeeds=succeeds)

    def build(self, source, command):
        """Returns the program. The compiler must say nothing."""
        program = self.work / (re.sub(r"\W", "", command) + ".exe")
        words = (*command.split(), INCLUDE, *WARNINGS, HERE / source, "-o", program)
        self.assertEqual(self.call(*words), "")
        return program

    def test_silent_and_right_at_every_level(self):
        bare = "-fno-exceptions -fno-rtti"
        commands = [
            f"{compiler} -std=c++{(17, 20)[(level + k) % 2]} -O{level} {bare if level < 3 else ''}"
            for level in (3, 2, 1, 0)
            for k, compiler in enumerate(("g++", "clang++"))
        ]
        commands.append("g++ -std=c++17 -O3 -march=native")
        each(lambda command: self.call(self.build("everything.cpp", command)), commands)

    def test_each_header_alone_and_after_hostile_macros(self):
        hostile = "#include <complex.h>\n" + "".join(
            f"#define {macro}\n" for macro in ("near", "far", "small char", "IN", "OUT")
        )
        texts = [f"#include <boys/{header}>\n" for header in (*HEADERS, "boys.h")]
        texts.append(hostile + "".join(texts))
        cases = [(text, compiler) for text in texts for compiler in ("g++", "clang++")]
        each(lambda c: self.compile(c[0], "-fsyntax-only", *WARNINGS, compiler=c[1]), cases)

    @x86_only
    def test_called_through_pointers_and_from_other_targets(self):
        text = """
            #include <boys/attenuated.hpp>
            #include <boys/boys.hpp>
            template <class F, class... A> void apply(F f, A... a) { f(a...); }
            void through_pointers(int n, double x, double* out) {
              apply(boys::F<double>, n, x);
              apply(boys::long_range::F_all<double>, n, x, x, out);
              boys::status (*all)(int, double, double*) = boys::scaled::F_all;
              all(n, x, out);
            }
            __attribute__((target("arch=haswell"))) void elsewhere(int n, double x, double* out) {
              boys::F_all(n, boys::F(n, x), out);
              boys::F_all<2>(x, out);
              boys::F_batch(n, &x, 1, out, 1);
            }"""
        cases = [("g++", "-Og"), ("g++", "-O1"), ("clang++", "-O0")]
        each(lambda c: self.compile(text, c[1], "-c", "-o/dev/null", compiler=c[0]), cases)

    def test_misuse_gets_a_message(self):
        cases = {
            'boys::F(1, "x");': "float, double, long double",
            "int out[2]; boys::F_all(1, 1, out);": "float, double, long double",
            "boys::F_all<129>(1.0);": "from 0 to 128",
            "double out[1]; boys::scaled::F_all<-1>(1.0, out);": "from 0 to 128",
            "boys::paper::F(1, 1.0F);": "double or std::complex<double>",
            "boys::long_range::F(1, 1.0L, 0.5);": "float or double",
        }
        includes = "".join(f"#include <boys/{header}>\n" for header in HEADERS)

        def check(code):
            said = self.compile(f"{includes}void f() {{ {code} }}", "-fsyntax-only", succeeds=False)
            self.assertRegex(said, f"static assertion failed: boys: .*{cases[code]}")

        each(check, cases)

    def test_libint_adapter_included_too_late(self):
        text = "#include <libint2.hpp>\n#include <boys/libint.hpp>\n"
        said = self.compile(text, "-E", "-o/dev/null", "-I/usr/include/eigen3", succeeds=False)
        self.assertIn("included too late", said)

    def test_real_arguments_instantiate_nothing_complex(self):
        self.compile(ONE_CALL, "-O0", "-c", "-oreal.o")
        symbols = self.call("nm", "-C", "real.o")
        self.assertIn("tables::grid", symbols)
        self.assertNotRegex(symbols, "cx<|rational|gauss_legendre|exponential_sum")

    def test_fast_math_reads_inside_the_tables(self):
        flags = "-std=c++17 -O2 -ffast-math -fsanitize=address"
        commands = [f"g++ {flags} -DBOYS_MAX_ISA=0", f"clang++ {flags} -march=native"]
        each(lambda command: self.call(self.build("any_bits.cpp", command)), commands)

    @x86_only
    def test_files_with_different_flags_share_tables_and_no_code(self):
        flags = {
            "plain": "-DRUNS",
            "avx": "-mavx",
            "haswell": "-march=haswell -DBOYS_MAX_ISA=BOYS_ISA_AVX2",
            "skylake": "-march=skylake-avx512",
            "capped": "-march=skylake-avx512 -DBOYS_MAX_ISA=BOYS_ISA_PORTABLE",
        }
        for compiler in ("g++", "clang++"):
            commands = [f"{compiler} -std=c++17 -O0 -c -DNAME={n} {f}" for n, f in flags.items()]
            objects = each(lambda command: self.build("mixed_flags.cpp", command), commands)
            for order in (objects, objects[::-1]):
                self.call(compiler, *order, "-o", "mixed")
                self.call("qemu-x86_64", "-cpu", "Nehalem", "./mixed")
                self.call("./mixed")
            symbols = self.call("nm", "-C", "mixed")
            self.assertEqual(len(re.findall(r"tables::grid$", symbols, re.MULTILINE)), 1)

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

    @unittest.skipUnless(shutil.which("nvcc"), "nvcc is absent, so CUDA was not compiled")
    def test_cuda_compiles_and_spills_nothing(self):
        strict = ("-Werror", "all-warnings", "-Xcompiler", "-Wall,-Wextra,-Werror", "-Xptxas", "-v")
        report = self.call("nvcc", "-std=c++17", INCLUDE, *strict, ROOT / "examples/cuda.cu")
        kernels = [part for part in report.split("Compiling entry") if "known_order" in part[:60]]
        self.assertEqual(len(kernels), 4)
        for kernel in kernels:  # Each report also lists the functions that the kernel calls.
            self.assertEqual(set(re.findall(r"(\d+) bytes spill", kernel)), {"0"})

    @unittest.skipUnless(shutil.which("nvcc"), "nvcc is absent, so CUDA was not compiled")
    def test_host_code_under_nvcc(self):
        source = HERE / "everything.cpp"
        self.call("nvcc", "-std=c++17", INCLUDE, "-Werror", "all-warnings", "-x", "cu", source)
        self.call("./a.out")

    def test_one_call_compiles_in_six_times_complex(self):
        def seconds(text):
            before = sum(resource.getrusage(resource.RUSAGE_CHILDREN)[:2])
            self.compile(text, "-O2", "-c", "-o/dev/null")
            return sum(resource.getrusage(resource.RUSAGE_CHILDREN)[:2]) - before

        ratios = [seconds(ONE_CALL) / seconds("#include <complex>") for _ in range(9)]
        print(f"{statistics.median(ratios):.1f} times <complex>", end=" ", flush=True)
        self.assertLessEqual(statistics.median(ratios), 6)


if __name__ == "__main__":
    unittest.main(verbosity=2)
