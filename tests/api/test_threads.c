/* Separate solvers in separate threads. Build with ASTRAL_SANITIZE=thread to look for races. */
#include "api/scripts.h"
#include "support/unit.h"

#include <astral/astral.h>
#include <pthread.h>
#include <string.h>

enum { THREADS = 4, ROUNDS = 3 };

/* cvc5 never frees the registry of passes that it makes for each thread. The leak checker's traces
 * end in the C++ runtime, so it cannot be told apart from other C++ allocations. */
const char *__lsan_default_suppressions(void);
const char *__lsan_default_suppressions(void) {
  return "leak:operator new";
}

typedef struct {
  const char *name, *value; /* of an option */
  int right_rounds;
} Task;

static bool decides(AstralSolver *solver, const char *script, AstralVerdict verdict) {
  return astral_run(solver, script) && astral_verdict(solver) == verdict &&
         (astral_model(solver, ASTRAL_JSON) != NULL) == (verdict == ASTRAL_SAT);
}

static void *work(void *context) {
  Task *task = context;
  for (int round = 0; round < ROUNDS; round++) {
    AstralSolver *solver = astral_new();
    task->right_rounds += astral_set_option(solver, task->name, task->value) &&
                          astral_run(solver, DECLARATIONS) &&
                          decides(solver, IN_A_SCOPE(VALID_ENTAILMENT), ASTRAL_UNSAT) &&
                          !astral_run(solver, "(assert missing)") &&
                          decides(solver, IN_A_SCOPE(INVALID_ENTAILMENT), ASTRAL_SAT);
    astral_delete(solver);
  }
  return NULL;
}

static void work_at_once(Task even, Task odd) {
  Task tasks[THREADS];
  pthread_t threads[THREADS];
  for (int i = 0; i < THREADS; i++) {
    tasks[i] = i % 2 ? odd : even;
    assert_int_equal(pthread_create(&threads[i], NULL, work, &tasks[i]), 0);
  }
  for (int i = 0; i < THREADS; i++)
    pthread_join(threads[i], NULL);
  for (int i = 0; i < THREADS; i++)
    assert_int_equal(tasks[i].right_rounds, ROUNDS);
}

static void on_cadical(void **state) {
  (void)state;
  work_at_once((Task){.name = "backend", .value = "cadical"},
               (Task){.name = "no-match", .value = "true"});
}

static void on_cvc5(void **state) {
  (void)state;
  /* cvc5 fills its tables under locks that ThreadSanitizer does not see, so it has a head start. */
  if (strstr(SANITIZERS, "thread"))
    work(&(Task){.name = "cross-check", .value = "true"});
  work_at_once((Task){.name = "encoding", .value = "sets"},
               (Task){.name = "encoding", .value = "bitvectors"});
}

static void with_limits(void **state) {
  (void)state;
  if (strstr(SANITIZERS,
             "address")) /* its allocator, unlike libc's, can stay locked across a fork */
    skip();
  work_at_once((Task){.name = "timeout", .value = "100"}, (Task){.name = "timeout", .value = "0"});
}

int main(void) {
  const struct CMUnitTest tests[] = {
      cmocka_unit_test(on_cadical),
      cmocka_unit_test(on_cvc5),
      cmocka_unit_test(with_limits),
  };
  return cmocka_run_group_tests(tests, NULL, NULL);
}
