/* The cases of a guarded formula: precise formulae whose disjunction it is. The footprints of the
 * cases are the paper's FP#. */
#ifndef ASTRAL_LOGIC_CASES_H
#define ASTRAL_LOGIC_CASES_H

#include "logic/formula.h"

/* At most formula->cases of them; those that are plainly false are left out. */
FormulaVector formula_cases(FormulaStore *store, const Formula *formula);

/* Appends the points-to and list atoms whose footprints make up that of a precise formula. */
void footprint_atoms(Arena *arena, const Formula *precise, FormulaVector *atoms);

/* A guarded conjunction with `guard` in the place of its own. */
const Formula *formula_with_guard(FormulaStore *store, const Formula *conjunction,
                                  const Formula *guard);

#endif
