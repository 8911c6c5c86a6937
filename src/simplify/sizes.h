/* Simplifies each subformula by the sizes that its part of the heap can have. */
#ifndef ASTRAL_SIMPLIFY_SIZES_H
#define ASTRAL_SIMPLIFY_SIZES_H

#include "logic/formula.h"

/* An equivalent formula, without the operands that have no room, and with cells in place of the
 * lists that have room for one at most. */
const Formula *prune_by_size(FormulaStore *store, const Formula *formula);

#endif
