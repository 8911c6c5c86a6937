/* Weakens a formula that the procedures do not decide into one that they do. */
#ifndef ASTRAL_SIMPLIFY_RELAX_H
#define ASTRAL_SIMPLIFY_RELAX_H

#include "logic/formula.h"

/* A guarded formula without open wands that has a model if `formula` has one, so that `unsat`
 * carries back. With `whole_runs` it may still bound the number of cells from above, and deny stars
 * of unguarded operands, which is sound for a procedure that never splits or counts the cells
 * within a run. */
const Formula *relax(FormulaStore *store, const Formula *formula, bool whole_runs);

#endif
