/* Compiles only if our table of cvc5's functions agrees with cvc5's own header. */
#include "backend/cvc5_functions.h"

#if __has_include(<cvc5/c/cvc5.h>)
#include <cvc5/c/cvc5.h>

#define CHECK(result, name, parameters)                                                            \
  _Static_assert(_Generic(&cvc5_##name, result(*) parameters : 1, default : 0), "cvc5_" #name);
CVC5_FUNCTIONS(CHECK)
#endif

_Static_assert(sizeof(enum {SOME_KIND = 1}) == sizeof(int), "Cvc5Kind is passed as an int");
