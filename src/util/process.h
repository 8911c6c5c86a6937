/* Child processes that never outlive their parent, and helper threads. */
#ifndef ASTRAL_UTIL_PROCESS_H
#define ASTRAL_UTIL_PROCESS_H

#include <pthread.h>
#include <stdbool.h>
#include <stddef.h>
#include <sys/types.h>

/* As fork. The child has no signal handlers and no blocked signals, and is killed when the calling
 * thread ends: that thread must be the one to reap it. */
pid_t process_fork(void);

/* Waits for the child's end. Its wait status, or 0 if something else has reaped it. Safe in a
 * signal handler. */
int process_reap(pid_t child);

/* Has a thread of its own reap a child that is already dying. */
void process_reap_in_background(pid_t child);

/* Starts a thread, as pthread_create does, on which no signal is delivered. */
bool process_start_thread(pthread_t *thread, size_t stack_bytes, void *(*run)(void *context),
                          void *context);

/* Puts a wait status in words, such as "ended by signal 11 (Segmentation fault)". */
void process_describe_end(int status, char *text, size_t capacity);

#endif
