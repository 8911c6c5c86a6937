/* Chains of list segments, and the symbolic heaps that describe them more or less coarsely. Two
 * descriptions of one chain make an entailment that is valid or only just invalid. */
#ifndef ASTRAL_DIFFERENTIAL_CHAIN_H
#define ASTRAL_DIFFERENTIAL_CHAIN_H

#include "generate.h"

enum { MAX_SEGMENTS = 6 };

typedef struct {
  Type type;
  int length;
  Operand joints[MAX_SEGMENTS + 1];
  bool single[MAX_SEGMENTS];    /* the segment is one points-to */
  Operand thirds[MAX_SEGMENTS]; /* its last cell, or its inner end */
  const Node *cells[MAX_SEGMENTS];
  Operand predecessor;
  const Node *frame; /* cells beside the chain, or null */
} Chain;

/* Over new variables. The chain ends at nil, at a variable or at its own start. The segments of a
 * nested chain end their inner lists at variables of the sort SINGLY, which must exist. */
Chain random_chain(Generator *generator, Type type, int length);

/* The chain segment by segment, under a few disequalities. */
const Node *fine_view(Generator *generator, const Chain *chain);

/* The chain with neighbouring segments folded into lists, each joint with this chance. */
const Node *coarse_view(Generator *generator, const Chain *chain, int percent);

#endif
