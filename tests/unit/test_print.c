#include "model/print.h"
#include "support/models.h"
#include "support/parse.h"
#include "support/unit.h"

#include <string.h>

typedef struct {
  char text[4096];
} Output;

static const char records[] =
    "(declare-sort L 0) (declare-datatype Colour ((red) (l1)))"
    "(declare-datatype Node ((node (next L) (|the key| Int) (colour Colour))))"
    "(declare-heap (L Node)) (declare-const x L) (declare-const |<\"y\">| L) (declare-const b Bool)"
    "(assert (not sep.emp))";
static const char records_model[] = "(= |<\"y\">| (as nil L)) (pto x (node x (- 2) l1))";

static const char integers[] = "(declare-heap (Int Int)) (declare-const x Int) (assert (pto x x))";

static Output printed(void (*print)(FILE *, const Query *, const Model *), const char *script,
                      const char *facts) {
  const Query *query = test_query(script, CHOOSE_STANDARD);
  Model model = test_model(query, facts);
  Output output = {""};
  FILE *out = fmemopen(output.text, sizeof output.text, "w");
  print(out, query, &model);
  assert_int_equal(fclose(out), 0);
  test_query_delete(query);
  return output;
}

static void smtlib_has_the_shape_of_cvc5(void **state) {
  (void)state;
  Output output = printed(model_print_smtlib, records, records_model);
  assert_string_equal(output.text, "(\n"
                                   "  (define-fun x () L (as @l1 L))\n"
                                   "  (define-fun |<\"y\">| () L (as sep.nil L))\n"
                                   "  (define-fun b () Bool false)\n"
                                   ")\n"
                                   "(heap (sep\n"
                                   "  (pto (as @l1 L) (node (as @l1 L) (- 2) l1))))\n");
  output = printed(model_print_smtlib, integers, "");
  assert_string_equal(output.text, "(\n  (define-fun x () Int 0)\n)\n"
                                   "(heap sep.emp\n  (= (as sep.nil Int) 0))\n");
}

static void locations_avoid_the_names_of_constants(void **state) {
  (void)state;
  Output output = printed(model_print_smtlib, "(declare-sort L 0) (declare-const |@l1| L)", "");
  assert_non_null(strstr(output.text, "(define-fun @l1 () L (as @l_1 L))"));
}

static void json_strings_are_locations(void **state) {
  (void)state;
  Output output = printed(model_print_json, records, records_model);
  assert_string_equal(output.text,
                      "{\"stack\": {\"x\": \"l1\", \"<\\\"y\\\">\": \"nil\", \"b\": false}, "
                      "\"heap\": {\"l1\": {\"constructor\": \"node\", \"fields\": "
                      "{\"next\": \"l1\", \"the key\": -2, "
                      "\"colour\": {\"constructor\": \"l1\", \"fields\": {}}}}}}");
  output = printed(model_print_json, integers, "(= x 4) (pto x 5)");
  assert_string_equal(output.text, "{\"stack\": {\"x\": 4}, \"heap\": {\"4\": "
                                   "{\"constructor\": null, \"fields\": {\"value\": 5}}}, "
                                   "\"nil\": 0}");
}

static void dot_shows_variables_fields_and_sorts(void **state) {
  (void)state;
  Output output = printed(model_print_dot, records, records_model);
  static const char *const parts[] = {
      "label=<x>",  "label=<&#60;&#34;y&#34;&#62;>", ">the key<", " : L<", ":f0:e -> ",
      "<b>nil</b>", " : Bool</font> = false",
  };
  for (size_t i = 0; i < sizeof parts / sizeof *parts; i++)
    if (!strstr(output.text, parts[i]))
      fail_msg("no %s in %s", parts[i], output.text);
}

int main(void) {
  const struct CMUnitTest tests[] = {
      cmocka_unit_test(smtlib_has_the_shape_of_cvc5),
      cmocka_unit_test(locations_avoid_the_names_of_constants),
      cmocka_unit_test(json_strings_are_locations),
      cmocka_unit_test(dot_shows_variables_fields_and_sorts),
  };
  return cmocka_run_group_tests(tests, NULL, NULL);
}
