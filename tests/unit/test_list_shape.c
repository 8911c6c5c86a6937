#include "analysis/list_shape.h"
#include "support/dialogue.h"
#include "support/parse.h"
#include "support/unit.h"

#include <string.h>

/* Singly-linked cells are at A and B, doubly-linked at D, and the top cells of nested lists at N.
 */
static const char declarations[] =
    "(declare-sort A 0)(declare-sort D 0)(declare-sort N 0)(declare-sort B 0)"
    "(declare-datatypes ((CA 0) (CD 0) (CN 0))"
    "  (((s (s1 A)) (wide (w1 Int) (w2 A) (w3 A)))"
    "   ((d (d1 D) (d2 D)) (dd (e1 D) (e2 D) (e3 D)))"
    "   ((n (n1 N) (n2 A)) (m (m1 A) (m2 Int) (m3 N)) (nn (o1 N) (o2 N)) (one (o N)))))"
    "(declare-heap (A CA) (D CD) (N CN) (B B))"
    "(declare-const a A)(declare-const b B)(declare-const c D)(declare-const t N)"
    "(define-fun-rec in ((x A) (y A)) Bool (or (and (= x y) emp)"
    "  (exists ((u A)) (and (distinct x y) (sep (pto x (s u)) (in u y))))))"
    "(define-fun-rec cyclic ((x A) (y A)) Bool (or (and (= x y) emp)"
    "  (exists ((u A)) (sep (pto x (s u)) (cyclic u y)))))";

typedef struct {
  const Query *query;
  bool recognised;
  ListShape shape;
} Recognition;

/* `call` is an application of the predicate to recognise. */
static Recognition recognise(const char *definitions, const char *call, Semantics semantics) {
  Arena arena = {0};
  Recognition result = {.query = test_query(arena_format(&arena, "%s%s", declarations, definitions),
                                            CHOOSE_STANDARD)};
  const Predicate *predicate = test_query_term(result.query, call)->label.predicate;
  result.recognised = list_shape_recognise(predicate, semantics, &result.shape);
  arena_release(&arena);
  return result;
}

/* Replaces the first `original` in a definition. */
typedef struct {
  const char *original, *replacement;
} Change;

static void assert_changes(const char *definition, const char *call, Semantics semantics,
                           const Change *changes, size_t count, bool recognised) {
  for (size_t i = 0; i < count; i++) {
    Arena arena = {0};
    const char *place = strstr(definition, changes[i].original);
    assert_non_null(place);
    const char *changed = arena_format(&arena, "%.*s%s%s", (int)(place - definition), definition,
                                       changes[i].replacement, place + strlen(changes[i].original));
    Recognition result = recognise(changed, call, semantics);
    if (result.recognised != recognised)
      fail_msg("%s: %s", recognised ? "missed" : "taken for a list", changed);
    test_query_delete(result.query);
    arena_release(&arena);
  }
}

static const char singly[] =
    "(define-fun-rec p ((x A) (y A)) Bool (or (and (= x y) emp)"
    " (exists ((u A) (v A) (k Int)) (and (distinct x y) (sep (pto x (s u)) (p u y))))))";

static const char doubly[] =
    "(define-fun-rec p ((x D) (l D) (b D) (y D)) Bool (or (and (= x y) (= l b) emp)"
    " (exists ((u D) (v D)) (and (distinct x y) (distinct l b) (sep (pto x (d u b)) (p u l x "
    "y))))))";

static const char nested[] =
    "(define-fun-rec p ((x N) (y N) (z A)) Bool (or (and (= x y) emp)"
    " (exists ((u N) (v A) (w A)) (and (distinct x y) (sep (pto x (n u v)) (in v z) (p u y z))))))";

static const char precise[] = "(define-fun-rec p ((x A) (y A)) Bool (or (= x y)"
                              " (exists ((u A)) (sep (distinct x y) (pto x (s u)) (p u y)))))";

#define COUNT(array) (sizeof(array) / sizeof *(array))

