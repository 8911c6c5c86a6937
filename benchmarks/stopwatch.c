/* stopwatch SECONDS PROGRAM [ARGUMENT...]
 *
 * Times a whole process, and then /bin/true started in the same way: the floor. The program's
 * output goes to stdout, and the measurement to stderr as JSON.
 *
 * This is not done from Python, whose cost of spawning would hide a millisecond's work, and whose
 * size the kernel would report as the child's peak memory. */
#include <errno.h>
#include <signal.h>
#include <spawn.h>
#include <stdbool.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/resource.h>
#include <sys/time.h>
#include <sys/wait.h>
#include <time.h>
#include <unistd.h>

typedef struct {
  double seconds;
  long peak_kilobytes;
  int exit_code; /* minus the signal, if one ended it */
  bool stopped;
} Measurement;

static double now(void) {
  struct timespec time;
  clock_gettime(CLOCK_MONOTONIC, &time);
  return (double)time.tv_sec + (double)time.tv_nsec * 1e-9;
}

static void interrupt_wait(int signal) {
  (void)signal;
}

/* The alarm repeats, in case the first one rings before the wait begins. */
static void set_alarm(double seconds) {
  long microseconds = (long)(seconds * 1e6);
  struct itimerval timer = {.it_value = {microseconds / 1000000, microseconds % 1000000},
                            .it_interval = {0, 10000}};
  setitimer(ITIMER_REAL, &timer, NULL);
}

/* The child leads a process group, so that stopping it stops its workers too. */
static pid_t start(char *const command[]) {
  posix_spawnattr_t attributes;
  posix_spawnattr_init(&attributes);
  posix_spawnattr_setflags(&attributes, POSIX_SPAWN_SETPGROUP);
  posix_spawn_file_actions_t actions;
  posix_spawn_file_actions_init(&actions);
  posix_spawn_file_actions_adddup2(&actions, STDOUT_FILENO, STDERR_FILENO);
  pid_t child = 0;
  int error = posix_spawn(&child, command[0], &actions, &attributes, command, environ);
  posix_spawn_file_actions_destroy(&actions);
  posix_spawnattr_destroy(&attributes);
  if (error) {
    fprintf(stderr, "cannot run %s: %s\n", command[0], strerror(error));
    exit(EXIT_FAILURE);
  }
  return child;
}

static Measurement measure(char *const command[], double limit) {
  Measurement result = {0};
  struct rusage usage;
  int status = 0;
  set_alarm(limit);
  double begin = now();
  pid_t child = start(command);
  while (wait4(child, &status, 0, &usage) < 0 && errno == EINTR) {
    kill(-child, SIGKILL);
    result.stopped = true;
  }
  result.seconds = now() - begin;
  set_alarm(0);
  result.peak_kilobytes = usage.ru_maxrss;
  result.exit_code = WIFEXITED(status) ? WEXITSTATUS(status) : -WTERMSIG(status);
  return result;
}

int main(int argc, char *argv[]) {
  double limit = argc > 2 ? strtod(argv[1], NULL) : 0;
  if (!(limit > 0)) {
    fputs("usage: stopwatch SECONDS PROGRAM [ARGUMENT...]\n", stderr);
    return EXIT_FAILURE;
  }
  struct sigaction action = {.sa_handler = interrupt_wait};
  sigaction(SIGALRM, &action, NULL);
  sigaction(SIGINT, &action, NULL);
  sigaction(SIGTERM, &action, NULL);

  /* The first spawn pays for this program's own page faults, and would inflate either time. */
  char *const nothing[] = {"/bin/true", NULL};
  measure(nothing, limit);
  Measurement run = measure(argv + 2, limit);
  Measurement floor = measure(nothing, limit);
  fprintf(stderr,
          "{\"seconds\": %.7f, \"floor\": %.7f, \"peak_kilobytes\": %ld, \"exit_code\": %d, "
          "\"stopped\": %s}\n",
          run.seconds, floor.seconds, run.peak_kilobytes, run.exit_code,
          run.stopped ? "true" : "false");
  return EXIT_SUCCESS;
}
