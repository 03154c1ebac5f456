"""The extension calls these when an argument, or an out=, is of a subclass of ndarray."""

from typing import Any

import numpy as np


def keep(result: Any, out: Any, *arguments: object) -> Any:
    """The result, or each of a pair, masked wherever an argument is. An out= keeps its class."""
    if isinstance(result, tuple):
        pairs = zip(result, out or (None, None), strict=True)
        return tuple(keep(part, given, *arguments) for part, given in pairs)
    is_given = (out[0] if isinstance(out, tuple) else out) is not None
    masked = [argument for argument in arguments if isinstance(argument, np.ma.MaskedArray)]
    if not (isinstance(result, np.ma.MaskedArray) if is_given else masked):
        return result
    mask = np.zeros(result.shape, bool)
    for argument in masked:
        mask |= argument.mask
    if is_given:
        result.mask = mask
        return result
    first = masked[0]
    chosen = first is not np.ma.masked and first.fill_value != np.ma.default_fill_value(first)
    fill = first.fill_value if chosen else None
    return np.ma.MaskedArray(result, mask, fill_value=fill, hard_mask=first.hardmask)


def broadcast(result: Any, *_arguments: object) -> Any:
    """After a ufunc of three arguments, NumPy may leave the last one's mask in its own shape."""
    mask = np.ma.getmask(result)
    if mask is not np.ma.nomask and mask.shape != result.shape:
        result._mask = np.broadcast_to(mask, result.shape).copy()
    return result
