include(CheckCXXSourceRuns)

set(BOYS_TEST_FLAGS "" CACHE STRING "Further flags for the library under test, as a list")
set(BOYS_TEST_LEVEL -O1 CACHE STRING "The optimisation of the test files themselves")
set(BOYS_TEST_SUBJECTS . CACHE STRING "Build only the subjects whose names match this")
option(BOYS_TEST_SINGLE_HEADER "Test the output of tools/single_header.py" OFF)
option(BOYS_TEST_EMULATED_AVX512 "Test the AVX-512 code in emulation, if the processor lacks it" OFF)
option(BOYS_TEST_LIBINT "Test libint's Engine with and without the adapter" OFF)

set(without_tests "To install the library alone, pass -DBOYS_BUILD_TESTS=OFF.")

# The first Python that has mpmath. With several installed, that need not be the default one.
foreach(python python3 /usr/bin/python3 python)
  execute_process(COMMAND ${python} -c "import mpmath" RESULT_VARIABLE failed OUTPUT_QUIET ERROR_QUIET)
  if(NOT failed)
    set(BOYS_PYTHON ${python} CACHE STRING "A Python 3.10 or later that has mpmath")
    break()
  endif()
endforeach()
if(NOT BOYS_PYTHON)
  message(FATAL_ERROR "The tests need Python with mpmath. tools/test.sh installs it. ${without_tests}")
endif()

find_package(Catch2 QUIET)
if(NOT Catch2_FOUND)
  message(FATAL_ERROR "The tests need Catch2. tools/test.sh installs it. ${without_tests}")
endif()
if(Catch2_VERSION VERSION_LESS 3)
  add_library(boys_catch STATIC support/catch2_main.cpp)
  target_link_libraries(boys_catch PUBLIC Catch2::Catch2 boys_host_headers)
  target_compile_options(boys_catch PRIVATE -O0)
else()
  add_library(boys_catch INTERFACE)
  target_link_libraries(boys_catch INTERFACE Catch2::Catch2WithMain)
endif()

