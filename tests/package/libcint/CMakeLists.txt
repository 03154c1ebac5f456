cmake_minimum_required(VERSION 3.16)
project(consumer C)

find_package(boys 0.3 CONFIG REQUIRED)
add_executable(app app.c)
target_link_libraries(app PRIVATE boys::libcint)
