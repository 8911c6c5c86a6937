/* Union-find over the numbers below a bound. */
#ifndef ASTRAL_UTIL_PARTITION_H
#define ASTRAL_UTIL_PARTITION_H

#include "util/arena.h"

#include <stdint.h>

typedef struct {
  uint32_t *parents;
} Partition;

/* Every number alone in its class. */
static inline Partition partition_new(Arena *arena, size_t count) {
  Partition partition = {ARENA_ARRAY(arena, uint32_t, count)};
  for (size_t i = 0; i < count; i++)
    partition.parents[i] = (uint32_t)i;
  return partition;
}

static inline uint32_t partition_find(Partition partition, uint32_t member) {
  while (partition.parents[member] != member) {
    partition.parents[member] = partition.parents[partition.parents[member]];
    member = partition.parents[member];
  }
  return member;
}

/* Joins two classes under the leader of the second. */
static inline void partition_join(Partition partition, uint32_t member, uint32_t into) {
  uint32_t leader = partition_find(partition, into);
  partition.parents[partition_find(partition, member)] = leader;
}

#endif
