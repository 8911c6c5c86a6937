/* A thread that does one solver's work while the caller waits. A failed allocation ends this thread
 * and not the host's process, and the host's own stack may be of any size. It serves many calls
 * because cvc5 leaves some memory behind for each thread that has used it. */
#ifndef ASTRAL_API_RUNNER_H
#define ASTRAL_API_RUNNER_H

#include <pthread.h>
#include <semaphore.h>
#include <stdbool.h>
#include <sys/types.h>

/* A zeroed Runner is ready. It must not move while its thread lives. */
typedef struct {
  pid_t process; /* in which the thread lives; 0 for none */
  pthread_t thread;
  sem_t asked, answered;
  void (*work)(void *context); /* null asks the thread to end */
  void *context;
  bool exhausted;
} Runner;

/* Calls work(context) on the thread. False if that ran out of memory, or there can be no thread. */
bool runner_call(Runner *runner, void (*work)(void *context), void *context);

/* Ends the thread. */
void runner_stop(Runner *runner);

#endif
