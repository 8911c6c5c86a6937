#include "logic/connectives.h"

#include "logic/attributes.h"

#include <stdlib.h>

/* Flattening copies operands, which is quadratic in a deep nest and exponential in a shared one.
 * Past this many copies, nests stay as they are. */
enum { FLATTENING_LIMIT = 1 << 21 };

static void append(FormulaStore *store, FormulaVector *vector, const Formula *formula) {
  VECTOR_PUSH(store->arena, vector, formula);
}

static void append_flat(FormulaStore *store, FormulaVector *vector, const Formula *formula,
                        FormulaKind kind) {
  if (formula->kind != kind || store->flattened > FLATTENING_LIMIT) {
    append(store, vector, formula);
    return;
  }
  store->flattened += formula->count;
  for (size_t i = 0; i < formula->count; i++)
    append(store, vector, formula->operands[i]);
}

static int compare_ids(const void *left, const void *right) {
  uint32_t first = (*(const Formula *const *)left)->id;
  uint32_t second = (*(const Formula *const *)right)->id;
  return (first > second) - (first < second);
}

static void sort_operands(FormulaVector *vector) {
  for (size_t i = 1; i < vector->count; i++)
    if (vector->items[i - 1]->id > vector->items[i]->id) {
      qsort(vector->items, vector->count, sizeof(Formula *), compare_ids);
      return;
    }
}

static bool contains(const FormulaVector *sorted, const Formula *formula) {
  return formula && sorted->count &&
         bsearch(&formula, sorted->items, sorted->count, sizeof(Formula *), compare_ids);
}

/* The operands of an and or an or: flat, sorted, and without repeats or the neutral constant. */
static FormulaVector operand_set(FormulaStore *store, FormulaKind kind,
                                 const Formula *const *operands, size_t count) {
  FormulaVector set = {0};
  for (size_t i = 0; i < count; i++)
    if (operands[i]->kind != (kind == FORMULA_AND ? FORMULA_TRUE : FORMULA_FALSE))
      append_flat(store, &set, operands[i], kind);
  sort_operands(&set);
  size_t kept = 0;
  for (size_t i = 0; i < set.count; i++)
    if (!kept || set.items[kept - 1] != set.items[i])
      set.items[kept++] = set.items[i];
  set.count = kept;
  return set;
}

static const Formula *make_connective(FormulaStore *store, FormulaKind kind,
                                      const FormulaVector *operands) {
  if (operands->count == 0)
    return kind == FORMULA_STAR ? formula_emp(store) : formula_boolean(store, kind == FORMULA_AND);
  if (operands->count == 1)
    return operands->items[0];
  return formula_make(
      store,
      (Formula){.kind = kind, .operands = operands->items, .count = (uint32_t)operands->count});
}

static bool counts_cells(const Formula *formula) {
  return formula->kind == FORMULA_SIZE || formula->kind == FORMULA_EMP ||
         formula->kind == FORMULA_TRUE;
}

static const Formula *build_negation(FormulaStore *store, const Formula *operand) {
  if (operand->kind == FORMULA_FALSE)
    return formula_boolean(store, true);
  if (operand->kind == FORMULA_NOT)
    return operand->operands[0];
  if (counts_cells(operand) && operand->size.min == 0)
    return operand->kind == FORMULA_TRUE
               ? formula_boolean(store, false)
               : formula_size(store, (Range){operand->size.max + 1, UNBOUNDED});
  if (counts_cells(operand) && operand->size.max == UNBOUNDED)
    return formula_size(store, (Range){0, operand->size.min - 1});
  bool junction = operand->kind == FORMULA_AND || operand->kind == FORMULA_OR;
  if (!junction || !(formula_is_pure(operand) || operand->flags & FORMULA_CO_GUARDED))
    return formula_make(store, (Formula){.kind = FORMULA_NOT, .operands = &operand, .count = 1});
  const Formula **negated = ARENA_ARRAY(store->arena, const Formula *, operand->count);
  for (size_t i = 0; i < operand->count; i++)
    negated[i] = formula_not(store, operand->operands[i]);
  return (operand->kind == FORMULA_AND ? formula_or : formula_and)(store, negated, operand->count);
}

