#include "analysis/sl_graph.h"

/* Both limits only leave out facts, and keep contrived formulae from taking quadratic time. */
enum { MATCHING_ROUNDS = 16, FACTS_PER_VERTEX = 8 };

const Variable *representative(const SlGraph *graph, const Variable *variable) {
  return graph->signature->variables.items[partition_find(graph->classes, variable->id)];
}

static Vertex *vertex_of(const SlGraph *graph, const Variable *variable) {
  return &graph->vertices[partition_find(graph->classes, variable->id)];
}

static bool is_rigid(const Variable *variable) {
  return variable->literal || variable_is_nil(variable);
}

/* Whether the classes were joined. The nil of Int and a number stay apart, as neither can lead. */
static bool join(SlGraph *graph, const Variable *left, const Variable *right) {
  left = representative(graph, left);
  right = representative(graph, right);
  if (left == right)
    return false;
  if (is_rigid(left) && is_rigid(right)) {
    graph->contradictory |= left->literal && right->literal;
    return false;
  }
  bool left_leads = is_rigid(left) || (!is_rigid(right) && left->id < right->id);
  partition_join(graph->classes, left_leads ? right->id : left->id,
                 left_leads ? left->id : right->id);
  graph->merged = true;
  return true;
}

static void add_equality(SlGraph *graph, const Formula *atom) {
  if (atom->kind == FORMULA_EQUAL)
    join(graph, atom->variables[0], atom->variables[1]);
  if (atom->kind != FORMULA_NOT)
    return;
  /* To differ from one of two values is to equal the other. */
  const Variable *const *sides = atom->operands[0]->variables;
  const VariableVector *values = &sides[0]->domain->values;
  if (values->count == 2 && sides[0]->literal)
    join(graph, sides[1], values->items[sides[0] == values->items[0]]);
}

/* The paper's rule for two pointers with one root. Whether it joined any classes. */
static bool match_pointers(SlGraph *graph) {
  bool changed = false;
  for (size_t i = 0; i < graph->facts.count; i++) {
    const Fact *fact = &graph->facts.items[i];
    if (fact->atom->kind != FORMULA_POINTS_TO)
      continue;
    Vertex *root = vertex_of(graph, fact->atom->variables[0]);
    if (!root->pointer)
      root->pointer = fact;
    const Formula *other = root->pointer->atom;
    graph->contradictory |= other->layout != fact->atom->layout;
    for (size_t j = 1; j < other->variable_count && other->layout == fact->atom->layout; j++)
      changed |= join(graph, other->variables[j], fact->atom->variables[j]);
  }
  return changed;
}

static void prepend(SlGraph *graph, const FactList **list, const Fact *fact) {
  size_t length = 0;
  for (const FactList *item = *list; item; item = item->next)
    length++;
  if (length < FACTS_PER_VERTEX)
    *list = arena_copy(graph->signature->arena, &(FactList){fact, *list}, 1, sizeof(FactList));
}

static void add_disequalities(SlGraph *graph, const Fact *fact) {
  Arena *arena = graph->signature->arena;
  const Formula *atom = fact->atom;
  if (atom->kind == FORMULA_NOT) {
    uint32_t left = representative(graph, atom->operands[0]->variables[0])->id;
    uint32_t right = representative(graph, atom->operands[0]->variables[1])->id;
    graph->contradictory |= left == right;
    map_put(arena, &graph->disequalities, left < right ? left : right, left ^ right,
            (MapValue){fact});
  }
  for (size_t i = 0; atom->kind == FORMULA_DISTINCT && i < atom->variable_count; i++) {
    uint32_t member = representative(graph, atom->variables[i])->id;
    graph->contradictory |= map_get(&graph->memberships, (uintptr_t)fact, member).pointer != NULL;
    map_put(arena, &graph->memberships, (uintptr_t)fact, member, (MapValue){fact});
    prepend(graph, &graph->vertices[member].groups, fact);
  }
}

