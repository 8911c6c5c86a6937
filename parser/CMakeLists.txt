# The scanner and the grammar, generated into astral_core.
find_package(BISON 3.6 REQUIRED)
find_package(FLEX 2.6 REQUIRED)

set(generated ${CMAKE_CURRENT_BINARY_DIR})
bison_target(grammar grammar.y ${generated}/grammar.c DEFINES_FILE ${generated}/grammar.h
             COMPILE_FLAGS -Wall)
flex_target(scanner scanner.l ${generated}/scanner.c)

# Rules for generated files reach only the targets of their own directory.
add_custom_target(generated_parser DEPENDS ${BISON_grammar_OUTPUTS} ${FLEX_scanner_OUTPUTS})
add_dependencies(astral_core generated_parser)
target_sources(astral_core PRIVATE parser.c ${generated}/grammar.c ${generated}/scanner.c)
target_include_directories(astral_core PUBLIC ${PROJECT_SOURCE_DIR} PRIVATE ${generated})

# These warnings are about the generators' own skeletons.
set_source_files_properties(
  ${generated}/grammar.c ${generated}/scanner.c
  TARGET_DIRECTORY astral_core
  PROPERTIES GENERATED TRUE COMPILE_OPTIONS
             "-Wno-conversion;-Wno-sign-conversion;-Wno-sign-compare;-Wno-unused")
