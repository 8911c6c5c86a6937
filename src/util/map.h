/* A hash table in an arena, from keys of two machine words to one word. */
#ifndef ASTRAL_UTIL_MAP_H
#define ASTRAL_UTIL_MAP_H

#include "util/arena.h"

#include <stdint.h>

typedef union {
  const void *pointer;
  void *object;
  int64_t number;
} MapValue;

typedef struct MapEntry MapEntry;

/* A zeroed Map is empty. */
typedef struct {
  MapEntry *entries;
  size_t count, capacity;
} Map;

/* The value under the key, or a zeroed value if there is none. */
MapValue map_get(const Map *map, uint64_t key, uint64_t subkey);

/* Stores `value`, which must not be zero. */
void map_put(Arena *arena, Map *map, uint64_t key, uint64_t subkey, MapValue value);

/* Folds `word` into a running hash. */
static inline uint64_t hash_combine(uint64_t hash, uint64_t word) {
  uint64_t mixed = (hash ^ word) * UINT64_C(0x9e3779b97f4a7c15);
  return mixed ^ (mixed >> 29);
}

#endif
