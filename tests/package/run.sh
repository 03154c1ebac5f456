#!/usr/bin/env bash
# Builds and runs a small C++ consumer for each way to install.
# Needs git, CMake, pkg-config, libint, Python and Conan 2.
source "$(dirname "$0")/common.sh"

consume FetchContent fetch -DBOYS_URL="file://$work/boys" -DBOYS_COMMIT="$commit"
cmake --install fetch/build --prefix "$work/nothing"
test ! -e nothing
test -z "$(find fetch/build -name 'libboys_compiled*')"

ln -s ../boys subdirectory/boys
consume "add_subdirectory, exported" subdirectory -DCMAKE_CXX_FLAGS=$portable
cmake --install subdirectory/build --prefix "$work/parent"
test -f parent/share/cmake/boys/boysConfig.cmake

prefix=$work/first
cmake -S boys -B build -DBOYS_BUILD_TESTS=OFF
cmake --install build --prefix "$prefix"
mv first moved
consume "find_package, after a move" installed -DCMAKE_PREFIX_PATH="$work/moved" -DCMAKE_CXX_FLAGS=$portable
# A program with pointers of another size may use it.
sed -i 's/^find_package/set(CMAKE_SIZEOF_VOID_P 4)\n&/' installed/CMakeLists.txt
cmake installed/build

echo "package: pkg-config" >&3
export PKG_CONFIG_PATH=$work/moved/share/pkgconfig
pkg-config --atleast-version 0.1 boys
c++ -std=c++17 $(pkg-config --cflags boys) app.cpp
./a.out

echo "package: pkg-config, with fixed paths" >&3
cmake -S boys -B build -DBOYS_PKGCONFIG_FIXED_PATHS=ON
cmake --install build --prefix "$work/store"
mkdir view
ln -s "$work/store/share/pkgconfig/boys.pc" view
c++ -std=c++17 -fsyntax-only $(PKG_CONFIG_PATH=view pkg-config --cflags boys) app.cpp
DESTDIR=$work/sysroot cmake --install build --prefix /opt/boys
flags=$(PKG_CONFIG_SYSROOT_DIR=$work/sysroot PKG_CONFIG_PATH=sysroot/opt/boys/share/pkgconfig pkg-config --cflags boys)
test $flags = "-I$work/sysroot/opt/boys/include"
grep -x /opt/boys/share/pkgconfig/boys.pc build/install_manifest.txt

echo "package: components that are missing" >&3
for part in c cp2k fortran libcint; do
  refuses "$work/moved" "COMPONENTS $part"
  grep -e "-DBOYS_BUILD_${part^^}=ON" said
  asks "$work/moved" "OPTIONAL_COMPONENTS $part"
done
refuses "$work/moved" "COMPONENTS cobol"

echo "package: one header" >&3
python3 boys/tools/single_header.py vendor/boys/boys.hpp
c++ -std=c++17 -Ivendor app.cpp
./a.out
if c++ -std=c++11 -Ivendor app.cpp 2>said; then false; fi
test "$(grep -c error: said)" = 1
cp boys/include/boys/{libint,src}.hpp vendor/boys
echo '#include <boys/src.hpp>' >boys.cpp
c++ -std=c++17 -Ivendor -DBOYS_SEPARATE_COMPILATION app.cpp boys.cpp
./a.out
if c++ -std=c++17 -Ivendor -DBOYS_SEPARATE_COMPILATION app.cpp 2>said; then false; fi
grep 'undefined reference.*compiled' said
c++ -std=c++17 -Ivendor -isystem/usr/include/eigen3 -include boys/libint.hpp -fsyntax-only app.cpp

echo "package: Conan" >&3
export CONAN_HOME=$work/conan
(
cd boys
conan profile detect
conan create . --no-remote
)

echo "package: Conan's and our own answer alike, in a later major version too" >&3
cp -r boys later
sed -i -E 's/(VERSION_MAJOR) [0-9]+/\1 2/; s/(VERSION_(MINOR|PATCH)) [0-9]+/\1 1/' later/include/boys/version.h
cmake -S later -B later/build -DBOYS_BUILD_TESTS=OFF
cmake --install later/build --prefix "$work/own"
conan create later --no-remote --test-folder=
conan install --requires=boys/2.1.1 --no-remote -g CMakeDeps --output-folder=generated
for package in "$work/own" "$work/generated"; do
  for request in 0.1 2 2.1.1 "2.1.1 EXACT" 0.2...2.1.1 "1...<3" "COMPONENTS compiled"; do asks "$package" "$request"; done
  for request in 2.2 3 "2.1.0 EXACT" 0.1...1 "1...<2.1.1" "COMPONENTS c"; do refuses "$package" "$request"; done
done

echo "package: no Catch2" >&3
if cmake -S boys -B with_tests -DCMAKE_DISABLE_FIND_PACKAGE_Catch2=ON 2>said; then false; fi
grep -e -DBOYS_BUILD_TESTS=OFF said
