#!/usr/bin/env bash
# Builds and runs a small consumer for each way to install, outside the checkout.
# Needs git, CMake, pkg-config, gfortran, Python and Conan 2.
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
  "$project/build/app"
}

consume FetchContent fetch -DBOYS_URL="file://$work/boys"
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

echo "package: Conan" >&3
export CONAN_HOME=$work/conan
(
cd boys
conan profile detect
conan create . --no-remote
)

cmake -S boys -B compiled -DBOYS_BUILD_TESTS=OFF -DBOYS_BUILD_FORTRAN=ON -DBOYS_WARNINGS_AS_ERRORS=ON
cmake --build compiled --parallel
cmake --install compiled --prefix "$work/bindings"
for language in c fortran; do
  consume "$language, installed" $language -DCMAKE_PREFIX_PATH="$work/bindings"
  ln -s ../boys $language/boys
  consume "$language, add_subdirectory" $language -DCMAKE_BUILD_TYPE=Debug
done
