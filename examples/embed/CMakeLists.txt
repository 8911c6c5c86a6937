# cmake -S . -B build -DCMAKE_PREFIX_PATH=<where astral-c is installed> && cmake --build build
cmake_minimum_required(VERSION 3.18)
project(embed LANGUAGES C)

find_package(astral REQUIRED)
add_executable(embed embed.c)
target_link_libraries(embed PRIVATE astral::astral)
