# libastral as a host sees it: these link the shared library and use its header alone.
foreach(name test_library test_threads)
  add_executable(${name} ${name}.c)
  target_include_directories(${name} PRIVATE ..)
  target_link_libraries(${name} PRIVATE astral::astral ${CMOCKA_LIBRARY} pthread)
  target_compile_definitions(${name} PRIVATE SANITIZERS="${ASTRAL_SANITIZE}")
  add_test(NAME api/${name} COMMAND ${name})
endforeach()

add_executable(embed ${PROJECT_SOURCE_DIR}/examples/embed/embed.c)
target_link_libraries(embed PRIVATE astral::astral)
add_test(NAME api/example COMMAND embed)
set_tests_properties(api/example PROPERTIES PASS_REGULAR_EXPRESSION "is valid.*a countermodel")
