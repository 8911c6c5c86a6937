/* Problems from the paper, whose verdicts are known by construction. */
#ifndef ASTRAL_DIFFERENTIAL_CLASSICS_H
#define ASTRAL_DIFFERENTIAL_CLASSICS_H

#include "generate.h"

/* A list and one more cell make a list exactly if the cell does not close a lasso. */
void generate_lasso(Generator *generator);

/* The reduction of a random quantified boolean formula, which is also evaluated directly. */
void generate_qbf(Generator *generator);

#endif
