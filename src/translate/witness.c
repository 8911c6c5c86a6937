#include "translate/witness.h"

#include "logic/cases.h"
#include "logic/connectives.h"
#include "translate/extension.h"
#include "translate/star.h"

#include <assert.h>

static uint64_t key_of(const Formula *formula, Cells cells) {
  return (uint64_t)formula->id << 32 | cells->number;
}

static const CellsVector *footprints(Candidate *candidate, const Formula *guarded,
                                     Contents contents, Cells within);

typedef struct {
  CellsVector sets;
  Map seen;
} Collected;

static void collect(Candidate *candidate, Collected *collected, Cells cells) {
  if (map_get(&collected->seen, (uintptr_t)cells, 0).pointer)
    return;
  map_put(candidate->arena, &collected->seen, (uintptr_t)cells, 0, (MapValue){cells});
  VECTOR_PUSH(candidate->arena, &collected->sets, cells);
}

static CellsVector star_footprints(Candidate *candidate, const Formula *star, Contents contents,
                                   Cells within) {
  CellsVector unions = *footprints(candidate, star->operands[0], contents, within);
  for (size_t i = 1; i < star->count && unions.count; i++) {
    const CellsVector *parts = footprints(candidate, star->operands[i], contents, within);
    Collected longer = {0};
    for (size_t j = 0; j < unions.count; j++)
      for (size_t k = 0; k < parts->count; k++)
        if (cells_disjoint(candidate, unions.items[j], parts->items[k]))
          collect(candidate, &longer, cells_union(candidate, unions.items[j], parts->items[k]));
    unions = longer.sets;
  }
  return unions;
}

static CellsVector new_footprints(Candidate *candidate, const Formula *guarded, Contents contents,
                                  Cells within) {
  Collected found = {0};
  if (guarded->kind == FORMULA_STAR)
    return star_footprints(candidate, guarded, contents, within);
  if (guarded->kind == FORMULA_EMP || guarded->variable_count) {
    Cells cells =
        guarded->variable_count ? atom_footprint(candidate, guarded, contents) : candidate->empty;
    if (cells && cells_subset(candidate, cells, within))
      VECTOR_PUSH(candidate->arena, &found.sets, cells);
  }
  size_t guard = guarded->kind == FORMULA_AND ? formula_guard(guarded) : 0;
  for (size_t i = 0; i < guarded->count; i++) {
    if (guarded->kind == FORMULA_AND && i != guard)
      continue;
    const CellsVector *sets = footprints(candidate, guarded->operands[i], contents, within);
    for (size_t j = 0; j < sets->count; j++)
      if (guarded->kind == FORMULA_OR ||
          candidate_satisfies(candidate, guarded, contents, sets->items[j]))
        collect(candidate, &found, sets->items[j]);
  }
  return found.sets;
}

/* Every subset of `within` on which a guarded formula holds. */
static const CellsVector *footprints(Candidate *candidate, const Formula *guarded,
                                     Contents contents, Cells within) {
  const CellsVector *known =
      map_get(&candidate->footprints, key_of(guarded, within), (uintptr_t)contents).pointer;
  if (known)
    return known;
  CellsVector found = new_footprints(candidate, guarded, contents, within);
  known = arena_copy(candidate->arena, &found, 1, sizeof found);
  map_put(candidate->arena, &candidate->footprints, key_of(guarded, within), (uintptr_t)contents,
          (MapValue){known});
  return known;
}

/* The search for a split. It gives cells to the guarded operands, then to the unguarded ones, and
 * what is left to the star's rest. */
typedef struct {
  Candidate *candidate;
  const Formula *star;
  Contents contents;
  Cells whole;
  size_t *order;
  Cells *coverable; /* by step: the cells that the operands from there on can take */
  Cells *shares;    /* by operand */
  Map failures;
} Splitter;

static bool split_from(Splitter *splitter, size_t step, Cells left);

static bool try_share(Splitter *splitter, size_t step, Cells left, Cells share) {
  splitter->shares[splitter->order[step]] = share;
  return split_from(splitter, step + 1, cells_without(splitter->candidate, left, share));
}

/* Tries `share` and its supersets within `left` that add locations from `from` on. Cells at unnamed
 * locations look alike without lists, so of each stretch of them only prefixes are tried. */
static bool try_subsets(Splitter *splitter, size_t step, Cells left, Cells share, Location from) {
  Candidate *candidate = splitter->candidate;
  const Formula *operand = splitter->star->operands[splitter->order[step]];
  if (candidate_satisfies(candidate, operand, splitter->contents, share)) {
    if (try_share(splitter, step, left, share))
      return true;
    if (splitter->star->operands[splitter->order[splitter->star->count - 1]]->flags &
        FORMULA_UPWARD)
      return false; /* the rest would take the added cells just as well */
  }
  if (share->count >= operand->size.max)
    return false;
  bool skipped_unnamed = false;
  for (Location at = from; at < candidate->universe->size; at++) {
    if (!cells_contain(left, at))
      continue;
    bool unnamed = !candidate->universe->owners[at] && !(splitter->star->flags & FORMULA_HAS_LIST);
    if (!(unnamed && skipped_unnamed) &&
        try_subsets(splitter, step, left, cells_with(candidate, share, at), at + 1))
      return true;
    skipped_unnamed = unnamed;
  }
  return false;
}

static bool try_footprints(Splitter *splitter, size_t step, Cells left) {
  const CellsVector *sets =
      footprints(splitter->candidate, splitter->star->operands[splitter->order[step]],
                 splitter->contents, splitter->whole);
  for (size_t i = 0; i < sets->count; i++)
    if (cells_subset(splitter->candidate, sets->items[i], left) &&
        try_share(splitter, step, left, sets->items[i]))
      return true;
  return false;
}

