#!/usr/bin/env bash
# Builds and runs the worst-case hunter. It fails if a bound does.
#
#   tools/hunt.sh DOMAIN [arguments] [seed]
#
# Domains: real, floats, off-grid, complex, long, quad, attenuated, yukawa, truncated, imaginary, erf,
# rys, complex-rys, singular-rys, yukawa-rys, device-floats.
set -euo pipefail
cd "$(dirname "$0")/.."
source tools/packages.sh

{
  need g++ make cmake catch2 libboost-math-dev python3-mpmath
  cmake --preset test
  cmake --build build/test --parallel "$jobs" --target boys_hunt
} >&2
build/test/tests/boys_hunt "$@"
