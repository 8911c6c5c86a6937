#include "world.h"

#include "heaps.h"

void add_value(Values *values, int64_t value) {
  for (int i = 0; i < values->count; i++)
    if (values->items[i] == value)
      return;
  values->items[values->count++] = value;
}

int64_t fresh_address(int index) {
  return (INT64_C(1) << 50) + index;
}

Mask whole_heap(const World *world) {
  return ((Mask)1 << world->block_count) - 1;
}

int64_t operand_value(const World *world, const Node *node, int index) {
  Operand operand = node->operands[index];
  if (operand.variable != NO_VARIABLE)
    return world->stack[operand.variable] + operand.offset;
  return operand_type(node, index) == DATA ? operand.offset : world->nil;
}

int find_block(const World *world, Mask heap, int64_t address) {
  for (; heap; heap &= heap - 1)
    if (world->blocks[__builtin_ctzll(heap)].address == address)
      return __builtin_ctzll(heap);
  return -1;
}

void witness_values(const World *world, Type type, Values *values) {
  values->count = 0;
  add_value(values, world->nil);
  for (int i = 0; i < world->problem->variable_count; i++)
    if (world->problem->variables[i].type == type)
      add_value(values, world->stack[i]);
  for (int i = 0; i < world->block_count; i++) {
    const Block *block = &world->blocks[i];
    if (block->type == type) {
      add_value(values, block->address);
      add_value(values, block->next);
    }
    if (second_field_type(block->type) == type)
      add_value(values, block->second);
  }
  add_value(values, fresh_address(world->fresh_count));
}

/* The functions below remove an atom's only possible footprint from the heap, or return false. */
static const Block *take_block(const World *world, Mask *heap, int64_t address) {
  int index = find_block(world, *heap, address);
  if (index < 0)
    return NULL;
  *heap &= ~((Mask)1 << index);
  return &world->blocks[index];
}

static bool take_singly(const World *world, Mask *heap, int64_t at, int64_t sink) {
  while (at != sink) {
    const Block *block = take_block(world, heap, at);
    if (!block || (world->problem->cell_style == CELL_VARIANT && block->second))
      return false;
    at = block->next;
  }
  return true;
}

static bool take_doubly(const World *world, Mask *heap, const Node *atom) {
  int64_t sink = operand_value(world, atom, 1);
  int64_t last = operand_value(world, atom, 2);
  int64_t predecessor = operand_value(world, atom, 3);
  int64_t previous = predecessor;
  for (int64_t at = operand_value(world, atom, 0); at != sink;) {
    const Block *block = take_block(world, heap, at);
    if (!block || previous == last || block->second != previous ||
        (world->problem->built_in && at == predecessor))
      return false;
    previous = at;
    at = block->next;
  }
  return previous == last;
}

static bool take_nested(const World *world, Mask *heap, const Node *atom) {
  for (int64_t at = operand_value(world, atom, 0); at != operand_value(world, atom, 1);) {
    const Block *block = take_block(world, heap, at);
    if (!block || !take_singly(world, heap, block->second, operand_value(world, atom, 2)))
      return false;
    at = block->next;
  }
  return true;
}

static bool take_atom(const World *world, Mask *heap, const Node *atom) {
  if (atom->kind == F_POINTS_TO) {
    const Block *block = take_block(world, heap, operand_value(world, atom, 0));
    return block && block->next == operand_value(world, atom, 1) &&
           block->second == operand_value(world, atom, 2);
  }
  if (atom->type == SINGLY)
    return take_singly(world, heap, operand_value(world, atom, 0), operand_value(world, atom, 1));
  return atom->type == DOUBLY ? take_doubly(world, heap, atom) : take_nested(world, heap, atom);
}

enum { MAX_CANDIDATES = 128 };

typedef struct {
  Mask items[MAX_CANDIDATES];
  int count;
} Candidates;

static bool add_candidate(Candidates *candidates, Mask mask) {
  for (int i = 0; i < candidates->count; i++)
    if (candidates->items[i] == mask)
      return true;
  if (candidates->count == MAX_CANDIDATES)
    return false;
  candidates->items[candidates->count++] = mask;
  return true;
}

static bool remainders(World *world, const Node *formula, Mask heap, Candidates *found);

static bool star_remainders(World *world, const Node *star, Mask heap, Candidates *found) {
  Candidates first;
  first.count = 0;
  bool fits = remainders(world, star->parts[0], heap, &first);
  for (int i = 0; fits && i < first.count; i++)
    fits = remainders(world, star->parts[1], first.items[i], found);
  return fits;
}

