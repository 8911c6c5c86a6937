/* Checks entailments as a verifier would: one solver, and a scope for each question. */
#include <astral/astral.h>

#include <stdio.h>
#include <stdlib.h>

static const char declarations[] = "(declare-sort Loc 0)"
                                   "(declare-heap (Loc Loc))"
                                   "(declare-const x Loc)"
                                   "(declare-const y Loc)"
                                   "(declare-const z Loc)";

/* An entailment is valid if nothing satisfies its left side and not its right. */
static bool check_entailment(AstralSolver *solver, const char *left, const char *right) {
  char script[256];
  snprintf(script, sizeof script, "(push 1) (assert %s) (assert (not %s)) (check-sat) (pop 1)",
           left, right);
  if (!astral_run(solver, script))
    return false;

  printf("%s |= %s\n", left, right);
  switch (astral_verdict(solver)) {
  case ASTRAL_UNSAT:
    puts("unsat: the entailment is valid");
    break;
  case ASTRAL_SAT:
    printf("sat: a countermodel is\n%s", astral_model(solver, ASTRAL_SMTLIB));
    break;
  case ASTRAL_UNKNOWN:
    printf("no verdict: %s\n", astral_reason(solver));
    break;
  }
  return true;
}

int main(void) {
  AstralSolver *solver = astral_new();
  if (!solver)
    return EXIT_FAILURE;
  bool succeeded = astral_set_option(solver, "timeout", "10") && astral_run(solver, declarations) &&
                   check_entailment(solver, "(sep (ls x y) (ls y nil))", "(ls x nil)") &&
                   check_entailment(solver, "(sep (ls x y) (ls y z))", "(ls x z)");
  if (!succeeded)
    fprintf(stderr, "%s\n", astral_error(solver));
  astral_delete(solver);
  return succeeded ? EXIT_SUCCESS : EXIT_FAILURE;
}
