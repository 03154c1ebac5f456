from typing import Any, SupportsIndex

import numpy as np
from numpy.typing import ArrayLike, NDArray

version: str
max_order: int
max_truncated_order: int
ufuncs: dict[str, np.ufunc]

def orders(
    family: str,
    n: SupportsIndex,
    z: ArrayLike,
    parameter: ArrayLike | None = None,
    out: object = None,
    /,
) -> NDArray[Any]: ...
def rules(
    family: str,
    n: SupportsIndex,
    z: ArrayLike,
    parameter: ArrayLike | None = None,
    out: object = None,
    /,
) -> tuple[NDArray[Any], NDArray[Any]]: ...
def instruction_set() -> str: ...
def routines() -> dict[tuple[str, str, bool], tuple[int, int, int]]: ...
def set_main_thread(ident: int, /) -> None: ...
