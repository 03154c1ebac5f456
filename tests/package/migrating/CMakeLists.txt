cmake_minimum_required(VERSION 3.16)
project(old_code LANGUAGES C Fortran)
add_executable(app old_routine.f90 wrapper.f90 compare.f90)
add_executable(app_in_c wrapper.c)

find_package(boys 0.3 CONFIG REQUIRED)
target_link_libraries(app PRIVATE boys::fortran)
target_link_libraries(app_in_c PRIVATE boys::c)
