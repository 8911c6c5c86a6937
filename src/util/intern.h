/* Hash-consing for sequences of words: equal sequences get equal numbers, counted from 0. */
#ifndef ASTRAL_UTIL_INTERN_H
#define ASTRAL_UTIL_INTERN_H

#include "util/vector.h"

#include <stdint.h>

typedef struct {
  const int32_t *words; /* never moves */
  uint32_t count, hash;
} Interned;

/* A zeroed Interner is empty. */
typedef struct {
  VECTOR(Interned) entries; /* by number */
  uint32_t *slots;
  size_t capacity;
} Interner;

/* The number of the sequence, which is copied if it is new. */
uint32_t intern(Arena *arena, Interner *interner, const int32_t *words, size_t count);

/* A number that stands for no sequence. */
uint32_t intern_fresh(Arena *arena, Interner *interner);

#endif
