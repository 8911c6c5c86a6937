#include "backend/gates.h"
#include "support/unit.h"

static Literal select_between(Prover *gates, Literal selector, Literal then, Literal otherwise) {
  size_t mark = prover_mark(gates);
  prover_push(gates, selector);
  prover_push(gates, then);
  prover_push(gates, -selector);
  prover_push(gates, otherwise);
  return gates_select(gates, mark);
}

static void gates_are_shared_and_folded(void **state) {
  (void)state;
  Arena arena = {0};
  Prover *gates = gates_new(&arena, NULL);
  Literal x = prover_fresh(gates);
  Literal y = prover_fresh(gates);
  assert_int_equal(prover_and(gates, x, y), -prover_or(gates, -y, -x));
  assert_int_equal(prover_and(gates, x, -x), LITERAL_FALSE);
  assert_int_equal(select_between(gates, x, y, y), y);
  assert_int_equal(select_between(gates, x, y, LITERAL_FALSE), prover_and(gates, x, y));
  gates->methods->release(gates);
  arena_release(&arena);
}

static void only_the_needed_polarity_becomes_clauses(void **state) {
  (void)state;
  Arena arena = {0};
  Prover *gates = gates_new(&arena, NULL);
  Literal x = prover_fresh(gates);
  Literal y = prover_fresh(gates);
  Literal unasserted = prover_or(gates, x, y);
  prover_require(gates, prover_and(gates, x, -y));
  assert_int_equal(gates->methods->solve(gates), RESULT_SAT);
  assert_int_equal(gates->terms, 2);
  assert_true(prover_value(gates, unasserted));
  assert_false(prover_value(gates, y));

  prover_require(gates, select_between(gates, x, y, -y));
  assert_int_equal(gates->methods->solve(gates), RESULT_UNSAT);
  gates->methods->release(gates);
  arena_release(&arena);
}

static void false_inputs_need_no_solver(void **state) {
  (void)state;
  Arena arena = {0};
  Prover *gates = gates_new(&arena, NULL);
  Literal x = prover_fresh(gates);
  prover_clause(gates, -x, prover_fresh(gates), LITERAL_FALSE);
  assert_int_equal(gates->methods->solve(gates), RESULT_SAT);
  assert_int_equal(gates->terms, 0);
  prover_require(gates, x);
  assert_int_equal(gates->methods->solve(gates), RESULT_SAT);
  assert_true(prover_value(gates, x));
  gates->methods->release(gates);
  arena_release(&arena);
}

int main(void) {
  const struct CMUnitTest tests[] = {
      cmocka_unit_test(gates_are_shared_and_folded),
      cmocka_unit_test(only_the_needed_polarity_becomes_clauses),
      cmocka_unit_test(false_inputs_need_no_solver),
  };
  return cmocka_run_group_tests(tests, NULL, NULL);
}
