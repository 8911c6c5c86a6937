/* The three ways to run commands: a whole file, a stream, and text from memory. */
#include "script/check_sat.h"
#include "script/commands.h"
#include "script/input.h"
#include "solve/solve.h"
#include "util/memory.h"

#include <errno.h>
#include <stdlib.h>

/* The commands of a larger file are parsed twice, so that their trees need not all be kept. */
enum { KEPT_FILE_BYTES = 1 << 20 };

Script *script_new(const ScriptOptions *options, ScriptListener listener) {
  Script *script = memory_resize(NULL, 1, sizeof *script);
  *script = (Script){.options = options, .listener = listener, .solve = solve};
  /* With this the scratch arena keeps its first block from one command to the next. */
  arena_allocate(&script->scratch, 0, 1);
  return script;
}

void script_delete(Script *script) {
  if (!script)
    return;
  environment_release(&script->environment);
  arena_release(&script->scratch);
  free(script);
}

static void set_text(Script *script, const Buffer *text) {
  script->source.text = text->bytes;
  script->source.length = text->length;
}

/* Reports the parser's error, and says whether there was none. */
static bool has_parsed(Script *script, InputError error) {
  if (error.message)
    script_report(script, SEVERITY_ERROR, error.offset, error.message);
  return !error.message;
}

/* Where a file's queries and assertions are, as numbers of commands from 1. */
typedef struct {
  size_t first_assertion, last_check; /* 0 for none */
  size_t count;                       /* before any `exit` */
  VECTOR(const Syntax *) commands;    /* all of them, or none */
} Outline;

/* For text to which the rules for files do not apply. */
static const Outline no_outline = {.count = SIZE_MAX};

/* SL-COMP's files have such a query, and its scoring takes two verdicts for none. */
static bool is_early_check(const Outline *outline, const Syntax *command, size_t number) {
  return command->kind == COMMAND_CHECK_SAT && number < outline->last_check &&
         (!outline->first_assertion || number < outline->first_assertion);
}

/* Runs the text's commands as they are parsed, up to the first error. */
static bool parse_and_run(Script *script, Buffer *text, const Outline *outline) {
  Parser *parser = parser_new(text->bytes, text->length);
  Arena mark = script->scratch;
  bool succeeded = true;
  for (size_t number = 1; number <= outline->count && succeeded && !script->stopped; number++) {
    InputError error;
    const Syntax *command = parser_next(parser, &script->scratch, &error);
    if (!command) {
      succeeded = has_parsed(script, error);
      break;
    }
    succeeded = is_early_check(outline, command, number) || command_run(script, command);
    arena_rewind(&script->scratch, mark);
  }
  arena_rewind(&script->scratch, mark);
  parser_delete(parser);
  return succeeded;
}

static bool run_kept(Script *script, const Outline *outline) {
  Arena mark = script->scratch;
  bool succeeded = true;
  for (size_t i = 0; i < outline->commands.count && succeeded && !script->stopped; i++) {
    const Syntax *command = outline->commands.items[i];
    succeeded = is_early_check(outline, command, i + 1) || command_run(script, command);
    arena_rewind(&script->scratch, mark);
  }
  return succeeded;
}

/* Parses a whole file, up to its `exit`, so that one with a syntax error gives no verdict. */
static bool read_outline(Script *script, Buffer *text, Outline *outline, const Syntax **exit) {
  Parser *parser = parser_new(text->bytes, text->length);
  Arena mark = script->scratch;
  InputError error = {0};
  for (const Syntax *command = NULL; (command = parser_next(parser, &script->scratch, &error));) {
    if (command->kind == COMMAND_EXIT) {
      *exit = command;
      break;
    }
    outline->count++;
    if (command->kind == COMMAND_ASSERT && !outline->first_assertion)
      outline->first_assertion = outline->count;
    if (command->kind == COMMAND_CHECK_SAT || command->kind == COMMAND_CHECK_SAT_ASSUMING)
      outline->last_check = outline->count;
    if (text->length <= KEPT_FILE_BYTES)
      VECTOR_PUSH(&script->scratch, &outline->commands, command);
    else
      arena_rewind(&script->scratch, mark);
  }
  parser_delete(parser);
  return has_parsed(script, error);
}

