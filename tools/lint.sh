#!/usr/bin/env bash
# clang-format, the macro guards, clang-tidy, ruff and mypy.
# The Python tools are in tools/requirements.txt.
set -euo pipefail
cd "$(dirname "$0")/.."

git ls-files '*.hpp' '*.inl' '*.cpp' '*.h' '*.c' '*.cu' | xargs clang-format --dry-run --Werror
tools/generate_macro_guards.py --check
ruff check
ruff format --check
mypy
tools/tidy.py
