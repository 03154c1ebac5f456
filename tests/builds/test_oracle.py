"""Each of COMPILERS against the oracle, without building the oracle and Catch2 with each."""

import unittest

from workshop import COMPILERS, INCLUDE, ROOT, WARNINGS, Workshop, each, x86_only

TESTS = ROOT / "build/test/tests"


class Oracle(Workshop):
    @x86_only
    @unittest.skipIf(COMPILERS[0] == "g++", "tools/test.sh covers the system's compilers")
    def test_the_subjects_pass(self):
        """Links the objects that tools/test.sh has built with subjects from the other compiler."""
        shared = [*TESTS.glob("CMakeFiles/boys_subject_tests.dir/**/*.o")]
        self.assertNotEqual(shared, [], "run tools/test.sh first")
        shared += [TESTS / "support/libboys_support.a", TESTS / "libboys_catch.a"]
        capped = ("-DBOYS_MAX_ISA=0", "-DSUBJECT_LONG_DOUBLE", '-DSUBJECT_ISA="portable"')
        for compiler in COMPILERS:

            def subject(name, compiler=compiler):
                flags = ("-std=c++17", "-O2", "-fPIC", INCLUDE, *WARNINGS, f'-DSUBJECT="{name}"')
                flags += capped if name == "portable" else ()
                flags += () if compiler == "clang++-10" else ("-Wno-psabi",)
                source = ROOT / "tests/support/subject.cpp"
                self.assertEqual(self.call(compiler, *flags, "-c", source, f"-o{name}.o"), "")
                return f"{name}.o"

            self.call("g++", *each(subject, ("portable", "chosen")), *shared, "-otests")
            self.call("env", "BOYS_TEST_PERCENT=5", "./tests", "~[oracle]~[.]")
