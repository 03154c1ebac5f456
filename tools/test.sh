#!/usr/bin/env bash
# Installs what the tests need, builds them and runs them. Arguments go to CMake.
set -euo pipefail
cd "$(dirname "$0")/.."
source tools/packages.sh

need g++ make cmake catch2 libboost-math-dev python3-mpmath
cmake -S . -B build/test -DCMAKE_CXX_FLAGS_RELEASE=-O2 "$@"
cmake --build build/test --parallel "$jobs"
cd build/test
ctest --parallel "$jobs" --output-on-failure
