/* Shorthands for building terms in tests. */
#ifndef ASTRAL_TESTS_TERMS_H
#define ASTRAL_TESTS_TERMS_H

#include "logic/term.h"

/* A formula with two arguments. */
const Term *test_binary(TermStore *store, TermKind kind, const Term *left, const Term *right);

#endif
