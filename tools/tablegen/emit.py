"""Formats numbers as C++."""

import re
import textwrap
from collections.abc import Sequence

from .common import Number

# Sums over poles run on whole vectors, so their tables are padded to a multiple of this.
LANES = 8


def literal(value: Number) -> str:
    """The nearest double, in hexadecimal."""
    return re.sub(r"\.?0*p", "p", float(value).hex())


def braces(items: Sequence[str], indent: int = 4) -> str:
    pad = " " * indent
    lines = textwrap.wrap(", ".join(items), 100 - indent - 2, break_on_hyphens=False)
    return "{" + f"\n{pad} ".join(lines) + "}"


def numbers(values: Sequence[Number]) -> str:
    return braces([literal(value) for value in values])


def nested(values: Sequence[Number]) -> str:
    """An array of any rank, with a line for each innermost row."""
    if not isinstance(values[0], Sequence):
        return numbers(values)
    return "{" + ",\n    ".join(nested(row) for row in values) + "}"


def comment(text: str) -> str:
    return "".join(f"// {line}\n" for line in textwrap.wrap(text, 97))


def constant(about: str, name: str, value: Number) -> str:
    return f"{comment(about)}inline constexpr double {name} = {literal(value)};\n"


def aggregate(about: str, kind: str, name: str, members: Sequence[str]) -> str:
    body = "".join(f"    {member},\n" for member in members)
    return f"{comment(about)}inline constexpr {kind} {name} = {{\n{body}}};\n"


def array(about: str, name: str, values: Sequence[Number]) -> str:
    return aggregate(about, f"list<double, {len(values)}>", name, [numbers(values)])


def column(values: Sequence[Number], filler: Number = 0) -> str:
    """One column of a table of poles, padded."""
    return numbers([*values, *[filler] * (-len(values) % LANES)])


def padded(count: int) -> int:
    return count + -count % LANES


def header(definitions: Sequence[str]) -> str:
    return (
        "// Written by tools/generate_tables.py. Change the generator, not this file.\n"
        "#pragma once\n\n"
        '#include "types.hpp"\n\n'
        "// clang-format off\n"
        "namespace boys::detail::tables {\n"
        "inline namespace BOYS_DETAIL_DATA {\n\n"
        + "\n".join(definitions)
        + "\n} // namespace BOYS_DETAIL_DATA\n"
        "} // namespace boys::detail::tables\n"
        "// clang-format on\n"
    )
