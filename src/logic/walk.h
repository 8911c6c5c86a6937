/* Traversals that visit a shared subformula once. */
#ifndef ASTRAL_LOGIC_WALK_H
#define ASTRAL_LOGIC_WALK_H

#include "logic/formula.h"

/* Every subformula of the given ones, themselves included, once. */
FormulaVector subformulas(Arena *arena, const Formula *const *formulas, size_t count);

/* Sets marks[id] for each variable that the formulae mention. */
void mark_variables(Arena *arena, const Formula *const *formulas, size_t count, bool *marks);

size_t count_variables(const Signature *signature, const Formula *formula);

/* The most anonymous cells that any subformula can count. */
uint32_t counted_cells(Arena *arena, const Formula *formula);

#endif
