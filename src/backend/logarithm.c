#include "backend/logarithm.h"

#include <math.h>

enum { LAST_POWER = 23 };

double __wrap_log(double x) {
  if (!(x > 0))
    return x == 0 ? -INFINITY : NAN;
  if (isinf(x))
    return x;

  int exponent = 0;
  for (; x > M_SQRT2; exponent++)
    x /= 2;
  for (; x < M_SQRT1_2; exponent--)
    x *= 2;

  /* log x = 2 artanh z, and with |z| < 0.18 the series of artanh soon reaches full precision. */
  double z = (x - 1) / (x + 1), series = 0;
  for (int power = LAST_POWER; power > 0; power -= 2)
    series = series * z * z + 1.0 / power;
  return 2 * z * series + exponent * M_LN2;
}
