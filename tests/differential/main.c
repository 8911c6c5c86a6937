/* Compares the solver's procedures and its model checker with an exhaustive search, on random
 * problems. docs/testing.md says what counts as a failure. */
#include "families.h"
#include "settings.h"
#include "trial.h"
#include "write.h"

#include <stdlib.h>
#include <string.h>

typedef struct {
  const char *name;
  SolveOptions options;
} Procedure;

enum { PROCEDURE_COUNT = 4, STRATEGY_COUNT = 4, VERDICT_COUNT = 3 };

static const Procedure procedures[PROCEDURE_COUNT] = {
    {"auto", {.backend = BACKEND_AUTO}},
    {"cadical", {.backend = BACKEND_CADICAL, .no_match = true}},
    {"sets", {.backend = BACKEND_CVC5, .encoding = ENCODING_SETS}},
    {"bitvectors", {.backend = BACKEND_CVC5, .encoding = ENCODING_BITVECTORS}},
};

static const char *const strategy_names[STRATEGY_COUNT] = {[STAR_AUTO] = "auto",
                                                           [STAR_ENUMERATE] = "enumerate",
                                                           [STAR_QUANTIFY] = "quantify",
                                                           [STAR_LAZY] = "lazy"};

typedef struct {
  long verdicts[VERDICT_COUNT];
  long failures;
  long missed;    /* sat, though the search found no model */
  long cut_short; /* unsat, and the search ran out of effort */
} Tally;

typedef struct {
  Settings settings;
  Problem problem;
  Finding finding;
  Tally by_family[FAMILY_COUNT], by_procedure[PROCEDURE_COUNT];
  long failures;
} Run;

static bool lists_name(const char *list, const char *name) {
  for (const char *item = list;; item++) {
    size_t length = strcspn(item, ",");
    if (length == strlen(name) && !strncmp(item, name, length))
      return true;
    item += length;
    if (!*item)
      return false;
  }
}

static bool is_selected(const Settings *settings, const Procedure *procedure) {
  return !settings->procedure || lists_name(settings->procedure, procedure->name);
}

static void count(Tally *tally, const Trial *trial) {
  tally->verdicts[trial->verdict]++;
  tally->failures += trial->failure[0] != '\0';
  tally->missed += trial->verdict == VERDICT_SAT && !trial->finding->found;
  tally->cut_short += trial->verdict == VERDICT_UNSAT && trial->finding->cut_short;
}

static void write_failure(FILE *out, const Run *run, long number, const char *procedure,
                          const Trial *trial) {
  const Settings *settings = &run->settings;
  fprintf(out, "; FAILED with %s and --star=%s: %s\n; again: --seed=%ld --first=%ld --count=1",
          procedure, strategy_names[trial->options.star], trial->failure, settings->seed, number);
  if (settings->family)
    fprintf(out, " --family=%s", settings->family);
  if (settings->procedure)
    fprintf(out, " --procedure=%s", settings->procedure);
  fprintf(out, " --cvc5-every=%ld%s\n%s\n", settings->cvc5_every, settings->small ? " --small" : "",
          trial->script);
}

static void report(Run *run, long number, const Family *family, const char *procedure,
                   const Trial *trial) {
  run->failures++;
  write_failure(stdout, run, number, procedure, trial);
  if (!run->settings.save)
    return;
  char path[FILENAME_MAX];
  snprintf(path, sizeof path, "%s/%s-%s-%ld-%ld.smt2", run->settings.save, family->name, procedure,
           run->settings.seed, number);
  FILE *file = fopen(path, "w");
  if (file)
    write_failure(file, run, number, procedure, trial);
  if (!file || fclose(file) != 0)
    perror(path);
}

static char *script_of(const Problem *problem) {
  char *text = NULL;
  size_t length = 0;
  FILE *out = open_memstream(&text, &length);
  if (out)
    write_script(out, problem);
  if (!out || fclose(out) != 0)
    abort();
  return text;
}