const Formula *formula_not(FormulaStore *store, const Formula *operand) {
  if (!operand->negation) {
    const Formula *negation = build_negation(store, operand);
    store->formulas.items[operand->id]->negation = negation;
  }
  return operand->negation;
}

/* Whether `conjunct` is plainly false beside the other conjuncts. */
static bool is_refuted(const FormulaVector *conjuncts, const Formula *conjunct) {
  if (conjunct->kind == FORMULA_FALSE || contains(conjuncts, conjunct->negation))
    return true;
  if (conjunct->kind != FORMULA_NOT)
    return false;
  const Formula *denied = conjunct->operands[0];
  size_t present = 0;
  for (size_t i = 0; i < denied->count; i++)
    present += contains(conjuncts, denied->operands[i]);
  return (denied->kind == FORMULA_AND && present == denied->count) ||
         (denied->kind == FORMULA_OR && present > 0);
}

static bool excludes(Range size, const Formula *formula) {
  Range common = range_meet(size, formula->size);
  return common.min > common.max;
}

const Formula *formula_and(FormulaStore *store, const Formula *const *operands, size_t count) {
  FormulaVector conjuncts = operand_set(store, FORMULA_AND, operands, count);
  Range counted = {0, UNBOUNDED};
  Range implied = {0, UNBOUNDED};
  for (size_t i = 0; i < conjuncts.count; i++) {
    const Formula *conjunct = conjuncts.items[i];
    if (is_refuted(&conjuncts, conjunct))
      return formula_boolean(store, false);
    Range *range = counts_cells(conjunct) ? &counted : &implied;
    *range = range_meet(*range, conjunct->size);
  }
  Range size = range_meet(counted, implied);
  if (size.min > size.max)
    return formula_boolean(store, false);

  size_t kept = 0;
  for (size_t i = 0; i < conjuncts.count; i++) {
    const Formula *conjunct = conjuncts.items[i];
    if (!counts_cells(conjunct) &&
        !(conjunct->kind == FORMULA_NOT && excludes(size, conjunct->operands[0])))
      conjuncts.items[kept++] = conjunct;
  }
  conjuncts.count = kept;
  if (counted.min > implied.min || counted.max < implied.max || counted.max == 0) {
    append(store, &conjuncts, formula_size(store, counted));
    sort_operands(&conjuncts);
  }
  return make_connective(store, FORMULA_AND, &conjuncts);
}

const Formula *formula_or(FormulaStore *store, const Formula *const *operands, size_t count) {
  FormulaVector disjuncts = operand_set(store, FORMULA_OR, operands, count);
  for (size_t i = 0; i < disjuncts.count; i++)
    if (disjuncts.items[i]->kind == FORMULA_TRUE ||
        contains(&disjuncts, disjuncts.items[i]->negation))
      return formula_boolean(store, true);
  return make_connective(store, FORMULA_OR, &disjuncts);
}

/* Moves the pure conjuncts of `operand` to `pure`, and returns the rest. */
static const Formula *lift_pure(FormulaStore *store, const Formula *operand, FormulaVector *pure) {
  if (operand->kind != FORMULA_AND && !formula_is_pure(operand))
    return operand;
  Operands conjuncts = formula_operands(&operand, FORMULA_AND);
  FormulaVector spatial = {0};
  for (size_t i = 0; i < conjuncts.count; i++)
    append(store, formula_is_pure(conjuncts.items[i]) ? pure : &spatial, conjuncts.items[i]);
  return make_connective(store, FORMULA_AND, &spatial);
}

