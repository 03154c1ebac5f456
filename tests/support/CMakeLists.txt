# What the tests and the benchmarks share.

find_path(BOYS_BOOST_INCLUDE_DIR boost/multiprecision/cpp_bin_float.hpp)
if(NOT BOYS_BOOST_INCLUDE_DIR)
  message(FATAL_ERROR "The tests and benchmarks need Boost's headers. tools/test.sh installs "
                      "them. To install the library alone, pass -DBOYS_BUILD_TESTS=OFF.")
endif()

# CMake never passes /usr/include, and a compiler with a system root of its own, such as conda's,
# would then miss Boost and Catch2.
add_library(boys_host_headers INTERFACE)
if(BOYS_BOOST_INCLUDE_DIR STREQUAL /usr/include)
  target_compile_options(boys_host_headers INTERFACE -idirafter/usr/include)
endif()

add_library(boys_support STATIC complex_rule_oracle.cpp fock.cpp molecules.cpp oracle.cpp rys_oracle.cpp workloads.cpp)
target_include_directories(boys_support PUBLIC ..)
target_include_directories(boys_support SYSTEM PUBLIC ${BOYS_BOOST_INCLUDE_DIR})
target_link_libraries(boys_support PUBLIC boys_host_headers)
target_compile_features(boys_support PUBLIC cxx_std_17)
boys_warnings(boys_support)

# libint is optional.
find_path(BOYS_LIBINT_INCLUDE_DIR libint2/boys.h)
find_library(BOYS_LIBINT_LIBRARY int2)
find_path(BOYS_EIGEN_INCLUDE_DIR Eigen/Core PATH_SUFFIXES eigen3)
if(BOYS_LIBINT_INCLUDE_DIR AND BOYS_LIBINT_LIBRARY AND BOYS_EIGEN_INCLUDE_DIR)
  add_library(boys_libint INTERFACE)
  target_include_directories(boys_libint SYSTEM INTERFACE ${BOYS_LIBINT_INCLUDE_DIR}
                                                          ${BOYS_EIGEN_INCLUDE_DIR})
  target_link_libraries(boys_libint INTERFACE ${BOYS_LIBINT_LIBRARY})
  target_compile_definitions(boys_libint INTERFACE BOYS_HAVE_LIBINT LIBINT2_CONSTEXPR_STATICS=0)
  target_compile_features(boys_libint INTERFACE cxx_std_17)
  add_library(boys_libint_tables STATIC EXCLUDE_FROM_ALL libint_tables.cpp)
  target_link_libraries(boys_libint_tables PUBLIC boys_libint)
endif()
