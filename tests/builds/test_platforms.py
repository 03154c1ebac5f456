"""Other processors and systems."""

import os
import re
import shutil
import subprocess
import sys

from mpmath import mp
from workshop import MINGW, ROOT, Workshop, each, x86_only


class Platforms(Workshop):
    @x86_only
    def test_windows(self):
        windows = "-std=c++17 -static -include windows.h"
        commands = [f"{MINGW} {windows} {f}" for f in ("-O0", "-O2", "-O3 -march=native")]
        environment = os.environ | {"WINEPREFIX": str(self.work / "wine"), "WINEDEBUG": "-all"}
        # A padded heap can land on Wine's fixed addresses, and it then cannot start.
        environment.pop("GLIBC_TUNABLES", None)
        try:
            for program in each(lambda command: self.build("everything.cpp", command), commands):
                self.assertIn("0 faults", self.call("wine", program, env=environment))
        finally:
            subprocess.run(["wineserver", "--kill"], env=environment, check=False)

    def test_a_checkout_on_windows_keeps_its_line_ends(self):
        names = (".ci/run", "tools/test.sh", "include/boys/detail/tables/yukawa.hpp", "README.md")
        for name in (*names, ".gitattributes"):
            (self.work / name).parent.mkdir(parents=True, exist_ok=True)
            shutil.copy(ROOT / name, self.work / name)
        self.call("git", "init")
        self.call("git", "add", ".")
        self.call("git", "-c", "core.autocrlf=true", "checkout-index", "--all", "--prefix=out/")
        for name in names:
            self.assertNotIn(b"\r", (self.work / "out" / name).read_bytes(), name)

    def test_the_check_of_tables_forgives_line_ends_alone(self):
        shutil.copytree(ROOT / "tools", self.work / "tools")
        name = "include/boys/detail/tables/elementary.hpp"
        (self.work / name).parent.mkdir(parents=True)
        text = (ROOT / name).read_bytes().replace(b"\n", b"\r\n")
        for content in (text, text.replace(b"0x1.", b"0x2.", 1)):
            (self.work / name).write_bytes(content)
            check = (sys.executable, "tools/generate_tables.py", "--check", "elementary")
            self.call(*check, succeeds=content == text)

    def test_a_pair_of_doubles_on_powerpc(self):
        compiler = "powerpc64le-linux-gnu-g++ -std=c++17 -O2 -static -Wno-psabi"
        programs = each(
            lambda s: self.build(s, f"{compiler} -D{s[:4]}"), ("everything.cpp", "wide_values.cpp")
        )
        self.assertIn("0 faults", self.call("qemu-ppc64le", programs[0]))
        lines = self.call("qemu-ppc64le", programs[1]).splitlines()
        self.assertGreater(len(lines), 200)
        mp.dps = 50
        for what, order, *numbers in map(str.split, lines):
            x, y, *parts = (mp.mpf(float.fromhex(number)) for number in numbers)
            z, n = mp.mpc(x, y), int(order)
            want = mp.erf(z) if what == "erf" else mp.hyp1f1(n + 0.5, n + 1.5, -z) / (2 * n + 1)
            want *= mp.exp(z) if what == "scaled" else 1
            error = abs(mp.mpc(parts[0] + parts[1], parts[2] + parts[3]) / want - 1) * 2**105
            self.assertLess(error, 16, (what, n, z))  # in eps, and so at most 32 ulp

    def test_quad_without_the_type_gets_one_message(self):
        text = "#include <boys/quad.hpp>"
        said = self.compile(text, "-fsyntax-only", compiler="aarch64-linux-gnu-g++", succeeds=False)
        self.assertEqual(re.findall("error: (.*)", said), [said.split("error: ")[1].split("\n")[0]])
        self.assertIn("has no __float128", said)
