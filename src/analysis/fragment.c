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

/* Moves the pure conjuncts to `pure`, and returns the others. */
static FormulaVector spatial_conjuncts(Arena *arena, const Formula *formula, FormulaVector *pure) {
  Operands conjuncts = formula_operands(&formula, FORMULA_AND);
  FormulaVector spatial = {0};
  for (size_t i = 0; i < conjuncts.count; i++) {
    FormulaVector *group = formula_is_pure(conjuncts.items[i]) ? pure : &spatial;
    VECTOR_PUSH(arena, group, conjuncts.items[i]);
  }
  return spatial;
}

/* Whether the formula is a star of the paper's logic or, if `frame` is given, that and `true`. */
static bool as_star(Arena *arena, const Formula *formula, Operands *star, bool *frame) {
  Operands operands = formula_operands(&formula, FORMULA_STAR);
  FormulaVector kept = {0};
  for (size_t i = 0; i < operands.count && formula->kind != FORMULA_EMP; i++) {
    const Formula *operand = operands.items[i];
    if (frame && operand->kind == FORMULA_TRUE)
      *frame = true;
    else if (formula_is_guarded(operand) && !(operand->flags & FORMULA_HAS_FRAME))
      VECTOR_PUSH(arena, &kept, operand);
    else
      return false;
  }
  *star = (Operands){kept.items, kept.count};
  return true;
}

static bool as_goal(Arena *arena, const Formula *negation, Entailment *entailment) {
  /* The negation of emp is kept as a size. */
  if (negation->kind == FORMULA_SIZE)
    return negation->flags & FORMULA_CO_GUARDED;
  if (negation->kind != FORMULA_NOT)
    return false;
  FormulaVector spatial = spatial_conjuncts(arena, negation->operands[0], &entailment->goal_pure);
  return spatial.count == 1 &&
         as_star(arena, spatial.items[0], &entailment->goal, &entailment->has_frame);
}

bool as_entailment(Arena *arena, const Formula *formula, Entailment *entailment) {
  *entailment = (Entailment){0};
  FormulaVector spatial = spatial_conjuncts(arena, formula, &entailment->pure);
  if (spatial.count == 0 || spatial.count > 2)
    return spatial.count == 0;
  entailment->has_goal = spatial.count == 2;
  size_t left = entailment->has_goal && !formula_is_guarded(spatial.items[0]);
  return as_star(arena, spatial.items[left], &entailment->left, NULL) &&
         (!entailment->has_goal || as_goal(arena, spatial.items[1 - left], entailment));
}

/* A doubly-linked list of one cell can match a points-to. If it leaves a finite field open, whether
 * it does is no matter of equalities alone. */
static bool is_matchable(const Formula *atom) {
  for (size_t i = 0;
       atom->list && atom->list->kind == LIST_DOUBLY && i < atom->list->layout->field_count; i++)
    if (domain_is_finite(atom->list->layout->fields[i]))
      return false;
  return atom->kind == FORMULA_POINTS_TO || atom->kind == FORMULA_LIST;
}

static bool all_atoms(Operands operands) {
  for (size_t i = 0; i < operands.count; i++)
    if (!is_matchable(operands.items[i]))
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
  if (as_entailment(signature->arena, formula, &entailment) && is_symbolic_heap(&entailment))
    return "symbolic-heap";
  if (formula_is_guarded(formula) && !(formula->flags & (FORMULA_HAS_FRAME | FORMULA_HAS_COUNTING)))
    return "guarded";
  return formula->flags & FORMULA_HAS_LIST ? "framed" : "list-free";
}
