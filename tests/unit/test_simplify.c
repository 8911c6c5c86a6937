#include "analysis/fragment.h"
#include "simplify/entailment.h"
#include "simplify/propagate.h"
#include "simplify/relax.h"
#include "simplify/sizes.h"
#include "support/lowered.h"
#include "support/unit.h"

static void assert_propagates(Lowering *lowering, const char *formula, const char *expected) {
  const Formula *result =
      propagate(lowering->signature, lowering->formulas, lowered(lowering, formula)).formula;
  assert_ptr_equal(result, lowered(lowering, expected));
}

static void equalities_are_substituted(void **state) {
  assert_propagates(*state, "(and (= a b) (ls a c) (not (ls b c)))", "false");
  assert_propagates(*state, "(and (= a nil) (ls a c))", "emp");
}

static void disequalities_decide_nested_atoms_and_stay(void **state) {
  assert_propagates(*state, "(and (distinct a b) (or (and (= a b) emp) (pto a b)))",
                    "(and (distinct a b) (pto a b))");
}

static void a_list_with_room_for_one_cell_is_that_cell(void **state) {
  Lowering *lowering = *state;
  const Formula *pruned =
      prune_by_size(lowering->formulas, lowered(lowering, "(and (pto c d) (or emp (ls a b)))"));
  assert_ptr_equal(pruned, lowered(lowering, "(and (pto c d) (distinct a b) (pto a b))"));
}

static void a_goal_with_a_stranger_is_dropped(void **state) {
  Lowering *lowering = *state;
  const Formula *stranger = lowered(lowering, "(and (ls a b) (not (sep (ls a b) (ls c b))))");
  assert_ptr_equal(drop_unreachable_goal(lowering->signature, lowering->formulas, stranger),
                   lowered(lowering, "(ls a b)"));
  const Formula *known =
      lowered(lowering, "(and (distinct c a) (ls a b) (not (sep (ls a b) (ls c b))))");
  assert_ptr_equal(drop_unreachable_goal(lowering->signature, lowering->formulas, known), known);
}

static void parts_share_nil_alone(void **state) {
  Lowering *lowering = *state;
  const Formula *apart =
      lowered(lowering, "(and (sep (pto a nil) (pto c nil)) (not (sep (ls a nil) (ls c nil))))");
  Parts parts = independent_parts(lowering->signature, lowering->formulas, apart);
  assert_int_equal(parts.count, 2);
  assert_ptr_equal(parts.items[0].left, lowered(lowering, "(pto a nil)"));
  assert_ptr_equal(parts.items[0].goal, lowered(lowering, "(ls a nil)"));
  const Formula *joined =
      lowered(lowering, "(and (sep (pto a nil) (pto c nil)) (not (sep (ls a c) (ls c nil))))");
  assert_int_equal(independent_parts(lowering->signature, lowering->formulas, joined).count, 1);
}

static void relaxing_keeps_the_core_and_what_shrinks_with_it(void **state) {
  Lowering *lowering = *state;
  const Formula *framed = lowered(lowering, "(and (sep (ls a b) true) (not (sep (pto a b) true)))");
  assert_non_null(fragment_obstacle(lowering->signature, framed));
  const Formula *relaxed = relax(lowering->formulas, framed, false);
  assert_ptr_equal(relaxed, lowered(lowering, "(and (ls a b) (not (sep (pto a b) true)))"));
  assert_null(fragment_obstacle(lowering->signature, relaxed));
}

static void relaxing_drops_a_wand_over_a_list(void **state) {
  Lowering *lowering = *state;
  const Formula *formula = lowered(lowering, "(and (ls a b) (wand (ls b c) (ls a c)))");
  assert_ptr_equal(relax(lowering->formulas, formula, true), lowered(lowering, "(ls a b)"));
}

int main(void) {
  const struct CMUnitTest tests[] = {
      LOWERED_TEST(equalities_are_substituted),
      LOWERED_TEST(disequalities_decide_nested_atoms_and_stay),
      LOWERED_TEST(a_goal_with_a_stranger_is_dropped),
      LOWERED_TEST(parts_share_nil_alone),
      LOWERED_TEST(a_list_with_room_for_one_cell_is_that_cell),
      LOWERED_TEST(relaxing_keeps_the_core_and_what_shrinks_with_it),
      LOWERED_TEST(relaxing_drops_a_wand_over_a_list),
  };
  return cmocka_run_group_tests(tests, NULL, NULL);
}
