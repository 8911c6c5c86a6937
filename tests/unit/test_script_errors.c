/* Errors of sorts, arities and names. */
#include "support/dialogue.h"
#include "support/unit.h"

#include <string.h>

static const Dialogue plain = {.unsolved = true};

/* `command` stands on line 2, and `error` is what follows "in:2:". */
static void assert_error(const char *command, const char *error) {
  Arena arena = {0};
  const char *input = arena_format(
      &arena,
      "(declare-sort Ref 0)(declare-datatype Node ((node (next Ref))))(declare-heap (Ref Node))"
      "(declare-const first Ref)(declare-const p Bool)(define-fun twice ((i Int)) Int (+ i i))\n"
      "%s(check-sat)",
      command);
  assert_dialogue(plain, input, arena_format(&arena, "in:2:%s\n", error));
  arena_release(&arena);
}

static void unknown_names_get_a_suggestion(void **state) {
  (void)state;
  assert_error("(assert (= frist nil))",
               "12: error: unknown symbol 'frist'; did you mean 'first'?");
  assert_error("(assert (sepp p p))", "10: error: unknown symbol 'sepp'; did you mean 'sep'?");
  assert_error("(assert (let ((local p)) locl))",
               "26: error: unknown symbol 'locl'; did you mean 'local'?");
  assert_error("(assert (and (let ((local p)) p) local))", "34: error: unknown symbol 'local'");
  assert_error("(declare-const y Rfe)", "18: error: unknown sort 'Rfe'; did you mean 'Ref'?");
  assert_error("(declare-const y bool)", "18: error: unknown sort 'bool'; did you mean 'Bool'?");
  assert_error("(assert ((_ is nod) p))",
               "16: error: unknown constructor 'nod'; did you mean 'node'?");
  assert_error("(assert (_ emp Ref))", "12: error: unknown indexed symbol 'emp' with 1 index");
  assert_error("(define-fun itself () Bool itself)", "28: error: unknown symbol 'itself'");
}

static void arities_are_checked(void **state) {
  (void)state;
  assert_error("(assert (not p p))", "10: error: 'not' takes 1 argument, but has 2");
  assert_error("(assert (= p))", "10: error: '=' takes at least 2 arguments, but has 1");
  assert_error("(assert (p p))", "10: error: 'p' takes 0 arguments, but has 1");
  assert_error("(assert (pto first node))", "20: error: 'node' takes 1 argument, but has 0");
  assert_error("(assert (= 1 (twice 1 2)))", "15: error: 'twice' takes 1 argument, but has 2");
  assert_error("(declare-const y (Ref Int))", "19: error: 'Ref' takes 0 arguments, but has 1");
  assert_error("(define-funs-rec ((f () Bool)) ())",
               "32: error: expected a body for each function: 1, not 0");
  assert_error("(declare-datatypes ((A 0) (B 0)) ((a)))",
               "35: error: expected a definition for each datatype: 2, not 1");
  assert_error("(declare-datatypes ((A 1)) ((a)))",
               "24: error: the definition of 'A' has 0 parameters");
}

static void sorts_are_checked(void **state) {
  (void)state;
  assert_error("(assert (sep p first))",
               "16: error: expected a term of sort 'Bool', found one of sort 'Ref'");
  assert_error("(assert (= first 1))",
               "18: error: expected a term of sort 'Ref', found one of sort 'Int'");
  assert_error("(assert (pto first first))",
               "20: error: expected a term of sort 'Node', found one of sort 'Ref'");
  assert_error("(assert nil)", "9: error: expected a term of sort 'Bool', found nil");
  assert_error("(assert (= p (as nil Node)))",
               "14: error: expected a term of sort 'Node', found nil");
  assert_error("(assert (or 1.5))",
               "13: error: expected a term of sort 'Bool', found one of sort 'Real'");
  assert_error("(define-fun f () Int p)",
               "22: error: expected a term of sort 'Int', found one of sort 'Bool'");
  assert_error("(assert (pto p p))", "14: error: expected a location, found a term of sort 'Bool'");
  assert_error("(assert (ls p p))", "13: error: expected a location, found a term of sort 'Bool'");
}

static void each_location_sort_has_one_cell_sort(void **state) {
  (void)state;
  assert_error("(assert (pto 1 1))", "14: error: declare-heap lists no locations of sort 'Int'");
  assert_error("(declare-heap (Ref Int))",
               "16: error: locations of sort 'Ref' already hold 'Node'");
  assert_error("(assert (dls first first nil nil))",
               "10: error: locations of sort 'Ref' hold 'Node', but the built-in 'dls' needs cells "
               "with one constructor and two fields of that sort");
  assert_error("(declare-const x Loc)(assert (sep (pto x x) (pto x (c_dls x x))))",
               "52: error: expected a term of sort 'Loc', found one of sort 'DLS_cell'");
}

