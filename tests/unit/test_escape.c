#include "support/unit.h"
#include "util/escape.h"

static void expect(void (*escape)(FILE *, const char *), const char *text, const char *expected) {
  char written[128] = "";
  FILE *out = fmemopen(written, sizeof written, "w");
  escape(out, text);
  assert_int_equal(fclose(out), 0);
  assert_string_equal(written, expected);
}

static void json_strings_are_one_line_of_utf8(void **state) {
  (void)state;
  expect(escape_json, "", "\"\"");
  expect(escape_json, "a\"b\\c\n\x1b", "\"a\\\"b\\\\c\\n\\u001b\"");
  expect(escape_json, "é↦😀\xe2\x80\xa8", "\"é↦😀\\u2028\"");
  expect(escape_json, "caf\xe9", "\"café\"");
  expect(escape_json, "\xc0\xa2 \xed\xa0\xb0 \xe2\xa6", "\"À¢ í\xc2\xa0° â¦\"");
}

static void symbols_are_quoted_unless_simple(void **state) {
  (void)state;
  expect(escape_symbol, "x.next!1", "x.next!1");
  expect(escape_symbol, "check", "check");
  expect(escape_symbol, "exists", "|exists|");
  expect(escape_symbol, "check-sat", "|check-sat|");
  expect(escape_symbol, "1st", "|1st|");
  expect(escape_symbol, "", "||");
  expect(escape_symbol, "a (b);\n\"é\"", "|a (b);\n\"é\"|");
  expect(escape_symbol, "a|\x1b", "|a\\u{7c}\\u{1b}|");
}

static void strings_double_their_quotes(void **state) {
  (void)state;
  expect(escape_string, "say \"a|b\\\"", "\"say \"\"a|b\\\"\"\"");
}

static void labels_hold_no_markup(void **state) {
  (void)state;
  expect(escape_label, "<b>&\"\\N\n", "&#60;b&#62;&amp;&#34;\\\\N\\\\u{a}");
  expect(escape_label, "", "||");
}

int main(void) {
  const struct CMUnitTest tests[] = {
      cmocka_unit_test(json_strings_are_one_line_of_utf8),
      cmocka_unit_test(symbols_are_quoted_unless_simple),
      cmocka_unit_test(strings_double_their_quotes),
      cmocka_unit_test(labels_hold_no_markup),
  };
  return cmocka_run_group_tests(tests, NULL, NULL);
}
