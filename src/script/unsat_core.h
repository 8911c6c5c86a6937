/* Shrinks an unsatisfiable set of assertions, by solving without some of them. */
#ifndef ASTRAL_SCRIPT_UNSAT_CORE_H
#define ASTRAL_SCRIPT_UNSAT_CORE_H

#include "script/state.h"

/* `in_core` has a flag for each assertion of the unsatisfiable query: set for the candidates, and
 * clear for those that always hold. Clears the flags of candidates until dropping any other would
 * give `sat` or `unknown`. */
void minimise_core(Script *script, const Query *query, bool *in_core);

#endif