static void redeclarations_are_refused(void **state) {
  (void)state;
  assert_error("(declare-fun p () Bool)", "14: error: 'p' is already declared");
  assert_error("(push)(declare-const node Int)", "22: error: 'node' is already declared");
  assert_error("(declare-sort Node 0)", "15: error: 'Node' is already declared");
  assert_error("(declare-datatype D ((c (f Int)) (d (f Int))))",
               "38: error: 'f' is already declared");
  assert_error("(assert (! true :named p))", "24: error: 'p' is already declared");
  assert_error("(assert (let ((a p) (a p)) a))", "22: error: 'a' is bound twice");
  assert_error("(define-fun f ((a Int) (a Int)) Int a)", "25: error: 'a' is bound twice");
}

static void only_closed_terms_have_names(void **state) {
  (void)state;
  assert_error("(assert (exists ((b Bool)) (! b :named n)))",
               "40: error: a term with bound variables cannot be named");
  assert_error("(assert (! p :named 1))", "14: error: :named takes a symbol");
}

static void a_datatype_needs_a_value(void **state) {
  (void)state;
  assert_error("(declare-datatypes ((A 0) (B 0) (C 0)) (((a (x C))) ((b (y B) (z A))) (c)))",
               "28: error: the datatype 'B' has no finite value");
}

static void popping_too_far_is_refused(void **state) {
  (void)state;
  assert_error("(push 2)(pop)(pop 2)", "14: error: cannot pop that far: 1 level is pushed");
  assert_error("(pop 99999999999999999999)", "1: error: cannot pop that far: 0 levels are pushed");
  assert_error("(push 99999999999999999999)", "1: error: too many levels");
}

static void settings_check_their_values(void **state) {
  (void)state;
  assert_error("(set-info :status yes)", "19: error: :status takes sat, unsat or unknown");
  assert_error("(set-option :print-success 1)", "28: error: ':print-success' takes true or false");
}

static void a_file_has_one_semantics_and_a_stream_is_told_of_a_change(void **state) {
  (void)state;
  const char *input = "(declare-const x Loc)(assert (pto x x))(assert (not (= x x)))(check-sat)\n"
                      "(assert (sep (= x x) (pto x x)))(check-sat)";
  char *file = dialogue_run((Dialogue){0}, input);
  assert_non_null(strstr(file, "(--semantics=precise)\nsat\nsat\n"));
  free(file);
  char *stream = dialogue_run((Dialogue){.options.incremental = true}, input);
  assert_non_null(strstr(stream, "unsat\nin:2:33: warning: "));
  assert_non_null(strstr(stream, "unlike in the earlier answers"));
  free(stream);
}

static void a_file_for_astral_gets_a_warning(void **state) {
  (void)state;
  char *said = dialogue_run(
      plain, "(declare-const x Loc)(assert (= x nil))(assert (not (ls x nil)))(check-sat)");
  assert_non_null(strstr(said, "warning: this looks like a file for Astral"));
  free(said);
}

static void the_choice_of_semantics_is_reported_once(void **state) {
  (void)state;
  assert_dialogue(
      plain, "(assert (sep (= nil nil) emp))\n(check-sat)(check-sat)",
      "in:2:1: note: a (dis)equality stands directly under sep, so pure atoms are read "
      "as also saying that the heap is empty (--semantics=precise)\nunknown\nunknown\n");
  const char *input = "(assert (sep (< 1 2) emp))\n(check-sat)(check-sat)";
  assert_dialogue(plain, input,
                  "in:2:1: warning: a pure atom directly under sep holds on any heap "
                  "(--semantics=standard); pass --semantics=precise if it should also say that the "
                  "heap is empty\nunknown\nunknown\n");
  Dialogue stated = {.unsolved = true, .options.semantics = CHOOSE_STANDARD};
  assert_dialogue(stated, input, "unknown\nunknown\n");
}

int main(void) {
  const struct CMUnitTest tests[] = {
      cmocka_unit_test(unknown_names_get_a_suggestion),
      cmocka_unit_test(arities_are_checked),
      cmocka_unit_test(sorts_are_checked),
      cmocka_unit_test(each_location_sort_has_one_cell_sort),
      cmocka_unit_test(redeclarations_are_refused),
      cmocka_unit_test(only_closed_terms_have_names),
      cmocka_unit_test(a_datatype_needs_a_value),
      cmocka_unit_test(popping_too_far_is_refused),
      cmocka_unit_test(settings_check_their_values),
      cmocka_unit_test(the_choice_of_semantics_is_reported_once),
      cmocka_unit_test(a_file_has_one_semantics_and_a_stream_is_told_of_a_change),
      cmocka_unit_test(a_file_for_astral_gets_a_warning),
  };
  return cmocka_run_group_tests(tests, NULL, NULL);
}
