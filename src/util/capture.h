/* A stream whose text is collected in memory. Unlike open_memstream it never loses text silently:
 * a failed allocation goes to the exhaustion handler. */
#ifndef ASTRAL_UTIL_CAPTURE_H
#define ASTRAL_UTIL_CAPTURE_H

#include "util/arena.h"

#include <stdio.h>

typedef struct Capture Capture;

/* Starts a text that will end up in `arena`. */
Capture *capture_open(Arena *arena);

FILE *capture_stream(const Capture *capture);

/* Closes the stream, and gives its text in the arena. */
char *capture_close(Capture *capture);

#endif
