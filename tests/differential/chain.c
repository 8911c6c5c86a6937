#include "chain.h"

static Operand previous_of(const Chain *chain, int segment) {
  return segment ? chain->thirds[segment - 1] : chain->predecessor;
}

/* A top cell, with its inner list down to `end`. */
static const Node *nested_cell(Generator *generator, Operand root, Operand next, Operand end) {
  Problem *problem = generator->problem;
  if (chance(generator->random, 45))
    return points_to(problem, NESTED, root, next, end);
  Operand down = chance(generator->random, 70) ? new_variable(problem, SINGLY)
                                               : random_operand(generator, SINGLY);
  const Node *inner = chance(generator->random, 50) ? list(problem, SINGLY, down, end, end, end)
                                                    : singly_points_to(generator, down, end);
  return binary(problem, F_STAR, points_to(problem, NESTED, root, next, down), inner);
}

static const Node *single_cell(Generator *generator, const Chain *chain, int segment) {
  Operand root = chain->joints[segment];
  Operand next = chain->joints[segment + 1];
  if (chain->type == SINGLY)
    return singly_points_to(generator, root, next);
  if (chain->type == DOUBLY)
    return points_to(generator->problem, DOUBLY, root, next, previous_of(chain, segment));
  return nested_cell(generator, root, next, chain->thirds[segment]);
}

static const Node *folded(Generator *generator, const Chain *chain, int first, int last) {
  int third = chain->type == NESTED ? between(generator->random, first, last) : last;
  return list(generator->problem, chain->type, chain->joints[first], chain->joints[last + 1],
              chain->thirds[third], previous_of(chain, first));
}

static void choose_ends(Generator *generator, Chain *chain) {
  Problem *problem = generator->problem;
  int end = between(generator->random, 0, 99);
  chain->predecessor = nil_operand();
  if (end < 40) {
    chain->joints[chain->length] = nil_operand();
  } else if (end < 55) {
    chain->joints[chain->length] = chain->joints[0];
    chain->predecessor = chain->thirds[chain->length - 1];
  } else {
    Operand sink = chain->joints[chain->length] = new_variable(problem, chain->type);
    if (end >= 80 && chain->type == SINGLY)
      chain->frame = singly_points_to(generator, sink, random_operand(generator, SINGLY));
    else if (end >= 80)
      chain->frame = points_to(problem, chain->type, sink, nil_operand(),
                               random_operand(generator, second_field_type(chain->type)));
  }
  if (chain->type == DOUBLY && chance(generator->random, 25))
    chain->predecessor = random_operand(generator, DOUBLY);
}

Chain random_chain(Generator *generator, Type type, int length) {
  Chain chain = {.type = type, .length = length};
  Operand inner_end = type == NESTED ? random_operand(generator, SINGLY) : nil_operand();
  for (int i = 0; i < length; i++) {
    chain.joints[i] = new_variable(generator->problem, type);
    chain.single[i] = chance(generator->random, 40);
    if (type == DOUBLY)
      chain.thirds[i] = chain.single[i] ? chain.joints[i] : new_variable(generator->problem, type);
    else if (type == NESTED && chance(generator->random, 20))
      chain.thirds[i] = random_operand(generator, SINGLY);
    else
      chain.thirds[i] = inner_end;
  }
  choose_ends(generator, &chain);
  for (int i = 0; i < length; i++)
    chain.cells[i] =
        chain.single[i] ? single_cell(generator, &chain, i) : folded(generator, &chain, i, i);
  return chain;
}

const Node *fine_view(Generator *generator, const Chain *chain) {
  Problem *problem = generator->problem;
  const Node *view = chain->frame;
  for (int i = 0; i < chain->length; i++)
    view = binary(problem, F_STAR, view, chain->cells[i]);
  for (int i = 0; i < chain->length; i++) {
    int other = chance(generator->random, 50) ? i + 1 : chain->length;
    if (chance(generator->random, 30) && chain->joints[i].variable != chain->joints[other].variable)
      view = provided(
          generator,
          comparison(problem, F_DISTINCT, chain->type, chain->joints[i], chain->joints[other]),
          view);
  }
  return chance(generator->random, 15) ? provided(generator, random_comparison(generator), view)
                                       : view;
}

const Node *coarse_view(Generator *generator, const Chain *chain, int percent) {
  const Node *view = NULL;
  for (int first = 0, last = 0; first < chain->length; first = ++last) {
    while (last + 1 < chain->length && chance(generator->random, percent))
      last++;
    bool kept = first == last && chance(generator->random, 70);
    view = binary(generator->problem, F_STAR, view,
                  kept ? chain->cells[first] : folded(generator, chain, first, last));
  }
  return binary(generator->problem, F_STAR, view, chain->frame);
}
