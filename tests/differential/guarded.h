/* Families of boolean formulae in the paper's logic. */
#ifndef ASTRAL_DIFFERENTIAL_GUARDED_H
#define ASTRAL_DIFFERENTIAL_GUARDED_H

#include "generate.h"

void generate_pointers(Generator *generator);
void generate_singly_lists(Generator *generator);
void generate_doubly_lists(Generator *generator);
void generate_nested_lists(Generator *generator);
void generate_mixed_lists(Generator *generator);

/* One heap is several nested lists at once, with different inner ends, and is not some others. */
void generate_inner_ends(Generator *generator);

/* A doubly-linked list that may hold the named cell `inside`, but not next to either end. */
void generate_deep_doubly(Generator *generator);

/* Boolean combinations of descriptions of one chain. */
void generate_views(Generator *generator);

#endif
