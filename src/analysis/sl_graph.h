/* The SL-graph (section 6 of the paper): relations that hold in every model of a formula. Its size
 * is linear in the formula's. */
#ifndef ASTRAL_ANALYSIS_SL_GRAPH_H
#define ASTRAL_ANALYSIS_SL_GRAPH_H

#include "analysis/facts.h"
#include "util/partition.h"

typedef struct FactList {
  const Fact *fact;
  const struct FactList *next;
} FactList;

/* What is known of one class of must-equal variables. */
typedef struct {
  const Fact *pointer;         /* a points-to rooted here */
  const FactList *allocations; /* points-to and non-empty lists that hold this cell */
  const FactList *groups;      /* the n-ary distincts that it is in */
} Vertex;

typedef struct {
  const Signature *signature;
  /* Its points-to facts are the must-pointers, its lists the must-paths, and facts_disjoint is
   * must-disjointness. */
  Facts facts;
  Partition classes;
  Vertex *vertices; /* by the id of a representative */
  Map disequalities, memberships;
  bool merged;        /* some class has two members */
  bool contradictory; /* the formula has no model; the rest is then incomplete */
} SlGraph;

const SlGraph *sl_graph_new(const Signature *signature, const Formula *formula);

/* The leader of the variable's class under must-equality: its literal or nil, if it has one. */
const Variable *representative(const SlGraph *graph, const Variable *variable);

bool must_differ(const SlGraph *graph, const Variable *left, const Variable *right);
bool must_be_allocated(const SlGraph *graph, const Variable *variable);

/* A points-to that must hold at the variable, or null. */
const Formula *must_pointer(const SlGraph *graph, const Variable *variable);

/* Whether a points-to or list atom, where it holds, must hold a cell. */
bool must_be_nonempty(const SlGraph *graph, const Formula *atom);

#endif
