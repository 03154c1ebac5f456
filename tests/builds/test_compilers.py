"""The headers under other compilers, standards, flags and macros."""

import re
from itertools import product

from workshop import HEADERS, INCLUDE, ONE_CALL, ROOT, RUNNABLE, WARNINGS, Workshop, each, x86_only


class Compilers(Workshop):
    def test_silent_and_right_at_every_level(self):
        bare = "-fno-exceptions -fno-rtti"
        commands = [
            "g++ -std=c++20 -O3 -march=native",
            "clang++-19 -std=c++17 -O3",
            f"g++-11 -std=c++17 -O2 {bare}",
            f"clang++-13 -std=c++20 -O2 {bare}",
            f"g++ -std=c++20 -O1 {bare} {RUNNABLE}",
            f"clang++-19 -std=c++17 -O1 {bare} {RUNNABLE}",
            f"g++-11 -std=c++17 -O0 {bare}",
            f"clang++-13 -std=c++20 -O0 {bare}",
        ]
        each(lambda command: self.call(self.build("everything.cpp", command)), commands)

    @x86_only
    def test_every_call_compiles_for_avx512(self):
        source = (ROOT / "tests/support/subject.cpp", '-DSUBJECT="name"', "-Wno-psabi")
        flags = ("-std=c++17", INCLUDE, *WARNINGS, "-march=skylake-avx512", "-S", "-o/dev/null")
        each(lambda compiler: self.call(compiler, *source, *flags), ("g++", "clang++-19"))

    def test_each_header_alone(self):
        texts = [f"#include <boys/{header}>\n" for header in (*HEADERS, "boys.h")]
        cases = [(text, compiler) for text in texts for compiler in ("g++", "clang++")]
        each(lambda c: self.compile(c[0], "-fsyntax-only", *WARNINGS, compiler=c[1]), cases)

    def test_called_through_pointers(self):
        text = """
            #include <boys/attenuated.hpp>
            #include <boys/boys.hpp>
            #include <boys/libint_evaluators.hpp>
            template <class F, class... A> void apply(F f, A... a) { f(a...); }
            void through_pointers(int n, double x, double* out) {
              apply(boys::F<double>, n, x);
              apply(boys::long_range::F_all<double>, n, x, x, out);
              boys::status (*all)(int, double, double*) = boys::scaled::F_all;
              all(n, x, out);
              const auto member = &boys::libint_evaluator<>::eval;
              (boys::libint_evaluator<>().*member)(out, x, n);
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

    @x86_only
    def test_a_simd_class_gets_a_message_and_a_way(self):
        def check(case):
            header, kind, call = case
            text = f"#include <{header}>\n#include <boys/boys.hpp>\nvoid f({kind} v) {{ {call}; }}"
            said = self.compile(text, "-fsyntax-only", succeeds=False)
            self.assertEqual(len(re.findall("error:", said)), 1)
            self.assertIn("boys: cast a SIMD class", said)

        classes = [("experimental/simd", "std::experimental::native_simd<double>")]
        classes += [("xsimd/xsimd.hpp", "xsimd::batch<double>")]
        each(
            check,
            [(*c, call) for c in classes for call in ("boys::F(1, v)", "boys::F_all(0, v, &v)")],
        )
        flags = ("", "-march=native -Wno-maybe-uninitialized")
        each(lambda f: self.call(self.build("simd_classes.cpp", f"g++ -std=c++17 {f}")), flags)

    def test_libint_adapter_included_too_late(self):
        text = "#include <libint2.hpp>\n#include <boys/libint.hpp>\n"
        said = self.compile(text, "-E", "-o/dev/null", "-I/usr/include/eigen3", succeeds=False)
        self.assertIn("included too late", said)

    def test_fast_math_reads_inside_the_tables(self):
        flags = "-std=c++17 -O2 -ffast-math -fsanitize=address"
        commands = [f"g++ {flags} -DBOYS_MAX_ISA=0", f"clang++ {flags} -march=native"]
        each(lambda command: self.call(self.build("any_bits.cpp", command)), commands)

    def test_an_old_standard_gets_one_error(self):
        def check(case):
            text = f"#include <boys/{case[0]}>\nint main() {{ return boys::max_order; }}"
            said = self.compile(text, case[2], "-fsyntax-only", compiler=case[1], succeeds=False)
            self.assertEqual(len(re.findall("error:", said)), 1)
            self.assertIn("-std=c++17", said)

        headers = (*HEADERS, "quad.hpp", "libint.hpp")
        each(check, product(headers, ("g++", "clang++"), ("-std=c++98", "-std=c++14")))

    def test_beside_a_function_named_boys(self):
        includes = "".join(f"#include <boys/{header}>\n" for header in HEADERS)
        text = f"""
            double boys(int n, double x);
            #define boys libboys
            {includes}
            #undef boys
            double boys(int n, double x) {{
              return libboys::F(n, x) + libboys::yukawa::F(n, x, 1);
            }}
            int main() {{ return boys(0, 0) > 1 ? 0 : 1; }}"""
        self.compile(text, *WARNINGS)
        self.call("./a.out")

    @x86_only
    def test_the_intrinsics_are_whole_in_either_order(self):
        use = "auto f(__m256d v) { return _mm256_maskz_mov_pd(1, boys::F(0, v)); }"
        ours, theirs = "#include <boys/boys.hpp>\n", "#include <immintrin.h>\n"
        cases = [(t + use, c) for t in (ours + theirs, theirs + ours) for c in ("g++", "g++-11")]
        each(
            lambda c: self.compile(c[0], "-fsyntax-only", "-march=skylake-avx512", compiler=c[1]),
            cases,
        )

    @x86_only
    def test_clang_without_evex512(self):
        text = ONE_CALL + "\nvoid g(int n, double* x) { boys::F_batch(n, x, 64, x + 64, 64); }"
        flags = ("-O1", "-c", "-o/dev/null", "-mno-evex512", "-Wno-deprecated")
        each(
            lambda cpu: self.compile(text, cpu, *flags, compiler="clang++-19"),
            ("-march=haswell", "-march=skylake-avx512"),
        )

    def test_clang_cl_gets_the_portable_code(self):
        text = "#include <boys/detail/platform/instruction_sets.hpp>\nwidest BOYS_DETAIL_X86"
        (self.work / "ask.cpp").write_text(text)
        said = self.call("clang++-19", "--driver-mode=cl", "/std:c++17", INCLUDE, "/E", "ask.cpp")
        self.assertIn("widest 0", said)

    def test_compilers_that_pose_as_gcc_get_the_portable_code(self):
        text = "#include <boys/boys.hpp>\nint main() { return *boys::instruction_set() != 'p'; }"
        for macro in ("__NVCOMPILER", "__INTEL_COMPILER"):
            # The system's headers must not see the macro, since the compiler is really GCC.
            posing = "#include <array>\n#include <complex>\n#include <cstring>\n"
            posing += f"#define {macro} 1\n{text}"
            self.assertNotRegex(self.compile(posing, "-E"), "pragma GCC target|vector_size")
            self.compile(posing)
            self.call("./a.out")
