#!/usr/bin/env bash
# Builds and runs the C and Fortran consumers, with the compilers in CC, CXX and FC. With the
# argument `parents`, only those that take the library into their own build, and with `fortran` only
# the first of those. Needs CMake, Ninja and Meson.
source "$(dirname "$0")/common.sh"

for language in c fortran; do ln -s ../boys $language/boys; done
# Only the installed static library needs its functions in files of their own.
quick=-DBOYS_DETAIL_ONE_FILE=ON
if [ "${1:-}" = fortran ]; then # The C++ compiler has been tried, and need not optimise again.
  consume "a parent with its own habits" fortran -GNinja -DHABITS=ON $quick -DCMAKE_CXX_FLAGS="-O0 $portable"
  exit
fi
consume "a parent with its own habits" fortran -GNinja -DHABITS=ON $quick -DCMAKE_CXX_FLAGS="-Wall -Werror $portable"
consume "c, add_subdirectory" c -DCMAKE_CXX_FLAGS="-O0 -DBOYS_SEPARATE_COMPILATION" -DBOYS_WARNINGS_AS_ERRORS=ON $quick
[ "${1:-}" != parents ] || exit 0
consume "fortran, add_subdirectory" fortran -DCMAKE_BUILD_TYPE=Debug $quick -DCMAKE_CXX_FLAGS=$portable
rm c/boys fortran/boys

prefix=$work/bindings
cmake -S boys -B compiled -DBOYS_BUILD_TESTS=OFF -DBOYS_BUILD_FORTRAN=ON
cmake --build compiled --parallel 2
cmake --install compiled --prefix "$prefix"
refuses "$prefix" "COMPONENTS libcint"
# Each other kind of install joins them, and must leave them whole.
cmake -S boys -B drop-in -DBOYS_BUILD_TESTS=OFF -DBOYS_BUILD_LIBCINT=ON -DBOYS_BUILD_CP2K=ON \
  -DCMAKE_BUILD_TYPE=Debug
cmake --build drop-in
cmake --install drop-in --prefix "$prefix"
cmake compiled -DBOYS_BUILD_FORTRAN=OFF -DBOYS_BUILD_C=ON
cmake --build compiled --parallel "$jobs"
cmake --install compiled --prefix "$prefix"
cmake -S boys -B headers -DBOYS_BUILD_TESTS=OFF
cmake --install headers --prefix "$prefix"
asks "$prefix" "COMPONENTS c cp2k fortran libcint"
consume "the drop-in, linked" libcint -DCMAKE_PREFIX_PATH="$prefix"
consume "CP2K's routines, linked and rebuilt" cp2k -DCMAKE_PREFIX_PATH="$prefix"
echo "package: CP2K's routines, preloaded" >&3
if cp2k/build/stock; then false; fi
preloaded() { LD_PRELOAD=$prefix/lib/libboys_cp2k.so "$@" 2>&1; }
said=$(BOYS_CP2K_REPORT=1 preloaded cp2k/build/stock too-high)
[[ $said = *"served 10 truncated and 3 plain"* && $said != *STOP* ]]
# It is silent unless asked, and in a process that is not CP2K.
said=$(preloaded cp2k/build/stock && BOYS_CP2K_REPORT=1 preloaded /bin/true)
test -z "$said"
for language in c fortran; do
  consume "$language, installed" $language -DCMAKE_PREFIX_PATH="$prefix"
done
consume "what earlier releases call, static" retired -DCMAKE_PREFIX_PATH="$prefix"
consume "the recipe in docs/migrating.md" migrating -DCMAKE_PREFIX_PATH="$prefix"

echo "package: a Makefile's lines" >&3
export PKG_CONFIG_PATH=$prefix/share/pkgconfig
cp c/app.c fortran/app.f90 .
cc app.c $(pkg-config --cflags --libs boys)
./a.out
gfortran app.f90 $(pkg-config --cflags --libs boys)
./a.out
# Nothing of bindings/retired is linked.
test -z "$(nm a.out | sed -nE '/boys_detail_(all_|batch_|[a-z_]*_(32|64)$)|with_status|boys_MOD/p')"

echo "package: Meson" >&3
cp app.cpp app.f90 meson
(
cd meson
meson setup build
meson compile -C build
build/app
build/app_in_fortran
)

echo "package: a program links only what it calls" >&3
echo '#include <boys/boys.h>
int main(int n, char** v) { double f[9]; return boys_f_all(n, 1, f); }' >one_call.c
cc one_call.c $(pkg-config --cflags --libs boys)
test "$(size -A a.out | awk '$1 == ".text" { print $2 }')" -lt $((96 * 1024))
test "$(nm a.out | grep -c ' T boys_[^d]')" = 1

# Shared, under a parent that hides its symbols, and then moved.
cmake -S boys -B shared -DBOYS_BUILD_TESTS=OFF -DBOYS_BUILD_FORTRAN=ON -DBUILD_SHARED_LIBS=ON \
  -DCMAKE_CXX_VISIBILITY_PRESET=hidden -DCMAKE_BUILD_TYPE=Debug -DBOYS_WARNINGS_AS_ERRORS=ON $quick
cmake --build shared --parallel "$jobs"
cmake --install shared --prefix "$work/elsewhere"
mv elsewhere dynamic
rm -r shared
readelf -d dynamic/lib/libboys_c.so | grep -F '[libboys_c.so.0]'
for language in c fortran; do
  consume "$language, shared" $language -DCMAKE_PREFIX_PATH="$work/dynamic"
done
consume "what earlier releases call, shared" retired -DCMAKE_PREFIX_PATH="$work/dynamic"

echo "package: the symbols that a linked program can call" >&3
"$root/tests/package/symbols.sh" dynamic/lib/libboys_{c,fortran,libboys}.so "$prefix"/lib/libboys_{cp2k,libcint}.so
