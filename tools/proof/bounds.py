"""From the model to a bound in ulp: for a kernel in each cell, and for a whole call."""

from functools import cache

import numpy as np

from .calls import Call
from .domains import Domain
from .enclosure import Array, up
from .kernels import Kernel, Model

CLAIMS = {12: 1.0, 40: 1.25}  # In a call up to this n, every error is under that many ulp.


class Bounds:
    def __init__(self, model: Model) -> None:
        self.model = model
        self.truth = cache(Domain.truth)
        self.of_kernel = cache(self.bound_kernel)

    def bound_kernel(self, kernel: Kernel) -> Array:
        """In ulp, by order and cell."""
        domain = self.model.domain_of(kernel)
        orders = enumerate(self.model.evaluate(kernel, domain.everywhere()))
        return np.array([f.ulps_from(self.truth(domain, m)).max(axis=0) for m, f in orders])

    def of_row(self, call: Call, end: float, kernel: Kernel) -> float:
        bound = float(self.of_kernel(kernel)[: call.n + 1].max())
        # Unfolding is exact unless the result is subnormal, which takes x > 2^27. Then an ulp is at
        # least twice as large, and the second rounding adds half of one. (If the true value is
        # still normal, that rounding goes to the least normal number, which is nearer.)
        return float(np.maximum(bound, up(0.5 + bound / 2))) if end > 2.0**28 else bound

    def of_call(self, call: Call) -> float:
        return float(np.max([self.of_row(call, end, kernel) for _, end, kernel in call.rows()]))
