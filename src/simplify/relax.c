#include "simplify/relax.h"

#include "logic/connectives.h"

typedef enum { PASS_STRENGTHEN, PASS_WEAKEN, PASS_CORE, PASS_DENY_GUARDS } Pass;

typedef struct {
  FormulaStore *store;
  bool whole_runs;
  Map images;           /* by formula and Pass */
  FormulaVector guards; /* the guarded formulae of the outermost Boolean structure */
} Relaxer;

static const Formula *apply(Relaxer *relaxer, const Formula *formula, Pass pass);

static const Formula **apply_to_operands(Relaxer *relaxer, const Formula *formula, Pass pass) {
  const Formula **operands = ARENA_ARRAY(relaxer->store->arena, const Formula *, formula->count);
  for (size_t i = 0; i < formula->count; i++)
    operands[i] = apply(relaxer, formula->operands[i], pass);
  return operands;
}

/* A structure with runs has at least as many cells as it shows, and no cell if it shows none. */
static const Formula *approximate_size(const Relaxer *relaxer, Range size, bool weaken) {
  if (weaken)
    return formula_size(relaxer->store,
                        (Range){size.min > 0, relaxer->whole_runs ? size.max : UNBOUNDED});
  if (size.max == UNBOUNDED && relaxer->whole_runs)
    return formula_size(relaxer->store, size);
  return formula_size(relaxer->store, (Range){size.min, 0});
}

/* Unguarded operands may share a run between them. Merging them into one weakens the star. */
static const Formula *approximate_star(const Relaxer *relaxer, const Formula *star,
                                       const Formula **operands, bool weaken) {
  size_t unguarded = 0;
  for (size_t i = 0; i < star->count; i++)
    unguarded += !formula_is_guarded(operands[i]);
  if (unguarded < 2 || (!weaken && relaxer->whole_runs))
    return formula_star(relaxer->store, operands, star->count);
  if (!weaken)
    return formula_boolean(relaxer->store, false);
  const Formula *rest = NULL;
  for (size_t i = 0; i < star->count; i++)
    if (!formula_is_guarded(operands[i])) {
      bool first_nonempty = !rest && operands[i]->size.min;
      operands[i] = formula_size(relaxer->store, (Range){first_nonempty, UNBOUNDED});
      rest = first_nonempty ? operands[i] : rest;
    }
  return formula_star(relaxer->store, operands, star->count);
}

/* A weaker or a stronger formula, without open wands and without counting. */
static const Formula *approximate(Relaxer *relaxer, const Formula *formula, Pass pass) {
  bool weaken = pass == PASS_WEAKEN;
  if (!(formula->flags & (FORMULA_HAS_COUNTING | FORMULA_HAS_OPEN_WAND)))
    return formula;
  if (formula->kind == FORMULA_SIZE)
    return approximate_size(relaxer, formula->size, weaken);
  if (formula->kind == FORMULA_NOT)
    return formula_not(relaxer->store, apply(relaxer, formula->operands[0],
                                             weaken ? PASS_STRENGTHEN : PASS_WEAKEN));
  const Formula **operands = apply_to_operands(relaxer, formula, pass);
  if (formula->kind == FORMULA_STAR)
    return approximate_star(relaxer, formula, operands, weaken);
  if (formula->kind == FORMULA_SEPTRACTION &&
      (!formula_is_guarded(operands[0]) || operands[0]->flags & FORMULA_HAS_LIST))
    return formula_boolean(relaxer->store, weaken);
  return formula_rebuild(relaxer->store, formula, operands);
}

/* The core of one conjunct, with the conjuncts that stay true of a smaller heap. */
static const Formula *conjunction_core(Relaxer *relaxer, const Formula *conjunction) {
  const Formula **operands =
      ARENA_ARRAY(relaxer->store->arena, const Formula *, conjunction->count + 1);
  const Formula *largest = formula_emp(relaxer->store);
  size_t count = 0;
  for (size_t i = 0; i < conjunction->count; i++) {
    const Formula *conjunct = conjunction->operands[i];
    const Formula *candidate =
        conjunct->flags & FORMULA_DOWNWARD ? NULL : apply(relaxer, conjunct, PASS_CORE);
    if (!candidate)
      operands[count++] = conjunct;
    else if (candidate->size.max > largest->size.max)
      largest = candidate;
  }
  operands[count++] = largest;
  return formula_and(relaxer->store, operands, count);
}

/* A guarded formula that holds on some part of every heap on which `formula` holds. */
static const Formula *core(Relaxer *relaxer, const Formula *formula) {
  FormulaStore *store = relaxer->store;
  if (formula_is_guarded(formula))
    return formula;
  if (formula->kind == FORMULA_AND)
    return conjunction_core(relaxer, formula);
  if (formula->kind == FORMULA_OR || formula->kind == FORMULA_STAR)
    return formula_rebuild(store, formula, apply_to_operands(relaxer, formula, PASS_CORE));
  return formula->flags & FORMULA_DOWNWARD ? formula_both(store, formula, formula_emp(store))
                                           : formula_emp(store);
}

/* What the formula says of a heap on which all its outermost guarded subformulae are false. */
static const Formula *deny_guards(Relaxer *relaxer, const Formula *formula) {
  if (formula_is_guarded(formula)) {
    VECTOR_PUSH(relaxer->store->arena, &relaxer->guards, formula);
    return formula_boolean(relaxer->store, false);
  }
  if (formula->kind != FORMULA_NOT && formula->kind != FORMULA_AND && formula->kind != FORMULA_OR)
    return formula;
  return formula_rebuild(relaxer->store, formula,
                         apply_to_operands(relaxer, formula, PASS_DENY_GUARDS));
}

static const Formula *apply(Relaxer *relaxer, const Formula *formula, Pass pass) {
  const Formula *image = map_get(&relaxer->images, formula->id, pass).pointer;
  if (image)
    return image;
  if (pass == PASS_CORE)
    image = core(relaxer, formula);
  else if (pass == PASS_DENY_GUARDS)
    image = deny_guards(relaxer, formula);
  else
    image = approximate(relaxer, formula, pass);
  map_put(relaxer->store->arena, &relaxer->images, formula->id, pass, (MapValue){image});
  return image;
}

const Formula *relax(FormulaStore *store, const Formula *formula, bool whole_runs) {
  Relaxer relaxer = {.store = store, .whole_runs = whole_runs};
  if (!formula_is_guarded(formula)) {
    /* Either one of the guards describes the heap, or some part of the heap satisfies the core. */
    const Formula *unguarded = apply(&relaxer, formula, PASS_DENY_GUARDS);
    const Formula *guarded =
        formula_both(store, formula, formula_or(store, relaxer.guards.items, relaxer.guards.count));
    formula = formula_either(store, guarded, apply(&relaxer, unguarded, PASS_CORE));
  }
  return apply(&relaxer, formula, PASS_WEAKEN);
}
