/* Solving within the user's limits. */
#ifndef ASTRAL_SOLVE_SOLVE_H
#define ASTRAL_SOLVE_SOLVE_H

#include "solve/options.h"
#include "solve/outcome.h"

/* As decide, with the options' time limit, memory limit and cross-check. */
Outcome solve(const Query *query, const SolveOptions *options);

#endif
