#include "analysis/path_bound.h"
#include "support/lowered.h"
#include "support/unit.h"

static const Universe *universe_of(Lowering *lowering, const char *text) {
  const Formula *formula = lowered(lowering, text);
  return universe_new(sl_graph_new(lowering->signature, formula), formula,
                      (UniverseOptions){.concrete = true});
}

static uint32_t bound_of(Lowering *lowering, const char *formula, const char *variable) {
  const Universe *universe = universe_of(lowering, formula);
  return domain_extent(universe, lowered_variable(lowering, variable)->domain)->count;
}

static void assert_path_bound(Lowering *lowering, const char *formula, const char *list,
                              Range expected) {
  const Formula *atom = lowered(lowering, list);
  Range bound = path_bound(universe_of(lowering, formula), atom->list, atom->variables[LIST_ROOT],
                           atom->variables[LIST_SINK]);
  assert_int_equal(bound.min, expected.min);
  assert_int_equal(bound.max, expected.max);
}

static void the_example_of_the_paper(void **state) {
  const char *formula =
      "(and (sep (ls a b) (pto b c) (pto c d) (ls d a)) (not (sep (ls a c) (ls c a))))";
  assert_int_equal(bound_of(*state, formula, "a"), 6);
  assert_path_bound(*state, formula, "(ls a b)", (Range){0, 2});
  assert_path_bound(*state, formula, "(ls a c)", (Range){1, 3});
}

static void a_cycle_of_empty_lists_keeps_one_share(void **state) {
  assert_path_bound(*state, "(sep (ls a nil) (ls u v) (ls v u))", "(ls a nil)", (Range){0, 4});
}

static void equal_variables_count_once(void **state) {
  assert_int_equal(bound_of(*state, "(and (= a c) (sep (ls a b) (ls c b)))", "a"), 4);
}

static void a_doubly_linked_variable_counts_two(void **state) {
  assert_int_equal(bound_of(*state, "(dls e f nil nil)", "e"), 4);
}

static void nested_lists_need_more_with_two_inner_ends(void **state) {
  assert_int_equal(bound_of(*state, "(sep (nls p nil a) (pto a nil))", "p"), 2);
  const char *two_ends = "(and (sep (nls p nil a) (pto a nil)) (nls p nil nil))";
  assert_int_equal(bound_of(*state, two_ends, "p"), 4);
  assert_int_equal(bound_of(*state, two_ends, "a"), 2);
}

static void disjoint_pointers_have_one_place_each(void **state) {
  const Universe *universe = universe_of(*state, "(sep (pto a c) (pto b c))");
  assert_int_equal(placement_of(universe, lowered_variable(*state, "b"))->count, 1);
  assert_int_equal(placement_of(universe, lowered_variable(*state, "c"))->count, 4);
}

int main(void) {
  const struct CMUnitTest tests[] = {
      LOWERED_TEST(the_example_of_the_paper),
      LOWERED_TEST(a_cycle_of_empty_lists_keeps_one_share),
      LOWERED_TEST(equal_variables_count_once),
      LOWERED_TEST(a_doubly_linked_variable_counts_two),
      LOWERED_TEST(nested_lists_need_more_with_two_inner_ends),
      LOWERED_TEST(disjoint_pointers_have_one_place_each),
  };
  return cmocka_run_group_tests(tests, NULL, NULL);
}
