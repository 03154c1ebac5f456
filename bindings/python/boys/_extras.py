"""The import of a package that this one does not require."""

from collections.abc import Iterator
from contextlib import contextmanager


@contextmanager
def required(extra: str) -> Iterator[None]:
    """Around the import of that package. If it is there but broken, its own error says more."""
    try:
        yield
    except ModuleNotFoundError as error:
        if (error.name or "").partition(".")[0] != extra:
            raise
        message = f"boys.{extra} needs {extra}, the extra boys[{extra}]: pip install {extra}"
        raise ModuleNotFoundError(message, name=extra) from error
