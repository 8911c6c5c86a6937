find_package(Python3 3.10 REQUIRED)
add_test(NAME benchmarks COMMAND Python3::Interpreter -m unittest
         WORKING_DIRECTORY ${CMAKE_CURRENT_SOURCE_DIR})
set_tests_properties(benchmarks PROPERTIES ENVIRONMENT
                     "ASTRAL_BUILD=${PROJECT_BINARY_DIR};PYTHONPATH=${PROJECT_SOURCE_DIR}/benchmarks")
