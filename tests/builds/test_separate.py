"""BOYS_SEPARATE_COMPILATION, with each of COMPILERS. tests/package has its CMake target."""

import re

from workshop import COMPILERS, ONE_CALL, WARNINGS, Workshop, each, x86_only

SEPARATE = "-DBOYS_SEPARATE_COMPILATION"
EVERY_FAMILY = """
    #include <boys/libint_evaluators.hpp>
    #include <boys/rys.hpp>
    #include <boys/truncated.hpp>
    template <class T> void orders(int n, T* v) {
      *v = boys::F(n, *v) + boys::scaled::F(n, *v) + boys::F_all<5>(*v)[5];
      boys::F_all(n, *v, v);
      boys::F_batch(n, v, 9, v + 9, 9);
    }
    template <class T> void both(int n, T* v, std::complex<T>* z) {
      orders(n, v);
      orders(n, z);
      *v = boys::long_range::F(n, *v, *v);
      boys::short_range::F_all(n, *v, *v, v);
      boys::truncated::F_all(n, *v, *v, v);
      boys::yukawa::F_batch(n, v, v, 9, v + 9, 9);
      boys::libint_erfc_evaluator<T>().eval(v, *v, *v, n, *v);
    }
    template void both(int, float*, std::complex<float>*);
    const char* rules(int n, double* v, std::complex<double>* z) {
      both(n, v, z);
      boys::rys_roots<2>(*v, v, v + 9);
      boys::short_range::rys_roots(n, *v, *v, v, v + 9);
      boys::slater::rys_roots(n, *v, *v, v, v + 9);
      boys::scaled::rys_roots(n, *z, z, z + 9);
      boys::rys_batch(n, v, 9, v, v, 9);
      return boys::instruction_set();
    }"""


class Separate(Workshop):
    def test_the_other_files_only_call(self):
        self.compile(EVERY_FAMILY, SEPARATE, *WARNINGS, "-O2", "-c", compiler=COMPILERS[0])
        symbols = self.call("nm", "-C", "./-.o")
        self.assertGreater(len(re.findall(r" U boys::.*compiled_", symbols)), 20)
        self.assertNotRegex(symbols, "tables::|portable::|avx2::")

    def test_forgetting_the_one_file_is_a_link_error(self):
        for flags in (("-O0",), ("-O2", "-march=native")):
            text = ONE_CALL + "\nint main() {}"
            said = self.compile(text, SEPARATE, *flags, compiler=COMPILERS[0], succeeds=False)
            self.assertRegex(said, "undefined .*compiled_.*::real_calls")

    @x86_only
    def test_files_with_any_flags_link_and_are_right(self):
        def check(compiler):
            start = f"{compiler} -std=c++17 {SEPARATE} -c"
            # After another of our headers, as under a precompiled one, and a user's macro.
            early = "-Dpassed=1 -Done=1 -include boys/rys.hpp -include boys/src.hpp"
            objects = [
                self.build("/dev/null", f"{start} {early} -xc++"),
                self.build("mixed_flags.cpp", f"{start} -DNAME=wide -march=skylake-avx512"),
            ]
            for flags, processor in (("", "Nehalem"), ("-march=haswell", "Haswell")):
                caller = self.build("everything.cpp", f"{start} {flags}")
                self.assert_versioned(*objects, caller)
                self.call(compiler, *objects[::-1], caller, "-o", f"{compiler}.out")
                self.assertIn(
                    "0 faults", self.call("qemu-x86_64", "-cpu", processor, f"./{compiler}.out")
                )

        each(check, COMPILERS)
