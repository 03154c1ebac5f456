cmake_minimum_required(VERSION 3.19)
project(consumer LANGUAGES CXX)

separate_arguments(REQUEST)
find_package(boys ${REQUEST} CONFIG REQUIRED)
