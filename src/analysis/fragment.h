/* Which part of the logic a formula lies in. */
#ifndef ASTRAL_ANALYSIS_FRAGMENT_H
#define ASTRAL_ANALYSIS_FRAGMENT_H

#include "logic/formula.h"

/* Null if the procedures are complete for the formula; otherwise what stands in the way, as a noun
 * phrase. */
const char *fragment_obstacle(const Signature *signature, const Formula *formula);

const char *fragment_name(const Signature *signature, const Formula *formula);

#endif
