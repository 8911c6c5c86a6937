/* The atoms that every model of a formula satisfies, each on some part of its heap, and which of
 * those parts must be disjoint. The paper's operations on SL-graphs are union (and), disjoint union
 * (star) and intersection (or) of these. Disjointness is read off the formula, not tabled. */
#ifndef ASTRAL_ANALYSIS_FACTS_H
#define ASTRAL_ANALYSIS_FACTS_H

#include "logic/formula.h"

typedef struct Position Position;
typedef struct Alternatives Alternatives;

typedef struct {
  const Formula *atom; /* an equality, its negation, a distinct, a points-to or a list */
  const Position *position;
  const Alternatives *alternatives; /* the disjunction that it comes from, or null */
} Fact;

typedef VECTOR(Fact) Facts;

Facts collect_facts(Arena *arena, const Formula *formula);

/* Whether two facts of one collection hold on disjoint parts of the heap. */
bool facts_disjoint(const Fact *left, const Fact *right);

#endif
