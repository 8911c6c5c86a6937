/* Families of entailments between symbolic heaps. */
#ifndef ASTRAL_DIFFERENTIAL_ENTAILMENTS_H
#define ASTRAL_DIFFERENTIAL_ENTAILMENTS_H

#include "generate.h"

void generate_singly_entailment(Generator *generator);
void generate_doubly_entailment(Generator *generator);
void generate_nested_entailment(Generator *generator);
void generate_mixed_entailment(Generator *generator);
void generate_clone_entailment(Generator *generator);

/* A chain against a disjunction of goals, some of them under a pure condition. */
void generate_alternatives(Generator *generator);

#endif
