#include "util/process.h"

#include <errno.h>
#include <signal.h>
#include <stdint.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/prctl.h>
#include <sys/wait.h>
#include <unistd.h>

static void forget_handlers(void) {
  for (int number = SIGHUP; number <= SIGSYS; number++) {
    struct sigaction action;
    if (sigaction(number, NULL, &action) == 0 && action.sa_handler != SIG_DFL &&
        action.sa_handler != SIG_IGN)
      signal(number, SIG_DFL);
  }
}

pid_t process_fork(void) {
  sigset_t all, mask;
  sigfillset(&all);
  pthread_sigmask(SIG_SETMASK, &all, &mask);
  pid_t parent = getpid();
  pid_t child = fork();
  if (child == 0) {
    prctl(PR_SET_PDEATHSIG, SIGKILL);
    if (getppid() != parent)
      _exit(EXIT_FAILURE);
    forget_handlers();
    sigemptyset(&mask);
  }
  pthread_sigmask(SIG_SETMASK, &mask, NULL);
  return child;
}

int process_reap(pid_t child) {
  int status = 0;
  while (waitpid(child, &status, 0) < 0 && errno == EINTR)
    continue;
  return status;
}

static void *reap(void *child) {
  process_reap((pid_t)(intptr_t)child);
  return NULL;
}

void process_reap_in_background(pid_t child) {
  enum { STACK_BYTES = 1 << 20 };
  void *context = (void *)(intptr_t)child; // NOLINT(performance-no-int-to-ptr)
  pthread_t thread;
  if (process_start_thread(&thread, STACK_BYTES, reap, context))
    pthread_detach(thread);
  else
    process_reap(child);
}

bool process_start_thread(pthread_t *thread, size_t stack_bytes, void *(*run)(void *context),
                          void *context) {
  pthread_attr_t attributes;
  if (pthread_attr_init(&attributes) != 0)
    return false;
  pthread_attr_setstacksize(&attributes, stack_bytes);
  sigset_t all, mask;
  sigfillset(&all);
  pthread_sigmask(SIG_SETMASK, &all, &mask);
  bool started = pthread_create(thread, &attributes, run, context) == 0;
  pthread_sigmask(SIG_SETMASK, &mask, NULL);
  pthread_attr_destroy(&attributes);
  return started;
}

void process_describe_end(int status, char *text, size_t capacity) {
  if (WIFSIGNALED(status))
    snprintf(text, capacity, "ended by signal %d (%s)", WTERMSIG(status),
             strsignal(WTERMSIG(status)));
  else
    snprintf(text, capacity, "ended with exit code %d", WEXITSTATUS(status));
}
