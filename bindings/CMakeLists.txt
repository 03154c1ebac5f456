add_library(boys_c c.cpp)
add_library(boys::c ALIAS boys_c)
set_target_properties(boys_c PROPERTIES EXPORT_NAME c POSITION_INDEPENDENT_CODE ON)
# Not through boys::boys, whose C++17 would reach projects that have no C++.
target_include_directories(boys_c PUBLIC $<BUILD_INTERFACE:${PROJECT_SOURCE_DIR}/include>)
target_compile_features(boys_c PRIVATE cxx_std_17)
# Without exceptions it needs no C++ run-time library. It is optimised if the parent has no opinion.
target_compile_options(boys_c PRIVATE -fno-exceptions $<$<CONFIG:>:-O2>)
if(UNIX)
  target_link_libraries(boys_c PUBLIC m)
endif()
boys_warnings(boys_c)

if(BOYS_BUILD_FORTRAN)
  target_sources(boys_c PRIVATE fortran_glue.cpp)
  add_library(boys_fortran boys.f90)
  add_library(boys::fortran ALIAS boys_fortran)
  set(modules ${CMAKE_CURRENT_BINARY_DIR}/modules)
  set_target_properties(boys_fortran PROPERTIES EXPORT_NAME fortran POSITION_INDEPENDENT_CODE ON
                                                Fortran_MODULE_DIRECTORY ${modules})
  target_include_directories(boys_fortran INTERFACE $<BUILD_INTERFACE:${modules}>)
  target_link_libraries(boys_fortran PRIVATE boys_c)
endif()
