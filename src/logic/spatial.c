/* The star, the septraction and the lists of logic/connectives.h. */
#include "logic/attributes.h"
#include "logic/cases.h"
#include "logic/connectives.h"
#include "logic/operands.h"

enum { FEW_CASES = 8, LARGE_SIZE = 1 << 30 };

/* Moves the pure conjuncts of `operand` to `pure`, and returns the rest. */
static const Formula *lift_pure(FormulaStore *store, const Formula *operand, FormulaVector *pure) {
  if (operand->kind != FORMULA_AND && !formula_is_pure(operand))
    return operand;
  Operands conjuncts = formula_operands(&operand, FORMULA_AND);
  FormulaVector spatial = {0};
  for (size_t i = 0; i < conjuncts.count; i++)
    operands_append(store, formula_is_pure(conjuncts.items[i]) ? pure : &spatial,
                    conjuncts.items[i]);
  return operands_join(store, FORMULA_AND, &spatial);
}

const Formula *formula_empty_list(FormulaStore *store, const ListType *list,
                                  const Variable *const *variables) {
  const Formula *empty[3] = {formula_emp(store)};
  empty[1] = formula_equal(store, variables[LIST_ROOT], variables[LIST_SINK]);
  if (list->kind == LIST_DOUBLY)
    empty[2] = formula_equal(store, variables[LIST_LAST], variables[LIST_PREVIOUS]);
  return formula_and(store, empty, list->kind == LIST_DOUBLY ? 3 : 2);
}

/* The star of a guarded formula with itself, by cases. Most of those fold away, which keeps a tower
 * of shared stars from standing for exponentially many splits. */
static const Formula *twice(FormulaStore *store, const Formula *guarded) {
  /* Two disjoint copies of one footprint are both empty. */
  if (formula_is_precise(guarded))
    return guarded->list ? formula_empty_list(store, guarded->list, guarded->variables)
                         : formula_both(store, guarded, formula_emp(store));
  FormulaVector cases = formula_cases(store, guarded);
  FormulaVector pairs = {0};
  for (size_t i = 0; i < cases.count; i++)
    for (size_t j = 0; j <= i; j++)
      operands_append(store, &pairs,
                      formula_star(store, (const Formula *[]){cases.items[j], cases.items[i]}, 2));
  return formula_or(store, pairs.items, pairs.count);
}

/* Whether sums of such ranges are exact. Larger ones saturate, and then only approximate. */
static bool is_small(Range size) {
  return size.min < LARGE_SIZE && (size.max < LARGE_SIZE || size.max == UNBOUNDED);
}

const Formula *formula_star(FormulaStore *store, const Formula *const *operands, size_t count) {
  FormulaVector pure = {0};
  FormulaVector parts = {0};
  for (size_t i = 0; i < count; i++)
    operands_append_flat(store, &parts, lift_pure(store, operands[i], &pure), FORMULA_STAR);
  operands_sort(&parts);

  Range counted = {0, 0};
  bool absorbs_cells = false;
  size_t kept = 0;
  for (size_t i = 0; i < parts.count; i++) {
    const Formula *part = parts.items[i];
    if (counts_cells(part) && is_small(counted) && is_small(part->size)) {
      counted = range_sum(counted, part->size);
    } else if (kept && parts.items[kept - 1] == part && part->cases && part->cases <= FEW_CASES) {
      const Formula *both = twice(store, part);
      if (both->kind == FORMULA_FALSE)
        return both;
      parts.items[kept - 1] = lift_pure(store, both, &pure);
      kept -= parts.items[kept - 1]->kind == FORMULA_EMP;
    } else {
      absorbs_cells |= (part->flags & FORMULA_UPWARD) != 0;
      parts.items[kept++] = part;
    }
  }
  parts.count = kept;
  if (counted.max && !(counted.min == 0 && absorbs_cells))
    operands_append(store, &parts, formula_size(store, counted));
  operands_sort(&parts);
  const Formula *star = operands_join(store, FORMULA_STAR, &parts);
  if (!pure.count)
    return star;
  operands_append(store, &pure, star);
  return formula_and(store, pure.items, pure.count);
}

const Formula *formula_septraction(FormulaStore *store, const Formula *extension,
                                   const Formula *whole) {
  FormulaVector pure = {0};
  const Formula *operands[2];
  operands[0] = lift_pure(store, extension, &pure);
  operands[1] = lift_pure(store, whole, &pure);
  operands_append(
      store, &pure,
      operands[0]->kind == FORMULA_EMP
          ? operands[1]
          : formula_make(store,
                         (Formula){.kind = FORMULA_SEPTRACTION, .operands = operands, .count = 2}));
  return formula_and(store, pure.items, pure.count);
}

const Formula *formula_list(FormulaStore *store, const ListType *list,
                            const Variable *const *variables) {
  if (variables[LIST_ROOT] != variables[LIST_SINK] && !variable_is_nil(variables[LIST_ROOT]))
    return formula_make(store, (Formula){.kind = FORMULA_LIST,
                                         .list = list,
                                         .variables = variables,
                                         .variable_count = (uint32_t)list_arity(list->kind)});
  return formula_empty_list(store, list, variables);
}
