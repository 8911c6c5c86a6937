/* Finds and loads cvc5's shared library. */
#ifndef ASTRAL_BACKEND_CVC5_LIBRARY_H
#define ASTRAL_BACKEND_CVC5_LIBRARY_H

#include <stddef.h>

/* A dlopen handle that is never closed, for `path` or, if that is null, for the first cvc5 with a
 * C API in the usual places. On failure null, with the cause in `error`. */
void *cvc5_library_open(const char *path, char *error, size_t capacity);

#endif
