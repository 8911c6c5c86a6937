#include "logic/attributes.h"

#include <sys/param.h>

static const Range any_size = {0, UNBOUNDED};

Range range_meet(Range left, Range right) {
  return (Range){MAX(left.min, right.min), MIN(left.max, right.max)};
}

Range range_sum(Range left, Range right) {
  /* A minimum stays below UNBOUNDED, so that it still bounds from below. */
  return (Range){MIN(saturated((uint64_t)left.min + right.min), UNBOUNDED - 1),
                 saturated((uint64_t)left.max + right.max)};
}

static void derive_size(Formula *formula) {
  Range size = formula->size;
  formula->threshold = size.max == UNBOUNDED ? size.min : size.max + 1;
  formula->flags = (size.max == UNBOUNDED ? FORMULA_UPWARD : 0U) |
                   (size.min == 0 ? FORMULA_DOWNWARD : 0U) |
                   (formula->threshold > 1 ? FORMULA_HAS_COUNTING : FORMULA_CO_GUARDED);
}

static void derive_not(Formula *formula) {
  const Formula *operand = formula->operands[0];
  formula->flags |= (operand->flags & FORMULA_UPWARD ? FORMULA_DOWNWARD : 0U) |
                    (operand->flags & FORMULA_DOWNWARD ? FORMULA_UPWARD : 0U) |
                    (formula_is_guarded(operand) ? FORMULA_CO_GUARDED : 0U);
}

static void derive_and(Formula *formula) {
  uint32_t common = FORMULA_PURE | FORMULA_CO_GUARDED;
  for (size_t i = 0; i < formula->count; i++) {
    const Formula *operand = formula->operands[i];
    common &= operand->flags;
    formula->size = range_meet(formula->size, operand->size);
    if (operand->cases && (!formula->cases || operand->cases < formula->cases))
      formula->cases = operand->cases;
  }
  formula->flags |= common;
}

static void derive_or(Formula *formula) {
  uint32_t common = FORMULA_PURE;
  bool guarded = true;
  formula->size = formula->operands[0]->size;
  for (size_t i = 0; i < formula->count; i++) {
    const Formula *operand = formula->operands[i];
    common &= operand->flags;
    guarded &= formula_is_guarded(operand);
    formula->flags |= operand->flags & FORMULA_CO_GUARDED;
    formula->size = (Range){MIN(formula->size.min, operand->size.min),
                            MAX(formula->size.max, operand->size.max)};
    formula->cases = saturated((uint64_t)formula->cases + operand->cases);
  }
  formula->flags |= common;
  if (!guarded)
    formula->cases = 0;
}

static void derive_star(Formula *formula) {
  size_t unguarded = 0;
  uint32_t downward = FORMULA_DOWNWARD;
  formula->size = (Range){0, 0};
  formula->cases = 1;
  formula->threshold = 0;
  for (size_t i = 0; i < formula->count; i++) {
    const Formula *operand = formula->operands[i];
    downward &= operand->flags;
    formula->flags |= operand->flags & FORMULA_UPWARD;
    formula->size = range_sum(formula->size, operand->size);
    formula->cases = saturated((uint64_t)formula->cases * operand->cases);
    if (!formula_is_guarded(operand)) {
      unguarded++;
      formula->threshold = saturated((uint64_t)formula->threshold + operand->threshold);
    }
  }
  /* Only formulae without heap atoms are marked as closed in both directions. */
  formula->flags |= (formula->flags & FORMULA_UPWARD ? 0U : downward) |
                    (unguarded > 0 ? FORMULA_HAS_FRAME : 0U) |
                    (unguarded > 1 ? FORMULA_HAS_COUNTING : 0U);
}

/* After Calcagno, Yang and O'Hearn: an extension needs no more anonymous cells than either operand
 * can count, and none if its own formula is guarded. */
static void derive_septraction(Formula *formula) {
  const Formula *extension = formula->operands[0];
  formula->flags |= FORMULA_HAS_WAND | FORMULA_HAS_FRAME;
  if (!formula_is_guarded(extension) || extension->flags & FORMULA_HAS_LIST)
    formula->flags |= FORMULA_HAS_OPEN_WAND;
  if (!formula_is_guarded(extension))
    formula->extension_cells = saturated((uint64_t)formula->extension_cells + formula->threshold);
  formula->threshold = formula->operands[1]->threshold;
}

void derive_attributes(Formula *formula) {
  if (formula->kind != FORMULA_SIZE)
    formula->size = any_size;
  for (size_t i = 0; i < formula->count; i++) {
    const Formula *operand = formula->operands[i];
    formula->flags |= operand->flags & FORMULA_OCCURRENCES;
    formula->threshold = MAX(formula->threshold, operand->threshold);
    formula->extension_cells = MAX(formula->extension_cells, operand->extension_cells);
  }
  switch (formula->kind) {
  case FORMULA_FALSE:
    formula->cases = 1;
    formula->flags = FORMULA_PURE;
    break;
  case FORMULA_TRUE:
  case FORMULA_EQUAL:
  case FORMULA_DISTINCT:
    formula->flags = FORMULA_PURE;
    break;
  case FORMULA_EMP:
    formula->cases = 1;
    formula->size = (Range){0, 0};
    formula->flags = FORMULA_DOWNWARD;
    break;
  case FORMULA_SIZE:
    derive_size(formula);
    break;
  case FORMULA_POINTS_TO:
    formula->cases = 1;
    formula->size = (Range){1, 1};
    break;
  case FORMULA_LIST:
    formula->cases = 1;
    formula->flags = FORMULA_HAS_LIST;
    break;
  case FORMULA_NOT:
    derive_not(formula);
    break;
  case FORMULA_AND:
    derive_and(formula);
    break;
  case FORMULA_OR:
    derive_or(formula);
    break;
  case FORMULA_STAR:
    derive_star(formula);
    break;
  case FORMULA_SEPTRACTION:
    derive_septraction(formula);
    break;
  }
  /* One anonymous cell makes a guarded formula false. */
  if (formula_is_guarded(formula))
    formula->threshold = 1;
}
