#!/usr/bin/env bash
# Builds and runs a small consumer for each way to install, outside the checkout.
# Needs git, CMake, pkg-config, gfortran, libint, Python and Conan 2.
set -euo pipefail
root=$(cd "$(dirname "$0")/../.." && pwd)
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT
trap 'cat "$work/log" >&3' ERR
exec 3>&1 >"$work/log" 2>&1
set -E

# A repository of the files as they are now, committed or not.
mkdir "$work/boys"
git -C "$root" ls-files -co --exclude-standard | tar -C "$root" --ignore-failed-read -cT - | tar -C "$work/boys" -x
git -C "$work/boys" init -qb main
git -C "$work/boys" add .
git -C "$work/boys" -c user.name=test -c user.email=test@example.com commit -qm snapshot
commit=$(git -C "$work/boys" rev-parse HEAD)
cp -r "$root"/tests/package/*/ "$work"
cp "$root/test_package/test_package.cpp" "$work/app.cpp"
cd "$work"

consume() {
  echo "package: $1" >&3
  local project=$2
  shift 2
  rm -rf "$project/build"
  cmake -S "$project" -B "$project/build" "$@"
  cmake --build "$project/build" --parallel
  for program in "$project"/build/app*; do
    "$program"
  done
}

consume FetchContent fetch -DBOYS_URL="file://$work/boys" -DBOYS_COMMIT="$commit"
cmake --install fetch/build --prefix "$work/nothing"
test ! -e nothing

ln -s ../boys subdirectory/boys
consume "add_subdirectory, exported" subdirectory
cmake --install subdirectory/build --prefix "$work/parent"
test -f parent/share/cmake/boys/boysConfig.cmake

prefix=$work/first
cmake -S boys -B build -DBOYS_BUILD_TESTS=OFF
cmake --install build --prefix "$prefix"
mv first moved
consume "find_package, after a move" installed -DCMAKE_PREFIX_PATH="$work/moved"
# A program with pointers of another size may use it.
sed -i 's/^find_package/set(CMAKE_SIZEOF_VOID_P 4)\n&/' installed/CMakeLists.txt
cmake installed/build

echo "package: pkg-config" >&3
export PKG_CONFIG_PATH=$work/moved/share/pkgconfig
pkg-config --atleast-version 0.1 boys
c++ -std=c++17 $(pkg-config --cflags boys) app.cpp
./a.out

echo "package: one header" >&3
python3 boys/tools/single_header.py vendor/boys/boys.hpp
c++ -std=c++17 -Ivendor app.cpp
./a.out
cp boys/include/boys/libint.hpp vendor/boys
c++ -std=c++17 -Ivendor -isystem/usr/include/eigen3 -include boys/libint.hpp -fsyntax-only app.cpp

echo "package: Conan" >&3
export CONAN_HOME=$work/conan
(
cd boys
conan profile detect
conan create . --no-remote
)

echo "package: no Catch2" >&3
if cmake -S boys -B with_tests -DCMAKE_DISABLE_FIND_PACKAGE_Catch2=ON 2>said; then false; fi
grep -e -DBOYS_BUILD_TESTS=OFF said

prefix=$work/bindings
cmake -S boys -B compiled -DBOYS_BUILD_TESTS=OFF -DBOYS_BUILD_FORTRAN=ON
cmake --build compiled --parallel
cmake --install compiled --prefix "$prefix"
for language in c fortran; do
  consume "$language, installed" $language -DCMAKE_PREFIX_PATH="$prefix"
done

echo "package: a Makefile's lines" >&3
export PKG_CONFIG_PATH=$prefix/share/pkgconfig
cp c/app.c fortran/app.f90 .
cc app.c $(pkg-config --cflags --libs boys)
./a.out
gfortran app.f90 $(pkg-config --cflags --libs boys)
./a.out

# Shared, under a parent that hides its symbols and has its own -O, and then moved.
cmake -S boys -B shared -DBOYS_BUILD_TESTS=OFF -DBOYS_BUILD_FORTRAN=ON -DBUILD_SHARED_LIBS=ON \
  -DCMAKE_CXX_VISIBILITY_PRESET=hidden -DCMAKE_BUILD_TYPE=None -DBOYS_WARNINGS_AS_ERRORS=ON
cmake --build shared --parallel
cmake --install shared --prefix "$work/elsewhere"
mv elsewhere dynamic
rm -r shared
readelf -d dynamic/lib/libboys_c.so | grep -F '[libboys_c.so.0]'
for language in c fortran; do
  consume "$language, shared" $language -DCMAKE_PREFIX_PATH="$work/dynamic"
done

for language in c fortran; do
  ln -s ../boys $language/boys
  consume "$language, add_subdirectory" $language -DCMAKE_CXX_FLAGS=-O0 -DCMAKE_EXPORT_COMPILE_COMMANDS=ON
done
# The parent's -O comes after ours.
grep -e '-O2 -O0.*c\.cpp' c/build/compile_commands.json
