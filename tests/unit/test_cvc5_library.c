#include "backend/cvc5_library.h"
#include "support/unit.h"

#include <dlfcn.h>
#include <stdlib.h>
#include <string.h>

enum { ERROR_CAPACITY = 512 };

static void finds_cvc5_unaided(void **state) {
  (void)state;
  char error[ERROR_CAPACITY] = "";
  void *library = cvc5_library_open(NULL, error, sizeof error);
  assert_non_null(library);
  assert_non_null(dlsym(library, "cvc5_check_sat"));
}

static void refuses_a_library_without_the_c_api(void **state) {
  (void)state;
  char error[ERROR_CAPACITY] = "";
  assert_null(cvc5_library_open("libm.so.6", error, sizeof error));
  assert_non_null(strstr(error, "lacks the C API"));
}

static void a_named_library_has_no_fallback(void **state) {
  (void)state;
  char error[ERROR_CAPACITY] = "";
  assert_int_equal(setenv("ASTRAL_CVC5_LIBRARY", "/missing/from-environment.so", 1), 0);
  assert_null(cvc5_library_open(NULL, error, sizeof error));
  assert_non_null(strstr(error, "from-environment.so"));
  assert_null(cvc5_library_open("/missing/from-option.so", error, sizeof error));
  assert_non_null(strstr(error, "from-option.so"));
}

int main(void) {
  const struct CMUnitTest tests[] = {
      cmocka_unit_test(finds_cvc5_unaided),
      cmocka_unit_test(refuses_a_library_without_the_c_api),
      cmocka_unit_test(a_named_library_has_no_fallback),
  };
  return cmocka_run_group_tests(tests, NULL, NULL);
}
