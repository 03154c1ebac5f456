from typing import Any, SupportsIndex

import numpy as np
from numpy.typing import ArrayLike, NDArray

version: str
ufuncs: tuple[np.ufunc, ...]

def orders(
    family: int, n: SupportsIndex, z: ArrayLike, parameter: ArrayLike | None = None, /
) -> NDArray[Any]: ...
def rules(
    family: int, n: SupportsIndex, z: ArrayLike, parameter: ArrayLike | None = None, /
) -> tuple[NDArray[Any], NDArray[Any]]: ...
