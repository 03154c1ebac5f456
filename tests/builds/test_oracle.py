"""More subjects against the oracle, linked with the objects that tools/test.sh has built."""

import re
import unittest
from pathlib import Path

from workshop import COMPILERS, HERE, INCLUDE, NEWEST, ROOT, WARNINGS, Workshop, each, x86_only

TESTS = ROOT / "build/test/tests"
EMULATED = f"-mavx2 -mfma -ffp-contract=off -include {ROOT}/tests/support/emulated_avx512.hpp"

GUEST = HERE / "environment.cpp"
RUN_GUEST = """
    namespace guest { int main(int, char**); }
    int main(int count, char** words) { return guest::main(count, words); }"""


class Oracle(Workshop):
    def run_subject(self, compiler, flags, percent):
        """Runs the widest code that it has, and then, if it chooses at run time, the portable.

        With the newest compilers the guest is in the same file, so the kernels are optimised once.
        """
        shared = [*TESTS.glob("CMakeFiles/boys_subject_tests.dir/**/*.o")]
        self.assertNotEqual(shared, [], "run tools/test.sh first")
        shared += [TESTS / "support/libboys_support.a", TESTS / "libboys_catch.a"]
        name = self.work / f"{compiler}{len(flags)}"
        words = ("-std=c++17", "-fPIC", INCLUDE, *WARNINGS, *flags.split())
        words += ("-DSUBJECT=boys::instruction_set()", "-DSUBJECT_LONG_DOUBLE")
        words += () if compiler == "clang++-10" else ("-Wno-psabi",)
        source = Path(f"{name}.cpp")
        lines = [f'#include "{ROOT}/tests/support/subject.cpp"']
        if compiler in NEWEST:
            lines += re.findall("#include <.*>", GUEST.read_text())
            lines += ["namespace guest {", f'#include "{GUEST}"', "}"]
        source.write_text("\n".join(lines) + "\n")
        self.assertEqual(self.call(compiler, *words, "-c", source, f"-o{name}.o"), "")
        if "clang" in compiler:  # Whether this traps depends on what the caller left in a register.
            self.assertEqual(self.call("objdump", "-d", f"{name}.o").count("cvttpd2dq"), 0)
        self.call("g++", f"{name}.o", *shared, "-o", name)
        for way in ((), ("BOYS_TEST_PORTABLE=1",))[: 1 if EMULATED in flags else 2]:
            self.call("env", f"BOYS_TEST_PERCENT={percent}", *way, name, "~[oracle]~[.]")
        if compiler in NEWEST:
            self.compile(RUN_GUEST, f"{name}.o", f"-o{name}", compiler=compiler)
            self.call(name)

    @x86_only
    @unittest.skipIf(COMPILERS[0] == "g++", "tools/test.sh covers the system's compilers")
    def test_the_subjects_pass(self):
        each(lambda compiler: self.run_subject(compiler, "-O2", 5), COMPILERS)

    @x86_only
    @unittest.skipUnless(COMPILERS[0] == "g++", "once is enough")
    def test_they_pass_unoptimised_and_compiled_apart(self):
        """Clang's AVX-512 takes the most stack."""
        ways = (("g++", "-O0 -DBOYS_SEPARATE_COMPILATION"), ("clang++", f"-O0 {EMULATED}"))
        each(lambda way: self.run_subject(*way, 1), ways)
