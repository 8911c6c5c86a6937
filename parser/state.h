/* What the scanner and the grammar share. */
#ifndef ASTRAL_PARSER_STATE_H
#define ASTRAL_PARSER_STATE_H

#include "parser/parser.h"

struct Parser {
  void *scanner;
  const char *text;
  uint32_t length;
  Arena *arena;
  InputError error;
  bool unscannable; /* the scanner met an error of its own */
  const Syntax *command;
  uint32_t tokens; /* read of this command */
  uint32_t depth;  /* open parentheses */
  uint32_t opener; /* the offset of the outermost */
};

/* Siblings, while their parent is not yet made. */
typedef struct {
  Syntax *first, *last;
} Siblings;

/* Records an error, unless there is one. */
void parser_fail(Parser *parser, uint32_t offset, const char *format, ...)
    __attribute__((format(printf, 3, 4)));

/* The token of the command with this name, or the error token. */
int parser_command_token(Parser *parser, Span span);

void scanner_open(Parser *parser, char *text);
void scanner_close(Parser *parser);
int scanner_next(Span *span, void *scanner);

/* Flex ends the current token with a zero byte; this puts the input's own byte back. */
void scanner_restore_text(Parser *parser);

#endif
