/* Finds the known word nearest to a misspelt one. */
#ifndef ASTRAL_UTIL_SPELLING_H
#define ASTRAL_UTIL_SPELLING_H

#include <stddef.h>

typedef struct {
  const char *typed;
  const char *nearest; /* null while no candidate has been near enough */
  size_t distance;     /* what the next candidate must beat */
} Suggestion;

Suggestion suggestion_for(const char *typed);

/* Keeps `candidate` if it is near, and nearer than every earlier one. */
void suggestion_consider(Suggestion *suggestion, const char *candidate);

#endif
