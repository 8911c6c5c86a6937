#include "analysis/sl_graph.h"
#include "support/lowered.h"
#include "support/unit.h"

static const SlGraph *graph_of(Lowering *lowering, const char *text) {
  return sl_graph_new(lowering->signature, lowered(lowering, text));
}

static bool differ(Lowering *lowering, const char *formula, const char *left, const char *right) {
  const SlGraph *graph = graph_of(lowering, formula);
  return must_differ(graph, lowered_variable(lowering, left), lowered_variable(lowering, right));
}

static void disjoint_roots_differ(void **state) {
  assert_true(differ(*state, "(sep (pto a c) (pto b c))", "a", "b"));
  assert_false(differ(*state, "(and (pto a c) (pto b c))", "a", "b"));
  assert_false(differ(*state, "(sep (pto a c) (ls b c))", "a", "b"));
  assert_true(differ(*state, "(and (distinct b c d) (sep (pto a c) (ls b c)))", "a", "b"));
}

static void a_disjunction_keeps_what_its_operands_share(void **state) {
  assert_true(differ(*state, "(or (sep (pto a c) (pto b c)) (sep (pto a c) (pto b c) (ls c d)))",
                     "a", "b"));
  assert_false(
      differ(*state, "(or (sep (pto a c) (pto b c)) (and (pto a c) (pto b c)))", "a", "b"));
}

static void a_negation_gives_nothing(void **state) {
  assert_false(differ(*state, "(and (ls a b) (not (sep (pto a c) (pto b c))))", "a", "b"));
}

static void pointers_with_one_root_match(void **state) {
  const SlGraph *graph = graph_of(*state, "(and (= a b) (pto a c) (pto b d))");
  assert_ptr_equal(representative(graph, lowered_variable(*state, "d")),
                   representative(graph, lowered_variable(*state, "c")));
  assert_false(graph->contradictory);
}

static void contradictions_are_found(void **state) {
  assert_true(graph_of(*state, "(and (distinct c d) (pto a c) (pto a d))")->contradictory);
  assert_true(graph_of(*state, "(and (= a b) (sep (pto a c) (pto b d)))")->contradictory);
  assert_true(graph_of(*state, "(and (= a nil) (distinct a b) (ls a b))")->contradictory);
  assert_true(graph_of(*state, "(and (= i 1) (= i 2))")->contradictory);
}

static void an_empty_nested_list_allocates_nothing(void **state) {
  assert_false(graph_of(*state, "(sep (nls p q a) (pto p (c_nls nil nil)))")->contradictory);
  assert_true(graph_of(*state, "(and (distinct p q) (sep (nls p q a) (pto p (c_nls nil nil))))")
                  ->contradictory);
}

int main(void) {
  const struct CMUnitTest tests[] = {
      LOWERED_TEST(disjoint_roots_differ),
      LOWERED_TEST(a_disjunction_keeps_what_its_operands_share),
      LOWERED_TEST(a_negation_gives_nothing),
      LOWERED_TEST(pointers_with_one_root_match),
      LOWERED_TEST(contradictions_are_found),
      LOWERED_TEST(an_empty_nested_list_allocates_nothing),
  };
  return cmocka_run_group_tests(tests, NULL, NULL);
}