static void add_allocation(SlGraph *graph, const Variable *cell, const Fact *fact) {
  Vertex *vertex = vertex_of(graph, cell);
  graph->contradictory |= variable_is_nil(representative(graph, cell));
  for (const FactList *other = vertex->allocations; other; other = other->next)
    graph->contradictory |= facts_disjoint(fact, other->fact);
  prepend(graph, &vertex->allocations, fact);
}

/* An empty list allocates nothing, not even a nested one: its root then has no inner path. */
static void add_allocations(SlGraph *graph, FormulaKind kind) {
  for (size_t i = 0; i < graph->facts.count; i++) {
    const Fact *fact = &graph->facts.items[i];
    const Formula *atom = fact->atom;
    if (atom->kind != kind || !must_be_nonempty(graph, atom))
      continue;
    add_allocation(graph, atom->variables[LIST_ROOT], fact);
    if (atom->list && atom->list->kind == LIST_DOUBLY)
      add_allocation(graph, atom->variables[LIST_LAST], fact);
  }
}

const SlGraph *sl_graph_new(const Signature *signature, const Formula *formula) {
  Arena *arena = signature->arena;
  SlGraph *graph = ARENA_NEW(arena, SlGraph);
  *graph = (SlGraph){.signature = signature,
                     .facts = collect_facts(arena, formula),
                     .classes = partition_new(arena, signature->variables.count),
                     .vertices = ARENA_ARRAY(arena, Vertex, signature->variables.count),
                     .contradictory = formula->kind == FORMULA_FALSE};
  for (size_t i = 0; i < graph->facts.count; i++)
    add_equality(graph, graph->facts.items[i].atom);
  for (size_t round = 0; round < MATCHING_ROUNDS; round++)
    if (!match_pointers(graph))
      break;
  for (size_t i = 0; i < graph->facts.count; i++)
    add_disequalities(graph, &graph->facts.items[i]);
  add_allocations(graph, FORMULA_POINTS_TO);
  add_allocations(graph, FORMULA_LIST);
  return graph;
}

bool must_be_allocated(const SlGraph *graph, const Variable *variable) {
  return vertex_of(graph, variable)->allocations;
}

const Formula *must_pointer(const SlGraph *graph, const Variable *variable) {
  const Fact *pointer = vertex_of(graph, variable)->pointer;
  return pointer ? pointer->atom : NULL;
}

static bool allocated_apart(const Vertex *left, const Vertex *right) {
  for (const FactList *first = left->allocations; first; first = first->next)
    for (const FactList *second = right->allocations; second; second = second->next)
      if (facts_disjoint(first->fact, second->fact))
        return true;
  return false;
}

bool must_differ(const SlGraph *graph, const Variable *left, const Variable *right) {
  left = representative(graph, left);
  right = representative(graph, right);
  if (left == right)
    return false;
  const Vertex *first = &graph->vertices[left->id];
  const Vertex *second = &graph->vertices[right->id];
  if ((left->literal && right->literal) || (variable_is_nil(left) && second->allocations) ||
      (variable_is_nil(right) && first->allocations) || allocated_apart(first, second))
    return true;
  for (const FactList *group = first->groups; group; group = group->next)
    if (map_get(&graph->memberships, (uintptr_t)group->fact, right->id).pointer)
      return true;
  return map_get(&graph->disequalities, left->id < right->id ? left->id : right->id,
                 left->id ^ right->id)
      .pointer;
}

bool must_be_nonempty(const SlGraph *graph, const Formula *atom) {
  const Variable *const *variables = atom->variables;
  return atom->kind == FORMULA_POINTS_TO ||
         must_differ(graph, variables[LIST_ROOT], variables[LIST_SINK]) ||
         (atom->list->kind == LIST_DOUBLY &&
          must_differ(graph, variables[LIST_LAST], variables[LIST_PREVIOUS]));
}
