/* The propositional encoding: one-hot locations, footprints as vectors of literals, and runs of
 * unnamed list cells as labels on edges. docs/abstraction.md argues that it is exact. */
#ifndef ASTRAL_ENCODING_BOOLEAN_H
#define ASTRAL_ENCODING_BOOLEAN_H

#include "translate/encoding.h"

/* Over a prover from gates_new. In a concrete universe no edge has a label. */
Encoding *boolean_encoding_new(Prover *gates, const Universe *universe);

#endif
