#!/usr/bin/env bash
# Builds and runs a small C++ consumer for each way to install.
# Needs git, CMake, pkg-config, libint, Python and Conan 2.
source "$(dirname "$0")/common.sh"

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
