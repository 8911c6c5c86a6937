#include "analysis/fragment.h"

const char *fragment_obstacle(const Signature *signature, const Formula *formula) {
  if (!(formula->flags & FORMULA_HAS_LIST))
    return NULL;
  if (signature->lists_overlap)
    return "different lists made of the same cells";
  if (formula->flags & FORMULA_HAS_OPEN_WAND)
    return "lists with a wand whose left operand is unguarded or has a list";
  if (formula->flags & FORMULA_HAS_COUNTING)
    return "lists with a star of two unguarded formulae";
  return formula_is_guarded(formula)
             ? NULL
             : "lists in a heap that no positive conjunct describes in full";
}

static const Formula *const empty_heap = &(const Formula){.kind = FORMULA_EMP, .cases = 1};

/* Splits the conjuncts of `*formula` into pure ones, one guarded star and, if `denied` is given, at
 * most one negation. */
static bool split_conjuncts(Arena *arena, const Formula *const *formula, FormulaVector *pure,
                            Operands *star, const Formula *const **denied) {
  Operands conjuncts = formula_operands(formula, FORMULA_AND);
  bool has_star = false;
  for (size_t i = 0; i < conjuncts.count; i++) {
    const Formula *conjunct = conjuncts.items[i];
    if (formula_is_pure(conjunct)) {
      VECTOR_PUSH(arena, pure, conjunct);
    } else if (formula_is_guarded(conjunct) && !has_star) {
      has_star = true;
      if (conjunct->kind != FORMULA_EMP)
        *star = formula_operands(&conjuncts.items[i], FORMULA_STAR);
    } else if (conjunct->kind == FORMULA_NOT && denied && !*denied) {
      *denied = conjunct->operands;
    } else if (conjunct->kind == FORMULA_SIZE && conjunct->flags & FORMULA_CO_GUARDED && denied &&
               !*denied) {
      *denied = &empty_heap; /* "not emp" is kept as a size */
    } else {
      return false;
    }
  }
  return has_star || formula_is_pure(*formula);
}

bool as_entailment(Arena *arena, const Formula *const *formula, Entailment *entailment) {
  *entailment = (Entailment){0};
  const Formula *const *denied = NULL;
  if ((*formula)->flags & FORMULA_HAS_FRAME ||
      !split_conjuncts(arena, formula, &entailment->pure, &entailment->left, &denied))
    return false;
  entailment->has_goal = denied;
  return !denied || split_conjuncts(arena, denied, &entailment->goal_pure, &entailment->goal, NULL);
}

static bool all_atoms(Operands operands) {
  for (size_t i = 0; i < operands.count; i++)
    if (operands.items[i]->kind != FORMULA_POINTS_TO && operands.items[i]->kind != FORMULA_LIST)
      return false;
  return true;
}

bool is_symbolic_heap(const Entailment *entailment) {
  return all_atoms(entailment->left) && all_atoms(entailment->goal);
}

const char *fragment_name(const Signature *signature, const Formula *formula) {
  Entailment entailment;
  if (formula_is_pure(formula))
    return "pure";
  if (fragment_obstacle(signature, formula))
    return "undecided";
  if (as_entailment(signature->arena, &formula, &entailment) && is_symbolic_heap(&entailment))
    return "symbolic-heap";
  if (formula_is_guarded(formula) && !(formula->flags & (FORMULA_HAS_FRAME | FORMULA_HAS_COUNTING)))
    return "guarded";
  return formula->flags & FORMULA_HAS_LIST ? "framed" : "list-free";
}