static void other_spellings_of_ls_are_recognised(void **state) {
  (void)state;
  const Change changes[] = {
      {"", ""},
      {"(and (= x y) emp)", "(and emp (and true (= y x)) (sep emp emp) (= x y))"},
      {"(and (= x y) emp)", "(or (sep (and (not (distinct x y)) emp)))"},
      {"(distinct x y)", "(not (= y x))"},
      {"(pto x (s u)) (p u y)", "(p u y) emp (sep (pto x (s u)))"},
      {"(and (distinct x y) (sep", "(and (sep (and (distinct x y) emp)"},
      {"(and (distinct x y) (sep (pto x (s u))", "(and (sep (and (distinct x y) (pto x (s u)))"},
      {"(sep (pto x (s u)) (p u y))", "(exists ((z A)) (sep (pto x (s z)) (p z y)))"},
      {"(s u)", "(wide k v u)"},
      {"(pto x (s u))", "(exists ((j Int)) (pto x (wide j u v)))"},
  };
  assert_changes(singly, "(p a a)", SEMANTICS_STANDARD, changes, COUNT(changes), true);
}

static void near_misses_of_ls_are_not(void **state) {
  (void)state;
  const Change changes[] = {
      {"(distinct x y)", "true"},
      {"(distinct x y)", "(= x y)"},
      {"(distinct x y)", "(distinct x a)"},
      {"(distinct x y)", "(distinct x y u)"},
      {"(distinct x y)", "(distinct x y) (distinct u y)"},
      {"(distinct x y)", "(distinct x y) (distinct x nil)"},
      {"(distinct x y)", "(distinct x y) false"},
      {"(distinct x y)", "(distinct x y) emp"},
      {"(and (distinct x y)", "(sep (distinct x y)"},
      {"(and (= x y) emp)", "(= x y)"},
      {"(and (= x y) emp)", "(sep (= x y) emp)"},
      {"(and (= x y) emp)", "emp"},
      {"(and (= x y) emp)", "(and (= x x) emp)"},
      {"(and (= x y) emp)", "(and (= x nil) emp)"},
      {"(and (= x y) emp)", "(and (= x y) (= x a) emp)"},
      {"(and (= x y) emp)", "(and (= x y) (not emp))"},
      {"(and (= x y) emp)", "(and (= x y) (pto x (s y)))"},
      {"(and (= x y) emp)", "(and (= x y) (in x y))"},
      {"(and (= x y) emp)", "(and (= x y) emp) (pto x (s y))"},
      {"(and (= x y) emp)", "(and (= x y) emp) emp"},
      {"(and (= x y) emp)", ""},
      {"(or", "(and"},
      {"(exists", "(forall"},
      {"(sep", "(and"},
      {"(sep", "(wand"},
      {"(sep", "(sep true"},
      {"(sep", "(sep (pto v (s u))"},
      {"(sep", "(sep (in v y)"},
      {"(sep", "(sep (p u y)"},
      {"(pto x", "(pto y"},
      {"(pto x", "(pto u"},
      {"(pto x", "(pto a"},
      {"(s u)", "(s v)"},
      {"(s u)", "(s y)"},
      {"(s u)", "(ite (= u v) (s u) (s v))"},
      {"(s u)", "(wide 0 v u)"},
      {"(s u)", "(wide (+ k k) v u)"},
      {"(s u)", "(wide k u u)"},
      {"(s u)", "(wide k y u)"},
      {"(s u)", "(wide k a u)"},
      {"(s u)", "(wide k nil u)"},
      {"(s u)) (p u y)", "(s a)) (p a y)"},
      {"(s u)) (p u y)", "(s y)) (p y y)"},
      {"(p u y)", "(p y u)"},
      {"(p u y)", "(p u x)"},
      {"(p u y)", "(p u v)"},
      {"(p u y)", "(cyclic u y)"},
      {"(p u y)", "emp"},
  };
  assert_changes(singly, "(p a a)", SEMANTICS_STANDARD, changes, COUNT(changes), false);
}