/* Adds at least all that a guarded formula can leave of the heap. False if it cannot tell. */
static bool remainders(World *world, const Node *formula, Mask heap, Candidates *found) {
  const Node *const *parts = formula->parts;
  world->effort--;
  switch (formula->kind) {
  case F_POINTS_TO:
  case F_LIST:
    return !take_atom(world, &heap, formula) || add_candidate(found, heap);
  case F_AND:
    return remainders(world, parts[0]->guarded ? parts[0] : parts[1], heap, found);
  case F_OR:
    return remainders(world, parts[0], heap, found) && remainders(world, parts[1], heap, found);
  case F_ITE:
    return remainders(world, parts[1], heap, found) && remainders(world, parts[2], heap, found);
  case F_STAR:
    return star_remainders(world, formula, heap, found);
  case F_EXISTS:
    return false;
  default:
    return add_candidate(found, heap);
  }
}

static bool star_holds(World *world, const Node *left, const Node *right, Mask heap) {
  Candidates rests;
  rests.count = 0;
  if (left->guarded && remainders(world, left, heap, &rests)) {
    for (int i = 0; i < rests.count; i++)
      if (holds(world, right, rests.items[i]) && holds(world, left, heap & ~rests.items[i]))
        return true;
    return false;
  }
  for (Mask part = heap; world->effort > 0; part = (part - 1) & heap) {
    if (holds(world, left, part) && holds(world, right, heap & ~part))
      return true;
    if (!part)
      return false;
  }
  world->doubtful = true;
  return false;
}

static bool exists_holds(World *world, const Node *formula, Mask heap) {
  int64_t *variable = &world->stack[formula->operands[0].variable];
  int64_t hidden = *variable;
  Values values;
  witness_values(world, formula->type, &values);
  world->fresh_count++;
  bool found = false;
  for (int i = 0; i < values.count && !found; i++) {
    *variable = values.items[i];
    found = holds(world, formula->parts[0], heap);
  }
  world->fresh_count--;
  *variable = hidden;
  return found;
}

typedef struct {
  const Node *formula;
  Mask heap;
} Extending;

static bool decides_wand(World *world, Mask extension, void *context) {
  const Extending *extending = context;
  const Node *formula = extending->formula;
  return holds(world, formula->parts[0], extension) &&
         holds(world, formula->parts[1], extending->heap | extension) ==
             (formula->kind == F_SEPTRACTION);
}

/* Whether some extension refutes a wand or confirms a septraction. */
static bool has_deciding_extension(World *world, const Node *formula, Mask heap) {
  const Node *left = formula->parts[0];
  int most_unnamed = left->guarded ? 0 : formula->size;
  for (int unnamed = 0; unnamed <= (left->has_list ? 2 : most_unnamed); unnamed++)
    if (find_heap(world, left, heap, unnamed, decides_wand, &(Extending){formula, heap}))
      return true;
  world->doubtful |= left->has_list || (!left->guarded && formula->has_list) || world->effort <= 0;
  return false;
}

static bool comparison_holds(const World *world, const Node *atom) {
  int64_t left = operand_value(world, atom, 0);
  int64_t right = operand_value(world, atom, 1);
  return atom->kind == F_LESS ? left < right : (left == right) == (atom->kind == F_EQUAL);
}

bool holds(World *world, const Node *formula, Mask heap) {
  const Node *const *parts = formula->parts;
  world->effort--;
  switch (formula->kind) {
  case F_TRUE:
    return true;
  case F_EQUAL:
  case F_DISTINCT:
  case F_LESS:
    return !(world->problem->precise && heap) && comparison_holds(world, formula);
  case F_EMP:
    return !heap;
  case F_POINTS_TO:
  case F_LIST:
    return take_atom(world, &heap, formula) && !heap;
  case F_NOT:
    return !holds(world, parts[0], heap);
  case F_AND:
    return holds(world, parts[0], heap) && holds(world, parts[1], heap);
  case F_OR:
    return holds(world, parts[0], heap) || holds(world, parts[1], heap);
  case F_IFF:
  case F_XOR: {
    bool left = holds(world, parts[0], heap);
    return (left == holds(world, parts[1], heap)) == (formula->kind == F_IFF);
  }
  case F_IMPLIES:
    return !holds(world, parts[0], heap) || holds(world, parts[1], heap);
  case F_ITE:
    return holds(world, holds(world, parts[0], heap) ? parts[1] : parts[2], heap);
  case F_STAR:
    return parts[1]->guarded && !parts[1]->has_exists ? star_holds(world, parts[1], parts[0], heap)
                                                      : star_holds(world, parts[0], parts[1], heap);
  case F_WAND:
  case F_SEPTRACTION:
    return has_deciding_extension(world, formula, heap) == (formula->kind == F_SEPTRACTION);
  case F_EXISTS:
    return exists_holds(world, formula, heap);
  }
  return false;
}
