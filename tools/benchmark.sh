#!/usr/bin/env bash
# Installs the peers, and builds and runs one benchmark program. Close everything else first.
#
#   tools/benchmark.sh [program] [preset] [suite or file of recorded calls...]
#
# Programs: fock (the default), real, complex, screened, truncated, rys, rys-f12, rules, engine,
# pyscf, pyscf-f12, pyscf-others, cp2k, cp2k-screening, bagel, python, fortran, cliffs, curves.
# Presets: bench (the default), bench-avx2, bench-O2, bench-portable, bench-shared, bench-clang.
set -euo pipefail
called_from=$PWD
cd "$(dirname "$0")/.."
source tools/packages.sh
program=${1:-fock}
preset=${2:-bench}
if [ "$program" = python ]; then
  need g++ python3-dev python3-venv >&2
  python=build/bench-python/bin/python
  [ -x $python ] || /usr/bin/python3 -m venv build/bench-python
  $python -m pip install --quiet --no-compile scikit-build-core scipy numba jax \
    --constraint tests/python/frameworks/requirements.txt >&2
  # The build folder stays, so that a second run compiles only what has changed.
  $python -m pip install --quiet --no-build-isolation --config-settings build-dir=build/bench-python/wheel . >&2
  exec $python tools/python_benchmark.py
fi
[ "$program" != fortran ] || preset=bench-fortran
build=$PWD/build/$preset
python=$PWD/build/venv/bin/python
target=bench_$program
jobs_of=pyscf
case $program in
pyscf | pyscf-others) target=boys_libcint jobs_of=${program#pyscf-} ;;
pyscf-f12) target=boys_libcint jobs_of=f12 ;;
cp2k*) target=boys_cp2k ;;
bagel) target=bagel_rules ;;
rys-f12) target=bench_rys jobs_of=f12 ;;
esac
arguments=("${@:3}")

{
  need g++ make cmake libbenchmark-dev libboost-math-dev libint2-dev libeigen3-dev libcerf-dev
  [ "$preset" != bench-clang ] || need clang
  [ "$preset" != bench-fortran ] || need gfortran
  [ "$program" != bagel ] || need bagel
  cmake --preset "$preset" ${BOYS_RACE_INCLUDE:+"-DBOYS_RACE_INCLUDE=$BOYS_RACE_INCLUDE"}
  cmake --build "$build" --parallel "$jobs" --target "$target"
  if [ "$jobs_of" = f12 ]; then
    source tools/compilers.sh
    fetch_compilers pyscf
    python=python-f12
    export BOYS_LIBCINT=${BOYS_LIBCINT:-$compilers/pyscf/lib/libcint.so}
  elif [ "$target" = boys_cp2k ]; then
    source tools/compilers.sh
    fetch_compilers cp2k
  elif [[ $program =~ rys|pyscf ]]; then
    need python3-venv
    [ -x "$python" ] || /usr/bin/python3 -m venv build/venv
    "$python" -m pip install --quiet "$(grep pyscf tools/requirements.txt)"
    export BOYS_LIBCINT=${BOYS_LIBCINT:-$(find "$PWD/build/venv/" -name libcint.so)}
  fi
  if [ "$target" = bench_rys ]; then
    [ "$jobs_of" != f12 ] || arguments+=(f12)
    [[ "$jobs_of" = f12 || "${*:3}" =~ recorded|grid ]] || arguments+=(recorded grid)
    # Without a file of the user's, the calls are those of the PySCF benchmark.
    if [[ ! "${*:3}" =~ [./] ]]; then
      [ -d "$build/$jobs_of-calls" ] || "$python" tools/pyscf_benchmark.py record "$jobs_of" "$build"
      arguments+=("$build/$jobs_of-calls"/*)
    fi
  fi
} >&2

[ "$program" != cp2k ] || program=time
[ "$target" != boys_cp2k ] || exec tools/cp2k_jobs.py "${program#cp2k-}" "$compilers/cp2k" "$build/bindings/libboys_cp2k.so"
[ "$program" != bagel ] || exec tools/bagel_jobs.py "$build/bench/libbagel_rules.so"
[ "$target" != boys_libcint ] || exec "$python" tools/pyscf_benchmark.py time "$jobs_of" "$build"
cd "$called_from"
"$build/bench/$target" "${arguments[@]}"