static void each_semantics_has_its_own_spelling(void **state) {
  (void)state;
  const Change none[] = {{"", ""}};
  assert_changes(singly, "(p a a)", SEMANTICS_PRECISE, none, 1, false);
  assert_changes(precise, "(p a a)", SEMANTICS_STANDARD, none, 1, false);
  const Change same[] = {
      {"", ""}, {"(= x y)", "(and (= x y) emp)"}, {"(= x y)", "(sep emp (= y x))"}};
  assert_changes(precise, "(p a a)", SEMANTICS_PRECISE, same, COUNT(same), true);
  const Change other[] = {
      {"(distinct x y)", "(not (= x y))"},
      {"(= x y)", "(not (distinct x y))"},
      {"(= x y)", "(sep (= x y) true)"},
      {"(distinct x y) (pto x (s u))", "(and (distinct x y) (pto x (s u)))"},
  };
  assert_changes(precise, "(p a a)", SEMANTICS_PRECISE, other, COUNT(other), false);
}

static void ite_and_an_outer_exists_are_read(void **state) {
  (void)state;
  const char *definition = "(define-fun-rec p ((y B) (x B)) Bool (exists ((u B))"
                           " (ite (= x y) emp (sep (pto x u) (p y u)))))";
  Recognition result = recognise(definition, "(p b b)", SEMANTICS_STANDARD);
  assert_true(result.recognised);
  assert_int_equal(result.shape.kind, LIST_SINGLY);
  assert_null(result.shape.cells.constructor);
  assert_int_equal(result.shape.parameter[LIST_ROOT], 1);
  assert_int_equal(result.shape.parameter[LIST_SINK], 0);
  test_query_delete(result.query);
  const Change negated[] = {{"(= x y)", "(distinct x y)"}};
  assert_changes(definition, "(p b b)", SEMANTICS_STANDARD, negated, 1, false);
  const Change none[] = {{"", ""}};
  assert_changes(definition, "(p b b)", SEMANTICS_PRECISE, none, 1, false);
}

static void a_shared_binder_is_not_one_variable(void **state) {
  (void)state;
  const char *definition =
      "(define-fun some ((x A) (y A) (cell Bool)) Bool (exists ((u A)) (and (distinct x y) cell)))"
      "(define-fun-rec p ((x A) (y A)) Bool (or (and (= x y) emp)"
      " (exists ((v A)) (sep (some x y (pto x (s v))) (some x y (p v y))))))";
  const Change none[] = {{"", ""}};
  assert_changes(definition, "(p a a)", SEMANTICS_STANDARD, none, 1, false);
}

static void dll_is_recognised_in_any_order(void **state) {
  (void)state;
  Recognition result =
      recognise("(define-fun-rec p ((b D) (y D) (x D) (l D)) Bool (or (exists ((v D) (u D))"
                " (and (sep (p x y u l) (pto x (dd b v u))) (distinct b l) (distinct y x)))"
                " (and emp (= b l) (= y x))))",
                "(p c c c c)", SEMANTICS_STANDARD);
  assert_true(result.recognised);
  assert_int_equal(result.shape.kind, LIST_DOUBLY);
  assert_false(result.shape.strict);
  assert_int_equal(result.shape.cells.next_field, 2);
  assert_int_equal(result.shape.link_field, 0);
  const size_t parameters[] = {
      [LIST_ROOT] = 2, [LIST_SINK] = 1, [LIST_LAST] = 3, [LIST_PREVIOUS] = 0};
  assert_memory_equal(result.shape.parameter, parameters, sizeof parameters);
  test_query_delete(result.query);
}