/* The problem depends only on the seed, its number, its family and whether it is small. */
static void test_problem(Run *run, long number, size_t family_index) {
  const Settings *settings = &run->settings;
  const Family *family = &families[family_index];
  bool cvc5_turn = settings->procedure || number % settings->cvc5_every == 0;
  Random random = {(uint64_t)settings->seed << 32 ^ (uint64_t)number};
  random.state = random_word(&random);
  StarStrategy star = (StarStrategy)between(&random, 0, STRATEGY_COUNT - 1);

  Problem *problem = &run->problem;
  *problem = (Problem){0};
  family->generate(&(Generator){problem, &random,
                                .small = settings->small || (cvc5_turn && !settings->procedure)});
  char *script = script_of(problem);
  if (settings->show)
    printf("; problem %ld, %s, --star=%s\n%s\n", number, family->name, strategy_names[star],
           script);
  search(problem, settings->effort, &random, &run->finding);

  bool first = true;
  for (size_t i = 0; i < PROCEDURE_COUNT; i++) {
    const Procedure *procedure = &procedures[i];
    Backend backend = procedure->options.backend;
    if (!is_selected(settings, procedure) || (backend == BACKEND_CVC5 && !cvc5_turn))
      continue;
    Trial trial = {problem,           script, &run->finding,
                   family->undecided, first,  .options = procedure->options};
    trial.options.star = backend == BACKEND_AUTO ? STAR_AUTO : star;
    if (backend == BACKEND_CVC5 || problem->has_arithmetic)
      trial.options.timeout = settings->timeout;
    fflush(stdout);
    run_trial(&trial);
    count(&run->by_family[family_index], &trial);
    count(&run->by_procedure[i], &trial);
    if (trial.failure[0])
      report(run, number, family, procedure->name, &trial);
    first = false;
  }
  free(script);
}

static void print_tally(const char *name, const Tally *tally) {
  const long *verdicts = tally->verdicts;
  if (verdicts[VERDICT_SAT] || verdicts[VERDICT_UNSAT] || verdicts[VERDICT_UNKNOWN])
    printf("%-18s%9ld%9ld%9ld%9ld%9ld%11ld\n", name, verdicts[VERDICT_SAT], verdicts[VERDICT_UNSAT],
           verdicts[VERDICT_UNKNOWN], tally->failures, tally->missed, tally->cut_short);
}

static void print_summary(const Run *run) {
  printf("%-18s%9s%9s%9s%9s%9s%11s\n", "", "sat", "unsat", "unknown", "failed", "missed",
         "cut short");
  for (size_t i = 0; i < FAMILY_COUNT; i++)
    print_tally(families[i].name, &run->by_family[i]);
  putchar('\n');
  for (size_t i = 0; i < PROCEDURE_COUNT; i++)
    print_tally(procedures[i].name, &run->by_procedure[i]);
}

/* FAMILY_COUNT if there is none of that name. */
static size_t find_family(const char *name) {
  size_t index = 0;
  while (index < FAMILY_COUNT && strcmp(families[index].name, name) != 0)
    index++;
  return index;
}

static bool names_are_known(const Settings *settings) {
  if (settings->family && find_family(settings->family) == FAMILY_COUNT) {
    fputs("no such family; there are:", stderr);
    for (size_t i = 0; i < FAMILY_COUNT; i++)
      fprintf(stderr, " %s", families[i].name);
    fputc('\n', stderr);
    return false;
  }
  for (size_t i = 0; i < PROCEDURE_COUNT; i++)
    if (is_selected(settings, &procedures[i]))
      return true;
  fputs("no such procedure; there are: auto cadical sets bitvectors\n", stderr);
  return false;
}

int main(int argument_count, char **arguments) {
  static Run run;
  const Settings *settings = &run.settings;
  if (!read_settings(&run.settings, argument_count, arguments) || !names_are_known(settings))
    return 2;
  for (long i = 0; i < settings->count && run.failures < settings->max_failures; i++) {
    long number = settings->first + i;
    test_problem(&run, number,
                 settings->family ? find_family(settings->family) : (size_t)number % FAMILY_COUNT);
  }
  print_summary(&run);
  return run.failures ? 1 : 0;
}
