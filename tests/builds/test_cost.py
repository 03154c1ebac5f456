"""What a call costs to build, with GCC at -O2. tools/build_cost.py gives the times."""

import re

from workshop import ONE_CALL, Workshop

ONE_BATCH = """
    #include <boys/boys.hpp>
    void f(int n, const double* x, size_t count, double* o) {
      boys::F_batch(n, x, count, o, count);
    }"""


class Cost(Workshop):
    def test_real_arguments_instantiate_nothing_complex(self):
        self.compile(ONE_CALL, "-O0", "-c", "-oreal.o")
        symbols = self.call("nm", "-C", "real.o")
        self.assertRegex(symbols, r"tables::\w+::grid")
        self.assertNotRegex(symbols, "cx<|rational|gauss_legendre|exponential_sum|long double")

    def test_only_the_truncated_kernel_pays_for_its_table(self):
        def symbols(header, call):
            text = f"#include <boys/{header}>\nvoid f(int n, double x, double* o) {{ {call}; }}"
            self.compile(text, "-O0", "-DBOYS_MAX_ISA=0", "-c", "-oone.o")
            return self.call("nm", "-CS", "one.o")

        own = symbols("truncated.hpp", "boys::truncated::F_all(n, x, x, o)")
        self.assertLess(int(re.search(r"(\w+) \w \S*::gaussians$", own, re.M)[1], 16), 96 * 1024)
        self.assertNotIn("gaussians", symbols("boys.hpp", "boys::F_all(n, x, o)"))

    def test_one_batch_brings_under_64_kb(self):
        self.compile(ONE_BATCH, "-O2", "-c", "-obatch.o")
        sizes = re.findall(r"^\.text\S* +(\d+)", self.call("size", "-A", "batch.o"), re.MULTILINE)
        self.assertIn(sum(map(int, sizes)), range(10_000, 64 * 1024))
