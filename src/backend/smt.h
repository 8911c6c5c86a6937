/* One cvc5 solver and its terms. cvc5 ends the process on misuse, so callers keep terms well
 * sorted. */
#ifndef ASTRAL_BACKEND_SMT_H
#define ASTRAL_BACKEND_SMT_H

#include "backend/prover.h"

/* Equal terms have equal handles. The handle of a Boolean term is its Literal. */
typedef int32_t SmtTerm;
typedef struct cvc5_sort_t *SmtSort;

// clang-format off
#define SMT_KINDS(X)                                                                               \
  X(NOT) X(AND) X(OR) X(EQUAL) X(ITE) X(EXISTS) X(VARIABLE_LIST) X(APPLY_CONSTRUCTOR)              \
  X(SELECT) X(STORE)                                                                               \
  X(SET_SINGLETON) X(SET_UNION) X(SET_INTER) X(SET_MINUS) X(SET_MEMBER)                            \
  X(BITVECTOR_AND) X(BITVECTOR_OR) X(BITVECTOR_NOT) X(BITVECTOR_SHL) X(BITVECTOR_CONCAT)           \
  X(ADD) X(SUB) X(NEG) X(MULT) X(INTS_DIVISION) X(INTS_MODULUS) X(LT) X(LEQ)
// clang-format on

/* cvc5's kinds, by cvc5's names. */
typedef enum {
#define ENUMERATE(kind) SMT_##kind,
  SMT_KINDS(ENUMERATE)
#undef ENUMERATE
      SMT_KIND_COUNT
} SmtKind;

/* A solver from the library at `path`, or from the default one if that is null. On failure null,
 * with the cause in `error`. Its prover's `release` ends it. */
Smt *smt_new(Arena *arena, const char *path, char *error, size_t capacity);

Prover *smt_prover(Smt *smt);

/* Settings take effect at the first call of `solve`, and so do assertions. */
void smt_set_option(Smt *smt, const char *name, const char *value);
void smt_set_logic(Smt *smt, const char *logic);
/* Needed if `solve` may be called twice. */
void smt_set_incremental(Smt *smt);
/* Each `solve` first writes the problem there; it is unknown, with smt_dump_error set, if that
 * fails. */
void smt_set_dump(Smt *smt, const char *path, const char *comment);
int smt_dump_error(const Smt *smt);

SmtSort smt_integer_sort(Smt *smt);
SmtSort smt_bitvector_sort(Smt *smt, size_t width);
SmtSort smt_set_sort(Smt *smt, SmtSort element);
SmtSort smt_array_sort(Smt *smt, SmtSort index, SmtSort element);
/* The solver's one datatype, whose `count` constants are stored in `values`. */
SmtSort smt_enumeration_sort(Smt *smt, size_t count, SmtTerm *values);

/* A new constant, and a new variable for a quantifier. The name starts with `prefix`. */
SmtTerm smt_constant(Smt *smt, SmtSort sort, const char *prefix);
SmtTerm smt_bound_variable(Smt *smt, SmtSort sort, const char *prefix);

SmtTerm smt_integer(Smt *smt, int64_t number);
SmtTerm smt_empty_set(Smt *smt, SmtSort sort);
/* From binary digits, the most significant first. */
SmtTerm smt_bitvector(Smt *smt, const char *digits);

SmtTerm smt_apply(Smt *smt, SmtKind kind, const SmtTerm *arguments, size_t count);
SmtTerm smt_binary(Smt *smt, SmtKind kind, SmtTerm left, SmtTerm right);

/* These two fold their trivial cases. */
Literal smt_equal(Smt *smt, SmtTerm left, SmtTerm right);
SmtTerm smt_ite(Smt *smt, Literal condition, SmtTerm then, SmtTerm otherwise);

/* Whether the term is a number, a bit-vector or a constant of the datatype. */
bool smt_is_value(const Smt *smt, SmtTerm term);

/* In the last model. The second is false if the number needs more than 64 bits. */
SmtTerm smt_value(Smt *smt, SmtTerm term);
bool smt_integer_value(Smt *smt, SmtTerm term, int64_t *number);

#endif
