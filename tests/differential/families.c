#include "families.h"

#include "chain.h"
#include "classics.h"
#include "search.h"

/* A size from `least` to `most`; the least for slow procedures. */
static int scale(Generator *generator, int least, int most) {
  return generator->small ? least : between(generator->random, least, most);
}

/* SL-COMP's definitions, or the built-in lists in either semantics. */
static void choose_dialect(Generator *generator) {
  Problem *problem = generator->problem;
  problem->built_in = chance(generator->random, 45);
  problem->precise = problem->built_in && chance(generator->random, 60);
  problem->cell_style =
      problem->built_in || chance(generator->random, 30) ? CELL_BARE : CELL_RECORD;
}

static const Node *sometimes_perturbed(Generator *generator, const Node *formula, int percent) {
  return chance(generator->random, percent) ? perturb(generator, formula) : formula;
}

static void assert_entailment(Generator *generator, const Node *left, const Node *right) {
  add_assertion(generator->problem, left);
  add_assertion(generator->problem, negation(generator->problem, right));
}

/* Most random formulae contradict themselves, and would entail anything. */
static const Node *mostly_satisfiable_formula(Generator *generator, int depth) {
  enum { ATTEMPTS = 6, EFFORT = 2000 };
  Problem *problem = generator->problem;
  int node_count = problem->node_count;
  for (int attempt = chance(generator->random, 8) ? ATTEMPTS : 1;; attempt++) {
    const Node *formula = random_formula(generator, depth);
    if (attempt == ATTEMPTS)
      return formula;
    Finding finding;
    add_assertion(problem, formula);
    search(problem, EFFORT, generator->random, &finding);
    problem->assertion_count--;
    if (finding.found)
      return formula;
    problem->node_count = node_count;
  }
}

/* A random formula alone, beside a variant of itself, or against one. */
static void assert_random(Generator *generator, int depth) {
  const Node *left = mostly_satisfiable_formula(generator, depth);
  int choice = between(generator->random, 0, 99);
  if (choice < 12) {
    add_assertion(generator->problem, left);
  } else if (choice < 22) {
    add_assertion(generator->problem, left);
    add_assertion(generator->problem, perturb(generator, rewrite(generator, left, false)));
  } else if (choice < 32) {
    assert_entailment(generator, left, random_formula(generator, depth));
  } else if (choice < 47) {
    assert_entailment(generator, rewrite(generator, left, true), left);
  } else {
    const Node *right = rewrite(generator, left, chance(generator->random, 60));
    assert_entailment(generator, left, sometimes_perturbed(generator, right, 75));
  }
}

