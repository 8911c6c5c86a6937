#include "model/checker/footprint.h"

#include "logic/predicate.h"
#include "model/checker/formula.h"
#include "model/checker/star.h"
#include "model/checker/value.h"
#include "model/checker/witness.h"

enum { LONGEST_PRODUCT = 4096, SHORT_LIST = 8 };

/* A formula or its negation. */
typedef struct {
  const Term *formula;
  bool positive;
} Signed;

static const SubheapList *footprints(Checker *checker, Signed goal, Heap within);

static Signed operand_of(Signed goal, size_t index) {
  return (Signed){goal.formula->arguments[index], goal.positive};
}

static CheckResult signed_holds(Checker *checker, Signed goal, Heap heap) {
  CheckResult result = check_holds(checker, goal.formula, heap);
  return goal.positive ? result : check_not(result);
}

/* A list under construction, which takes each subheap once. */
typedef struct {
  SubheapList list;
  Map members; /* those past the first few */
} Builder;

static Builder *new_builder(Checker *checker, bool complete) {
  Builder *builder = ARENA_NEW(&checker->scratch, Builder);
  builder->list.complete = complete;
  return builder;
}

static void add(Checker *checker, Builder *builder, Subheap part, CheckResult holds) {
  SubheapList *list = &builder->list;
  if (!check_step(checker) || holds == CHECK_UNDECIDED)
    list->complete = false;
  if (holds != CHECK_HOLDS || map_get(&builder->members, (uintptr_t)part.cells, part.open).number)
    return;
  for (size_t i = 0; i < list->count && i < SHORT_LIST; i++)
    if (list->items[i].cells == part.cells && list->items[i].open == part.open)
      return;
  if (list->count >= SHORT_LIST)
    map_put(&checker->scratch, &builder->members, (uintptr_t)part.cells, part.open,
            (MapValue){.number = 1});
  VECTOR_PUSH(&checker->scratch, list, part);
}

static void add_all(Checker *checker, Builder *builder, const SubheapList *parts) {
  builder->list.complete &= parts->complete;
  for (size_t i = 0; i < parts->count; i++)
    add(checker, builder, parts->items[i], CHECK_HOLDS);
}

static const SubheapList *at_most(Checker *checker, Subheap part, CheckResult holds) {
  SubheapList *list = ARENA_NEW(&checker->scratch, SubheapList);
  *list = (SubheapList){.items = arena_copy(&checker->scratch, &part, 1, sizeof part),
                        .count = holds == CHECK_HOLDS,
                        .complete = holds != CHECK_UNDECIDED};
  return list;
}

static bool has_spatial_argument(const Term *atom) {
  for (size_t i = 0; i < atom->count; i++)
    if (atom->arguments[i]->flags & TERM_HAS_HEAP)
      return true;
  return false;
}

static const SubheapList *of_points_to(Checker *checker, const Term *atom, Heap within) {
  const Term *location = check_pure_value(checker, atom->arguments[0]);
  const Term *content = check_pure_value(checker, atom->arguments[1]);
  if (!location || !content)
    return NULL;
  size_t cell = check_cell(checker, location, content)->number;
  if (!cell_set_contains(within, cell))
    return at_most(checker, (Subheap){0}, CHECK_FAILS);
  return at_most(checker, (Subheap){.cells = cell_set_single(&checker->sets, cell)}, CHECK_HOLDS);
}

static const SubheapList *of_call(Checker *checker, const Term *call, Heap within) {
  Caller caller;
  if (has_spatial_argument(call) || !check_enter_call(checker, call, NULL, &caller))
    return NULL;
  const SubheapList *parts = check_footprints(checker, call->label.predicate->body, within);
  check_leave_call(checker, caller);
  return parts;
}

static const SubheapList *of_disjunction(Checker *checker, Signed goal, Heap within) {
  Builder *all = new_builder(checker, true);
  for (size_t i = 0; i < goal.formula->count; i++) {
    const SubheapList *parts = footprints(checker, operand_of(goal, i), within);
    if (!parts)
      return NULL;
    add_all(checker, all, parts);
  }
  return &all->list;
}

