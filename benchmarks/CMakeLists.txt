set(CMAKE_RUNTIME_OUTPUT_DIRECTORY ${CMAKE_CURRENT_BINARY_DIR})

add_executable(stopwatch stopwatch.c)

if(ASTRAL_SHIPS_CVC5)
  add_executable(cvc5-peer cvc5_peer.c)
  target_link_libraries(cvc5-peer PRIVATE ${ASTRAL_CVC5_DIR}/lib/libcvc5parser.so
                                          ${ASTRAL_CVC5_DIR}/lib/libcvc5.so)
endif()
