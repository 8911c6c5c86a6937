/* Says why a star holds on a candidate. */
#ifndef ASTRAL_TRANSLATE_SPLIT_H
#define ASTRAL_TRANSLATE_SPLIT_H

#include "translate/candidate.h"

/* The cells of each operand in some split that satisfies the star, or null. */
const Cells *find_split(Candidate *candidate, const Formula *star, Contents contents, Cells cells);

#endif
