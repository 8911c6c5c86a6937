#include "entailments.h"

#include "chain.h"
#include "recipe.h"

void generate_singly_entailment(Generator *generator) {
  choose_dialect(generator);
  entailment_of_chains(generator, (Type[]){SINGLY}, 1, 5);
}

void generate_doubly_entailment(Generator *generator) {
  choose_dialect(generator);
  entailment_of_chains(generator, (Type[]){DOUBLY}, 1, 3);
}

void generate_nested_entailment(Generator *generator) {
  choose_dialect(generator);
  entailment_of_chains(generator, (Type[]){NESTED}, 1, 3);
}

void generate_mixed_entailment(Generator *generator) {
  choose_dialect(generator);
  Type types[2];
  types[0] = (Type)between(generator->random, SINGLY, NESTED);
  types[1] = (Type)(((int)types[0] + between(generator->random, 1, 2)) % 3);
  entailment_of_chains(generator, types, 2, 2);
}

void generate_clone_entailment(Generator *generator) {
  choose_dialect(generator);
  Type type = chance(generator->random, 50) ? SINGLY : (Type)between(generator->random, 1, 2);
  entailment_of_chains(generator, (Type[]){type, type}, 2, 2);
}

void generate_alternatives(Generator *generator) {
  Problem *problem = generator->problem;
  choose_dialect(generator);
  Type type = choose_chain_type(generator);
  Chain chain = random_chain(generator, type, scale(generator, 2, type == SINGLY ? 4 : 3));
  const Node *left = sometimes_perturbed(generator, fine_view(generator, &chain), 25);
  const Node *right = NULL;
  for (int i = scale(generator, 2, 4); i > 0; i--) {
    const Node *goal = sometimes_perturbed(generator, coarse_view(generator, &chain, 65), 50);
    if (chance(generator->random, 50))
      goal = provided(generator, random_comparison(generator), goal);
    right = binary(problem, F_OR, right, goal);
  }
  assert_entailment(generator, left, right);
}
