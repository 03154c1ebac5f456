"""What the Rys rules need off the real axis, and when they start from moments."""

from mpmath import mp

from . import emit
from .common import Number
from .gauss import gauss_rule
from .rys import rule_list

MAX_COMPLEX_ROOTS = 13
PATH_NODES = 40
PATTERN_ROOTS = range(3, 8)


def laguerre(n: int) -> tuple[list[Number], list[Number]]:
    return gauss_rule([mp.factorial(m) for m in range(2 * n)])


def standardised(moments: list[Number]) -> tuple[list[Number], Number]:
    """A rule's roots, moved to a mean of 0 and a variance of 1, and their skewness."""
    roots = gauss_rule(moments)[0]
    mean = mp.fsum(roots) / len(roots)
    spread = mp.sqrt(mp.fsum((r - mean) ** 2 for r in roots) / len(roots))
    pattern = [(r - mean) / spread for r in roots]
    return pattern, mp.fsum(p**3 for p in pattern) / len(roots)


def pattern(n: int) -> list[list[Number]]:
    """The line in the skewness through the roots at x = 0 and at infinity."""
    near, near_skew = standardised([mp.one / (2 * m + 1) for m in range(2 * n)])
    far, far_skew = standardised([mp.gamma(m + 0.5) for m in range(2 * n)])
    slopes = [(b - a) / (far_skew - near_skew) for a, b in zip(near, far, strict=True)]
    padding = [0] * (PATTERN_ROOTS[-1] - n)
    return [
        [a - near_skew * s for a, s in zip(near, slopes, strict=True)] + padding,
        slopes + padding,
    ]


def header() -> str:
    with mp.workdps(160):
        rules = [laguerre(n) for n in range(1, MAX_COMPLEX_ROOTS + 1)]
        nodes, weights = laguerre(PATH_NODES)
    return emit.header(
        [
            rule_list(
                f"Gauss-Laguerre rules of 1 to {MAX_COMPLEX_ROOTS} points.", "laguerre_rules", rules
            ),
            rule_list(
                "A longer one, with the square roots of its weights.",
                "laguerre_path",
                [(nodes, list(map(mp.sqrt, weights)))],
            ),
            emit.aggregate(
                f"For {PATTERN_ROOTS[0]} to {PATTERN_ROOTS[-1]} roots: each one's distance from "
                "their mean, in units of their spread, and its change with their skewness.",
                f"list<double[2][{PATTERN_ROOTS[-1]}], {len(PATTERN_ROOTS)}>",
                "root_patterns",
                [emit.nested([pattern(n) for n in PATTERN_ROOTS])],
            ),
        ]
    )
