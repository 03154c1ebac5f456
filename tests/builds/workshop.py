"""What the tests of other people's builds share. To run them, or those with a word in the name:

    python3 -m unittest discover -v -s tests/builds [-k WORD]

They need the packages that .ci/run installs. CUDA is skipped without nvcc.
"""

import os
import platform
import re
import shutil
import subprocess
import sys
import tempfile
import unittest
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path

HERE = Path(__file__).resolve().parent
ROOT = HERE.parent.parent
INCLUDE = f"-I{ROOT / 'include'}"
WARNINGS = ["-Wall", "-Wextra", "-Wpedantic", "-Wshadow", "-Wconversion", "-Werror"]
sys.path.append(str(ROOT / "tools"))
from single_header import PUBLIC as HEADERS  # noqa: E402, F401

# The stages of .ci/run that try other compilers name them here.
COMPILERS = os.environ.get("BOYS_COMPILERS", "g++ clang++").split()
NEWEST = ("g++-new", "clang++-new")
JOBS = int(os.environ.get("BOYS_JOBS", os.cpu_count()))
# For a build that is there to be run: it leaves out the AVX-512 code, unless that can run here.
CPU = Path("/proc/cpuinfo")
RUNNABLE = "" if CPU.exists() and "avx512vl" in CPU.read_text() else "-DBOYS_MAX_ISA=1"
MINGW = "x86_64-w64-mingw32-g++-posix"
ONE_CALL = "#include <boys/boys.hpp>\nvoid f(int n, double x, double* o) { boys::F_all(n, x, o); }"

x86_only = unittest.skipUnless(platform.machine() == "x86_64", "needs an x86-64 host")


def each(function, items):
    with ThreadPoolExecutor(JOBS) as pool:
        return list(pool.map(function, items))


class Workshop(unittest.TestCase):
    def setUp(self):
        self.work = Path(tempfile.mkdtemp())
        self.addCleanup(shutil.rmtree, self.work)

    def call(self, *command, succeeds=True, **options):
        # Not by the locale, which an old NVRTC sets to C when it is loaded.
        done = subprocess.run(
            command, capture_output=True, encoding="utf-8", cwd=self.work, **options
        )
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

    def assert_versioned(self, *objects):
        """Every symbol that they share names the version, so a static link mixes no two copies."""
        ours = re.findall(r"^\w+ \w .*boys::.*", self.call("nm", "-gC", *objects), re.MULTILINE)
        self.assertGreater(len(ours), 10)
        self.assertEqual([line for line in ours if not re.search(r"[a-z]_\d+_\d+_\d+", line)], [])