/* Those of the candidates' subheaps on which the conjunct holds too. */
static const SubheapList *meet(Checker *checker, const SubheapList *candidates, Signed conjunct,
                               Heap within) {
  Builder *both = new_builder(checker, candidates->complete);
  const SubheapList *others = NULL;
  for (size_t i = 0; i < candidates->count; i++) {
    Subheap part = candidates->items[i];
    if (!part.open) {
      add(checker, both, part, signed_holds(checker, conjunct, part.cells));
      continue;
    }
    others = others ? others : footprints(checker, conjunct, within);
    if (!others || both->list.count > LONGEST_PRODUCT || checker->exhausted)
      return NULL;
    both->list.complete &= others->complete;
    for (size_t j = 0; j < others->count; j++) {
      Subheap other = others->items[j];
      bool compatible = other.open || cell_set_subset(part.cells, other.cells);
      if (other.open)
        other.cells = cell_set_union(&checker->sets, part.cells, other.cells);
      add(checker, both, other, check_truth(compatible));
    }
  }
  return &both->list;
}

/* Pure conjuncts go first, since they guard recursion. One that tells no footprints goes last, when
 * the others have left it single heaps to judge. */
static const SubheapList *of_conjunction(Checker *checker, Signed goal, Heap within) {
  const SubheapList *parts = at_most(checker, (Subheap){.open = true}, CHECK_HOLDS);
  VECTOR(Signed) postponed = {0};
  for (uint32_t spatial = 0; spatial <= TERM_HAS_HEAP; spatial += TERM_HAS_HEAP)
    for (size_t i = 0; i < goal.formula->count && parts->count; i++) {
      Signed conjunct = operand_of(goal, i);
      if ((conjunct.formula->flags & TERM_HAS_HEAP) != spatial)
        continue;
      const SubheapList *fewer = meet(checker, parts, conjunct, within);
      if (fewer)
        parts = fewer;
      else
        VECTOR_PUSH(&checker->scratch, &postponed, conjunct);
    }
  for (size_t i = 0; i < postponed.count && parts; i++)
    parts = meet(checker, parts, postponed.items[i], within);
  return parts;
}

static const SubheapList *of_conditional(Checker *checker, Signed goal, Heap within) {
  const Term *condition = goal.formula->arguments[0];
  if (check_ignores_heap(checker, condition)) {
    CheckResult holds = check_holds(checker, condition, NULL);
    if (holds != CHECK_UNDECIDED)
      return footprints(checker, operand_of(goal, holds == CHECK_HOLDS ? 1 : 2), within);
  }
  Builder *all = new_builder(checker, true);
  for (size_t branch = 1; branch <= 2; branch++) {
    const SubheapList *parts = footprints(checker, operand_of(goal, branch), within);
    parts = parts ? meet(checker, parts, (Signed){condition, branch == 1}, within) : NULL;
    if (!parts)
      return NULL;
    add_all(checker, all, parts);
  }
  return &all->list;
}

/* The disjoint unions of one of the `parts` and a footprint of the operand. */
static const SubheapList *join(Checker *checker, const SubheapList *parts, const Term *operand,
                               Heap within) {
  /* A recursive call sees only the cells that are left, so unfolding ends on cyclic heaps too. */
  bool recursive = checker->unfoldings && (operand->flags & TERM_HAS_CALL);
  Builder *unions = new_builder(checker, parts->complete);
  const SubheapList *others = NULL;
  for (size_t i = 0; i < parts->count; i++) {
    Subheap part = parts->items[i];
    if (recursive || !others)
      others = check_footprints(checker, operand,
                                recursive ? cell_set_difference(&checker->sets, within, part.cells)
                                          : within);
    if (!others || unions->list.count > LONGEST_PRODUCT || !check_step(checker))
      return NULL;
    unions->list.complete &= others->complete;
    for (size_t j = 0; j < others->count; j++) {
      Subheap other = others->items[j];
      if (check_step(checker) && cell_set_disjoint(part.cells, other.cells))
        add(checker, unions,
            (Subheap){cell_set_union(&checker->sets, part.cells, other.cells),
                      part.open || other.open},
            CHECK_HOLDS);
    }
  }
  return &unions->list;
}

static const SubheapList *of_star(Checker *checker, const Term *star, Heap within) {
  const TermVector *operands = check_star_operands(checker, star);
  const SubheapList *parts = check_footprints(checker, operands->items[0], within);
  for (size_t i = 1; i < operands->count && parts && parts->count; i++)
    parts = join(checker, parts, operands->items[i], within);
  return parts;
}