static void pointers(Generator *generator) {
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

static void singly_lists(Generator *generator) {
  boolean_lists(generator, scale(generator, 3, 4), 0, 0);
}

static void doubly_lists(Generator *generator) {
  boolean_lists(generator, 0, scale(generator, 3, 4), 0);
}

static void nested_lists(Generator *generator) {
  boolean_lists(generator, scale(generator, 1, 2), 0, 2);
}

static void mixed_lists(Generator *generator) {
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

/* One heap is several nested lists at once, with different inner ends, and is not some others. */
static void inner_ends(Generator *generator) {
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

/* A doubly-linked list that may hold the named cell `inside`, but not next to either end. */
static void deep_doubly(Generator *generator) {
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

/* Entailments between symbolic heaps, with one chain for each of the types. */
static void entailment_of_chains(Generator *generator, const Type *types, int count, int longest) {
  Problem *problem = generator->problem;
  const Node *left = NULL;
  const Node *right = NULL;
  for (int i = 0; i < count; i++) {
    if (types[i] == NESTED)
      add_variables(generator, SINGLY, scale(generator, 1, count > 1 ? 1 : 2));
    Chain chain = random_chain(generator, types[i], scale(generator, longest > 2 ? 2 : 1, longest));
    left = binary(problem, F_STAR, left, fine_view(generator, &chain));
    right = binary(problem, F_STAR, right, coarse_view(generator, &chain, 65));
  }
  left = sometimes_perturbed(generator, left, 15);
  if (chance(generator->random, 8))
    add_assertion(problem, perturb(generator, left));
  else if (chance(generator->random, 8))
    assert_entailment(generator, right, left);
  else
    assert_entailment(generator, left, sometimes_perturbed(generator, right, 20));
}

static void singly_entailment(Generator *generator) {
  choose_dialect(generator);
  entailment_of_chains(generator, (Type[]){SINGLY}, 1, 5);
}

static void doubly_entailment(Generator *generator) {
  choose_dialect(generator);
  entailment_of_chains(generator, (Type[]){DOUBLY}, 1, 3);
}

static void nested_entailment(Generator *generator) {
  choose_dialect(generator);
  entailment_of_chains(generator, (Type[]){NESTED}, 1, 3);
}

static void mixed_entailment(Generator *generator) {
  choose_dialect(generator);
  Type types[2];
  types[0] = (Type)between(generator->random, SINGLY, NESTED);
  types[1] = (Type)(((int)types[0] + between(generator->random, 1, 2)) % 3);
  entailment_of_chains(generator, types, 2, 2);
}

static void clone_entailment(Generator *generator) {
  choose_dialect(generator);
  Type type = chance(generator->random, 50) ? SINGLY : (Type)between(generator->random, 1, 2);
  entailment_of_chains(generator, (Type[]){type, type}, 2, 2);
}

/* Boolean combinations of descriptions of one chain. */
static void views(Generator *generator) {
  Problem *problem = generator->problem;
  choose_dialect(generator);
  Type type = (Type)between(generator->random, SINGLY, NESTED);
  add_variables(generator, SINGLY, type == NESTED);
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

static void choose_data(Generator *generator) {
  Problem *problem = generator->problem;
  problem->data_sort = (DataSort)between(generator->random, DATA_BOOL, DATA_INT);
  problem->cell_style = chance(generator->random, 30) ? CELL_VARIANT : CELL_WITH_DATA;
  if (problem->cell_style == CELL_WITH_DATA)
    add_variables(generator, DATA, between(generator->random, 0, 2));
}

static void records(Generator *generator) {
  choose_data(generator);
  generator->features = chance(generator->random, 60) ? WITH_LISTS : 0;
  if (generator->features && chance(generator->random, 40)) {
    entailment_of_chains(generator, (Type[]){SINGLY}, 1, 3);
    return;
  }
  add_variables(generator, SINGLY, 3);
  assert_random(generator, scale(generator, 2, 3));
}

/* Without lists: either semantics, and cells of every style, the finite ones too. */
static void choose_cells(Generator *generator) {
  if (chance(generator->random, 60)) {
    choose_dialect(generator);
    return;
  }
  choose_data(generator);
  if (generator->problem->cell_style == CELL_WITH_DATA && chance(generator->random, 70))
    generator->problem->cell_style = CELL_DATA_ONLY;
}

static void unguarded(Generator *generator) {
  choose_cells(generator);
  generator->features = WITH_UNGUARDED;
  add_variables(generator, SINGLY, scale(generator, 2, 3));
  assert_random(generator, scale(generator, 2, 3));
}

/* At least this many cells, some of them described. */
static const Node *at_least(Generator *generator, int count) {
  Problem *problem = generator->problem;
  const Node *star = NULL;
  for (int i = 0; i < count; i++) {
    const Node *part = negation(problem, leaf(problem, F_EMP));
    if (chance(generator->random, 15))
      part = random_points_to(generator);
    else if (chance(generator->random, 15))
      part = binary(problem, F_AND, part, negation(problem, random_points_to(generator)));
    star = binary(problem, F_STAR, star, part);
  }
  return star;
}

static void counting(Generator *generator) {
  Problem *problem = generator->problem;
  choose_cells(generator);
  add_variables(generator, SINGLY, 2);
  int count = scale(generator, 2, 5);
  const Node *left = at_least(generator, count);
  const Node *right = at_least(generator, count + between(generator->random, -1, 1));
  if (chance(generator->random, 25)) {
    NodeKind kind = chance(generator->random, 50) ? F_WAND : F_SEPTRACTION;
    const Node *some = at_least(generator, 1);
    const Node *one = binary(problem, F_AND, some, negation(problem, at_least(generator, 2)));
    right = binary(problem, kind, one, binary(problem, F_STAR, right, at_least(generator, 1)));
  }
  assert_entailment(generator, left, right);
}

static void wands_with(Generator *generator, unsigned features) {
  Problem *problem = generator->problem;
  generator->features = features;
  add_variables(generator, SINGLY, features & WITH_UNGUARDED ? 2 : 3);
  if (chance(generator->random, 70)) {
    assert_random(generator, scale(generator, 2, features & WITH_LISTS ? 2 : 3));
    return;
  }
  /* The adjunction between star and wand, in either direction. */
  const Node *frame = random_formula(generator, 1);
  const Node *part = random_formula(generator, 1);
  bool unit = chance(generator->random, 50);
  const Node *inner = binary(problem, unit ? F_STAR : F_WAND, part, frame);
  const Node *outer = binary(problem, unit ? F_WAND : F_STAR, part, inner);
  outer = sometimes_perturbed(generator, outer, 70);
  assert_entailment(generator, unit ? frame : outer, unit ? outer : frame);
}

static void guarded_wands(Generator *generator) {
  choose_cells(generator);
  wands_with(generator, WITH_WANDS);
}

static void unguarded_wands(Generator *generator) {
  choose_cells(generator);
  wands_with(generator, WITH_WANDS | WITH_UNGUARDED);
}

static void arithmetic(Generator *generator) {
  Problem *problem = generator->problem;
  problem->data_sort = DATA_INT;
  problem->integer_locations = chance(generator->random, 50);
  problem->has_arithmetic = !problem->integer_locations || chance(generator->random, 60);
  problem->address_arithmetic = problem->integer_locations && problem->has_arithmetic;
  problem->cell_style = chance(generator->random, 50) ? CELL_WITH_DATA : CELL_BARE;
  static const unsigned features[] = {0, WITH_UNGUARDED, WITH_WANDS, WITH_LISTS};
  generator->features = features[between(generator->random, 0, 3)];
  add_variables(generator, SINGLY, scale(generator, 2, 3));
  add_variables(generator, DATA, problem->integer_locations ? 1 : 2);
  assert_random(generator, 2);
  if (chance(generator->random, 50))
    add_assertion(problem, random_comparison(generator));
}

static void lists_beyond(Generator *generator) {
  Problem *problem = generator->problem;
  choose_dialect(generator);
  if (chance(generator->random, 35)) {
    wands_with(generator, WITH_LISTS | WITH_WANDS);
  } else if (chance(generator->random, 50)) {
    generator->features = WITH_LISTS | WITH_UNGUARDED;
    add_variables(generator, SINGLY, 3);
    assert_random(generator, 2);
  } else {
    /* A frame query: some segments of a chain, and anything. */
    Type type = (Type)between(generator->random, SINGLY, NESTED);
    add_variables(generator, SINGLY, type == NESTED);
    Chain chain = random_chain(generator, type, 2);
    const Node *left = fine_view(generator, &chain);
    if (chance(generator->random, 30))
      left = binary(problem, F_STAR, left, leaf(problem, F_TRUE));
    chain.length = between(generator->random, 1, 2);
    chain.frame = chance(generator->random, 50) ? leaf(problem, F_TRUE)
                                                : negation(problem, leaf(problem, F_EMP));
    assert_entailment(generator, left,
                      sometimes_perturbed(generator, coarse_view(generator, &chain, 60), 30));
  }
}

static void quantified(Generator *generator) {
  Problem *problem = generator->problem;
  choose_dialect(generator);
  generator->features = chance(generator->random, 60) ? WITH_LISTS : 0;
  add_variables(generator, SINGLY, 2);
  Operand bound = new_variable(problem, SINGLY);
  const Node *body = random_formula(generator, 1);
  if (chance(generator->random, 50))
    body = binary(problem, F_STAR,
                  singly_points_to(generator, bound, random_operand(generator, SINGLY)), body);
  problem->variables[bound.variable].bound = true;
  const Node *exists = add_node(problem, (Node){F_EXISTS, SINGLY, {bound}, .parts = {body}});
  const Node *left = exists;
  if (chance(generator->random, 50)) {
    problem->shared = exists;
    left = binary(problem, chance(generator->random, 80) ? F_STAR : F_AND, exists, exists);
  }
  if (chance(generator->random, 50)) {
    NodeKind kind = chance(generator->random, 70) ? F_STAR : F_AND;
    left = binary(problem, kind, left, random_formula(generator, 1));
  }
  assert_entailment(generator, left, random_formula(generator, scale(generator, 1, 2)));
}

static void lasso(Generator *generator) {
  choose_dialect(generator);
  generate_lasso(generator);
}

static void qbf(Generator *generator) {
  choose_dialect(generator);
  generate_qbf(generator);
}

const Family families[FAMILY_COUNT] = {
    {"pointers", pointers, false},
    {"sls", singly_lists, false},
    {"dls", doubly_lists, false},
    {"nls", nested_lists, false},
    {"mixed", mixed_lists, false},
    {"inner-ends", inner_ends, false},
    {"deep-dls", deep_doubly, false},
    {"views", views, false},
    {"sls-entailment", singly_entailment, false},
    {"dls-entailment", doubly_entailment, false},
    {"nls-entailment", nested_entailment, false},
    {"mixed-entailment", mixed_entailment, false},
    {"clones", clone_entailment, false},
    {"records", records, false},
    {"unguarded", unguarded, false},
    {"counting", counting, false},
    {"guarded-wands", guarded_wands, false},
    {"unguarded-wands", unguarded_wands, false},
    {"arithmetic", arithmetic, false},
    {"lists-beyond", lists_beyond, true},
    {"exists", quantified, false},
    {"lasso", lasso, false},
    {"qbf", qbf, false},
};
