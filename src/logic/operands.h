/* The operand lists from which logic/connectives.h builds formulae. */
#ifndef ASTRAL_LOGIC_OPERANDS_H
#define ASTRAL_LOGIC_OPERANDS_H

#include "logic/formula.h"

static inline void operands_append(FormulaStore *store, FormulaVector *vector,
                                   const Formula *formula) {
  VECTOR_PUSH(store->arena, vector, formula);
}

/* Appends the formula's own operands instead, if it is of this kind. */
void operands_append_flat(FormulaStore *store, FormulaVector *vector, const Formula *formula,
                          FormulaKind kind);

void operands_sort(FormulaVector *vector);

/* False for a null formula. */
bool operands_contain(const FormulaVector *sorted, const Formula *formula);

/* The and, or or star of sorted operands, of which there may be none or one. */
const Formula *operands_join(FormulaStore *store, FormulaKind kind, const FormulaVector *operands);

/* Whether the formula says no more than that the heap's size is in its range. */
static inline bool counts_cells(const Formula *formula) {
  return formula->kind == FORMULA_SIZE || formula->kind == FORMULA_EMP ||
         formula->kind == FORMULA_TRUE;
}

#endif
