/* The small heaps on which a formula may hold, built from its positive part. */
#ifndef ASTRAL_DIFFERENTIAL_HEAPS_H
#define ASTRAL_DIFFERENTIAL_HEAPS_H

#include "world.h"

typedef bool (*HeapTest)(World *world, Mask heap, void *context);

/* Tests heaps that are disjoint from `occupied` and have exactly `unnamed` unnamed cells, until one
 * passes or the world's effort is spent. Up to renaming, and to what atoms can observe, they
 * include every such model of a formula that is guarded or has neither lists nor quantifiers; but
 * no list has more than three unnamed cells in a row. Leaves the world's stack and blocks as they
 * were. */
bool find_heap(World *world, const Node *formula, Mask occupied, int unnamed, HeapTest test,
               void *context);

#endif
