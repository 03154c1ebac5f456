# A program that calls CP2K's two routines as CP2K does, and three ways to serve it.
cmake_minimum_required(VERSION 3.16)
project(consumer Fortran)

find_package(boys 0.5 CONFIG REQUIRED COMPONENTS cp2k fortran)

function(program name library source)
  add_library(${library} SHARED ${source})
  set_property(TARGET ${library} PROPERTY Fortran_MODULE_DIRECTORY ${library})
  target_include_directories(${library} INTERFACE ${CMAKE_CURRENT_BINARY_DIR}/${library})
  add_executable(${name} calls.f90)
  target_link_libraries(${name} PRIVATE ${ARGN} ${library})
endfunction()

# Alone, this one fails. bindings.sh preloads the drop-in.
program(stock cp2k stand_in.f90)
program(app_linked_ahead cp2k_again stand_in.f90 boys::cp2k)
program(app_rebuilt rebuilt bodies.f90)
target_link_libraries(rebuilt PRIVATE boys::fortran)
