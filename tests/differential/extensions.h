/* Families beyond the paper's logic: data, unguarded negation, wands and quantifiers. */
#ifndef ASTRAL_DIFFERENTIAL_EXTENSIONS_H
#define ASTRAL_DIFFERENTIAL_EXTENSIONS_H

#include "generate.h"

void generate_records(Generator *generator);
void generate_unguarded(Generator *generator);
void generate_counting(Generator *generator);
void generate_guarded_wands(Generator *generator);
void generate_unguarded_wands(Generator *generator);
void generate_arithmetic(Generator *generator);
void generate_lists_beyond(Generator *generator);
void generate_quantified(Generator *generator);

#endif