const Formula *formula_star(FormulaStore *store, const Formula *const *operands, size_t count) {
  FormulaVector pure = {0};
  FormulaVector parts = {0};
  for (size_t i = 0; i < count; i++)
    append_flat(store, &parts, lift_pure(store, operands[i], &pure), FORMULA_STAR);
  sort_operands(&parts);

  Range counted = {0, 0};
  bool absorbs_cells = false;
  size_t kept = 0;
  for (size_t i = 0; i < parts.count; i++) {
    const Formula *part = parts.items[i];
    if (counts_cells(part)) {
      counted = range_sum(counted, part->size);
    } else if (kept && parts.items[kept - 1] == part && formula_is_precise(part)) {
      /* Two disjoint copies of the one footprint are both empty. */
      append(store, &pure, formula_boolean(store, part->size.min == 0));
      parts.items[kept - 1] = formula_both(store, part, formula_emp(store));
    } else {
      absorbs_cells |= (part->flags & FORMULA_UPWARD) != 0;
      parts.items[kept++] = part;
    }
  }
  parts.count = kept;
  if (counted.max && !(counted.min == 0 && absorbs_cells))
    append(store, &parts, formula_size(store, counted));
  sort_operands(&parts);
  const Formula *star = make_connective(store, FORMULA_STAR, &parts);
  if (!pure.count)
    return star;
  append(store, &pure, star);
  return formula_and(store, pure.items, pure.count);
}

const Formula *formula_septraction(FormulaStore *store, const Formula *extension,
                                   const Formula *whole) {
  FormulaVector pure = {0};
  const Formula *operands[2];
  operands[0] = lift_pure(store, extension, &pure);
  operands[1] = lift_pure(store, whole, &pure);
  append(
      store, &pure,
      operands[0]->kind == FORMULA_EMP
          ? operands[1]
          : formula_make(store,
                         (Formula){.kind = FORMULA_SEPTRACTION, .operands = operands, .count = 2}));
  return formula_and(store, pure.items, pure.count);
}

const Formula *formula_both(FormulaStore *store, const Formula *left, const Formula *right) {
  return formula_and(store, (const Formula *[]){left, right}, 2);
}

const Formula *formula_either(FormulaStore *store, const Formula *left, const Formula *right) {
  return formula_or(store, (const Formula *[]){left, right}, 2);
}

const Formula *formula_ite(FormulaStore *store, const Formula *condition, const Formula *then,
                           const Formula *otherwise) {
  const Formula *taken = formula_both(store, condition, then);
  return formula_either(store, taken,
                        formula_both(store, formula_not(store, condition), otherwise));
}

const Formula *formula_distinct(FormulaStore *store, const Variable *const *variables,
                                size_t count) {
  if (count == 2)
    return formula_not(store, formula_equal(store, variables[0], variables[1]));
  return formula_make(store, (Formula){.kind = FORMULA_DISTINCT,
                                       .variables = variables,
                                       .variable_count = (uint32_t)count});
}

const Formula *formula_list(FormulaStore *store, const ListType *list,
                            const Variable *const *variables) {
  if (variables[LIST_ROOT] != variables[LIST_SINK] && !variable_is_nil(variables[LIST_ROOT]))
    return formula_make(store, (Formula){.kind = FORMULA_LIST,
                                         .list = list,
                                         .variables = variables,
                                         .variable_count = (uint32_t)list_arity(list->kind)});
  const Formula *empty[3] = {formula_emp(store)};
  empty[1] = formula_equal(store, variables[LIST_ROOT], variables[LIST_SINK]);
  if (list->kind == LIST_DOUBLY)
    empty[2] = formula_equal(store, variables[LIST_LAST], variables[LIST_PREVIOUS]);
  return formula_and(store, empty, list->kind == LIST_DOUBLY ? 3 : 2);
}

const Formula *formula_rebuild(FormulaStore *store, const Formula *formula,
                               const Formula *const *operands) {
  switch (formula->kind) {
  case FORMULA_NOT:
    return formula_not(store, operands[0]);
  case FORMULA_AND:
    return formula_and(store, operands, formula->count);
  case FORMULA_OR:
    return formula_or(store, operands, formula->count);
  case FORMULA_STAR:
    return formula_star(store, operands, formula->count);
  case FORMULA_SEPTRACTION:
    return formula_septraction(store, operands[0], operands[1]);
  default:
    return formula;
  }
}
