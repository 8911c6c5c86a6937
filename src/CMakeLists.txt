set(CMAKE_RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR})
set(CMAKE_LIBRARY_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR})
astral_link_cvc5_into(${PROJECT_BINARY_DIR})

# Every folder is a layer of the core, except the three front ends below.
file(GLOB_RECURSE core_sources CONFIGURE_DEPENDS *.c)
list(FILTER core_sources EXCLUDE REGEX "/(api|cli|manual)/[^/]*$")
target_sources(astral_core PRIVATE ${core_sources})

# The program. All of it but main is a library, for the manual and the unit tests.
file(GLOB cli_sources CONFIGURE_DEPENDS cli/*.c)
if(cli_sources)
  list(FILTER cli_sources EXCLUDE REGEX "/main\\.c$")
  add_library(astral_cli STATIC ${cli_sources})
  target_link_libraries(astral_cli PUBLIC astral_core)
endif()
if(EXISTS ${CMAKE_CURRENT_SOURCE_DIR}/cli/main.c)
  add_executable(astral-c cli/main.c)
  target_link_libraries(astral-c PRIVATE astral_cli)
endif()

# libastral. Its exports leave out CaDiCaL and the C++ runtime, of which cvc5 has its own copies.
file(GLOB api_sources CONFIGURE_DEPENDS api/*.c)
if(api_sources)
  set(exports ${PROJECT_SOURCE_DIR}/cmake/libastral.map)
  add_library(astral SHARED ${api_sources})
  add_library(astral::astral ALIAS astral)
  target_link_libraries(astral PRIVATE astral_core)
  target_include_directories(astral PUBLIC $<BUILD_INTERFACE:${PROJECT_SOURCE_DIR}/include>)
  target_link_options(astral PRIVATE LINKER:--version-script=${exports})
  set_target_properties(astral PROPERTIES VERSION ${PROJECT_VERSION}
                        SOVERSION ${PROJECT_VERSION_MAJOR} LINK_DEPENDS ${exports})
endif()

# The generator of the man page and the bash completion.
file(GLOB manual_sources CONFIGURE_DEPENDS manual/*.c)
if(manual_sources)
  add_executable(astral-manual ${manual_sources})
  target_link_libraries(astral-manual PRIVATE astral_cli)
endif()
