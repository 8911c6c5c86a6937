#include "analysis/facts.h"

/* An operand of a star; the whole heap is null. */
struct Position {
  const Position *parent;
  const Formula *star;
  size_t depth;
};

struct Alternatives {
  size_t count;
  Map *disjuncts; /* each from an atom's id to its Fact there */
  FormulaVector common;
};

typedef struct {
  Arena *arena;
  Map alternatives; /* by disjunction */
  Map visited;      /* by formula and collection */
  uint64_t collections;
} Collector;

typedef struct {
  Collector *collector;
  uint64_t number;
  Facts facts;
} Collection;

static void visit(Collection *collection, const Formula *formula, const Position *position);

static Facts collect(Collector *collector, const Formula *formula) {
  Collection collection = {.collector = collector, .number = collector->collections++};
  visit(&collection, formula, NULL);
  return collection.facts;
}

static const Alternatives *intersect(Collector *collector, const Formula *disjunction) {
  Alternatives *result = map_get(&collector->alternatives, disjunction->id, 0).object;
  if (result)
    return result;
  Arena *arena = collector->arena;
  result = ARENA_NEW(arena, Alternatives);
  result->count = disjunction->count;
  result->disjuncts = ARENA_ARRAY(arena, Map, disjunction->count);
  for (size_t i = 0; i < disjunction->count && (i == 0 || result->common.count); i++) {
    Facts facts = collect(collector, disjunction->operands[i]);
    result->common.count = 0;
    for (size_t j = 0; j < facts.count; j++) {
      const Fact *fact = &facts.items[j];
      bool in_earlier = i == 0 || map_get(&result->disjuncts[i - 1], fact->atom->id, 0).pointer;
      if (in_earlier && !map_get(&result->disjuncts[i], fact->atom->id, 0).pointer) {
        map_put(arena, &result->disjuncts[i], fact->atom->id, 0, (MapValue){fact});
        VECTOR_PUSH(arena, &result->common, fact->atom);
      }
    }
  }
  map_put(arena, &collector->alternatives, disjunction->id, 0, (MapValue){result});
  return result;
}

static bool is_fact(const Formula *formula) {
  return formula->variable_count ||
         (formula->kind == FORMULA_NOT && formula->operands[0]->kind == FORMULA_EQUAL);
}

static void visit(Collection *collection, const Formula *formula, const Position *position) {
  Collector *collector = collection->collector;
  Arena *arena = collector->arena;
  if (is_fact(formula)) {
    VECTOR_PUSH(arena, &collection->facts, (Fact){.atom = formula, .position = position});
    return;
  }
  bool junction =
      formula->kind == FORMULA_AND || formula->kind == FORMULA_OR || formula->kind == FORMULA_STAR;
  /* A shared subformula counts at its first position only: facts may always be left out. */
  if (!junction || map_get(&collector->visited, formula->id, collection->number).number)
    return;
  map_put(arena, &collector->visited, formula->id, collection->number, (MapValue){.number = 1});
  if (formula->kind == FORMULA_OR) {
    const Alternatives *alternatives = intersect(collector, formula);
    for (size_t i = 0; i < alternatives->common.count; i++)
      VECTOR_PUSH(arena, &collection->facts,
                  (Fact){alternatives->common.items[i], position, alternatives});
    return;
  }
  for (size_t i = 0; i < formula->count; i++) {
    Position operand = {
        .parent = position, .star = formula, .depth = position ? position->depth + 1 : 1};
    visit(collection, formula->operands[i],
          formula->kind == FORMULA_STAR ? arena_copy(arena, &operand, 1, sizeof operand)
                                        : position);
  }
}

Facts collect_facts(Arena *arena, const Formula *formula) {
  Collector collector = {.arena = arena};
  return collect(&collector, formula);
}

/* Positions are disjoint if they lie under different operands of one star. */
static bool positions_disjoint(const Position *left, const Position *right) {
  while (left && right && left != right) {
    if (left->star == right->star)
      return true;
    if (left->depth > right->depth)
      left = left->parent;
    else
      right = right->parent;
  }
  return false;
}

bool facts_disjoint(const Fact *left, const Fact *right) {
  const Alternatives *alternatives = left->alternatives;
  if (!alternatives || alternatives != right->alternatives)
    return positions_disjoint(left->position, right->position);
  /* One level of disjunctions is followed, which keeps the question linear. */
  for (size_t i = 0; i < alternatives->count; i++) {
    const Fact *first = map_get(&alternatives->disjuncts[i], left->atom->id, 0).pointer;
    const Fact *second = map_get(&alternatives->disjuncts[i], right->atom->id, 0).pointer;
    if (!positions_disjoint(first->position, second->position))
      return false;
  }
  return true;
}
