/* The three list predicates in the propositional encoding. */
#ifndef ASTRAL_ENCODING_BOOLEAN_LISTS_H
#define ASTRAL_ENCODING_BOOLEAN_LISTS_H

#include "translate/encoding.h"

/* The method `list` of EncodingMethods. */
Atom boolean_list(Encoding *encoding, Heap *heap, const Formula *atom);

#endif
