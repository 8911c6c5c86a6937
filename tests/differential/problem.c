#include "problem.h"

#include <stdio.h>
#include <stdlib.h>

static void require_room(int count, int capacity) {
  if (count >= capacity) {
    fputs("a generator made too large a problem\n", stderr);
    abort();
  }
}

Operand nil_operand(void) {
  return (Operand){NO_VARIABLE, 0};
}

Operand literal(int number) {
  return (Operand){NO_VARIABLE, number};
}

Operand new_variable(Problem *problem, Type type) {
  require_room(problem->variable_count, MAX_VARIABLES);
  problem->variables[problem->variable_count] = (Variable){.type = type};
  return (Operand){problem->variable_count++, 0};
}

static bool is_comparison(const Node *node) {
  return node->kind == F_EQUAL || node->kind == F_DISTINCT || node->kind == F_LESS;
}

static bool is_guarded(const Problem *problem, const Node *node) {
  bool guarded[3];
  for (int i = 0; i < 3; i++)
    guarded[i] = node->parts[i] && node->parts[i]->guarded;
  switch (node->kind) {
  case F_EMP:
  case F_POINTS_TO:
  case F_LIST:
    return true;
  case F_AND:
    return guarded[0] || guarded[1];
  case F_OR:
  case F_STAR:
    return guarded[0] && guarded[1];
  case F_ITE:
    return guarded[1] && guarded[2];
  case F_EXISTS:
    return guarded[0];
  default:
    return is_comparison(node) && problem->precise;
  }
}

const Node *add_node(Problem *problem, Node node) {
  bool boolean = node.kind >= F_NOT && node.kind <= F_ITE;
  node.pure = boolean || node.kind == F_TRUE || (is_comparison(&node) && !problem->precise);
  node.guarded = is_guarded(problem, &node);
  node.has_list = node.kind == F_LIST;
  node.has_exists = node.kind == F_EXISTS;
  node.has_wand = node.kind == F_WAND || node.kind == F_SEPTRACTION;
  node.size = node.parts[0] || node.pure ? 0 : 1;
  for (int i = 0; i < 3 && node.parts[i]; i++) {
    const Node *part = node.parts[i];
    node.pure &= part->pure;
    node.has_list |= part->has_list;
    node.has_exists |= part->has_exists;
    node.has_wand |= part->has_wand;
    if (node.kind == F_STAR)
      node.size += part->size;
    else if (part->size > node.size)
      node.size = part->size;
  }
  require_room(problem->node_count, MAX_NODES);
  problem->nodes[problem->node_count] = node;
  return &problem->nodes[problem->node_count++];
}

const Node *leaf(Problem *problem, NodeKind kind) {
  return add_node(problem, (Node){.kind = kind});
}

const Node *comparison(Problem *problem, NodeKind kind, Type type, Operand left, Operand right) {
  return add_node(problem, (Node){.kind = kind, .type = type, .operands = {left, right}});
}

const Node *points_to(Problem *problem, Type type, Operand root, Operand next, Operand second) {
  Node node = {.kind = F_POINTS_TO, .type = type, .operands = {root, next, second}};
  return add_node(problem, node);
}

const Node *list(Problem *problem, Type type, Operand root, Operand sink, Operand third,
                 Operand previous) {
  Node node = {.kind = F_LIST, .type = type, .operands = {root, sink, third, previous}};
  return add_node(problem, node);
}

const Node *negation(Problem *problem, const Node *part) {
  return add_node(problem, (Node){.kind = F_NOT, .parts = {part}});
}

const Node *binary(Problem *problem, NodeKind kind, const Node *left, const Node *right) {
  if (!left || !right)
    return left ? left : right;
  return add_node(problem, (Node){.kind = kind, .parts = {left, right}});
}

void add_assertion(Problem *problem, const Node *formula) {
  require_room(problem->assertion_count, MAX_ASSERTIONS);
  problem->assertions[problem->assertion_count++] = formula;
}

Type second_field_type(Type type) {
  static const Type types[] = {[SINGLY] = DATA, [DOUBLY] = DOUBLY, [NESTED] = SINGLY};
  return types[type];
}

int operand_count(const Node *node) {
  static const int of_list[] = {[SINGLY] = 2, [DOUBLY] = 4, [NESTED] = 3};
  if (node->kind == F_LIST)
    return of_list[node->type];
  if (node->kind == F_POINTS_TO)
    return 3;
  return is_comparison(node) ? 2 : 0;
}

Type operand_type(const Node *node, int index) {
  return index == 2 ? second_field_type(node->type) : node->type;
}

int data_values(const Problem *problem) {
  static const int counts[] = {[DATA_BOOL] = 2, [DATA_COLOUR] = 3, [DATA_INT] = 0};
  return counts[problem->data_sort];
}

int second_field_values(const Problem *problem) {
  if (problem->cell_style == CELL_BARE || problem->cell_style == CELL_RECORD)
    return 1;
  return problem->cell_style == CELL_VARIANT ? 2 : data_values(problem);
}
