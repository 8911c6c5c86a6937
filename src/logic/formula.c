#include "logic/formula.h"

#include "logic/attributes.h"

static void add_to_key(FormulaStore *store, uint64_t word) {
  VECTOR_PUSH(store->arena, &store->key, (int32_t)(uint32_t)word);
}

const Formula *formula_make(FormulaStore *store, Formula parts) {
  uint64_t label = parts.kind == FORMULA_SIZE ? (uint64_t)parts.size.min << 32 | parts.size.max
                                              : (uintptr_t)parts.layout | (uintptr_t)parts.list;
  store->key.count = 0;
  add_to_key(store, parts.kind);
  add_to_key(store, label);
  add_to_key(store, label >> 32);
  for (size_t i = 0; i < parts.count; i++)
    add_to_key(store, parts.operands[i]->id);
  for (size_t i = 0; i < parts.variable_count; i++)
    add_to_key(store, parts.variables[i]->id);
  uint32_t id = intern(store->arena, &store->keys, store->key.items, store->key.count);
  if (id < store->formulas.count)
    return store->formulas.items[id];

  Formula *formula = ARENA_NEW(store->arena, Formula);
  *formula = (Formula){
      .kind = parts.kind,
      .id = id,
      .size = parts.size,
      .count = parts.count,
      .variable_count = parts.variable_count,
      .operands = arena_copy(store->arena, parts.operands, parts.count, sizeof(Formula *)),
      .variables =
          arena_copy(store->arena, parts.variables, parts.variable_count, sizeof(Variable *)),
      .layout = parts.layout,
      .list = parts.list};
  derive_attributes(formula);
  VECTOR_PUSH(store->arena, &store->formulas, formula);
  return formula;
}

const Formula *formula_boolean(FormulaStore *store, bool value) {
  return formula_make(store, (Formula){.kind = value ? FORMULA_TRUE : FORMULA_FALSE});
}

const Formula *formula_emp(FormulaStore *store) {
  return formula_make(store, (Formula){.kind = FORMULA_EMP});
}

const Formula *formula_size(FormulaStore *store, Range size) {
  if (size.min > size.max || (size.min == 0 && size.max == UNBOUNDED))
    return formula_boolean(store, size.min == 0);
  return size.max ? formula_make(store, (Formula){.kind = FORMULA_SIZE, .size = size})
                  : formula_emp(store);
}

const Formula *formula_equal(FormulaStore *store, const Variable *left, const Variable *right) {
  if (left == right || (left->literal && right->literal))
    return formula_boolean(store, left == right);
  const Variable *sorted[] = {left->id < right->id ? left : right,
                              left->id < right->id ? right : left};
  return formula_make(store,
                      (Formula){.kind = FORMULA_EQUAL, .variables = sorted, .variable_count = 2});
}

const Formula *formula_points_to(FormulaStore *store, const Layout *layout,
                                 const Variable *const *variables) {
  if (variable_is_nil(variables[0]))
    return formula_boolean(store, false);
  return formula_make(store, (Formula){.kind = FORMULA_POINTS_TO,
                                       .layout = layout,
                                       .variables = variables,
                                       .variable_count = (uint32_t)layout->field_count + 1});
}

size_t formula_guard(const Formula *conjunction) {
  /* Among equals, a points-to has the simplest footprint. */
  size_t guard = conjunction->count;
  for (size_t i = 0; i < conjunction->count; i++) {
    const Formula *operand = conjunction->operands[i];
    if (operand->cases == conjunction->cases &&
        (guard == conjunction->count || operand->size.max < conjunction->operands[guard]->size.max))
      guard = i;
  }
  return guard;
}

Operands formula_operands(const Formula *const *formula, FormulaKind kind) {
  return (*formula)->kind == kind ? (Operands){(*formula)->operands, (*formula)->count}
                                  : (Operands){formula, 1};
}
