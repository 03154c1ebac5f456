#!/usr/bin/env bash
# Installs the peers, and builds and runs one benchmark program. Close everything else first.
#
#   tools/benchmark.sh [program] [preset] [suite or file of recorded calls...]
#
# Programs: fock (the default), real, complex, screened, engine, fortran, cliffs, curves.
# Presets: bench (the default), bench-avx2, bench-O2, bench-shared, bench-clang.
set -euo pipefail
called_from=$PWD
cd "$(dirname "$0")/.."
source tools/packages.sh
program=bench_${1:-fock}
preset=${2:-bench}
[ "$program" != bench_fortran ] || preset=bench-fortran

{
  need g++ make cmake libbenchmark-dev libboost-math-dev libint2-dev libeigen3-dev libcerf-dev
  [ "$preset" != bench-clang ] || need clang
  [ "$preset" != bench-fortran ] || need gfortran
  cmake --preset "$preset"
  cmake --build "build/$preset" --parallel "$jobs" --target "$program"
} >&2
built=$PWD/build/$preset/bench/$program
cd "$called_from"
"$built" "${@:3}"
