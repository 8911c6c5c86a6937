/* Recognises list predicates by the structure of their definitions. */
#ifndef ASTRAL_ANALYSIS_LIST_SHAPE_H
#define ASTRAL_ANALYSIS_LIST_SHAPE_H

#include "logic/predicate.h"
#include "logic/query.h"

/* Whether the predicate, read in these semantics, is one of the three lists; if so, fills `shape`.
 * Names are ignored, as is the order of parameters, fields, disjuncts and conjuncts. Takes bounded
 * time and stack, whatever the body. */
bool list_shape_recognise(const Predicate *predicate, Semantics semantics, ListShape *shape);

#endif
