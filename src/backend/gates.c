#include "backend/gates.h"

#include "backend/sat.h"
#include "backend/smt.h"
#include "util/intern.h"

#include <stdlib.h>

/* A gate's words are its kind, then its operands. An input has none. */
enum { GATE_AND, GATE_SELECT };

typedef struct {
  int variable;    /* in the SAT solver; 0 until a clause needs it */
  bool defined[2]; /* whether its clauses are in, by sign */
  bool value;
} GateState;

typedef struct {
  Prover prover;
  Sat sat;
  Interner gates;
  VECTOR(GateState) states;
  VECTOR(int32_t) key;
  VECTOR(Literal) assertions; /* clauses, each ended by 0, that the solver has yet to get */
  VECTOR(Literal) undefined;  /* literals in clauses whose gates have yet to be defined */
  VECTOR(int) clause;
  bool refuted;
} Gates;

static Gates *gates_of(Prover *prover) {
  return (Gates *)prover;
}

static Literal register_gate(Gates *gates, uint32_t number) {
  if (number == gates->states.count)
    VECTOR_PUSH(gates->prover.arena, &gates->states, (GateState){0});
  return (Literal)number;
}

static Literal new_input(Prover *prover) {
  return register_gate(gates_of(prover), intern_fresh(prover->arena, &gates_of(prover)->gates));
}

static Literal make_gate(Gates *gates, int32_t kind, const Literal *operands, size_t count) {
  Arena *arena = gates->prover.arena;
  gates->key.count = 0;
  VECTOR_PUSH(arena, &gates->key, kind);
  for (size_t i = 0; i < count; i++)
    VECTOR_PUSH(arena, &gates->key, operands[i]);
  return register_gate(gates, intern(arena, &gates->gates, gates->key.items, gates->key.count));
}

static Literal conjoin(Prover *prover, const Literal *literals, size_t count) {
  return make_gate(gates_of(prover), GATE_AND, literals, count);
}

Literal gates_select(Prover *gates, size_t mark) {
  size_t count = 0;
  size_t nonfalse = 0;
  size_t last_nonfalse = 0;
  bool uniform = true;
  for (size_t i = mark; i < gates->pending.count; i += 2) {
    Literal *pairs = &gates->pending.items[mark];
    Literal selector = gates->pending.items[i];
    Literal value = gates->pending.items[i + 1];
    if (selector == LITERAL_FALSE)
      continue;
    if (value != LITERAL_FALSE) {
      nonfalse++;
      last_nonfalse = count;
    }
    uniform &= !count || value == pairs[1];
    pairs[count++] = selector;
    pairs[count++] = value;
  }
  gates->pending.count = mark;
  if (!nonfalse)
    return LITERAL_FALSE;
  const Literal *pairs = &gates->pending.items[mark];
  if (uniform)
    return pairs[1];
  if (nonfalse == 1)
    return prover_and(gates, pairs[last_nonfalse], pairs[last_nonfalse + 1]);
  return make_gate(gates_of(gates), GATE_SELECT, pairs, count);
}

static Interned gate_words(const Gates *gates, Literal literal) {
  return gates->gates.entries.items[abs(literal)];
}

static void add_clause(Prover *prover, const Literal *literals, size_t count) {
  Gates *gates = gates_of(prover);
  gates->refuted |= count == 0;
  for (size_t i = 0; i < count; i++)
    VECTOR_PUSH(prover->arena, &gates->assertions, literals[i]);
  VECTOR_PUSH(prover->arena, &gates->assertions, 0);
}

static Literal import(Prover *prover, Literal atom) {
  Literal input = new_input(prover);
  gates_of(prover)->states.items[input].variable = sat_variable(&gates_of(prover)->sat, atom);
  return input;
}

/* Adds a literal to the clause in hand. If it is true in a model, so must its gate be. */
static void put(Gates *gates, Literal literal, bool needs_definition) {
  if (literal == LITERAL_FALSE)
    return;
  GateState *state = &gates->states.items[abs(literal)];
  if (!state->variable)
    state->variable = sat_variable(&gates->sat, 0);
  VECTOR_PUSH(gates->prover.arena, &gates->clause,
              literal < 0 ? -state->variable : state->variable);
  if (needs_definition && !state->defined[literal < 0]) {
    state->defined[literal < 0] = true;
    VECTOR_PUSH(gates->prover.arena, &gates->undefined, literal);
  }
}

