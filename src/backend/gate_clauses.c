/* Turns gates into clauses, after Plaisted and Greenbaum. */
#include "backend/gate_state.h"

enum { INLINING_DEPTH = 16, SHORT_CLAUSE = 3 };

/* Appends a literal to the clause in hand. */
static void put(Gates *gates, Literal literal) {
  GateState *state = &gates->states.items[abs(literal)];
  if (!state->variable)
    state->variable = sat_variable(&gates->sat, 0);
  VECTOR_PUSH(gates->prover.arena, &gates->clause,
              literal < 0 ? -state->variable : state->variable);
}

/* A gate with one use needs no variable: its clauses can stand in its place. */
static bool can_inline(const Gates *gates, Literal literal, size_t depth) {
  const GateState *state = &gates->states.items[abs(literal)];
  return state->uses < 2 && !state->variable && depth < INLINING_DEPTH &&
         gate_words(gates, literal).words;
}

static void put_disjunct(Gates *gates, Literal literal, size_t depth) {
  if (literal == LITERAL_FALSE)
    return;
  Interned gate = gate_words(gates, literal);
  if (literal < 0 && can_inline(gates, literal, depth) && gate.words[0] == GATE_AND) {
    for (size_t i = 1; i < gate.count; i++)
      put_disjunct(gates, -gate.words[i], depth + 1);
    return;
  }
  put(gates, literal);
  bool *defined = &gates->states.items[abs(literal)].defined[literal < 0];
  if (!*defined)
    VECTOR_PUSH(gates->prover.arena, &gates->undefined, literal);
  *defined = true;
}

static void emit_gate(Gates *gates, Literal output, size_t depth);

/* Emits that the clause in hand or the literal holds, and leaves the clause as it was. */
static void emit(Gates *gates, Literal literal, size_t depth) {
  size_t length = gates->clause.count;
  if (length <= SHORT_CLAUSE && can_inline(gates, literal, depth)) {
    emit_gate(gates, literal, depth + 1);
  } else if (literal != LITERAL_TRUE) {
    put_disjunct(gates, literal, depth);
    sat_add(&gates->sat, gates->clause.items, gates->clause.count);
    gates->prover.terms++;
  }
  gates->clause.count = length;
}

/* Likewise for the disjunction of `sign` times each literal. */
static void emit_any(Gates *gates, const Literal *literals, size_t count, int sign, size_t depth) {
  size_t length = gates->clause.count;
  for (size_t i = 0; i + 1 < count; i++)
    put_disjunct(gates, sign * literals[i], depth);
  emit(gates, sign * literals[count - 1], depth);
  gates->clause.count = length;
}

/* Likewise for what a gate says of its operands. */
static void emit_gate(Gates *gates, Literal output, size_t depth) {
  Interned gate = gate_words(gates, output);
  if (gate.words[0] == GATE_SELECT) {
    for (size_t i = 1; i < gate.count; i += 2) {
      Literal chosen = output > 0 ? gate.words[i + 1] : -gate.words[i + 1];
      if (chosen != LITERAL_TRUE)
        emit_any(gates, (Literal[]){-gate.words[i], chosen}, 2, 1, depth);
    }
  } else if (output > 0) {
    for (size_t i = 1; i < gate.count; i++)
      emit(gates, gate.words[i], depth);
  } else {
    emit_any(gates, gate.words + 1, gate.count - 1, -1, depth);
  }
}

void gates_flush(Gates *gates) {
  for (size_t start = 0, end = 0; end < gates->assertions.count; end++)
    if (!gates->assertions.items[end]) {
      emit_any(gates, &gates->assertions.items[start], end - start, 1, 0);
      start = end + 1;
    }
  gates->assertions.count = 0;
  /* If a literal is true in a model, so must its gate be. */
  for (size_t i = 0; i < gates->undefined.count; i++) {
    Literal output = gates->undefined.items[i];
    if (!gate_words(gates, output).words)
      continue;
    put(gates, -output);
    emit_gate(gates, output, 0);
    gates->clause.count = 0;
  }
  gates->undefined.count = 0;
}
