/* A value for a constant or a field that nothing constrains. */
#ifndef ASTRAL_MODEL_DEFAULT_VALUE_H
#define ASTRAL_MODEL_DEFAULT_VALUE_H

#include "logic/term.h"

/* Nil, 0, false, or a constructor applied to default values; null if every value of the sort needs
 * one of an unsupported sort. Linear in the declarations that the sort reaches; never recurses. */
const Term *model_default_value(TermStore *store, const Sort *sort);

#endif