typedef struct {
  Heap within;
  Builder *all; /* null once an instance has told no footprints */
} Instances;

static bool add_instance(Checker *checker, const Term *body, void *context) {
  Instances *instances = context;
  const SubheapList *parts = check_footprints(checker, body, instances->within);
  if (parts)
    add_all(checker, instances->all, parts);
  else
    instances->all = NULL;
  return parts != NULL;
}

static const SubheapList *of_exists(Checker *checker, const Term *exists, Heap within) {
  Instances instances = {within, new_builder(checker, true)};
  bool complete = check_each_witness(checker, exists, within, add_instance, &instances);
  if (!instances.all)
    return NULL;
  instances.all->list.complete &= complete;
  return &instances.all->list;
}

static const SubheapList *of_positive(Checker *checker, const Term *formula, Heap within) {
  switch (formula->kind) {
  case TERM_EMP:
  case TERM_EQUAL:
  case TERM_DISTINCT:
  case TERM_LESS:
  case TERM_LESS_EQUAL:
  case TERM_IS:
    if (has_spatial_argument(formula))
      return NULL;
    return at_most(checker, (Subheap){0}, check_holds(checker, formula, NULL));
  case TERM_POINTS_TO:
    return of_points_to(checker, formula, within);
  case TERM_CALL:
    return of_call(checker, formula, within);
  case TERM_STAR:
    return of_star(checker, formula, within);
  case TERM_EXISTS:
    return of_exists(checker, formula, within);
  default:
    return NULL;
  }
}

static const SubheapList *compute(Checker *checker, Signed goal, Heap within) {
  const Term *formula = goal.formula;
  bool boolean_leaf = formula->height == 1 && !(formula->flags & TERM_HAS_HEAP);
  if (boolean_leaf || check_ignores_heap(checker, formula))
    return at_most(checker, (Subheap){.open = true}, signed_holds(checker, goal, NULL));
  switch (formula->kind) {
  case TERM_NOT:
    return footprints(checker, (Signed){formula->arguments[0], !goal.positive}, within);
  case TERM_AND:
  case TERM_OR:
    return (formula->kind == TERM_AND) == goal.positive ? of_conjunction(checker, goal, within)
                                                        : of_disjunction(checker, goal, within);
  case TERM_ITE:
    return of_conditional(checker, goal, within);
  default:
    return goal.positive ? of_positive(checker, formula, within) : NULL;
  }
}

static const SubheapList *copy_list(Arena *arena, SubheapList list) {
  list.items = arena_copy(arena, list.items, list.count, sizeof *list.items);
  list.capacity = list.count;
  return arena_copy(arena, &list, 1, sizeof list);
}

/* Releases the scratch memory that led to a result, if the result is short enough to move. */
static const SubheapList *keep_only(Checker *checker, const SubheapList *parts, Arena mark) {
  if (parts && parts->count > 1)
    return parts;
  Subheap only = parts && parts->count ? parts->items[0] : (Subheap){0};
  SubheapList list = parts ? *parts : (SubheapList){0};
  list.items = &only;
  arena_rewind(&checker->scratch, mark);
  return parts ? copy_list(&checker->scratch, list) : NULL;
}

static const SubheapList *footprints(Checker *checker, Signed goal, Heap within) {
  if (!check_step(checker))
    return NULL;
  QuestionKind kind = goal.positive ? ASK_FOOTPRINTS : ASK_NEGATED_FOOTPRINTS;
  Question question = check_question(checker, kind, goal.formula, within);
  /* A saved answer is never null, so the checker's own address stands for no list. */
  const void *saved = check_recall(checker, &question).pointer;
  if (saved)
    return saved == checker ? NULL : saved;
  Arena mark = checker->scratch;
  const SubheapList *parts = compute(checker, goal, within);
  if (checker->exhausted)
    return NULL;
  if (!check_worth_saving(checker, &question))
    return keep_only(checker, parts, mark);
  parts = parts ? copy_list(&checker->arena, *parts) : NULL;
  check_save(checker, &question, parts ? (MapValue){parts} : (MapValue){checker});
  arena_rewind(&checker->scratch, mark);
  return parts;
}

const SubheapList *check_footprints(Checker *checker, const Term *formula, Heap within) {
  return footprints(checker, (Signed){formula, true}, within);
}
