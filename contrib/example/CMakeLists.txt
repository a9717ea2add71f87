# A project of your own that links the installed library:
#   cmake -S . -B build -DCMAKE_PREFIX_PATH=PREFIX && cmake --build build
cmake_minimum_required(VERSION 3.18)
project(final_length LANGUAGES CXX)

find_package(duofrac 0.1 REQUIRED)
add_executable(final_length final_length.cc)
target_link_libraries(final_length duofrac::duofrac)
