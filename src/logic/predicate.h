/* Recursive definitions, and the three list shapes that the procedures decide. */
#ifndef ASTRAL_LOGIC_PREDICATE_H
#define ASTRAL_LOGIC_PREDICATE_H

#include "logic/term.h"

typedef enum { LIST_SINGLY, LIST_DOUBLY, LIST_NESTED } ListKind;

/* The roles of a list's arguments. */
typedef enum {
  LIST_ROOT,                  /* the first cell */
  LIST_SINK,                  /* what follows the last cell */
  LIST_LAST,                  /* doubly-linked: the last cell */
  LIST_PREVIOUS,              /* doubly-linked: what precedes the first cell */
  LIST_INNER_END = LIST_LAST, /* nested: the sink of every inner list */
  LIST_ROLES = 4,
} ListRole;

/* The cells of one level of a list. Fields that the shape does not name may hold anything. */
typedef struct {
  const Sort *location;
  const Constructor *constructor; /* null if a cell is a bare location */
  size_t next_field;
} ListCells;

typedef struct {
  ListKind kind;
  ListCells cells;
  ListCells inner;              /* of a nested list */
  size_t link_field;            /* points back (doubly-linked) or to the inner list (nested) */
  bool strict;                  /* doubly-linked: LIST_PREVIOUS is no cell of the list */
  size_t parameter[LIST_ROLES]; /* the position of the parameter in each role */
} ListShape;

/* Means the least fixed point of its body. */
struct Predicate {
  const char *name;
  const Term *const *parameters; /* TERM_BOUND */
  size_t parameter_count;
  const Term *body;
  bool built_in;          /* the body is read in the standard semantics, whatever the query's */
  const ListShape *shape; /* of a built-in list; null otherwise */
};

#endif
