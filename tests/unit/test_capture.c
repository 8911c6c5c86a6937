#include "support/unit.h"
#include "util/capture.h"

#include <string.h>

static void texts_of_any_length_are_kept(void **state) {
  (void)state;
  Arena arena = {0};
  assert_string_equal(capture_close(capture_open(&arena)), "");
  Capture *capture = capture_open(&arena);
  for (int i = 0; i < 100000; i++)
    fprintf(capture_stream(capture), "%05d", i);
  const char *text = capture_close(capture);
  assert_int_equal(strlen(text), 500000);
  assert_memory_equal(text, "0000000001", 10);
  assert_string_equal(text + 499990, "9999899999");
  arena_release(&arena);
}

int main(void) {
  const struct CMUnitTest tests[] = {cmocka_unit_test(texts_of_any_length_are_kept)};
  return cmocka_run_group_tests(tests, NULL, NULL);
}
