"""What the tests share: each family's definition in mpmath, and the docs' examples."""

import doctest
import functools
import os
import re
import subprocess
import sys
from pathlib import Path

import boys
import numpy as np
import pytest
from mpmath import mp

ROOT = Path(__file__).parents[2]
mp.dps = 30


def exact(n, z):
    return mp.hyp1f1(n + 0.5, n + 1.5, -z) / (2 * n + 1)


def tenno(n, x, u):
    return mp.quad(
        lambda t: t ** (2 * n) * mp.exp(u * (1 - t**-2) - x * t * t), mp.linspace(0, 1, 9)
    )


@functools.cache
def cut_off_term(k, x, r):
    """Derivative k in x of sinh(2t sqrt(x))/sqrt(x) = 2t 0F1(3/2; t^2 x), under the integral."""

    def integrand(t):
        return t ** (2 * k + 1) * mp.exp(-t * t) * mp.hyp0f1(k + 1.5, t * t * x)

    return 2 * mp.quad(integrand, [0, r], method="gauss-legendre") / mp.rf(1.5, k)


@mp.workdps(60)
def truncated(n, x, r):
    """(-d/dx)^n of the definition, by Leibniz's rule, whose terms cancel."""
    terms = ((-1) ** k * mp.binomial(n, k) * cut_off_term(k, x, r) for k in range(n + 1))
    return mp.exp(-x) * mp.fsum(terms)


# Each family that has rules, its definition, and its further arguments.
FAMILIES = [
    (boys, exact, ()),
    (boys.scaled, lambda n, z: mp.exp(z) * exact(n, z), ()),
    (boys.long_range, lambda n, x, s: mp.mpf(s) ** (n + 0.5) * exact(n, s * x), (0.25,)),
    (
        boys.short_range,
        lambda n, x, s: exact(n, x) - mp.mpf(s) ** (n + 0.5) * exact(n, s * x),
        (0.25,),
    ),
    (boys.yukawa, tenno, (0.5,)),
    (boys.slater, lambda n, x, u: mp.sqrt(u) * (tenno(n - 1, x, u) - tenno(n, x, u)), (0.5,)),
]
every_family = pytest.mark.parametrize(("family", "definition", "more"), FAMILIES)


def assert_close(got, want, tolerance=2e-14):
    np.testing.assert_allclose(got, want, rtol=tolerance, atol=0, equal_nan=False)


def exact_orders(orders, z):
    """F for each of those orders and each element of z, on a new first axis."""
    z = np.asarray(z)
    kind = complex if np.iscomplexobj(z) else float
    values = [[kind(exact(n, mp.mpmathify(v))) for v in z.ravel().tolist()] for n in orders]
    return np.array(values).reshape(len(values), *z.shape)


def python(*arguments, **variables):
    command = [sys.executable, *arguments]
    done = subprocess.run(command, capture_output=True, text=True, env=os.environ | variables)
    assert done.returncode == 0, done.stdout + done.stderr
    return done.stdout


def check_docstring(owner):
    example = doctest.DocTestParser().get_doctest(owner.__doc__, {}, "example", None, 0)
    failed, tried = doctest.DocTestRunner().run(example)
    assert tried > 1 and failed == 0


def blocks_in_the_docs(with_frameworks):
    """The Python blocks that need the packages of frameworks/, or the others."""
    pages = [*ROOT.glob("*.md"), *ROOT.glob("docs/*.md")]
    block = re.compile(r"(?<!-->\n)```python\n(.*?)```", re.S)
    return [
        code
        for page in pages
        for code in block.findall(page.read_text())
        if with_frameworks == bool(re.search("numba|jax|torch|autograd", code))
    ]
