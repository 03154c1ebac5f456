#!/usr/bin/env bash
# Installs the peers, and builds and runs one benchmark program. Close everything else first.
#
#   tools/benchmark.sh [real|complex|attenuated|cliffs|engine] [bench|bench-avx2|bench-O2|bench-clang]
set -euo pipefail
cd "$(dirname "$0")/.."
source tools/packages.sh
program=bench_${1:-real}
preset=${2:-bench}

{
  need g++ make cmake libbenchmark-dev libboost-math-dev libint2-dev libeigen3-dev libcerf-dev
  [ "$preset" != bench-clang ] || need clang
  cmake --preset "$preset"
  cmake --build "build/$preset" --parallel "$jobs" --target "$program"
} >&2
"build/$preset/bench/$program"
