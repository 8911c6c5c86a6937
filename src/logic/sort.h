/* Sorts. Two sorts are the same exactly if their addresses are. */
#ifndef ASTRAL_LOGIC_SORT_H
#define ASTRAL_LOGIC_SORT_H

#include <stdbool.h>
#include <stddef.h>

typedef enum {
  SORT_BOOL,
  SORT_INT,
  SORT_UNINTERPRETED, /* infinite, with a nil */
  SORT_DATATYPE,
  SORT_UNSUPPORTED, /* valid SMT-LIB beyond our procedures, such as Real */
} SortKind;

typedef struct Sort Sort;
typedef struct Constructor Constructor;

typedef struct {
  const char *name;
  const Sort *sort;
  const Constructor *constructor; /* whose `fields` holds this one */
} Field;

struct Constructor {
  const char *name;
  const Sort *datatype; /* whose `constructors` holds this one */
  const Field *fields;
  size_t field_count;
};

struct Sort {
  SortKind kind;
  const char *name;
  const Constructor *constructors; /* of a datatype, which has at least one value */
  size_t constructor_count;
};

extern const Sort bool_sort, int_sort;

/* Locations of sort `location`, which is uninterpreted or Int, hold values of sort `cell`. */
typedef struct {
  const Sort *location, *cell;
} HeapType;

/* A datatype none of whose constructors has a field. */
bool sort_is_enumeration(const Sort *sort);

#endif
