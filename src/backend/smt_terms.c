/* Sorts and terms of an Smt. */
#include "backend/smt_state.h"

#include <stdlib.h>
#include <string.h>

static SmtTerm handle_of(Smt *smt, Cvc5Term term, bool is_value) {
  uint64_t id = smt->api.term_get_id(term);
  int64_t handle = map_get(&smt->handles, id, 0).number;
  if (!handle) {
    handle = (int64_t)smt->entries.count;
    VECTOR_PUSH(smt->prover.arena, &smt->entries, (SmtEntry){.term = term, .is_value = is_value});
    map_put(smt->prover.arena, &smt->handles, id, 0, (MapValue){.number = handle});
    smt->prover.terms++;
  }
  return (SmtTerm)handle;
}

Cvc5Term smt_cvc5_term(Smt *smt, SmtTerm term) {
  SmtEntry *entry = &smt->entries.items[abs(term)];
  if (term < 0 && !entry->negation)
    entry->negation = smt->api.mk_term(smt->manager, smt->api.kinds[SMT_NOT], 1, &entry->term);
  return term < 0 ? entry->negation : entry->term;
}

SmtSort smt_integer_sort(Smt *smt) {
  return smt->api.get_integer_sort(smt->manager);
}

SmtSort smt_bitvector_sort(Smt *smt, size_t width) {
  return smt->api.mk_bv_sort(smt->manager, (uint32_t)width);
}

SmtSort smt_set_sort(Smt *smt, SmtSort element) {
  return smt->api.mk_set_sort(smt->manager, element);
}

SmtSort smt_array_sort(Smt *smt, SmtSort index, SmtSort element) {
  return smt->api.mk_array_sort(smt->manager, index, element);
}

SmtSort smt_enumeration_sort(Smt *smt, size_t count, SmtTerm *values) {
  const Cvc5Api *api = &smt->api;
  Cvc5DatatypeDecl declaration = api->mk_dt_decl(smt->manager, SMT_ENUMERATION_SORT, false);
  for (size_t i = 0; i < count; i++)
    api->dt_decl_add_constructor(
        declaration, api->mk_dt_cons_decl(
                         smt->manager, arena_format(smt->prover.arena, SMT_ENUMERATION_VALUE, i)));
  Cvc5Sort sort = api->mk_dt_sort(smt->manager, declaration);
  Cvc5Datatype datatype = api->sort_get_datatype(sort);
  for (size_t i = 0; i < count; i++) {
    Cvc5Term constructor = api->dt_cons_get_term(api->dt_get_constructor(datatype, i));
    values[i] = handle_of(
        smt, api->mk_term(smt->manager, api->kinds[SMT_APPLY_CONSTRUCTOR], 1, &constructor), true);
  }
  smt->enumeration_size = count;
  return sort;
}

static const char *unique_name(Smt *smt, const char *prefix) {
  return arena_format(smt->prover.arena, "%s_%zu", prefix, smt->entries.count);
}

SmtTerm smt_constant(Smt *smt, SmtSort sort, const char *prefix) {
  SmtTerm constant =
      handle_of(smt, smt->api.mk_const(smt->manager, sort, unique_name(smt, prefix)), false);
  VECTOR_PUSH(smt->prover.arena, &smt->constants, constant);
  return constant;
}

SmtTerm smt_bound_variable(Smt *smt, SmtSort sort, const char *prefix) {
  return handle_of(smt, smt->api.mk_var(smt->manager, sort, unique_name(smt, prefix)), false);
}

SmtTerm smt_integer(Smt *smt, int64_t number) {
  return handle_of(smt, smt->api.mk_integer_int64(smt->manager, number), true);
}

SmtTerm smt_empty_set(Smt *smt, SmtSort sort) {
  return handle_of(smt, smt->api.mk_empty_set(smt->manager, sort), false);
}

SmtTerm smt_bitvector(Smt *smt, const char *digits) {
  return handle_of(smt, smt->api.mk_bv(smt->manager, (uint32_t)strlen(digits), digits, 2), true);
}

SmtTerm smt_apply(Smt *smt, SmtKind kind, const SmtTerm *arguments, size_t count) {
  smt->arguments.count = 0;
  for (size_t i = 0; i < count; i++)
    VECTOR_PUSH(smt->prover.arena, &smt->arguments, smt_cvc5_term(smt, arguments[i]));
  return handle_of(
      smt, smt->api.mk_term(smt->manager, smt->api.kinds[kind], count, smt->arguments.items),
      false);
}

SmtTerm smt_binary(Smt *smt, SmtKind kind, SmtTerm left, SmtTerm right) {
  return smt_apply(smt, kind, (SmtTerm[]){left, right}, 2);
}

bool smt_is_value(const Smt *smt, SmtTerm term) {
  return smt->entries.items[abs(term)].is_value;
}

Literal smt_equal(Smt *smt, SmtTerm left, SmtTerm right) {
  if (left == right || (smt_is_value(smt, left) && smt_is_value(smt, right)))
    return literal_of(left == right);
  return smt_binary(smt, SMT_EQUAL, left < right ? left : right, left < right ? right : left);
}

SmtTerm smt_ite(Smt *smt, Literal condition, SmtTerm then, SmtTerm otherwise) {
  if (condition == LITERAL_TRUE || then == otherwise)
    return then;
  return condition == LITERAL_FALSE
             ? otherwise
             : smt_apply(smt, SMT_ITE, (SmtTerm[]){condition, then, otherwise}, 3);
}

SmtTerm smt_value(Smt *smt, SmtTerm term) {
  if (smt_is_value(smt, term))
    return term;
  Cvc5Term value = smt->api.get_value(smt->solver, smt_cvc5_term(smt, term));
  if (smt->api.term_is_boolean_value(value))
    return literal_of(smt->api.term_get_boolean_value(value));
  return handle_of(smt, value, false);
}

bool smt_integer_value(Smt *smt, SmtTerm term, int64_t *number) {
  Cvc5Term value = smt->api.get_value(smt->solver, smt_cvc5_term(smt, term));
  if (!smt->api.term_is_int64_value(value))
    return false;
  *number = smt->api.term_get_int64_value(value);
  return true;
}
