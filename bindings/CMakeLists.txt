set(gnu_like OFF)
if(CMAKE_CXX_COMPILER_ID MATCHES "GNU|Clang|IntelLLVM" AND NOT MSVC)
  set(gnu_like ON)
endif()
# Optimised if the parent has no opinion. Any flag of its own comes later, and so wins.
if(gnu_like AND NOT CMAKE_BUILD_TYPE AND NOT CMAKE_CONFIGURATION_TYPES)
  string(PREPEND CMAKE_CXX_FLAGS "-O2 ")
endif()

function(boys_library name)
  add_library(boys_${name} ${ARGN})
  add_library(boys::${name} ALIAS boys_${name})
  set_target_properties(
    boys_${name} PROPERTIES EXPORT_NAME ${name} POSITION_INDEPENDENT_CODE ON WINDOWS_EXPORT_ALL_SYMBOLS ON
                            VERSION ${PROJECT_VERSION} SOVERSION ${PROJECT_VERSION_MAJOR})
endfunction()

boys_library(c c.cpp c_screened.cpp)
# Not through boys::boys, whose C++17 would reach projects that have no C++.
target_include_directories(boys_c PUBLIC $<BUILD_INTERFACE:${PROJECT_SOURCE_DIR}/include>)
target_compile_features(boys_c PRIVATE cxx_std_17)
if(gnu_like)
  target_compile_options(boys_c PRIVATE -fno-exceptions) # So it needs no C++ run-time library.
endif()
if(UNIX)
  target_link_libraries(boys_c PUBLIC m)
endif()
boys_warnings(boys_c)

if(BOYS_BUILD_FORTRAN)
  target_sources(boys_c PRIVATE fortran_glue.cpp)
  boys_library(fortran boys.F90)
  set(modules ${CMAKE_CURRENT_BINARY_DIR}/modules)
  set_target_properties(boys_fortran PROPERTIES Fortran_MODULE_DIRECTORY ${modules})
  target_include_directories(boys_fortran INTERFACE $<BUILD_INTERFACE:${modules}>)
  target_link_libraries(boys_fortran PRIVATE boys_c)
  # Installed and shared, it finds boys_c beside itself.
  set_property(TARGET boys_fortran APPEND PROPERTY INSTALL_RPATH $<IF:$<PLATFORM_ID:Darwin>,@loader_path,$ORIGIN>)
  if(BUILD_SHARED_LIBS AND CMAKE_Fortran_COMPILER_ID STREQUAL GNU)
    target_compile_options(boys_fortran PRIVATE -fvisibility=default)
  endif()

  # The same library for a code that has a module boys of its own: every module but that one.
  set(without_boys ${CMAKE_CURRENT_BINARY_DIR}/libboys)
  file(MAKE_DIRECTORY ${without_boys})
  add_custom_command(
    TARGET boys_fortran POST_BUILD
    COMMAND ${CMAKE_COMMAND} -E copy_directory ${modules} ${without_boys}
    COMMAND ${CMAKE_COMMAND} -E remove ${without_boys}/boys.mod)
  add_library(boys_libboys INTERFACE)
  add_library(boys::libboys ALIAS boys_libboys)
  set_target_properties(boys_libboys PROPERTIES EXPORT_NAME libboys)
  target_include_directories(boys_libboys INTERFACE $<BUILD_INTERFACE:${without_boys}>)
  target_link_libraries(boys_libboys INTERFACE $<LINK_ONLY:boys::fortran>)

  include(CheckCXXSourceCompiles)
  include(CheckFortranSourceCompiles)
  check_fortran_source_compiles(
    "use iso_fortran_env\ninteger(merge(4, -1, digits(1.0_real128) == 113)) :: i\nend"
    BOYS_FORTRAN_HAS_REAL128 SRC_EXT f90)
  check_cxx_source_compiles(
    "#include <cfloat>\n#if LDBL_MANT_DIG != 113\n__float128 x;\n#endif\nint main() {}" BOYS_CXX_HAS_REAL128)
  if(BOYS_FORTRAN_HAS_REAL128 AND BOYS_CXX_HAS_REAL128)
    target_compile_definitions(boys_c PRIVATE BOYS_REAL128)
    target_compile_definitions(boys_fortran PRIVATE BOYS_REAL128)
  endif()
endif()
