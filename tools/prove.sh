#!/usr/bin/env bash
# Proves the error bounds of double on the real axis, and fails if one does not hold.
# It needs Linux on x86-64 with AVX2. The proof is in tools/proof/.
#
#   tools/prove.sh [--sabotage | --centres]
#
# With --sabotage it also shows that a wrong table entry, and a regrouped product, each stop it.
# --centres proves nothing: it prints centres for tools/tablegen/grid.py, where a cell needs one.
set -euo pipefail
cd "$(dirname "$0")/.."
source tools/packages.sh

venv=build/proof/venv
{
  need clang g++ g++-aarch64-linux-gnu qemu-user python3-venv
  [ -x $venv/bin/pip ] || python3 -m venv $venv
  $venv/bin/pip install --quiet --disable-pip-version-check -r tools/proof/requirements.txt
} >&2
# The matrices are too small for threads.
OPENBLAS_NUM_THREADS=1 PYTHONPATH=tools exec $venv/bin/python -m proof "$@"
