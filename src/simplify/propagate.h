/* Simplifies a formula by what its SL-graph says of all its models. */
#ifndef ASTRAL_SIMPLIFY_PROPAGATE_H
#define ASTRAL_SIMPLIFY_PROPAGATE_H

#include "analysis/sl_graph.h"

typedef struct {
  const Formula *formula;
  const SlGraph *graph; /* of that formula */
  Partition aliases;    /* a variable that is gone equals the leader of its class */
} Propagated;

/* Replaces each variable by its representative, and decides the equalities that the graph does. The
 * result has the same models, once the aliases are put back. */
Propagated propagate(const Signature *signature, FormulaStore *store, const Formula *formula);

#endif
