/* A prover over a circuit of hash-consed, constant-folded gates. A gate becomes clauses only when
 * an assertion reaches it, and only in the polarity in which it does. */
#ifndef ASTRAL_BACKEND_GATES_H
#define ASTRAL_BACKEND_GATES_H

#include "backend/prover.h"

/* Solves on CaDiCaL, or on `smt` if that is not null; then it owns `smt`. */
Prover *gates_new(Arena *arena, Smt *smt);

/* Closes a mark over pairs of a selector and a value: the value whose selector is true. The
 * assertions must make exactly one selector true. */
Literal gates_select(Prover *gates, size_t mark);

#endif
