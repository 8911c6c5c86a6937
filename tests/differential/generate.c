/* No expression draws twice from the random stream, since C does not order the draws. */
#include "generate.h"

void add_variables(Generator *generator, Type type, int count) {
  while (count-- > 0)
    new_variable(generator->problem, type);
}

/* The type DATA + 1 stands for every sort of locations. */
static int random_variable(Generator *generator, Type type) {
  const Problem *problem = generator->problem;
  int chosen = NO_VARIABLE;
  for (int i = 0, seen = 0; i < problem->variable_count; i++) {
    Variable variable = problem->variables[i];
    bool suits = type > DATA ? variable.type != DATA : variable.type == type;
    if (suits && !variable.bound && between(generator->random, 0, seen++) == 0)
      chosen = i;
  }
  return chosen;
}

static Type random_location_type(Generator *generator) {
  return generator->problem->variables[random_variable(generator, DATA + 1)].type;
}

Operand random_operand(Generator *generator, Type type) {
  const Problem *problem = generator->problem;
  Operand operand = {random_variable(generator, type), 0};
  if (operand.variable == NO_VARIABLE || chance(generator->random, type == DATA ? 40 : 15)) {
    int values = data_values(problem) ? data_values(problem) : 3;
    return type == DATA ? literal(between(generator->random, 0, values - 1)) : nil_operand();
  }
  bool number = type == DATA ? problem->data_sort == DATA_INT && problem->has_arithmetic
                             : problem->address_arithmetic;
  if (number && chance(generator->random, 30))
    operand.offset = between(generator->random, -1, 1);
  return operand;
}

static Operand random_root(Generator *generator, Type type) {
  Operand root = random_operand(generator, type);
  return root.variable == NO_VARIABLE ? random_operand(generator, type) : root;
}

const Node *singly_points_to(Generator *generator, Operand root, Operand next) {
  CellStyle style = generator->problem->cell_style;
  Operand second = literal(style == CELL_VARIANT && chance(generator->random, 25));
  if (style == CELL_WITH_DATA || style == CELL_DATA_ONLY)
    second = random_operand(generator, DATA);
  return points_to(generator->problem, SINGLY, root, style == CELL_DATA_ONLY ? nil_operand() : next,
                   second);
}

const Node *random_points_to(Generator *generator) {
  Type type = random_location_type(generator);
  Operand root = random_root(generator, type);
  Operand next = random_operand(generator, type);
  if (type == SINGLY)
    return singly_points_to(generator, root, next);
  return points_to(generator->problem, type, root, next,
                   random_operand(generator, second_field_type(type)));
}

static const Node *random_list(Generator *generator) {
  Node node = {.kind = F_LIST, .type = random_location_type(generator)};
  node.operands[0] = random_root(generator, node.type);
  for (int i = 1; i < operand_count(&node); i++)
    node.operands[i] = random_operand(generator, operand_type(&node, i));
  return add_node(generator->problem, node);
}

const Node *random_comparison(Generator *generator) {
  Problem *problem = generator->problem;
  Type type = random_location_type(generator);
  if (random_variable(generator, DATA) != NO_VARIABLE && chance(generator->random, 50))
    type = DATA;
  NodeKind kind = chance(generator->random, 35) ? F_EQUAL : F_DISTINCT;
  bool ordered = type == DATA ? problem->has_arithmetic : problem->address_arithmetic;
  if (ordered && chance(generator->random, 50))
    kind = F_LESS;
  Operand left = random_root(generator, type);
  Operand right = random_operand(generator, type);
  if (right.variable == left.variable)
    right = random_operand(generator, type);
  return comparison(problem, kind, type, left, right);
}

const Node *provided(Generator *generator, const Node *condition, const Node *spatial) {
  return binary(generator->problem, generator->problem->precise ? F_STAR : F_AND, condition,
                spatial);
}

static const Node *random_atom(Generator *generator) {
  Problem *problem = generator->problem;
  if ((generator->features & WITH_UNGUARDED) && chance(generator->random, 35)) {
    int choice = between(generator->random, 0, 2);
    if (choice == 0)
      return random_comparison(generator);
    return choice == 1 ? leaf(problem, F_TRUE) : negation(problem, leaf(problem, F_EMP));
  }
  if (chance(generator->random, 8))
    return leaf(problem, F_EMP);
  if (chance(generator->random, 10))
    return provided(generator, random_comparison(generator),
                    problem->precise ? NULL : leaf(problem, F_EMP));
  if ((generator->features & WITH_LISTS) && chance(generator->random, 60))
    return random_list(generator);
  return random_points_to(generator);
}

static const Node *random_unguarded(Generator *generator, const Node *left, int depth) {
  static const NodeKind kinds[] = {F_NOT, F_NOT, F_NOT, F_IFF, F_XOR, F_IMPLIES, F_ITE};
  Node node = {.kind = kinds[between(generator->random, 0, 6)], .parts = {left}};
  if (node.kind != F_NOT)
    node.parts[1] = random_formula(generator, depth - 1);
  if (node.kind == F_ITE)
    node.parts[2] = random_formula(generator, depth - 1);
  return add_node(generator->problem, node);
}

