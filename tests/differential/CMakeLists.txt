file(GLOB differential_sources CONFIGURE_DEPENDS *.c)
add_executable(astral-differential ${differential_sources})
target_link_libraries(astral-differential PRIVATE astral_core)

add_test(NAME differential/cadical
         COMMAND astral-differential --count=3000 --procedure=auto,cadical)
add_test(NAME differential/cvc5
         COMMAND astral-differential --count=72 --procedure=sets,bitvectors --small --timeout=0.5)
