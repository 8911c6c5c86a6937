/* A concrete stack and heap, and the truth of formulae in them. */
#ifndef ASTRAL_DIFFERENTIAL_WORLD_H
#define ASTRAL_DIFFERENTIAL_WORLD_H

#include "problem.h"

enum { MAX_BLOCKS = 63, MAX_VALUES = 3 * MAX_BLOCKS + MAX_VARIABLES + 2 };

/* A heap: a bit for each of the world's blocks. */
typedef uint64_t Mask;

/* One cell. Where a cell has no next location, that is nil. */
typedef struct {
  Type type;
  int64_t address, next, second;
} Block;

/* Locations of different sorts have different addresses, but for nil. */
typedef struct {
  const Problem *problem;
  int64_t nil, stack[MAX_VARIABLES];
  Block blocks[MAX_BLOCKS];
  int block_count;
  int fresh_count; /* how many of the addresses from fresh_address are in use */
  bool doubtful;   /* an evaluation rested on a search that was not exhaustive */
  long effort;     /* counts down with the work done */
} World;

/* Distinct numbers. */
typedef struct {
  int64_t items[MAX_VALUES];
  int count;
} Values;

void add_value(Values *values, int64_t value);

/* A number that no variable or field of a search or of a solver's model has. */
int64_t fresh_address(int index);

Mask whole_heap(const World *world);
int64_t operand_value(const World *world, const Node *node, int index);

/* The index of the heap's block at an address, or -1. */
int find_block(const World *world, Mask heap, int64_t address);

/* Nil, the locations of the type that variables and blocks hold, and fresh_address(fresh_count). */
void witness_values(const World *world, Type type, Values *values);

bool holds(World *world, const Node *formula, Mask heap);

#endif
