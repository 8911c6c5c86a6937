/* Room for deep recursion. The passes over terms are recursive, as their definitions are; each
 * entry point states how deep its input is, and gets a stack to match. */
#ifndef ASTRAL_UTIL_STACK_H
#define ASTRAL_UTIL_STACK_H

#include <stddef.h>

/* Calls work(context) with stack for `depth` levels of recursion: directly if that is little, and
 * otherwise on a thread of its own, which shares the caller's exhaustion handler. */
void stack_run(size_t depth, void (*work)(void *context), void *context);

/* The bytes of stack that such work may use, for work whose depth is only an estimate. */
size_t stack_room(size_t depth);

#endif