static void near_misses_of_dll_are_not(void **state) {
  (void)state;
  const Change none[] = {{"", ""}};
  assert_changes(doubly, "(p c c c c)", SEMANTICS_STANDARD, none, 1, true);
  const Change changes[] = {
      {"(= l b)", ""},
      {"(= x y)", ""},
      {"(= x y) (= l b)", "(= x l) (= y b)"},
      {"(= x y) (= l b)", "(= x b) (= y l)"},
      {"(distinct l b)", ""},
      {"(distinct x y)", ""},
      {"(distinct l b)", "(distinct l b) (distinct x b)"},
      {"(distinct l b)", "(distinct l y)"},
      {"(d u b)", "(d u l)"},
      {"(d u b)", "(d u v)"},
      {"(d u b)", "(d u u)"},
      {"(d u b)", "(d b b)"},
      {"(d u b)", "(dd u b b)"},
      {"(d u b)", "(dd u b l)"},
      {"(p u l x y)", "(p u l b y)"},
      {"(p u l x y)", "(p u x l y)"},
      {"(p u l x y)", "(p u y x l)"},
      {"(p u l x y)", "(p u x x y)"},
      {"(p u l x y)", "(p x l u y)"},
      {"(p u l x y)", "(p u l x v)"},
  };
  assert_changes(doubly, "(p c c c c)", SEMANTICS_STANDARD, changes, COUNT(changes), false);
}

static void nll_is_recognised_in_any_order(void **state) {
  (void)state;
  Recognition result = recognise(
      "(define-fun-rec q ((y A) (x A)) Bool (or (and (= x y) emp)"
      " (exists ((u A) (v A) (k Int)) (and (distinct x y) (sep (pto x (wide k v u)) (q y u))))))"
      "(define-fun-rec p ((z A) (y N) (x N)) Bool (or (and (= x y) emp) (exists ((u N) (v A) (k "
      "Int))"
      " (and (distinct x y) (sep (p z y u) (q z v) (pto x (m v k u)))))))",
      "(p a t t)", SEMANTICS_STANDARD);
  assert_true(result.recognised);
  assert_int_equal(result.shape.kind, LIST_NESTED);
  assert_int_equal(result.shape.cells.next_field, 2);
  assert_int_equal(result.shape.link_field, 0);
  assert_string_equal(result.shape.inner.constructor->name, "wide");
  assert_int_equal(result.shape.inner.next_field, 2);
  const size_t parameters[] = {[LIST_ROOT] = 2, [LIST_SINK] = 1, [LIST_INNER_END] = 0};
  assert_memory_equal(result.shape.parameter, parameters, sizeof parameters);
  test_query_delete(result.query);
}

static void near_misses_of_nll_are_not(void **state) {
  (void)state;
  const Change none[] = {{"", ""}};
  assert_changes(nested, "(p t t a)", SEMANTICS_STANDARD, none, 1, true);
  const Change changes[] = {
      {"(distinct x y)", ""},
      {"(distinct x y)", "(distinct x y) (distinct v z)"},
      {"(in v z)", ""},
      {"(in v z)", "(cyclic v z)"},
      {"(in v z)", "(in z v)"},
      {"(in v z)", "(in w z)"},
      {"(in v z)", "(in v w)"},
      {"(in v z)", "(in v v)"},
      {"(in v z)", "(in v nil)"},
      {"(in v z)", "(in v z) (in w z)"},
      {"(in v z)", "(p u y z)"},
      {"(n u v)) (in v z)", "(n u z)) (in z z)"},
      {"(n u v)) (in v z)", "(n u a)) (in a z)"},
      {"(p u y z)", "(p u y v)"},
      {"(p u y z)", "(p u x z)"},
      {"(p u y z)", "(in w z)"},
  };
  assert_changes(nested, "(p t t a)", SEMANTICS_STANDARD, changes, COUNT(changes), false);
}

static void inner_cells_differ_from_top_cells(void **state) {
  (void)state;
  const char *definitions =
      "(define-fun-rec q ((x N) (y N)) Bool (or (and (= x y) emp)"
      " (exists ((u N) (v N)) (and (distinct x y) (sep (pto x (one u)) (q u y))))))"
      "(define-fun-rec p ((x N) (y N) (z N)) Bool (or (and (= x y) emp)"
      " (exists ((u N) (v N)) (and (distinct x y) (sep (pto x (nn u v)) (q v z) (p u y z))))))";
  const Change none[] = {{"", ""}};
  assert_changes(definitions, "(p t t t)", SEMANTICS_STANDARD, none, 1, true);
  const Change changes[] = {{"(one u)", "(nn u v)"},
                            {"(q v z)", "(q u z)"},
                            {"(q v z)", "(q v y)"},
                            {"(p u y z)", "(p u z y)"}};
  assert_changes(definitions, "(p t t t)", SEMANTICS_STANDARD, changes, COUNT(changes), false);
}

