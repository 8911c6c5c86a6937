#include "logic/cases.h"

#include "logic/connectives.h"

#include <assert.h>

const Formula *formula_with_guard(FormulaStore *store, const Formula *conjunction,
                                  const Formula *guard) {
  const Formula **operands =
      arena_copy(store->arena, conjunction->operands, conjunction->count, sizeof(Formula *));
  operands[formula_guard(conjunction)] = guard;
  return formula_and(store, operands, conjunction->count);
}

static void add_case(FormulaStore *store, FormulaVector *cases, const Formula *formula) {
  assert(formula_is_precise(formula));
  if (formula->kind != FORMULA_FALSE)
    VECTOR_PUSH(store->arena, cases, formula);
}

/* One case of each operand, in every combination. */
static FormulaVector star_cases(FormulaStore *store, const Formula *star) {
  FormulaVector *choices = ARENA_ARRAY(store->arena, FormulaVector, star->count);
  size_t combinations = 1;
  for (size_t i = 0; i < star->count; i++) {
    choices[i] = formula_cases(store, star->operands[i]);
    combinations *= choices[i].count;
  }
  FormulaVector cases = {0};
  const Formula **chosen = ARENA_ARRAY(store->arena, const Formula *, star->count);
  for (size_t combination = 0; combination < combinations; combination++) {
    for (size_t i = 0, digits = combination; i < star->count; digits /= choices[i++].count)
      chosen[i] = choices[i].items[digits % choices[i].count];
    add_case(store, &cases, formula_star(store, chosen, star->count));
  }
  return cases;
}

static FormulaVector new_cases(FormulaStore *store, const Formula *formula) {
  FormulaVector cases = {0};
  if (formula_is_precise(formula)) {
    add_case(store, &cases, formula);
  } else if (formula->kind == FORMULA_STAR) {
    cases = star_cases(store, formula);
  } else if (formula->kind == FORMULA_AND) {
    FormulaVector guards = formula_cases(store, formula->operands[formula_guard(formula)]);
    for (size_t i = 0; i < guards.count; i++)
      add_case(store, &cases, formula_with_guard(store, formula, guards.items[i]));
  } else {
    for (size_t i = 0; i < formula->count; i++) {
      FormulaVector more = formula_cases(store, formula->operands[i]);
      for (size_t j = 0; j < more.count; j++)
        add_case(store, &cases, more.items[j]);
    }
  }
  return cases;
}

FormulaVector formula_cases(FormulaStore *store, const Formula *formula) {
  assert(formula_is_guarded(formula));
  const FormulaVector *known = map_get(&store->cases, formula->id, 0).pointer;
  if (known)
    return *known;
  FormulaVector cases = new_cases(store, formula);
  map_put(store->arena, &store->cases, formula->id, 0,
          (MapValue){arena_copy(store->arena, &cases, 1, sizeof cases)});
  return cases;
}

void footprint_atoms(Arena *arena, const Formula *precise, FormulaVector *atoms) {
  if (precise->kind == FORMULA_POINTS_TO || precise->kind == FORMULA_LIST)
    VECTOR_PUSH(arena, atoms, precise);
  else if (precise->kind == FORMULA_AND)
    footprint_atoms(arena, precise->operands[formula_guard(precise)], atoms);
  else
    for (size_t i = 0; i < precise->count; i++)
      footprint_atoms(arena, precise->operands[i], atoms);
}
