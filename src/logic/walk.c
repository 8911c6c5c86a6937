#include "logic/walk.h"

FormulaVector subformulas(Arena *arena, const Formula *const *formulas, size_t count) {
  /* An operand is older than the formulae that hold it. */
  size_t id_bound = 0;
  for (size_t i = 0; i < count; i++)
    if (formulas[i]->id >= id_bound)
      id_bound = formulas[i]->id + 1;
  bool *seen = ARENA_ARRAY(arena, bool, id_bound);
  FormulaVector found = {0};
  Operands next = {formulas, count};
  for (size_t visited = 0;; visited++) {
    for (size_t i = 0; i < next.count; i++)
      if (!seen[next.items[i]->id]) {
        seen[next.items[i]->id] = true;
        VECTOR_PUSH(arena, &found, next.items[i]);
      }
    if (visited == found.count)
      return found;
    next = (Operands){found.items[visited]->operands, found.items[visited]->count};
  }
}

void mark_variables(Arena *arena, const Formula *const *formulas, size_t count, bool *marks) {
  FormulaVector parts = subformulas(arena, formulas, count);
  for (size_t i = 0; i < parts.count; i++)
    for (size_t j = 0; j < parts.items[i]->variable_count; j++)
      marks[parts.items[i]->variables[j]->id] = true;
}

size_t count_variables(const Signature *signature, const Formula *formula) {
  Arena mark = *signature->arena;
  bool *marks = ARENA_ARRAY(signature->arena, bool, signature->variables.count);
  mark_variables(signature->arena, &formula, 1, marks);
  size_t count = 0;
  for (size_t id = 0; id < signature->variables.count; id++)
    count += marks[id] && !variable_is_nil(signature->variables.items[id]);
  arena_rewind(signature->arena, mark);
  return count;
}

uint32_t counted_cells(Arena *arena, const Formula *formula) {
  FormulaVector parts = subformulas(arena, &formula, 1);
  uint32_t most = 0;
  for (size_t i = 0; i < parts.count; i++)
    if (parts.items[i]->threshold > most)
      most = parts.items[i]->threshold;
  return most;
}
