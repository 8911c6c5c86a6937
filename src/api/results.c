#include "api/results.h"

#include "model/print.h"
#include "util/capture.h"

#include <string.h>

static const char *copy(Arena *arena, const char *text) {
  return arena_string(arena, text, strlen(text));
}

static const char *model_text(Arena *arena, const Answer *answer,
                              void (*print)(FILE *out, const Query *query, const Model *model)) {
  Capture *text = capture_open(arena);
  print(capture_stream(text), answer->query, answer->outcome.model);
  return capture_close(text);
}

/* The model is printed now, as the script's next command may drop it. */
static bool on_answer(void *context, const Answer *answer) {
  Results *results = context;
  const Outcome *outcome = &answer->outcome;
  Arena *arena = &results->answer_arena;
  arena_release(arena);
  results->verdict = outcome->verdict;
  results->reason = outcome->verdict == VERDICT_UNKNOWN ? copy(arena, outcome->reason) : NULL;
  results->smtlib_model = outcome->model ? model_text(arena, answer, model_print_smtlib) : NULL;
  results->json_model = outcome->model ? model_text(arena, answer, model_print_json) : NULL;
  if (outcome->fault != FAULT_NONE && !results->error)
    results->error = copy(&results->arena, outcome->reason);
  return true;
}

static bool on_response(void *context, const char *text) {
  Results *results = context;
  do
    VECTOR_PUSH(&results->arena, &results->output, *text);
  while (*text++);
  results->output.count--;
  return true;
}

static bool on_diagnostic(void *context, const Diagnostic *diagnostic) {
  Results *results = context;
  if (diagnostic->severity == SEVERITY_ERROR && !results->error)
    results->error = copy(&results->arena, diagnostic->message);
  return true;
}

ScriptListener results_listener(Results *results) {
  return (ScriptListener){on_answer, on_response, on_diagnostic, results};
}

void results_clear(Results *results) {
  arena_release(&results->arena);
  arena_release(&results->answer_arena);
  *results = (Results){0};
}
