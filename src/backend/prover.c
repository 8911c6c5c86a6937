#include "backend/prover.h"

#include <stdlib.h>

enum { SHORT_LIST = 16 };

/* By variable, so that a literal and its negation are neighbours. */
static int compare_literals(const void *left, const void *right) {
  return abs(*(const Literal *)left) - abs(*(const Literal *)right);
}

static void sort_literals(Literal *literals, size_t count) {
  if (count > SHORT_LIST) {
    qsort(literals, count, sizeof *literals, compare_literals);
    return;
  }
  for (size_t i = 1; i < count; i++) {
    Literal moved = literals[i];
    size_t at = i;
    for (; at > 0 && abs(literals[at - 1]) > abs(moved); at--)
      literals[at] = literals[at - 1];
    literals[at] = moved;
  }
}

/* Sorts the operands and drops repeats and the `neutral` constant. False if they hold the other
 * constant or a complementary pair. */
static bool normalise(Literal *literals, size_t *count, Literal neutral) {
  size_t unknown = 0;
  for (size_t i = 0; i < *count; i++) {
    if (literals[i] == -neutral)
      return false;
    if (literals[i] != neutral)
      literals[unknown++] = literals[i];
  }
  sort_literals(literals, unknown);
  *count = 0;
  for (size_t i = 0; i < unknown; i++) {
    if (*count && literals[*count - 1] == -literals[i])
      return false;
    if (!*count || literals[*count - 1] != literals[i])
      literals[(*count)++] = literals[i];
  }
  return true;
}

Literal prover_all(Prover *prover, size_t mark) {
  size_t count = prover->pending.count - mark;
  if (!count)
    return LITERAL_TRUE;
  Literal *literals = &prover->pending.items[mark];
  prover->pending.count = mark;
  if (!normalise(literals, &count, LITERAL_TRUE))
    return LITERAL_FALSE;
  if (count < 2)
    return count ? literals[0] : LITERAL_TRUE;
  return prover->methods->conjoin(prover, literals, count);
}

Literal prover_any(Prover *prover, size_t mark) {
  for (size_t i = mark; i < prover->pending.count; i++)
    prover->pending.items[i] = -prover->pending.items[i];
  return -prover_all(prover, mark);
}

void prover_require_any(Prover *prover, size_t mark) {
  prover_push(prover, LITERAL_FALSE); /* so that even an empty clause has an address */
  size_t count = prover->pending.count - mark;
  Literal *literals = &prover->pending.items[mark];
  prover->pending.count = mark;
  if (normalise(literals, &count, LITERAL_FALSE))
    prover->methods->add_clause(prover, literals, count);
}

void prover_clause(Prover *prover, Literal first, Literal second, Literal third) {
  Literal literals[] = {first, second, third};
  size_t count = 3;
  if (normalise(literals, &count, LITERAL_FALSE))
    prover->methods->add_clause(prover, literals, count);
}

Literal prover_and(Prover *prover, Literal left, Literal right) {
  if (left == LITERAL_FALSE || right == LITERAL_FALSE || left == -right)
    return LITERAL_FALSE;
  if (left == LITERAL_TRUE || left == right)
    return right;
  if (right == LITERAL_TRUE)
    return left;
  bool ordered = abs(left) < abs(right);
  return prover->methods->conjoin(prover,
                                  (Literal[]){ordered ? left : right, ordered ? right : left}, 2);
}

Literal prover_ite(Prover *prover, Literal condition, Literal then, Literal otherwise) {
  if (then == otherwise)
    return then;
  Literal taken = prover_and(prover, condition, then);
  return prover_or(prover, taken, prover_and(prover, -condition, otherwise));
}
