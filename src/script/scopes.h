/* The commands on the stack of assertion levels. */
#ifndef ASTRAL_SCRIPT_SCOPES_H
#define ASTRAL_SCRIPT_SCOPES_H

#include "script/state.h"

bool push_levels(Script *script, Elaborator *elaborator, const Syntax *command);
bool pop_levels(Script *script, Elaborator *elaborator, const Syntax *command);

/* Removes all levels and assertions, and the declarations unless they are global. */
void reset_assertions(Script *script);

#endif
