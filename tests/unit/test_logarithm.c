#include "backend/logarithm.h"
#include "support/unit.h"

#include <float.h>
#include <math.h>

static void agrees_with_libm(void **state) {
  (void)state;
  for (int step = -5000; step <= 5000; step++) {
    double x = pow(1.1, step);
    long double exact = logl(x);
    assert_true(fabsl(__wrap_log(x) - exact) <= 4 * DBL_EPSILON * fabsl(exact));
  }
}

static void handles_the_ends_of_its_domain(void **state) {
  (void)state;
  assert_true(__wrap_log(0) == -INFINITY);
  assert_true(__wrap_log(INFINITY) == INFINITY);
  assert_true(isnan(__wrap_log(-1)));
  assert_true(isnan(__wrap_log(NAN)));
}

int main(void) {
  const struct CMUnitTest tests[] = {
      cmocka_unit_test(agrees_with_libm),
      cmocka_unit_test(handles_the_ends_of_its_domain),
  };
  return cmocka_run_group_tests(tests, NULL, NULL);
}
