/* The test's own formulae. Nothing here, in the generators or in the search uses the solver. */
#ifndef ASTRAL_DIFFERENTIAL_PROBLEM_H
#define ASTRAL_DIFFERENTIAL_PROBLEM_H

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

enum { MAX_VARIABLES = 24, MAX_NODES = 2048, MAX_ASSERTIONS = 12, NO_VARIABLE = -1 };

/* Three sorts of locations, and one of data. */
typedef enum { SINGLY, DOUBLY, NESTED, DATA } Type;

/* What a location of the sort SINGLY holds. */
typedef enum {
  CELL_BARE,      /* a location */
  CELL_RECORD,    /* a location under a constructor */
  CELL_VARIANT,   /* a location under one of two constructors; lists use the first */
  CELL_WITH_DATA, /* a location and a datum */
  CELL_DATA_ONLY, /* a datum */
} CellStyle;

typedef enum { DATA_BOOL, DATA_COLOUR, DATA_INT } DataSort;

/* A variable plus a number. Without a variable it is nil, or for DATA just the number. */
typedef struct {
  int variable, offset;
} Operand;

typedef enum {
  F_TRUE,
  F_EQUAL,
  F_DISTINCT,
  F_LESS,
  F_EMP,
  F_POINTS_TO, /* the root, the next location, and the second field: see second_field_type */
  F_LIST,      /* the root, the sink, the last cell or the inner end, and the predecessor */
  F_NOT,
  F_AND,
  F_OR,
  F_IFF,
  F_XOR,
  F_IMPLIES,
  F_ITE,
  F_STAR,
  F_WAND,
  F_SEPTRACTION,
  F_EXISTS, /* binds its first operand */
} NodeKind;

typedef struct Node Node;
struct Node {
  NodeKind kind;
  Type type;
  Operand operands[4];
  const Node *parts[3];
  bool pure;    /* has one truth value on all heaps */
  bool guarded; /* holds only on cells that its own atoms describe */
  bool has_list, has_exists, has_wand;
  int size; /* how many unnamed cells it can count, lists aside */
};

typedef struct {
  Type type;
  bool bound;
} Variable;

typedef enum { EXPECT_NOTHING, EXPECT_SAT, EXPECT_UNSAT } Expectation;

typedef struct {
  bool precise;  /* the semantics of pure atoms */
  bool built_in; /* Astral's lists, whose dls is strict, in place of SL-COMP's definitions */
  bool integer_locations, address_arithmetic; /* of the sort SINGLY */
  bool has_arithmetic;
  CellStyle cell_style;
  DataSort data_sort;
  Variable variables[MAX_VARIABLES];
  int variable_count;
  Node nodes[MAX_NODES];
  int node_count;
  const Node *assertions[MAX_ASSERTIONS];
  int assertion_count;
  const Node *shared;   /* written once, under a let */
  Expectation expected; /* known by construction */
} Problem;

Operand nil_operand(void);
Operand literal(int number);
Operand new_variable(Problem *problem, Type type);

/* Completes the derived members of a node. */
const Node *add_node(Problem *problem, Node node);
const Node *leaf(Problem *problem, NodeKind kind);
const Node *comparison(Problem *problem, NodeKind kind, Type type, Operand left, Operand right);
const Node *points_to(Problem *problem, Type type, Operand root, Operand next, Operand second);
const Node *list(Problem *problem, Type type, Operand root, Operand sink, Operand third,
                 Operand previous);
const Node *negation(Problem *problem, const Node *part);
/* Either part may be null, and then the result is the other. */
const Node *binary(Problem *problem, NodeKind kind, const Node *left, const Node *right);
void add_assertion(Problem *problem, const Node *formula);

/* A datum or the number of a constructor, the previous location, or the inner list. */
Type second_field_type(Type type);
int operand_count(const Node *node);
Type operand_type(const Node *node, int index);

/* How many values a datum can have; 0 for infinitely many. */
int data_values(const Problem *problem);
/* The same for the second field of a SINGLY cell. */
int second_field_values(const Problem *problem);

#endif
