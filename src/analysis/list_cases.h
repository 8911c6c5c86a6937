/* Reads the body of a predicate as the two cases of a list: each a small symbolic heap. */
#ifndef ASTRAL_ANALYSIS_LIST_CASES_H
#define ASTRAL_ANALYSIS_LIST_CASES_H

#include "logic/query.h"

enum { CASE_VARIABLES = 128, CASE_LITERALS = 8, CASE_CALLS = 2 };

typedef struct {
  const Term *left, *right;
  bool equal;
} CaseLiteral;

/* ∃ variables. literals ∧ points_to ∗ calls, in the standard semantics. No variable repeats. */
typedef struct {
  const Term *variables[CASE_VARIABLES];
  CaseLiteral literals[CASE_LITERALS];
  const Term *points_to; /* or null */
  const Term *calls[CASE_CALLS];
  size_t variable_count, literal_count, call_count;
} ListCase;

/* Whether the body, in these semantics, is equivalent to the disjunction of a `base` that has the
 * empty heap and a `step` that has one points-to. Gives up on a body far larger than a list's. */
bool list_cases_read(const Term *body, Semantics semantics, ListCase *base, ListCase *step);

#endif
