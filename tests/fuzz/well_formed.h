/* The promises of logic/term.h and logic/query.h, as assertions. */
#ifndef ASTRAL_TESTS_WELL_FORMED_H
#define ASTRAL_TESTS_WELL_FORMED_H

#include "logic/query.h"

/* Checks every term that the assertions reach, and tries to recognise each predicate as a list. */
void assert_well_formed(const Query *query);

#endif
