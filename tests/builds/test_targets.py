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
