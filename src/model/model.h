/* A stack and a heap. Values are terms of the query's store, so equal values have equal addresses:
 * TERM_TRUE, TERM_FALSE, TERM_INTEGER, TERM_ELEMENT, TERM_NIL of an uninterpreted sort, and
 * TERM_CONSTRUCT of values. Element numbers are unique across sorts. */
#ifndef ASTRAL_MODEL_MODEL_H
#define ASTRAL_MODEL_MODEL_H

#include "logic/query.h"

typedef struct {
  const Term *location; /* TERM_ELEMENT or TERM_INTEGER; never nil */
  const Term *content;
} Cell;

typedef struct {
  /* One for each of the query's constants, in order; null for a sort that has no values here. */
  const Term **values;
  Cell *cells;
  size_t cell_count;
  int64_t integer_nil; /* the number that nil stands for in the sort Int */
  /* Values that quantified variables took in the procedure: the checker's first guesses. */
  const Term **hints;
  size_t hint_count;
} Model;

/* The greatest height of a value in the model, for stack_run. */
size_t model_height(const Query *query, const Model *model);

/* What the locations of a sort hold; null if it is no location sort of the query. */
const Sort *model_cell_sort(const Query *query, const Sort *location);

#endif
