/* Builds models from text. */
#ifndef ASTRAL_TESTS_MODELS_H
#define ASTRAL_TESTS_MODELS_H

#include "model/model.h"

/* `facts` is a run of (= CONSTANT TERM) and (pto TERM TERM), applied in order. At first the
 * constant at position i is the element i + 1, or has the default value if its sort is no
 * uninterpreted one. The query must come from test_query, and owns the model. */
Model test_model(const Query *query, const char *facts);

#endif
