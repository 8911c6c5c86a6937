/* Problems as SMT-LIB scripts. */
#ifndef ASTRAL_DIFFERENTIAL_WRITE_H
#define ASTRAL_DIFFERENTIAL_WRITE_H

#include "problem.h"

#include <stdio.h>

/* Declares the free variables in order, asserts the assertions in order, and checks. The sorts of
 * locations are named as by type_name. */
void write_script(FILE *out, const Problem *problem);

const char *type_name(const Problem *problem, Type type);

#endif
