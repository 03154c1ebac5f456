"""Every public call from functions that have a target of their own, with each of COMPILERS."""

from workshop import COMPILERS, Workshop, each, x86_only


class Targets(Workshop):
    @x86_only
    def test_every_call_builds_and_is_right(self):
        def check(compiler):
            # At -O0 GCC really passes the vectors.
            flags = "-O0" if compiler.startswith("g++") else "-O0 -Wno-unknown-warning-option"
            code = self.build("targets.cpp", f"{compiler} -std=c++17 {flags} -Wno-psabi -c")
            self.assert_versioned(code)
            self.call(compiler, code, "-o", f"{compiler}.out")
            self.call("qemu-x86_64", "-cpu", "Haswell", f"./{compiler}.out")

        each(check, COMPILERS)

    @x86_only
    def test_clang_builds_a_batch_in_a_function_with_less_than_the_file(self):
        text = """
            #include <boys/boys.hpp>
            __attribute__((target("no-avx"))) void f(int n, const double* x, size_t k, double* o) {
              boys::F_batch(n, x, k, o, k);
            }"""
        flags = "-O1 -march=haswell -DBOYS_MAX_ISA=BOYS_ISA_AVX2 -c -oless.o"
        clangs = [compiler for compiler in COMPILERS if compiler.startswith("clang")]
        if not clangs:
            self.skipTest("no Clang")
        for compiler in clangs:
            self.compile(text, *flags.split(), compiler=compiler)
            self.assertIn("grid_block", self.call("nm", "-C", "less.o"))
