/* Random atoms and formulae, and random changes to them. */
#ifndef ASTRAL_DIFFERENTIAL_GENERATE_H
#define ASTRAL_DIFFERENTIAL_GENERATE_H

#include "problem.h"
#include "random.h"

/* What a formula may hold besides points-to, (dis)equalities and the guarded connectives. */
enum {
  WITH_LISTS = 1 << 0,
  WITH_UNGUARDED = 1 << 1, /* true, pure atoms on any heap, and all boolean connectives */
  WITH_WANDS = 1 << 2,
};

typedef struct {
  Problem *problem;
  Random *random;
  unsigned features;
  bool small; /* for slow procedures */
} Generator;

void add_variables(Generator *generator, Type type, int count);

/* Mostly a free variable of the type. */
Operand random_operand(Generator *generator, Type type);

/* A points-to of the sort SINGLY with some second field, which mostly suits a list. */
const Node *singly_points_to(Generator *generator, Operand root, Operand next);
const Node *random_points_to(Generator *generator);
const Node *random_comparison(Generator *generator);

/* The spatial formula under a pure condition, as the problem's semantics writes that. */
const Node *provided(Generator *generator, const Node *condition, const Node *spatial);

const Node *random_formula(Generator *generator, int depth);

/* The formula with one small change, which mostly alters its meaning. */
const Node *perturb(Generator *generator, const Node *formula);

/* The formula after random rewrites that keep or, if `weaken`, mostly weaken its meaning. */
const Node *rewrite(Generator *generator, const Node *formula, bool weaken);

#endif
