"""Loading a shared library of ours leaves the process's arithmetic as it was."""

import os
import re
import sys

from workshop import COMPILERS, ROOT, Workshop

# Only the link matters, so the libraries are made of one small file each.
PARENT = """
    cmake_minimum_required(VERSION 3.18)
    project(parent LANGUAGES CXX Fortran)
    {}
    set(BUILD_SHARED_LIBS ON)
    set(BOYS_BUILD_FORTRAN ON)
    set(BOYS_BUILD_LIBCINT ON)
    set(BOYS_BUILD_CP2K ON)
    add_subdirectory({} boys)
    file(WRITE ${{CMAKE_BINARY_DIR}}/small.cpp "")
    file(WRITE ${{CMAKE_BINARY_DIR}}/small.f90 "subroutine small\\nend")
    set_property(TARGET boys_c boys_cp2k boys_libcint PROPERTY SOURCES
                 ${{CMAKE_BINARY_DIR}}/small.cpp)
    set_property(TARGET boys_fortran boys_libboys PROPERTY SOURCES ${{CMAKE_BINARY_DIR}}/small.f90)
    add_library(theirs ${{CMAKE_BINARY_DIR}}/small.cpp)"""
LOADER = """import ctypes, sys
for library in sys.argv[1:]:
    ctypes.CDLL(library)
    if sys.float_info.min / 2 == 0:
        sys.exit(f"{library} turned on flush-to-zero")"""
FLAGS = "-ffast-math -funsafe-math-optimizations -Ofast"


class Loading(Workshop):
    def check(self, lines, **variables):
        (self.work / "CMakeLists.txt").write_text(PARENT.format(lines, ROOT))
        for compiler in COMPILERS:
            self.call("rm", "-rf", "build")
            environment = os.environ | variables | {"CXX": compiler}
            self.call("cmake", "-Bbuild", "-GNinja", "-DCMAKE_BUILD_TYPE=Debug", env=environment)
            commands = self.call("ninja", "-Cbuild", "-v")
            ours = list(self.work.glob("build/boys/bindings/*.so"))
            self.assertEqual(len(ours), 5)
            self.call(sys.executable, "-c", LOADER, *ours)
            (theirs,) = re.findall(r".* -o libtheirs.so.*", commands)
            self.assertNotIn("-fno-fast-math", theirs)

    def test_flags_from_the_environment(self):
        self.check("", CXXFLAGS=FLAGS, FFLAGS=FLAGS, LDFLAGS=FLAGS)

    def test_flags_from_a_parent(self):
        self.check(f"add_link_options(-O3 {FLAGS})\nlink_libraries({FLAGS})")
