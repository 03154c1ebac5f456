"""The map of real/regions.inl: the kernel that serves each x, in each call on each target."""

import math
from collections.abc import Iterator
from dataclasses import dataclass

from .domains import after
from .kernels import Kernel, tier_of
from .library import Target

# Each row serves from the end of those before it to just below its own.
Rows = list[tuple[float, Kernel]]


@dataclass(frozen=True)
class Call:
    target: Target
    name: str
    n: int
    width: int = 1  # arguments in a call
    # Up to n = 8, a vector whose lanes are all far has a kernel of its own. So either every lane
    # has the same argument, or every other lane has 0.
    alike: bool = False
    # The call is a batch of five or six, and stands for its first one or two, which go one by one.
    rest: bool = False

    @property
    def orders(self) -> range:
        return range(self.n if self.name == "F" else 0, self.n + 1)

    @property
    def lanes(self) -> int:
        return 1 if self.rest else min(self.target.lanes, self.width)

    def __str__(self) -> str:
        return f"{self.name} at n = {self.n}, {self.width} at a time, on {self.target.name}"

    def kernel(self, method: str, variant: int = 0) -> Kernel:
        return Kernel(method, self.target.fused, variant)

    def single_rows(self) -> Rows:
        n, kernel = self.n, self.kernel
        series, longest = kernel("grid_series", tier_of(n)), kernel("grid_series", 4)
        if n <= 3:
            rows = [(48.0, kernel("polynomial")), (2.0**65, kernel("leading_table"))]
        elif n <= 7:
            rows = [(64.0, series), (2.0**65, kernel("leading_table"))]
        elif n == 8 or self.name == "F":
            rows = [(after(2.0**27), series)]
        elif self.target.lanes > 1:
            rows = [(after(512), series)]
        else:
            rows = [(after(2.0**27), kernel("descent_of_one", n))]
        return [*rows, (after(2.0**1021), longest), (math.inf, kernel("huge"))]

    def vector_rows(self) -> Rows:
        n, kernel, in_register = self.n, self.kernel, self.name == "register"
        if n > 8:
            return [(after(2.0**27), kernel("descent", n))]
        far = 38 + 3.3 * (n if n <= 4 or in_register else 8)
        if n <= 1 or (n <= 3 and (in_register or self.lanes < 8)):
            near, end = kernel("polynomial_lanes", n + 1 if n < 2 else 4), 2.0**65
        else:
            near, end = kernel("grid_series", 1), after(2.0**27)
        takes_far = (n > 3 or (self.alike and self.lanes > 2)) if in_register else self.alike
        return [(far, near), (2.0**65, kernel("leading_lanes"))] if takes_far else [(end, near)]

    def rows(self) -> Iterator[tuple[float, float, Kernel]]:
        """The start and end of each row. What no vector serves goes one by one."""
        start = 0.0
        for end, kernel in (self.vector_rows() if self.lanes > 1 else []) + self.single_rows():
            if start < end:
                yield start, end, kernel
                start = end


def calls(target: Target, n: int) -> Iterator[Call]:
    for name in "F", "F_all", "F_all<N>", "F_batch":
        yield Call(target, name, n)
    if target.lanes >= 4 and 1 <= n <= 8:
        yield Call(target, "F_batch", n, 6 if n in (2, 3) else 5, rest=True)
    # Short vectors, and two blocks of the widest, with a last vector that overlaps.
    vectors = [("F_batch", 4), ("F_batch", 70)]
    if target.lanes > 1 and n <= 8:  # Otherwise a register is a batch.
        vectors.append(("register", target.lanes))
    for name, width in vectors:
        yield Call(target, name, n, width)
        if target.lanes > 1 and n <= 8:
            yield Call(target, name, n, min(width, 8), alike=True)
