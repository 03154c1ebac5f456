#!/usr/bin/env bash
# The tests as they run on systems that are not at hand: run.sh PLATFORM [ctest arguments]
#
#   short-long-double   long double is double, as on Apple's processors
#   windows             MinGW-w64, under Wine
#
# It needs an x86-64 host, and builds in build/PLATFORM.
set -euo pipefail
cd "$(dirname "$0")/../.."
source tools/packages.sh

build=$PWD/build/${1:?name a platform}
need g++ make cmake catch2 libboost-math-dev python3-mpmath
case $1 in
short-long-double)
  mkdir -p "$build"
  shim=$build/shim.o
  g++ -std=c++17 -O1 -fno-builtin -c tests/platforms/short_long_double.cpp -o "$shim"
  options=(-DCMAKE_CXX_COMPILER=g++ -DCMAKE_CXX_FLAGS=-mlong-double-64 -DCMAKE_EXE_LINKER_FLAGS="$shim"
    -DBOYS_CPU_HAS_avx512vl=OFF)
  ;;
windows)
  need g++-mingw-w64-x86-64-posix wine wine64
  # The compiler must see these two, and not the host's other headers.
  mkdir -p "$build"/{include,lib/cmake}
  cp -r /usr/lib/cmake/Catch2 "$build/lib/cmake"
  touch "$build/lib/libCatch2WithMain.a" # Catch2 2 is a header. Its CMake files only look for this.
  ln -sf /usr/include/{boost,catch2} "$build/include"
  options=(-DCMAKE_SYSTEM_NAME=Windows -DCMAKE_SYSTEM_PROCESSOR=AMD64
    -DCMAKE_CXX_COMPILER=x86_64-w64-mingw32-g++-posix
    -DCMAKE_EXE_LINKER_FLAGS=-static -DCMAKE_CROSSCOMPILING_EMULATOR=wine
    -DBOYS_BOOST_INCLUDE_DIR="$build/include" -DCatch2_DIR="$build"/lib/cmake/Catch2)
  unset GLIBC_TUNABLES # A padded heap can land on Wine's fixed addresses, and it then cannot start.
  export WINEPREFIX=$build/wine WINEDEBUG=-all
  trap 'wineserver --kill || true' EXIT
  mkdir -p "$WINEPREFIX"
  wineserver --persistent # Or the first test would wait for the server that it started.
  wineboot --init &>/dev/null
  ;;
*)
  echo "no such platform: $1" >&2
  exit 2
  ;;
esac

cmake -S . -B "$build" -DCMAKE_CXX_FLAGS_RELEASE=-O2 -DBOYS_WARNINGS_AS_ERRORS=ON "${options[@]}" >/dev/null
cmake --build "$build" --parallel "$jobs"
# A function that the shim lacks would take its argument from the wrong place, and say nothing.
if [ "$1" = short-long-double ] &&
  nm -Du "$build/tests/boys_tests" | grep -w -F -f <(nm -Dj --defined-only "$(g++ -print-file-name=libm.so.6)" |
    sed -n 's/l@.*/l/p' | grep -vx 'ceil\|creal'); then
  echo "tests/platforms/short_long_double.cpp lacks these" >&2
  exit 1
fi
ctest --test-dir "$build" --parallel "$jobs" --output-on-failure -E '^tables$' "${@:2}"
