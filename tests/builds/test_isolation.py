"""Files with other flags, and other versions, share nothing that could change a result."""

import re
import shutil

from workshop import COMPILERS, HERE, ROOT, Workshop, each, x86_only

PLUG_IN = """
    #include <boys/libint_evaluators.hpp>
    extern "C" double at_zero(int n) {
      double out[9];
      boys::libint_evaluator<>::instance()->eval(out, 0, n);
      return out[0];
    }"""
HOST = """
    #include <dlfcn.h>
    int main() {
      void* const changed = dlopen("./changed.so", RTLD_NOW | MODE);
      void* const right = dlopen("./right.so", RTLD_NOW | MODE);
      const auto at_zero = [](void* in) { return ((double (*)(int))dlsym(in, "at_zero"))(8); };
      if (at_zero(changed) != 2 || at_zero(right) != 1) return 1;
      dlclose(changed);
      return dlopen("./changed.so", RTLD_NOW | RTLD_NOLOAD) ? 2 : 0;
    }"""


class Isolation(Workshop):
    def changed_copy(self):
        """A later version of the headers, in which F_0(0) is 2."""
        copy = shutil.copytree(ROOT / "include", self.work / "later")
        for name, old, new in (
            ("detail/tables/grid.hpp", r"(grid = \{\s*\{\{0x0p\+0, )0x1p\+0", r"\g<1>0x1p+1"),
            ("version.h", r"PATCH \d+", "PATCH 99"),
        ):
            path = copy / "boys" / name
            text, count = re.subn(old, new, path.read_text())
            self.assertEqual(count, 1)
            path.write_text(text)
        return copy

    def test_two_versions_in_one_process(self):
        later = f"-iquote{self.changed_copy()}"
        texts = {"right": PLUG_IN, "changed": re.sub("<(boys/.*)>", r'"\1"', PLUG_IN, count=1)}
        for compiler in COMPILERS:
            for name, text in texts.items():
                self.compile(text, later, "-O1", "-fPIC", "-c", f"-o{name}.o", compiler=compiler)
                self.call(compiler, "-shared", f"{name}.o", f"-o{name}.so")
            for mode in ("RTLD_LOCAL", "RTLD_GLOBAL"):
                self.compile(HOST, f"-DMODE={mode}")
                self.call("./a.out")
            self.assertNotRegex(self.call("nm", "-DC", "right.so"), " u |boys::")

    def test_a_strict_file_keeps_its_own_code(self):
        loose = (
            "-ffast-math -fno-finite-math-only",
            "-funsafe-math-optimizations",
            "-freciprocal-math",
        )
        text = (HERE / "checksum.cpp").read_text()
        for compiler in COMPILERS:
            names = {f"loose{k}": flags for k, flags in enumerate(loose)} | {"strict": "-DRUNS"}
            each(
                lambda name, c=compiler, names=names: self.compile(
                    text,
                    "-O1",
                    "-c",
                    f"-DNAME={name}",
                    *names[name].split(),
                    f"-o{name}.o",
                    compiler=c,
                ),
                names,
            )
            self.call(compiler, "strict.o")
            alone = self.call("./a.out")
            for other in list(names)[:-1]:
                self.call(compiler, f"{other}.o", "strict.o")
                self.assertEqual(self.call("./a.out"), alone)

    @x86_only
    def test_files_with_different_flags_share_tables_and_no_code(self):
        flags = {
            "plain": "-DRUNS",
            "avx": "-mavx",
            "haswell": "-march=haswell -DBOYS_MAX_ISA=BOYS_ISA_AVX2",
            "skylake": "-march=skylake-avx512",
            "capped": "-march=skylake-avx512 -DBOYS_MAX_ISA=BOYS_ISA_PORTABLE",
        }
        for compiler in COMPILERS:
            commands = [f"{compiler} -std=c++17 -O0 -c -DNAME={n} {f}" for n, f in flags.items()]
            objects = each(lambda command: self.build("mixed_flags.cpp", command), commands)
            for order in (objects, objects[::-1]):
                self.call(compiler, *order, "-o", "mixed")
                self.call("qemu-x86_64", "-cpu", "Nehalem", "./mixed")
                self.call("./mixed")
            symbols = self.call("nm", "-C", "mixed")
            self.assertEqual(len(re.findall(r"tables::\w+::grid$", symbols, re.MULTILINE)), 1)
