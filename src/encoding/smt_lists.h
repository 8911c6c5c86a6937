/* The three list predicates in the paper's encodings (section 5.3). */
#ifndef ASTRAL_ENCODING_SMT_LISTS_H
#define ASTRAL_ENCODING_SMT_LISTS_H

#include "translate/encoding.h"

/* The method `list` of EncodingMethods. */
Atom smt_list(Encoding *encoding, Heap *heap, const Formula *atom);

#endif
