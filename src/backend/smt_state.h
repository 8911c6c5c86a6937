/* The inside of an Smt, for the files that implement it. */
#ifndef ASTRAL_BACKEND_SMT_STATE_H
#define ASTRAL_BACKEND_SMT_STATE_H

#include "backend/cvc5_api.h"
#include "util/map.h"

typedef struct {
  Cvc5Term term, negation; /* the negation is built on demand */
  bool is_value;
} SmtEntry;

typedef struct {
  const char *name, *value;
} SmtOption;

struct Smt {
  Prover prover;
  Cvc5Api api;
  Cvc5TermManager *manager;
  Cvc5 *solver;             /* started by the first `solve` */
  VECTOR(SmtEntry) entries; /* by handle */
  Map handles;              /* by cvc5's term id */
  VECTOR(Cvc5Term) arguments;
  VECTOR(SmtTerm) constants, assertions;
  size_t asserted; /* how many of the assertions cvc5 has */
  VECTOR(SmtOption) options;
  const char *logic;
  bool incremental;
  size_t enumeration_size;
  const char *dump_path, *dump_comment;
  int dump_error;
};

#define SMT_ENUMERATION_SORT "Location"
#define SMT_ENUMERATION_VALUE "location%zu"

Cvc5Term smt_cvc5_term(Smt *smt, SmtTerm term);

/* Writes the problem as an SMT-LIB script. Returns 0, or the errno of the failure. */
int smt_write_script(Smt *smt, const char *path);

#endif
