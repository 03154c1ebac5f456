"""Every public header, with each of COMPILERS, at each x86-64 level, in the oldest standard and the
newest."""

from workshop import COMPILERS, HEADERS, HERE, ROOT, WARNINGS, Workshop, each, x86_only

# x86-64's four levels, by names that old compilers know.
LEVELS = ("", "-march=nehalem", "-march=haswell", "-march=skylake-avx512")
PORTABLE = "-DBOYS_MAX_ISA=0"
ONE_FAMILY = """
    void f(int n, double* x) {
      boys::F_all(n, *x, x);
      boys::F_batch(n, x, 64, x + 64, 64);
    }"""


class Levels(Workshop):
    def newest_standard(self, compiler):
        for standard in ("-std=c++2d", "-std=c++2c", "-std=c++2b"):
            command = f"{compiler} {standard} -E -xc++ /dev/null >/dev/null && echo yes; true"
            if self.call("sh", "-c", command).endswith("yes\n"):
                return standard
        return "-std=c++2a"

    @x86_only
    def test_no_warning(self):
        headers = "".join(f"#include <boys/{h}>\n" for h in (*HEADERS, "quad.hpp", "boys.h"))
        every, one = headers + (HERE / "everything.cpp").read_text(), headers + ONE_FAMILY
        baseline, nehalem, haswell, skylake = LEVELS
        for compiler in COMPILERS:
            # Only forced inlining shows a call from one target into another, in any standard. At
            # the first two levels it may stop there: other tests make that code.
            inlined = "-std=c++17 -O0 -DBOYS_DETAIL_FORCE_INLINE -S -o/dev/null"
            is_gcc = compiler.startswith("g++")
            stop = "-flto" if is_gcc else "-emit-llvm -Xclang -disable-llvm-passes"
            if compiler == "icpx":  # It refuses to write LLVM's code.
                stop = ""
            newest = f"{self.newest_standard(compiler)} -fsyntax-only"
            # The first level has every call across targets, and the last inlines every entry.
            # Those between differ in how the pragmas meet the flags, which one family shows.
            cases = [
                (every, f"{inlined} {stop} {baseline}"),
                (every, f"{inlined} {skylake}"),
                (one, f"{inlined} {haswell}"),
                (one, f"{inlined} {stop} {nehalem}"),
            ]
            # A standard acts on the text, and the second level has that of the first.
            cases += [(every, f"{newest} {f}") for f in (baseline, haswell, skylake, PORTABLE)]
            each(
                lambda case, c=compiler: self.assertEqual(
                    self.compile(case[0], *case[1].split(), *WARNINGS, compiler=c), ""
                ),
                cases,
            )

    @x86_only
    def test_every_call_with_avx512_given(self):
        """Only then do single calls enter that namespace, which lacks the short vectors."""
        sources = (HERE / "environment.cpp", ROOT / "bindings/libcint.cpp")
        flags = (LEVELS[-1], "-fsyntax-only")
        each(lambda s: self.compile(f'#include "{s}"', *flags, compiler=COMPILERS[0]), sources)
