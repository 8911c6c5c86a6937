# The man page and the bash completion, generated from the program's option table.
add_executable(astral-manual main.c man_page.c completion.c)
target_link_libraries(astral-manual PRIVATE astral_cli)
set_target_properties(astral-manual PROPERTIES RUNTIME_OUTPUT_DIRECTORY ${CMAKE_CURRENT_BINARY_DIR})

set(generated ${PROJECT_BINARY_DIR}/astral-c.1 ${PROJECT_BINARY_DIR}/astral-c.bash)
add_custom_command(OUTPUT ${generated} COMMAND astral-manual ${generated} DEPENDS astral-manual
                   VERBATIM)
add_custom_target(manual ALL DEPENDS ${generated})
