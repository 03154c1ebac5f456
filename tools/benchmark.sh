#!/usr/bin/env bash
# Installs the peers, and builds and runs one benchmark program. Close everything else first.
#
#   tools/benchmark.sh [program] [preset] [suite or file of recorded calls...]
#
# Programs: fock (the default), real, complex, screened, rys, rules, engine, pyscf, fortran, cliffs, curves.
# Presets: bench (the default), bench-avx2, bench-O2, bench-shared, bench-clang.
set -euo pipefail
called_from=$PWD
cd "$(dirname "$0")/.."
source tools/packages.sh
program=${1:-fock}
preset=${2:-bench}
[ "$program" != fortran ] || preset=bench-fortran
build=$PWD/build/$preset
python=$PWD/build/venv/bin/python
target=bench_$program
[ "$program" != pyscf ] || target=boys_libcint
recorded=()

{
  need g++ make cmake libbenchmark-dev libboost-math-dev libint2-dev libeigen3-dev libcerf-dev
  [ "$preset" != bench-clang ] || need clang
  [ "$preset" != bench-fortran ] || need gfortran
  cmake --preset "$preset"
  cmake --build "$build" --parallel "$jobs" --target "$target"
  if [[ $program =~ rys|pyscf ]]; then
    need python3-venv
    [ -x "$python" ] || /usr/bin/python3 -m venv build/venv
    "$python" -m pip install --quiet "$(grep pyscf tools/requirements.txt)"
    export BOYS_LIBCINT=${BOYS_LIBCINT:-$(find "$PWD/build/venv" -name libcint.so)}
  fi
  # Without a file of the user's, the calls are those of the PySCF benchmark.
  if [[ $program = rys && ! "${*:3}" =~ [./] ]]; then
    [ -d "$build/rys-calls" ] || "$python" tools/pyscf_benchmark.py record "$build"
    recorded=("$build"/rys-calls/*)
  fi
} >&2

[ "$program" != pyscf ] || exec "$python" tools/pyscf_benchmark.py time "$build"
cd "$called_from"
"$build/bench/$target" "${@:3}" "${recorded[@]}"