static void finish_file(Script *script, const Outline *outline) {
  if (!outline->last_check && outline->first_assertion) {
    script_report(script, SEVERITY_WARNING, NOWHERE,
                  "there is no (check-sat); answering as if one stood at the end");
    if (!script->stopped)
      check_sat(script, NULL, NULL, NOWHERE);
  } else if (!outline->last_check) {
    script_report(script, SEVERITY_WARNING, NOWHERE, "there is no assertion and no (check-sat)");
  } else if (outline->last_check < outline->first_assertion) {
    script_report(script, SEVERITY_WARNING, NOWHERE, "no (check-sat) follows the assertions");
  }
}

static bool run_file_text(Script *script, Buffer *text) {
  set_text(script, text);
  Outline outline = {0};
  const Syntax *exit = NULL;
  if (!read_outline(script, text, &outline, &exit))
    return false;
  if (outline.commands.count ? !run_kept(script, &outline) : !parse_and_run(script, text, &outline))
    return false;
  finish_file(script, &outline);
  return !exit || command_run(script, exit);
}

/* Reports a failure to read, and says whether there was none. */
static bool was_read(Script *script, InputStatus status, const char *what) {
  char cause[128];
  Arena *arena = &script->scratch;
  if (status == INPUT_FAILED)
    script_report(script, SEVERITY_ERROR, NOWHERE,
                  arena_format(arena, "cannot read: %s", strerror_r(errno, cause, sizeof cause)));
  if (status == INPUT_TOO_LARGE)
    script_report(script, SEVERITY_ERROR, NOWHERE,
                  arena_format(arena, "%s passes the limit of %d MB", what, INPUT_LIMIT >> 20));
  return status == INPUT_TEXT || status == INPUT_END;
}

static bool run_stream(Script *script, int descriptor, Buffer *command) {
  CommandStream stream = {.descriptor = descriptor};
  InputStatus status = INPUT_END;
  bool succeeded = true;
  while (!script->stopped && (status = stream_next(&stream, command)) == INPUT_TEXT) {
    set_text(script, command);
    succeeded = parse_and_run(script, command, &no_outline) && succeeded;
    script->source.start = source_position(&script->source, command->length);
  }
  succeeded = was_read(script, status, "a command") && succeeded;
  stream_release(&stream);
  return succeeded;
}

/* Returns the mark for end_run. */
static Arena begin_run(Script *script, const char *name) {
  script->source = (Source){.name = name};
  script->stopped = false;
  return script->scratch;
}

static void end_run(Script *script, Arena mark, Buffer *text) {
  arena_rewind(&script->scratch, mark);
  script->source = (Source){0};
  free(text->bytes);
}

bool script_run_file(Script *script, const char *name, int descriptor) {
  Arena mark = begin_run(script, name);
  Buffer text = {0};
  bool succeeded = script->options->incremental
                       ? run_stream(script, descriptor, &text)
                       : was_read(script, input_read_all(descriptor, &text), "the input") &&
                             run_file_text(script, &text);
  end_run(script, mark, &text);
  return succeeded;
}

bool script_run_text(Script *script, const char *name, const char *text, size_t length) {
  Arena mark = begin_run(script, name);
  Buffer decoded = {0};
  bool succeeded =
      was_read(script, length > INPUT_LIMIT ? INPUT_TOO_LARGE : INPUT_TEXT, "the input");
  if (succeeded) {
    decode(&(SavedAs){SAVED_UNKNOWN}, text, length, true, &decoded);
    set_text(script, &decoded);
    succeeded = parse_and_run(script, &decoded, &no_outline);
  }
  end_run(script, mark, &decoded);
  return succeeded;
}

void script_check(Script *script) {
  Arena mark = begin_run(script, "check-sat");
  check_sat(script, NULL, NULL, NOWHERE);
  end_run(script, mark, &(Buffer){0});
}
