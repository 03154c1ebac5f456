#!/usr/bin/env python3
"""Writes the two headers that keep other people's macros out of ours."""

import argparse
import re
import sys
from pathlib import Path

INCLUDE = Path(__file__).resolve().parent.parent / "include/boys"
HIDE = INCLUDE / "detail/platform/hide_macros.hpp"
RESTORE = INCLUDE / "detail/platform/restore_macros.hpp"
UNGUARDED = (HIDE, RESTORE, INCLUDE / "libint.hpp", INCLUDE / "detail/platform/nvrtc.hpp")

# Keywords may not be undefined, and a user may rename the namespace boys with a macro. A macro that
# a standard header defines between the two guards would be lost.
KEPT = """assert errno offsetof
    alignas alignof asm auto bool boys break case catch char class const constexpr continue
    decltype default define defined delete do double elif else endif enum explicit extern false
    final float for friend goto if ifdef ifndef include inline int long mutable namespace new
    nodiscard noexcept nullptr operator override pragma private protected public register return
    short signed sizeof static std struct switch template this throw true try typedef typename
    undef union unsigned using virtual void volatile while"""
# Members of the standard headers that ours include, which codes also like as macros.
STANDARD = "abs arg imag max min norm real"
NOT_CODE = re.compile(r'//.*|/\*[\s\S]*?\*/|"(?:[^"\\\n]|\\.)*"|#(?:include|error|pragma).*')
WORD = re.compile(r"(?<![\w.])[A-Za-z]\w*|(?<=[A-Za-z_)\]]\.)[A-Za-z]\w*")
# Compilers expand macros in most pragmas, so every word of ours is guarded, in a string too.
PRAGMA = re.compile(
    r'_Pragma\("((?:[^"\\]|\\.)*)"\)|#pragma (.*)|BOYS_DETAIL_PRAGMA\(((?:.*\\\n)?.*)'
)


def could_be_a_macro(name: str) -> bool:
    """One word, or a name for a limit or a multiple of pi."""
    return "_" not in name or bool(re.search(r"^max_|(^|_)pi($|_)", name))


def pragma_words(text: str) -> set[str]:
    pragmas = (re.sub(r'\\".*\\"', "", "".join(groups)) for groups in PRAGMA.findall(text))
    return {word for pragma in pragmas for word in re.findall(r"\b(?!BOYS_)[A-Za-z]\w*", pragma)}


def names() -> list[str]:
    found = set(STANDARD.split())
    for path in INCLUDE.rglob("*"):
        if path.suffix in (".hpp", ".inl") and path not in UNGUARDED:
            text = path.read_text(encoding="utf-8")
            found.update(filter(could_be_a_macro, WORD.findall(NOT_CODE.sub("", text))))
            found.update(pragma_words(text))
    return sorted(found - set(KEPT.split()))


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--check", action="store_true", help="fail if they are out of date")
    check: bool = parser.parse_args().check
    origin = "// Written by tools/generate_macro_guards.py. It has no include guard, by design.\n"
    origin += "#ifndef __CUDACC_RTC__ // NVRTC has no such pragma.\n"
    texts = {
        HIDE: "// Sets aside any macro, such as pi or X11's Complex, that has one of our names.\n"
        + origin
        + "".join(f'#pragma push_macro("{name}")\n#undef {name}\n' for name in names())
        + "#endif\n",
        RESTORE: "// Gives back the macros that hide_macros.hpp set aside.\n"
        + origin
        + "".join(f'#pragma pop_macro("{name}")\n' for name in names())
        + "#endif\n",
    }
    for path, text in texts.items():
        if not check:
            path.write_text(text, encoding="utf-8")
        elif path.read_text(encoding="utf-8") != text:
            print(f"{path.name} is out of date. Run tools/generate_macro_guards.py.")
            return 1
    return 0


if __name__ == "__main__":
    sys.exit(main())