static bool split_from(Splitter *splitter, size_t step, Cells left) {
  Candidate *candidate = splitter->candidate;
  const Formula *operand = splitter->star->operands[splitter->order[step]];
  if (step + 1 == splitter->star->count) {
    splitter->shares[splitter->order[step]] = left;
    return candidate_satisfies(candidate, operand, splitter->contents, left);
  }
  if (!cells_subset(candidate, left, splitter->coverable[step]) ||
      map_get(&splitter->failures, step, (uintptr_t)left).pointer)
    return false;
  if (formula_is_guarded(operand) ? try_footprints(splitter, step, left)
                                  : try_subsets(splitter, step, left, candidate->empty, 1))
    return true;
  map_put(candidate->arena, &splitter->failures, step, (uintptr_t)left, (MapValue){left});
  return false;
}

/* What the operands from each step on can cover; pruning by it pays only in a wide star. */
static void find_coverable(Splitter *splitter) {
  const Formula *star = splitter->star;
  bool prunes = formula_is_guarded(star) && star->count > 2;
  Cells covered = prunes ? splitter->candidate->empty : splitter->whole;
  for (size_t step = star->count; step-- > 0;) {
    const CellsVector *sets =
        prunes ? footprints(splitter->candidate, star->operands[splitter->order[step]],
                            splitter->contents, splitter->whole)
               : NULL;
    for (size_t i = 0; sets && i < sets->count; i++)
      covered = cells_union(splitter->candidate, covered, sets->items[i]);
    splitter->coverable[step] = covered;
  }
}

const Cells *find_split(Candidate *candidate, const Formula *star, Contents contents, Cells cells) {
  Splitter splitter = {.candidate = candidate,
                       .star = star,
                       .contents = contents,
                       .whole = cells,
                       .order = ARENA_ARRAY(candidate->arena, size_t, star->count),
                       .coverable = ARENA_ARRAY(candidate->arena, Cells, star->count),
                       .shares = ARENA_ARRAY(candidate->arena, Cells, star->count)};
  size_t rest = star_rest(star);
  size_t steps = 0;
  for (int guarded = 1; guarded >= 0; guarded--)
    for (size_t i = 0; i < star->count; i++)
      if (i != rest && formula_is_guarded(star->operands[i]) == guarded)
        splitter.order[steps++] = i;
  splitter.order[steps] = rest;
  find_coverable(&splitter);
  return split_from(&splitter, 0, cells) ? splitter.shares : NULL;
}

static bool all_apart(const Candidate *candidate, const Formula *atom) {
  for (size_t i = 0; i < atom->variable_count; i++)
    for (size_t j = 0; j < i; j++)
      if (candidate->stack[atom->variables[i]->id] == candidate->stack[atom->variables[j]->id])
        return false;
  return true;
}

static bool evaluate(Candidate *candidate, const Formula *formula, Contents contents, Cells cells) {
  switch (formula->kind) {
  case FORMULA_EQUAL:
  case FORMULA_DISTINCT:
    return all_apart(candidate, formula) == (formula->kind == FORMULA_DISTINCT);
  case FORMULA_POINTS_TO:
  case FORMULA_LIST:
    return atom_footprint(candidate, formula, contents) == cells;
  case FORMULA_NOT:
    return !candidate_satisfies(candidate, formula->operands[0], contents, cells);
  case FORMULA_AND:
  case FORMULA_OR:
    for (size_t i = 0; i < formula->count; i++)
      if (candidate_satisfies(candidate, formula->operands[i], contents, cells) ==
          (formula->kind == FORMULA_OR))
        return formula->kind == FORMULA_OR;
    return formula->kind == FORMULA_AND;
  case FORMULA_STAR:
    return find_split(candidate, formula, contents, cells);
  case FORMULA_SEPTRACTION:
    return find_extension(candidate, formula, contents, cells).found;
  default:
    return formula->kind != FORMULA_FALSE; /* the others speak of the size alone */
  }
}

bool candidate_satisfies(Candidate *candidate, const Formula *formula, Contents contents,
                         Cells cells) {
  if (cells->count < formula->size.min || cells->count > formula->size.max)
    return false;
  if (!formula->count)
    return evaluate(candidate, formula, contents, cells);
  int64_t truth = map_get(&candidate->truths, key_of(formula, cells), (uintptr_t)contents).number;
  if (!truth) {
    truth = evaluate(candidate, formula, contents, cells) ? 1 : -1;
    map_put(candidate->arena, &candidate->truths, key_of(formula, cells), (uintptr_t)contents,
            (MapValue){.number = truth});
  }
  return truth > 0;
}

const Formula *find_case(Candidate *candidate, const Formula *guarded, Contents contents,
                         Cells cells) {
  if (formula_is_precise(guarded))
    return guarded;
  if (guarded->kind == FORMULA_AND)
    return formula_with_guard(
        candidate->formulas, guarded,
        find_case(candidate, guarded->operands[formula_guard(guarded)], contents, cells));
  if (guarded->kind == FORMULA_OR) {
    size_t chosen = 0;
    while (chosen + 1 < guarded->count &&
           !candidate_satisfies(candidate, guarded->operands[chosen], contents, cells))
      chosen++;
    return find_case(candidate, guarded->operands[chosen], contents, cells);
  }
  const Cells *shares = find_split(candidate, guarded, contents, cells);
  assert(shares);
  const Formula **cases = ARENA_ARRAY(candidate->arena, const Formula *, guarded->count);
  for (size_t i = 0; i < guarded->count; i++)
    cases[i] = find_case(candidate, guarded->operands[i], contents, shares[i]);
  return formula_star(candidate->formulas, cases, guarded->count);
}