static void end_clause(Gates *gates) {
  VECTOR_PUSH(gates->prover.arena, &gates->clause, 0);
  sat_add(&gates->sat, gates->clause.items, gates->clause.count);
  gates->clause.count = 0;
  gates->prover.terms++;
}

static void imply(Gates *gates, Literal output, Literal first, Literal second) {
  if (first == LITERAL_TRUE || second == LITERAL_TRUE)
    return;
  put(gates, -output, false);
  put(gates, first, true);
  put(gates, second, true);
  end_clause(gates);
}

/* The clauses by which `output` implies what its gate says. */
static void define(Gates *gates, Literal output) {
  Interned gate = gate_words(gates, output);
  if (!gate.words)
    return;
  if (gate.words[0] == GATE_SELECT) {
    for (size_t i = 1; i < gate.count; i += 2)
      imply(gates, output, -gate.words[i], output > 0 ? gate.words[i + 1] : -gate.words[i + 1]);
  } else if (output > 0) {
    for (size_t i = 1; i < gate.count; i++)
      imply(gates, output, gate.words[i], LITERAL_FALSE);
  } else {
    put(gates, -output, false);
    for (size_t i = 1; i < gate.count; i++)
      put(gates, -gate.words[i], true);
    end_clause(gates);
  }
}

static void flush(Gates *gates) {
  for (size_t i = 0; i < gates->assertions.count; i++) {
    if (gates->assertions.items[i])
      put(gates, gates->assertions.items[i], true);
    else
      end_clause(gates);
  }
  gates->assertions.count = 0;
  for (size_t i = 0; i < gates->undefined.count; i++)
    define(gates, gates->undefined.items[i]);
  gates->undefined.count = 0;
}

static bool value(Prover *prover, Literal literal) {
  return gates_of(prover)->states.items[abs(literal)].value == (literal > 0);
}

static bool evaluate_gate(Prover *prover, Interned gate) {
  if (gate.words[0] == GATE_SELECT) {
    for (size_t i = 1; i < gate.count; i += 2)
      if (value(prover, gate.words[i]))
        return value(prover, gate.words[i + 1]);
    return false;
  }
  for (size_t i = 1; i < gate.count; i++)
    if (!value(prover, gate.words[i]))
      return false;
  return true;
}

/* A gate's SAT variable may differ from the gate, being defined in one polarity or none. So values
 * come from the inputs, of which those that the solver never saw are false. */
static void evaluate(Gates *gates) {
  for (Literal number = LITERAL_TRUE + 1; (size_t)number < gates->states.count; number++) {
    GateState *state = &gates->states.items[number];
    Interned gate = gate_words(gates, number);
    state->value = gate.words ? evaluate_gate(&gates->prover, gate)
                              : state->variable && sat_value(&gates->sat, state->variable);
  }
}

static bool assertions_hold(Gates *gates) {
  bool satisfied = false;
  for (size_t i = 0; i < gates->assertions.count; i++) {
    Literal literal = gates->assertions.items[i];
    if (!literal && !satisfied)
      return false;
    satisfied = literal && (satisfied || value(&gates->prover, literal));
  }
  return true;
}

static Result solve(Prover *prover) {
  Gates *gates = gates_of(prover);
  if (gates->refuted)
    return RESULT_UNSAT;
  /* While the assertions hold with every input false, no solver needs to start. */
  if (!gates->sat.variables && !prover->smt) {
    evaluate(gates);
    if (assertions_hold(gates))
      return RESULT_SAT;
  }
  flush(gates);
  Result result = sat_solve(&gates->sat);
  if (result == RESULT_SAT)
    evaluate(gates);
  return result;
}

static void release(Prover *prover) {
  sat_release(&gates_of(prover)->sat);
  if (prover->smt)
    smt_prover(prover->smt)->methods->release(smt_prover(prover->smt));
}

Prover *gates_new(Arena *arena, Smt *smt) {
  static const ProverMethods methods = {new_input, conjoin, add_clause, import,
                                        solve,     value,   release};
  Gates *gates = ARENA_NEW(arena, Gates);
  gates->prover = (Prover){.methods = &methods, .arena = arena, .smt = smt};
  gates->sat = (Sat){.arena = arena, .smt = smt};
  /* Number 0 is no literal, and number 1 is true. */
  new_input(&gates->prover);
  new_input(&gates->prover);
  gates->states.items[LITERAL_TRUE].value = true;
  return &gates->prover;
}
