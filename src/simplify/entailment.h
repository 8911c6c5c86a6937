/* Reductions for formulae that are entailments between two stars. */
#ifndef ASTRAL_SIMPLIFY_ENTAILMENT_H
#define ASTRAL_SIMPLIFY_ENTAILMENT_H

#include "logic/formula.h"

/* Drops the goal if it must allocate a variable that the rest never mentions (section 7.1 of the
 * paper). A model of the result is one of `formula` once such variables have fresh values. */
const Formula *drop_unreachable_goal(const Signature *signature, FormulaStore *store,
                                     const Formula *formula);

typedef struct {
  const Formula *left, *goal;
} Part;

typedef VECTOR(Part) Parts;

/* Splits an entailment into parts that share no variable but nil; fewer than two if it has none.
 * The formula has a model exactly if every left side has one and some left side does not entail its
 * goal. Without a goal, each part's is false. */
Parts independent_parts(const Signature *signature, FormulaStore *store, const Formula *formula);

#endif
