#include "support/terms.h"

const Term *test_binary(TermStore *store, TermKind kind, const Term *left, const Term *right) {
  return term_apply(store, kind, &bool_sort, (const Term *[]){left, right}, 2);
}
