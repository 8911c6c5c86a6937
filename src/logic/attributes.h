/* What follows from a formula's form: its flags, size, cases and anonymous cells. */
#ifndef ASTRAL_LOGIC_ATTRIBUTES_H
#define ASTRAL_LOGIC_ATTRIBUTES_H

#include "logic/formula.h"

/* Fills in the attributes of a new formula from those of its operands. */
void derive_attributes(Formula *formula);

/* The sizes that both ranges allow, and a range that holds the sizes of a disjoint union. */
Range range_meet(Range left, Range right);
Range range_sum(Range left, Range right);

#endif
