/* The general procedure: translate, solve, and refine until the model needs no more instances. */
#ifndef ASTRAL_SOLVE_TRANSLATION_H
#define ASTRAL_SOLVE_TRANSLATION_H

#include "analysis/universe.h"
#include "solve/job.h"

/* In the encoding that the options ask for. `bounds` can only ask for more or fewer locations than
 * that encoding needs. */
Result solve_by_translation(Job *job, Problem problem, UniverseOptions bounds, Structure *model);

#endif
