"""Makes F_all and rys_roots for a screened operator, whose module gives their examples."""

from collections.abc import Callable
from dataclasses import dataclass
from typing import Any, Generic, Protocol, SupportsIndex, TypeVar

from numpy.typing import ArrayLike, NDArray

from . import _core

Result = TypeVar("Result")

ORDERS = """F for the orders 0 to n, along a new first axis. x and {parameter} broadcast.

    n is from 0 to 128. The result has the type that F gives, or goes to `out`.

    >>> import boys
    >>> print(*(f"{{value:.6g}}" for value in boys.{family}.F_all(1, {at})))
    {prints}
    """
RULES = """The roots r = t^2 and the weights w for which sum(w r^m) is F at order m, for m < 2n.

    Both are in double precision, and have a new first axis of length n, or go to `out=(r, w)`.
    n is from 1 to 32.

    >>> import boys
    >>> r, w = boys.{family}.rys_roots(2, {at})
    >>> print(f"{{sum(w * r**3):.6g}}")
    {prints}
    """


@dataclass(frozen=True)
class Kind(Generic[Result]):
    name: str
    compute: Callable[[str, SupportsIndex, ArrayLike, ArrayLike, object], Result]
    result: Any
    doc: str


F_ALL = Kind("F_all", _core.orders, NDArray[Any], ORDERS)
RYS_ROOTS = Kind("rys_roots", _core.rules, tuple[NDArray[Any], NDArray[Any]], RULES)


class WithS(Protocol[Result]):
    __name__: str

    def __call__(
        self, n: SupportsIndex, x: ArrayLike, s: ArrayLike, out: Result | None = None
    ) -> Result: ...


class WithU(Protocol[Result]):
    __name__: str

    def __call__(
        self, n: SupportsIndex, x: ArrayLike, u: ArrayLike, out: Result | None = None
    ) -> Result: ...


def with_s(kind: Kind[Result], family: str, prints: str) -> WithS[Result]:
    def function(n: SupportsIndex, x: ArrayLike, s: ArrayLike, out: Result | None = None) -> Result:
        return kind.compute(family, n, x, s, out)

    describe(function, kind, family, parameter="s", at="3.0, 0.25", prints=prints)
    return function


def with_u(kind: Kind[Result], family: str, prints: str) -> WithU[Result]:
    def function(n: SupportsIndex, x: ArrayLike, u: ArrayLike, out: Result | None = None) -> Result:
        return kind.compute(family, n, x, u, out)

    describe(function, kind, family, parameter="u", at="1.0, 0.25", prints=prints)
    return function


def describe(function: Callable[..., Result], kind: Kind[Result], family: str, **doc: str) -> None:
    """As if the family's module had defined it, which is where help and pickle look."""
    function.__module__ = f"{__package__}.{family}"
    function.__name__ = function.__qualname__ = kind.name
    function.__doc__ = kind.doc.format(family=family, **doc)
    results = {"out": kind.result | None, "return": kind.result}
    function.__annotations__ = function.__annotations__ | results