# The headers under test: the tree, or the single header made from it.
add_library(boys_under_test INTERFACE)
if(BOYS_TEST_SINGLE_HEADER)
  set(single ${CMAKE_CURRENT_BINARY_DIR}/single)
  execute_process(COMMAND ${BOYS_PYTHON} ${PROJECT_SOURCE_DIR}/tools/single_header.py ${single}/one.hpp)
  file(GLOB public RELATIVE ${PROJECT_SOURCE_DIR}/include ${PROJECT_SOURCE_DIR}/include/boys/*.hpp)
  foreach(header ${public} boys/detail/types/status.hpp)
    if(header MATCHES "quad|src")
      configure_file(${PROJECT_SOURCE_DIR}/include/${header} ${single}/${header} COPYONLY)
    else()
      file(GENERATE OUTPUT ${single}/${header} CONTENT "#include <one.hpp>\n")
    endif()
  endforeach()
  file(GLOB_RECURSE headers ${PROJECT_SOURCE_DIR}/include/*)
  set_property(DIRECTORY APPEND PROPERTY CMAKE_CONFIGURE_DEPENDS ${headers})
  target_include_directories(boys_under_test INTERFACE ${single})
  target_compile_features(boys_under_test INTERFACE cxx_std_17)
else()
  target_link_libraries(boys_under_test INTERFACE boys::boys)
endif()

# A subject is the library compiled with one set of flags. See support/subject.hpp.
function(boys_subject name)
  add_library(subject_${name} OBJECT support/subject.cpp)
  target_link_libraries(subject_${name} PRIVATE boys_under_test)
  target_compile_definitions(subject_${name} PRIVATE SUBJECT="${name}")
  target_compile_options(subject_${name} PRIVATE ${ARGN} ${BOYS_TEST_FLAGS} -Wno-psabi)
  boys_warnings(subject_${name})
endfunction()

# long double has one path only, so only the first subject has it.
set(wide_types -DSUBJECT_LONG_DOUBLE)
macro(boys_isa_subject name isa)
  if("${name}" MATCHES "${BOYS_TEST_SUBJECTS}")
    boys_subject(${name} -DSUBJECT_ISA="${isa}" ${wide_types} ${ARGN})
    list(APPEND subjects $<TARGET_OBJECTS:subject_${name}>)
    set(wide_types "")
  endif()
endmacro()

set(portable -DBOYS_MAX_ISA=BOYS_ISA_PORTABLE)
boys_isa_subject(portable portable ${portable})
if(CMAKE_SYSTEM_PROCESSOR MATCHES "aarch64|arm64")
  boys_isa_subject(neon neon -DBOYS_MAX_ISA=BOYS_ISA_AVX2) # A flag of its own keeps its code apart.
elseif(CMAKE_SYSTEM_PROCESSOR MATCHES "x86_64|AMD64" AND NOT WIN32)
  foreach(feature avx2 avx512vl)
    check_cxx_source_runs("int main() { return !__builtin_cpu_supports(\"${feature}\"); }"
                          BOYS_CPU_HAS_${feature})
    if(NOT BOYS_CPU_HAS_${feature})
      message(STATUS "This processor lacks ${feature}, so that path is not tested")
    endif()
  endforeach()
  if(BOYS_CPU_HAS_avx2)
    boys_isa_subject(portable_fma portable ${portable} -mfma)
    boys_isa_subject(avx2 avx2 -DBOYS_MAX_ISA=BOYS_ISA_AVX2 -mavx2 -mfma)
  endif()
  if(BOYS_CPU_HAS_avx512vl)
    boys_isa_subject(avx512 avx512 -mfma -mavx512dq -mavx512vl)
  elseif(BOYS_CPU_HAS_avx2 AND BOYS_TEST_EMULATED_AVX512)
    boys_isa_subject(avx512_emulated avx512 -mavx2 -mfma -ffp-contract=off
                     -include${CMAKE_CURRENT_SOURCE_DIR}/support/emulated_avx512.hpp)
  endif()
endif()

function(boys_test_objects name)
  add_library(${name} OBJECT ${ARGN})
  target_link_libraries(${name} PUBLIC boys_under_test boys_support boys_catch)
  target_compile_options(${name} PRIVATE ${BOYS_TEST_LEVEL}) # The subjects and the oracle do the work.
  set_target_properties(${name} PROPERTIES UNITY_BUILD ${BOYS_TEST_UNITY} UNITY_BUILD_BATCH_SIZE 0)
  boys_warnings(${name})
endfunction()

# Catch2's header is slow to compile, so files that can share one compilation do.
set(BOYS_TEST_UNITY ON CACHE BOOL "Compile test files together")
# The first group calls the subjects, and the second includes the headers itself.
boys_test_objects(
  boys_subject_tests
  attenuated/accuracy.cpp
  complex/accuracy.cpp
  complex/imaginary.cpp
  complex/worst_cases.cpp
  complex_rys/accuracy.cpp
  complex_rys/special_inputs.cpp
  entry/batch.cpp
  entry/fast_paths.cpp
  entry/long_batches.cpp
  entry/properties.cpp
  entry/rounding.cpp
  entry/special_inputs.cpp
  entry/stack.cpp
  oracle/fock.cpp
  oracle/oracle.cpp
  real/accuracy.cpp
  real/registers.cpp
  real/worst_cases.cpp
  rys/accuracy.cpp
  rys/batch.cpp
  rys/special_inputs.cpp
  truncated/accuracy.cpp
  truncated/calls.cpp
  yukawa/accuracy.cpp
  yukawa_rys/accuracy.cpp)
boys_test_objects(boys_header_tests attenuated/from_omega.cpp complex/kernels.cpp entry/interface.cpp
                  paper/accuracy.cpp real/quad.cpp special/accuracy.cpp)
if(NOT BOYS_TEST_SINGLE_HEADER) # There the device's code is only in GPU files.
  target_sources(boys_header_tests PRIVATE real/device_floats.cpp)
endif()

add_executable(boys_tests ${subjects})
target_link_options(boys_tests PRIVATE ${BOYS_TEST_FLAGS})
target_link_libraries(boys_tests PRIVATE boys_subject_tests boys_header_tests)

# Most of a build's time goes to code that holds nothing of the library. Builds that differ in
# their subjects can take that from a finished one.
set(BOYS_TEST_REUSE "" CACHE STRING "The targets whose objects come from the preset test, as a list")
foreach(name IN LISTS BOYS_TEST_REUSE)
  file(GLOB_RECURSE objects ${PROJECT_SOURCE_DIR}/build/test/tests/*.o)
  list(FILTER objects INCLUDE REGEX "/boys_${name}.dir/")
  if(NOT objects)
    message(FATAL_ERROR "BOYS_TEST_REUSE needs boys_${name}: run tools/test.sh first")
  endif()
  set_target_properties(boys_${name} PROPERTIES SOURCES ${CMAKE_CURRENT_BINARY_DIR}/empty.cpp)
  file(WRITE ${CMAKE_CURRENT_BINARY_DIR}/empty.cpp "")
  target_sources(boys_tests PRIVATE ${objects})
endforeach()

set(other_tags "~[.]") # not the hidden tests
foreach(tag attenuated batch complex complex_rys exceptions interface kernels oracle paper properties real
            rys special special_inputs truncated yukawa yukawa_rys)
  string(APPEND other_tags "~[${tag}]")
  add_test(NAME ${tag} COMMAND boys_tests [${tag}] --warn NoAssertions)
  set_tests_properties(${tag} PROPERTIES FAIL_REGULAR_EXPRESSION "No tests ran" LABELS catch)
endforeach()
# A test with a new tag runs too.
add_test(NAME other_tags COMMAND boys_tests ${other_tags} --warn NoAssertions)
set_tests_properties(other_tags PROPERTIES PASS_REGULAR_EXPRESSION "No tests ran;All tests passed"
                                           LABELS catch)

find_package(Threads REQUIRED)
add_executable(boys_threads entry/threads.cpp)
target_link_libraries(boys_threads PRIVATE boys_under_test Threads::Threads)
boys_warnings(boys_threads)
add_test(NAME threads COMMAND boys_threads)

add_executable(
  boys_hunt EXCLUDE_FROM_ALL hunt/boys_function.cpp hunt/complex_rys.cpp hunt/device_floats.cpp hunt/main.cpp
                             hunt/others.cpp hunt/rys.cpp hunt/truncated.cpp hunt/yukawa_rys.cpp ${subjects})
target_link_libraries(boys_hunt PRIVATE boys_under_test boys_support)
boys_warnings(boys_hunt)

if(NOT CMAKE_CROSSCOMPILING)
  add_test(NAME tables COMMAND ${BOYS_PYTHON} ${PROJECT_SOURCE_DIR}/tools/generate_tables.py --check)
  set_tests_properties(tables PROPERTIES COST 100)
  add_subdirectory(chemistry)
endif()
