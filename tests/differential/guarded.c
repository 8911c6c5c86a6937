#include "guarded.h"

#include "chain.h"
#include "recipe.h"

void generate_pointers(Generator *generator) {
  choose_dialect(generator);
  add_variables(generator, SINGLY, scale(generator, 3, 5));
  assert_random(generator, scale(generator, 2, 4));
}

static void boolean_lists(Generator *generator, int singly, int doubly, int nested) {
  choose_dialect(generator);
  generator->features = WITH_LISTS;
  add_variables(generator, SINGLY, singly);
  add_variables(generator, DOUBLY, doubly);
  add_variables(generator, NESTED, nested);
  assert_random(generator, scale(generator, 1, 3));
}

void generate_singly_lists(Generator *generator) {
  boolean_lists(generator, scale(generator, 3, 4), 0, 0);
}

void generate_doubly_lists(Generator *generator) {
  boolean_lists(generator, 0, scale(generator, 3, 4), 0);
}

void generate_nested_lists(Generator *generator) {
  boolean_lists(generator, scale(generator, 1, 2), 0, 2);
}

void generate_mixed_lists(Generator *generator) {
  boolean_lists(generator, scale(generator, 1, 2), 2, scale(generator, 1, 2));
}

/* Inner cells beside a nested list: paths and cycles among the variables of the sort SINGLY. */
static const Node *inner_cells(Generator *generator, int count) {
  const Node *cells = NULL;
  for (int i = 0; i < count; i++) {
    Operand root = {i, 0};
    Operand next = random_operand(generator, SINGLY);
    const Node *atom = chance(generator->random, 60)
                           ? singly_points_to(generator, root, next)
                           : list(generator->problem, SINGLY, root, next, next, next);
    cells = binary(generator->problem, F_STAR, cells, atom);
  }
  return cells;
}

/* A description of the chain `top` with some inner end, beside some inner cells. */
static const Node *nested_view(Generator *generator, const Chain *top, int inner_count) {
  Chain chain = *top;
  for (int i = 0; i < chain.length; i++) {
    if (chance(generator->random, 60))
      chain.thirds[i] = random_operand(generator, SINGLY);
    if (!chain.single[i])
      chain.cells[i] = list(generator->problem, NESTED, chain.joints[i], chain.joints[i + 1],
                            chain.thirds[i], nil_operand());
  }
  const Node *view = coarse_view(generator, &chain, 50);
  return binary(generator->problem, F_STAR, view,
                inner_cells(generator, between(generator->random, 0, inner_count)));
}

void generate_inner_ends(Generator *generator) {
  Problem *problem = generator->problem;
  choose_dialect(generator);
  int inner_count = scale(generator, 2, 3);
  add_variables(generator, SINGLY, inner_count);
  Chain top = random_chain(generator, NESTED, scale(generator, 1, 2));
  const Node *first = nested_view(generator, &top, inner_count);
  if (chance(generator->random, 70))
    first = provided(generator,
                     comparison(problem, F_DISTINCT, NESTED, top.joints[0], top.joints[top.length]),
                     first);
  add_assertion(problem, first);
  if (chance(generator->random, 60))
    add_assertion(problem, nested_view(generator, &top, inner_count));
  /* Ruling out a first cell of each named form leaves unnamed cells as the only way. */
  for (int i = scale(generator, 0, 3); i > 0; i--) {
    Operand down = random_operand(generator, SINGLY);
    Operand end = random_operand(generator, SINGLY);
    Operand sink = top.joints[top.length];
    const Node *cell =
        binary(problem, F_STAR, points_to(problem, NESTED, top.joints[0], sink, down),
               list(problem, SINGLY, down, end, end, end));
    add_assertion(problem, negation(problem, binary(problem, F_STAR, cell,
                                                    inner_cells(generator, i % inner_count))));
  }
  for (int i = scale(generator, 1, 2); i > 0; i--)
    add_assertion(problem, negation(problem, nested_view(generator, &top, inner_count)));
}

void generate_deep_doubly(Generator *generator) {
  Problem *problem = generator->problem;
  choose_dialect(generator);
  Operand first = new_variable(problem, DOUBLY);
  Operand last = new_variable(problem, DOUBLY);
  Operand inside = new_variable(problem, DOUBLY);
  Operand sink = chance(generator->random, 75) ? new_variable(problem, DOUBLY) : nil_operand();
  Operand before =
      chance(generator->random, 75) ? nil_operand() : random_operand(generator, DOUBLY);
  const Node *second_is_inside =
      binary(problem, F_STAR, points_to(problem, DOUBLY, first, inside, before),
             list(problem, DOUBLY, inside, sink, last, first));
  const Node *last_follows_inside =
      binary(problem, F_STAR, list(problem, DOUBLY, first, last, inside, before),
             points_to(problem, DOUBLY, last, sink, inside));
  const Node *left = list(problem, DOUBLY, first, sink, last, before);
  const Node *excluded[] = {second_is_inside, last_follows_inside};
  for (int i = 0; i < 2; i++)
    if (chance(generator->random, 80))
      left = binary(problem, F_AND, left,
                    negation(problem, sometimes_perturbed(generator, excluded[i], 15)));
  const Node *right = list(problem, DOUBLY, first, sink, last, before);
  if (sink.variable != NO_VARIABLE) {
    left = binary(problem, F_STAR, left, points_to(problem, DOUBLY, sink, inside, last));
    right = list(problem, DOUBLY, first, inside, sink, before);
  }
  Operand others[] = {first, last, sink, before};
  for (int i = 0; i < 4; i++)
    if (chance(generator->random, 85))
      left = provided(generator, comparison(problem, F_DISTINCT, DOUBLY, inside, others[i]), left);
  left = sometimes_perturbed(generator, left, 25);
  assert_entailment(generator, left, sometimes_perturbed(generator, right, 25));
}

void generate_views(Generator *generator) {
  Problem *problem = generator->problem;
  choose_dialect(generator);
  Type type = choose_chain_type(generator);
  Chain chain = random_chain(generator, type, scale(generator, 2, type == SINGLY ? 4 : 2));
  const Node *left = coarse_view(generator, &chain, 60);
  const Node *other = sometimes_perturbed(generator, fine_view(generator, &chain), 40);
  int choice = between(generator->random, 0, 2);
  left =
      binary(problem, choice ? F_AND : F_OR, left, choice == 2 ? negation(problem, other) : other);
  const Node *right = sometimes_perturbed(generator, coarse_view(generator, &chain, 60), 30);
  const Node *alternative = coarse_view(generator, &chain, 40);
  assert_entailment(generator, left,
                    binary(problem, F_OR, right, sometimes_perturbed(generator, alternative, 60)));
}
