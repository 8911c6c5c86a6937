#include "api/runner.h"

#include "util/memory.h"
#include "util/process.h"

#include <execinfo.h>
#include <unistd.h>

enum { STACK_BYTES = 8 << 20 };

static void await(sem_t *semaphore) {
  while (sem_wait(semaphore) != 0)
    continue;
}

/* On a thread of util/stack.h this ends that one, and the failure then recurs on its creator. */
static void on_exhaustion(void *context) {
  Runner *runner = context;
  if (pthread_equal(pthread_self(), runner->thread)) {
    runner->exhausted = true;
    sem_post(&runner->answered);
  }
  pthread_exit(NULL);
}

static void *serve(void *context) {
  Runner *runner = context;
  memory_set_handler((ExhaustionHandler){on_exhaustion, runner});
  for (await(&runner->asked); runner->work; await(&runner->asked)) {
    runner->work(runner->context);
    sem_post(&runner->answered);
  }
  return NULL;
}

/* pthread_exit loads the unwinder on first use, and aborts if there is then no memory for it. */
static bool load_unwinder(void) {
  void *frame = NULL;
  return backtrace(&frame, 1) > 0;
}

static bool start(Runner *runner) {
  sem_init(&runner->asked, 0, 0);
  sem_init(&runner->answered, 0, 0);
  bool started =
      load_unwinder() && process_start_thread(&runner->thread, STACK_BYTES, serve, runner);
  runner->process = started ? getpid() : 0;
  return started;
}

/* A process that the host has forked inherits the runner without its thread. */
static bool has_thread(const Runner *runner) {
  return runner->process == getpid();
}

/* The work uses the caller's stack, so the caller cannot be cancelled meanwhile. */
static void ask(Runner *runner, void (*work)(void *context), void *context) {
  int cancel_state = 0;
  pthread_setcancelstate(PTHREAD_CANCEL_DISABLE, &cancel_state);
  runner->work = work;
  runner->context = context;
  runner->exhausted = false;
  sem_post(&runner->asked);
  if (work)
    await(&runner->answered);
  if (!work || runner->exhausted) {
    pthread_join(runner->thread, NULL);
    sem_destroy(&runner->asked);
    sem_destroy(&runner->answered);
    runner->process = 0;
  }
  pthread_setcancelstate(cancel_state, NULL);
}

bool runner_call(Runner *runner, void (*work)(void *context), void *context) {
  if (!has_thread(runner) && !start(runner))
    return false;
  ask(runner, work, context);
  return !runner->exhausted;
}

void runner_stop(Runner *runner) {
  if (has_thread(runner))
    ask(runner, NULL, NULL);
}
