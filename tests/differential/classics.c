#include "classics.h"

#include "recipe.h"

static const Node *segment(Problem *problem, Operand root, Operand sink) {
  return list(problem, SINGLY, root, sink, nil_operand(), nil_operand());
}

void generate_lasso(Generator *generator) {
  choose_dialect(generator);
  Problem *problem = generator->problem;
  Operand x = new_variable(problem, SINGLY);
  Operand y = new_variable(problem, SINGLY);
  Operand z = new_variable(problem, SINGLY);
  const Node *stem = segment(problem, x, y);
  bool no_lasso = chance(generator->random, 65);
  if (no_lasso) {
    const Node *through = binary(problem, F_STAR, segment(problem, x, z), segment(problem, z, y));
    stem = binary(problem, F_AND, stem, negation(problem, through));
  }
  const Node *left = binary(problem, F_STAR, stem, points_to(problem, SINGLY, y, z, literal(0)));
  const Node *right = segment(problem, x, z);
  if (chance(generator->random, 20))
    right = perturb(generator, right);
  else
    problem->expected = no_lasso ? EXPECT_UNSAT : EXPECT_SAT;
  add_assertion(problem, rewrite(generator, left, false));
  add_assertion(problem, negation(problem, right));
}

enum { MOST_PROPOSITIONS = 5, NO_PROPOSITION = -1 };

/* A boolean formula's reduction, and its truth table: bit i is its value where the propositions
 * that are true are the bits of i. */
typedef struct {
  const Node *reduced;
  uint32_t table;
} Boolean;

typedef struct {
  Generator *generator;
  int count;
  const Node *allocated[MOST_PROPOSITIONS], *optional[MOST_PROPOSITIONS];
  const Node *arbitrary;
} Reduction;

static const Node *arbitrary_without(const Reduction *reduction, int left_out) {
  const Node *star = NULL;
  for (int i = 0; i < reduction->count; i++)
    if (i != left_out)
      star = binary(reduction->generator->problem, F_STAR, star, reduction->optional[i]);
  return star;
}

static uint32_t table_of(int proposition) {
  static const uint32_t tables[] = {0xaaaaaaaa, 0xcccccccc, 0xf0f0f0f0, 0xff00ff00, 0xffff0000};
  return tables[proposition];
}

static Boolean negate(const Reduction *reduction, Boolean formula) {
  Problem *problem = reduction->generator->problem;
  return (Boolean){binary(problem, F_AND, reduction->arbitrary, negation(problem, formula.reduced)),
                   ~formula.table};
}

static Boolean exists(const Reduction *reduction, int proposition, Boolean body) {
  unsigned shift = 1U << proposition;
  uint32_t either = (body.table | body.table >> shift) & ~table_of(proposition);
  return (Boolean){
      binary(reduction->generator->problem, F_STAR, reduction->optional[proposition], body.reduced),
      either | either << shift};
}

static Boolean random_matrix(const Reduction *reduction, int depth) {
  Problem *problem = reduction->generator->problem;
  Random *random = reduction->generator->random;
  if (depth == 0) {
    int proposition = between(random, 0, reduction->count - 1);
    if (chance(random, 50))
      return (Boolean){arbitrary_without(reduction, proposition), ~table_of(proposition)};
    return (Boolean){
        binary(problem, F_STAR, reduction->arbitrary, reduction->allocated[proposition]),
        table_of(proposition)};
  }
  Boolean left = random_matrix(reduction, depth - 1);
  Boolean right = random_matrix(reduction, depth - 1);
  bool conjunction = chance(random, 50);
  Boolean both = {binary(problem, conjunction ? F_AND : F_OR, left.reduced, right.reduced),
                  conjunction ? left.table & right.table : left.table | right.table};
  return chance(random, 15) ? negate(reduction, both) : both;
}

void generate_qbf(Generator *generator) {
  choose_dialect(generator);
  Problem *problem = generator->problem;
  Reduction reduction = {generator, .count = between(generator->random, 2, MOST_PROPOSITIONS)};
  if (generator->small)
    reduction.count = 2;
  const Node *all = NULL;
  for (int i = 0; i < reduction.count; i++) {
    reduction.allocated[i] =
        points_to(problem, SINGLY, new_variable(problem, SINGLY), nil_operand(), literal(0));
    reduction.optional[i] = binary(problem, F_OR, reduction.allocated[i], leaf(problem, F_EMP));
    all = binary(problem, F_STAR, all, reduction.allocated[i]);
  }
  reduction.arbitrary = arbitrary_without(&reduction, NO_PROPOSITION);
  Boolean formula = random_matrix(&reduction, generator->small ? 1 : 3);
  for (int i = reduction.count; i--;)
    formula = chance(generator->random, 50)
                  ? exists(&reduction, i, formula)
                  : negate(&reduction, exists(&reduction, i, negate(&reduction, formula)));
  add_assertion(problem, all);
  add_assertion(problem, formula.reduced);
  problem->expected = formula.table & 1 ? EXPECT_SAT : EXPECT_UNSAT;
}