const Node *random_formula(Generator *generator, int depth) {
  Problem *problem = generator->problem;
  if (depth <= 0 || chance(generator->random, 12))
    return random_atom(generator);
  if ((generator->features & WITH_WANDS) && chance(generator->random, 40)) {
    NodeKind kind = chance(generator->random, 55) ? F_WAND : F_SEPTRACTION;
    const Node *left = random_formula(generator, between(generator->random, 0, depth - 1));
    return binary(problem, kind, left, random_formula(generator, depth - 1));
  }
  const Node *left = random_formula(generator, depth - 1);
  if ((generator->features & WITH_UNGUARDED) && chance(generator->random, 35))
    return random_unguarded(generator, left, depth);
  int choice = between(generator->random, 0, 99);
  if (choice < 12)
    return provided(generator, random_comparison(generator), left);
  if (choice < 18)
    return binary(problem, F_AND, left, perturb(generator, left));
  const Node *right = random_formula(generator, depth - 1);
  if (choice < 35)
    return binary(problem, F_AND, left, negation(problem, right));
  return binary(problem, choice < 55 ? F_OR : F_STAR, left, right);
}

static const Node *perturb_atom(Generator *generator, const Node *atom) {
  if (!operand_count(atom) || chance(generator->random, 10))
    return atom->guarded ? leaf(generator->problem, F_EMP) : random_comparison(generator);
  Node node = *atom;
  int index = between(generator->random, 0, operand_count(atom) - 1);
  if (node.kind == F_POINTS_TO && node.type == SINGLY) {
    if (index < 2)
      node.operands[index] = random_operand(generator, SINGLY);
    return singly_points_to(generator, node.operands[0], node.operands[1]);
  }
  node.operands[index] = random_operand(generator, operand_type(atom, index));
  return add_node(generator->problem, node);
}

static int part_count(const Node *node) {
  return (node->parts[0] != NULL) + (node->parts[1] != NULL) + (node->parts[2] != NULL);
}

const Node *perturb(Generator *generator, const Node *formula) {
  if (!formula->parts[0])
    return perturb_atom(generator, formula);
  Node node = *formula;
  /* Long stars nest to the left, and their first atoms deserve their share. */
  int index = between(generator->random, 0, part_count(formula) - 1);
  if (formula->parts[0]->kind == formula->kind && chance(generator->random, 40))
    index = 0;
  node.parts[index] = perturb(generator, node.parts[index]);
  return add_node(generator->problem, node);
}

/* A points-to is a list of one cell unless it points at itself. */
static const Node *as_list(Problem *problem, const Node *atom) {
  const Operand *operands = atom->operands;
  Operand third = atom->type == DOUBLY ? operands[0] : operands[2];
  return list(problem, atom->type, operands[0], operands[1], third, operands[2]);
}

static const Node *rewrite_top(Generator *generator, const Node *formula) {
  Problem *problem = generator->problem;
  const Node *left = formula->parts[0];
  const Node *right = formula->parts[1];
  if (formula->kind == F_WAND)
    return negation(problem, binary(problem, F_SEPTRACTION, left, negation(problem, right)));
  if (formula->kind != F_STAR && formula->kind != F_AND && formula->kind != F_OR)
    return formula;
  if (left->kind == formula->kind)
    return binary(problem, formula->kind, left->parts[0],
                  binary(problem, formula->kind, left->parts[1], right));
  if (left->kind == F_OR) {
    const Node *first = binary(problem, formula->kind, left->parts[0], right);
    return binary(problem, F_OR, first, binary(problem, formula->kind, left->parts[1], right));
  }
  return binary(problem, formula->kind, right, left);
}

const Node *rewrite(Generator *generator, const Node *formula, bool weaken) {
  Problem *problem = generator->problem;
  if (weaken && chance(generator->random, 20)) {
    if (formula->kind == F_POINTS_TO && (generator->features & WITH_LISTS))
      return as_list(problem, formula);
    if (formula->kind == F_AND && formula->parts[0]->guarded)
      return rewrite(generator, formula->parts[0], weaken);
    if (formula->guarded && chance(generator->random, 40))
      return binary(problem, F_OR, formula, random_atom(generator));
    if ((generator->features & WITH_UNGUARDED) && chance(generator->random, 50))
      return binary(problem, F_STAR, formula, leaf(problem, F_TRUE));
  }
  Node node = *formula;
  for (int i = 0; i < part_count(formula); i++)
    node.parts[i] = rewrite(generator, node.parts[i], weaken && formula->kind != F_NOT);
  const Node *result = formula->parts[0] ? add_node(problem, node) : formula;
  return chance(generator->random, 50) ? rewrite_top(generator, result) : result;
}
