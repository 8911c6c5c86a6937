/* The one function of libm that CaDiCaL calls, to pace its heuristics. Loading libm for it would
 * add a tenth to the time of a typical run, so the linker sends those calls here (--wrap=log). */
#ifndef ASTRAL_BACKEND_LOGARITHM_H
#define ASTRAL_BACKEND_LOGARITHM_H

/* As log, to within a few units in the last place. */
double __wrap_log(double x);

#endif