/* The checker trusts a built-in's body and the procedures its shape, so the two must agree. */
static void the_bodies_of_built_ins_have_their_shapes(void **state) {
  (void)state;
  const Query *query = test_query(
      "(declare-sort A 0)(declare-sort N 0)(declare-datatypes ((CA 0) (CN 0))"
      " (((s (k Int) (s1 A))) ((n (n1 A) (n2 Bool) (n3 N)))))(declare-heap (A CA) (N CN))"
      "(declare-const a A)(declare-const t N)",
      CHOOSE_AUTO);
  const char *const calls[] = {"(ls a a)", "(nls t t nil)", "(ls nil nil)", "(nls nil nil nil)"};
  for (size_t i = 0; i < COUNT(calls); i++) {
    Predicate *list = (Predicate *)test_query_term(query, calls[i])->label.predicate;
    ListShape preset;
    ListShape found;
    assert_true(list_shape_recognise(list, SEMANTICS_PRECISE, &preset));
    list->built_in = false;
    assert_true(list_shape_recognise(list, SEMANTICS_STANDARD, &found));
    list->built_in = true;
    assert_memory_equal(&found.cells, &preset.cells, sizeof found.cells);
    assert_memory_equal(&found.inner, &preset.inner, sizeof found.inner);
    assert_memory_equal(found.parameter, preset.parameter, sizeof found.parameter);
    assert_int_equal(found.link_field, preset.link_field);
  }
  const Predicate *dls = test_query_term(query, "(dls nil nil nil nil)")->label.predicate;
  ListShape shape;
  assert_true(list_shape_recognise(dls, SEMANTICS_STANDARD, &shape));
  assert_true(shape.strict);
  assert_false(list_shape_recognise(dls->body->label.predicate, SEMANTICS_STANDARD, &shape));
  test_query_delete(query);
}

static void huge_bodies_are_given_up(void **state) {
  (void)state;
  const char *const wrappers[] = {"(let ((e (and e e))) ", "(let ((e (or e e))) ",
                                  "(let ((e (exists ((z A)) e))) "};
  for (size_t i = 0; i < COUNT(wrappers); i++) {
    char *definition = repeated_text("(define-fun-rec p ((x A) (y A)) Bool (let ((e emp)) ",
                                     wrappers[i], "e", ")", "))", 50000);
    Recognition result = recognise(definition, "(p a a)", SEMANTICS_STANDARD);
    assert_false(result.recognised);
    test_query_delete(result.query);
    free(definition);
  }
}

int main(void) {
  const struct CMUnitTest tests[] = {
      cmocka_unit_test(other_spellings_of_ls_are_recognised),
      cmocka_unit_test(near_misses_of_ls_are_not),
      cmocka_unit_test(each_semantics_has_its_own_spelling),
      cmocka_unit_test(ite_and_an_outer_exists_are_read),
      cmocka_unit_test(a_shared_binder_is_not_one_variable),
      cmocka_unit_test(dll_is_recognised_in_any_order),
      cmocka_unit_test(near_misses_of_dll_are_not),
      cmocka_unit_test(nll_is_recognised_in_any_order),
      cmocka_unit_test(near_misses_of_nll_are_not),
      cmocka_unit_test(inner_cells_differ_from_top_cells),
      cmocka_unit_test(the_bodies_of_built_ins_have_their_shapes),
      cmocka_unit_test(huge_bodies_are_given_up),
  };
  return cmocka_run_group_tests(tests, NULL, NULL);
}
