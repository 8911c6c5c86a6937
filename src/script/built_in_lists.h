/* Astral's lists: (ls x y), (dls first last prev next) and (nls x y z). Each becomes an ordinary
 * recursive predicate over the sorts of its arguments. */
#ifndef ASTRAL_SCRIPT_BUILT_IN_LISTS_H
#define ASTRAL_SCRIPT_BUILT_IN_LISTS_H

#include "script/elaborator.h"

const Term *apply_built_in_list(Elaborator *elaborator, Application *application, ListKind kind);

#endif
