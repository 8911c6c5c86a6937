/* The reference procedure: tries small stacks and heaps, those with fewest unnamed cells first. */
#ifndef ASTRAL_DIFFERENTIAL_SEARCH_H
#define ASTRAL_DIFFERENTIAL_SEARCH_H

#include "random.h"
#include "world.h"

enum { MAX_SAMPLES = 3 };

typedef struct {
  bool found, cut_short;
  World model;
  World samples[MAX_SAMPLES]; /* drawn evenly from the worlds that were tried */
  int sample_count;
} Finding;

/* Gives up after about `effort` steps. */
void search(const Problem *problem, long effort, Random *random, Finding *finding);

/* Whether the world's whole heap satisfies every assertion. */
bool is_model(World *world);

#endif
