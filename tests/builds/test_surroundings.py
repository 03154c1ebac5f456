"""What surrounds the library in a user's program. Each test runs with each of COMPILERS."""

import re

from workshop import (
    COMPILERS,
    HEADERS,
    INCLUDE,
    NEWEST,
    ROOT,
    RUNNABLE,
    WARNINGS,
    Workshop,
    each,
    x86_only,
)

MODULE = """
    module;
    #include <boys/boys.hpp>
    export module integrals;
    export template <class T> T overlap(T x) { return boys::F(0, x); }"""
IMPORTER = (
    "import integrals;\nint main() { return overlap(0.0) == 1 && overlap(99.0F) < 1 ? 0 : 1; }"
)


class Surroundings(Workshop):
    def macros(self, compiler, *flags):
        said = self.compile("", "-E", "-dM", *flags, compiler=compiler)
        return dict(re.findall(r"#define (\w+) (.*)", said))

    def test_traps_and_rounding_modes(self):
        others = [c for c in COMPILERS if c not in NEWEST]
        if not others:
            self.skipTest("test_oracle runs it with the newest compilers")
        flags = f"-std=c++17 -O2 {RUNNABLE}"
        each(lambda c: self.call(self.build("environment.cpp", f"{c} {flags}")), others)

    def test_a_loop_over_orders_does_not_overflow_under_fast_math(self):
        flags = f"-std=c++17 -O3 -ffast-math {RUNNABLE}"
        self.call(self.build("loop_over_orders.cpp", f"g++ {flags}"))

    def test_a_nan_slot_stays_nan_under_fast_math(self):
        """Clang has been this bold since version 17."""
        bold = [c for c in COMPILERS if int(self.macros(c).get("__clang_major__", 0)) >= 17]
        flags = "-std=c++17 -O2 -ffast-math -DBOYS_MAX_ISA=1"
        each(lambda c: self.call(self.build("nan_slots.cpp", f"{c} {flags}")), bold or ["g++"])

    @x86_only
    def test_unaligned_registers(self):
        def check(compiler):
            quiet = "-Wno-align-mismatch" if "__clang__" in self.macros(compiler) else ""
            flags = f"-std=c++17 -O2 -march=native -Wno-psabi {quiet}"
            self.call(self.build("unaligned.cpp", f"{compiler} {flags}"))

        each(check, COMPILERS)

    def test_in_a_module(self):
        for compiler in ("clang++-19", *COMPILERS):
            if int(self.macros(compiler).get("__clang_major__", 0)) >= 19:
                (self.work / "integrals.cppm").write_text(MODULE)
                (self.work / "main.cpp").write_text(IMPORTER)
                command = (compiler, "-std=c++20", "-O1")
                self.call(*command, INCLUDE, *WARNINGS, "--precompile", "integrals.cppm", "-oi.pcm")
                self.call(*command, "-fmodule-file=integrals=i.pcm", "main.cpp", "i.pcm")
                self.call("./a.out")

    def test_the_types_of_stdfloat(self):
        able = [c for c in COMPILERS if "__STDCPP_FLOAT128_T__" in self.macros(c, "-std=c++2b")]
        if not able:
            self.skipTest("none of these compilers has <stdfloat>")
        ways = (f"-O1 {RUNNABLE}", "-DBOYS_SEPARATE_COMPILATION -include boys/src.hpp")
        commands = [f"{c} -std=c++23 {way}" for c in able for way in ways]
        each(lambda command: self.call(self.build("stdfloat.cpp", command)), commands)
        each(lambda c: self.build("stdfloat.cpp", f"{c} -std=c++23 -fsyntax-only"), able)

    def test_after_other_peoples_macros(self):
        macros = ("pi 3.14159", "PI pi", "N 100", "T 298.15", "F 96485", "real double", "zero 0.0")
        macros += ("one 1.0", "half 0.5", "small char", "near", "far", "max(a, b) a", "square(x) x")
        before = "".join(f"#include <{h}>\n" for h in ("complex.h", "termios.h", "sys/param.h"))
        before += '#include "/usr/include/X11/X.h"\n' + "".join(f"#define {m}\n" for m in macros)
        after = "static_assert(PI > 3 && N == 100 && Complex == 0);\n"
        after += "#undef F\nreal f(real x) { return boys::F(0, x) * half; }"
        includes = [f"#include <boys/{header}>\n" for header in (*HEADERS, "quad.hpp")]
        cases = [(i, c) for i in (includes[-2], "".join(includes)) for c in COMPILERS]
        each(
            lambda c: self.compile(
                before + c[0] + after, "-fsyntax-only", *WARNINGS, compiler=c[1]
            ),
            cases,
        )

    @x86_only
    def test_a_macro_for_each_word_of_our_pragmas(self):
        """The words come from the preprocessor, and not from the generator of the guards."""
        includes = "".join(f"#include <boys/{header}>\n" for header in HEADERS)
        standard = ("array", "cmath", "complex", "cstring", "memory", "immintrin.h")
        before = "".join(f"#include <{header}>\n" for header in standard)

        def check(compiler):
            ours = self.compile(f"{before}OURS\n{includes}", "-E", compiler=compiler)
            pragmas = " ".join(re.findall(r"^\s*#pragma (.*)", ours.split("OURS")[1], re.MULTILINE))
            words = set(re.findall(r"\b[A-Za-z]\w*", re.sub(r'"[^"]*"', "", pragmas)))
            self.assertGreater(len(words), 5)
            macros = "".join(f"#define {word} 1\n" for word in words)
            after = f"static_assert({' + '.join(words)} == {len(words)});"
            text = before + macros + includes + after
            self.assertEqual(self.compile(text, "-fsyntax-only", *WARNINGS, compiler=compiler), "")

        each(check, COMPILERS)

    def test_no_macro_of_the_standard_headers_is_lost(self):
        hidden = (ROOT / "include/boys/detail/platform/hide_macros.hpp").read_text()
        names = set(re.findall(r"#undef (\w+)", hidden))
        standard = ("array", "cmath", "complex", "cstddef", "cstring", "limits", "memory")
        for compiler in COMPILERS:
            defined = self.macros(compiler, *(f"-include{header}" for header in standard))
            self.assertEqual(names & set(defined), set())
