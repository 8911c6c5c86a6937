#include "support/terms.h"
#include "support/unit.h"

static void equal_terms_are_one_term(void **state) {
  (void)state;
  TermStore store = {0};
  const Term *x = term_variable(&store, TERM_CONSTANT, &int_sort, "x");
  const Term *namesake = term_variable(&store, TERM_CONSTANT, &int_sort, "x");
  assert_ptr_not_equal(x, namesake);
  assert_ptr_equal(test_binary(&store, TERM_LESS, x, namesake),
                   test_binary(&store, TERM_LESS, x, namesake));
  assert_ptr_not_equal(test_binary(&store, TERM_LESS, x, namesake),
                       test_binary(&store, TERM_LESS, namesake, x));
  term_store_release(&store);
}

static void rewinding_keeps_older_terms_across_growth(void **state) {
  (void)state;
  TermStore store = {0};
  const Term *kept = term_integer(&store, -1);
  TermMark mark = term_store_mark(&store);
  for (int64_t i = 0; i < 5000; i++)
    term_integer(&store, i);
  term_store_rewind(&store, mark);
  assert_ptr_equal(term_integer(&store, -1), kept);
  assert_int_equal(term_integer(&store, 4999)->id, 1);
  term_store_release(&store);
}

static void substitution_stops_at_a_binder_of_the_variable(void **state) {
  (void)state;
  TermStore store = {0};
  const Term *bound = term_variable(&store, TERM_BOUND, &bool_sort, "b");
  const Term *value = term_boolean(&store, true);
  const Term *closed = test_binary(&store, TERM_EXISTS, bound, bound);
  const Term *open = test_binary(&store, TERM_AND, bound, closed);
  assert_ptr_equal(term_substitute(&store, open, &bound, &value, 1),
                   test_binary(&store, TERM_AND, value, closed));
  term_store_release(&store);
}

int main(void) {
  const struct CMUnitTest tests[] = {
      cmocka_unit_test(equal_terms_are_one_term),
      cmocka_unit_test(rewinding_keeps_older_terms_across_growth),
      cmocka_unit_test(substitution_stops_at_a_binder_of_the_variable),
  };
  return cmocka_run_group_tests(tests, NULL, NULL);
}
