/* Which part of the logic a formula lies in. */
#ifndef ASTRAL_ANALYSIS_FRAGMENT_H
#define ASTRAL_ANALYSIS_FRAGMENT_H

#include "logic/formula.h"

/* Null if the procedures are complete for the formula; otherwise what stands in the way, as a noun
 * phrase. */
const char *fragment_obstacle(const Signature *signature, const Formula *formula);

const char *fragment_name(const Signature *signature, const Formula *formula);

/* pure and left and not (goal_pure and goal), with pure parts as lists of conjuncts. */
typedef struct {
  FormulaVector pure, goal_pure;
  Operands left, goal; /* the operands of two stars */
  bool has_goal;
  bool has_frame; /* the goal has one more operand, which is true */
} Entailment;

/* Whether the formula has that form, with guarded stars. A pure formula counts, with emp as `left`:
 * it has a model exactly if it has one with an empty heap. */
bool as_entailment(Arena *arena, const Formula *formula, Entailment *entailment);

/* Whether both stars are of atoms alone, and can be matched. */
bool is_symbolic_heap(const Entailment *entailment);

#endif
