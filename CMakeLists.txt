cmake_minimum_required(VERSION 3.18)
project(astral-c VERSION 0.1.0 LANGUAGES C)

set(CMAKE_C_STANDARD 17)
set(CMAKE_C_STANDARD_REQUIRED ON)
set(CMAKE_C_EXTENSIONS OFF)
set(CMAKE_EXPORT_COMPILE_COMMANDS ON)

option(ASTRAL_WERROR "Treat warnings as errors" OFF)
set(ASTRAL_SANITIZE "" CACHE STRING "Sanitizers, such as address,undefined")

add_compile_definitions(_GNU_SOURCE)
add_compile_options(-O2 -g -Wall -Wextra -Wpedantic -Wshadow -Wconversion -Wstrict-prototypes
                    -Wmissing-prototypes -Wformat=2 -Wvla $<$<BOOL:${ASTRAL_WERROR}>:-Werror>)
if(ASTRAL_SANITIZE)
  add_compile_options(-fsanitize=${ASTRAL_SANITIZE} -fno-sanitize-recover=all)
  add_link_options(-fsanitize=${ASTRAL_SANITIZE})
endif()

find_library(CADICAL_LIBRARY libcadical.a REQUIRED)
add_library(astral_core STATIC)
target_include_directories(astral_core PUBLIC src)
target_link_libraries(astral_core PUBLIC ${CADICAL_LIBRARY} stdc++ m pthread dl)
add_subdirectory(parser)
add_subdirectory(src)

enable_testing()
add_subdirectory(tests)
