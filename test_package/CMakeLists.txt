cmake_minimum_required(VERSION 3.16)
project(test_package LANGUAGES CXX)

find_package(boys 0.1 CONFIG REQUIRED)
add_executable(test_package test_package.cpp)
target_link_libraries(test_package PRIVATE boys::boys)
target_compile_features(test_package PRIVATE cxx_std_17)
