# With ASTRAL_FUZZ, which needs Clang, fuzz_script is a libFuzzer program. Without it the same
# target gets a main of its own. Either way the test runs it over the seeds.
option(ASTRAL_FUZZ "Build the fuzz target with libFuzzer" OFF)

add_executable(fuzz_script fuzz_script.c well_formed.c)
target_link_libraries(fuzz_script PRIVATE astral_core)
if(ASTRAL_FUZZ)
  # The dictionary has the words that tracing comparisons would find, at a fraction of the cost.
  target_compile_options(astral_core PRIVATE -fsanitize=fuzzer-no-link
                                             -fno-sanitize-coverage=trace-cmp)
  target_link_options(astral_core INTERFACE -fsanitize=fuzzer-no-link)
  target_sources(fuzz_script PRIVATE mutate.c)
  target_link_options(fuzz_script PRIVATE -fsanitize=fuzzer)
else()
  target_sources(fuzz_script PRIVATE replay.c)
endif()

file(GLOB seeds CONFIGURE_DEPENDS seeds/*)
add_test(NAME fuzz/seeds COMMAND fuzz_script ${seeds})
