/* Writes arbitrary text so that it stays one token of the output's language. A byte that is not
 * part of valid UTF-8 is read as Latin-1, so the output is always valid UTF-8. */
#ifndef ASTRAL_UTIL_ESCAPE_H
#define ASTRAL_UTIL_ESCAPE_H

#include <stdio.h>

/* A JSON string, with its quotes. */
void escape_json(FILE *out, const char *text);

/* An SMT-LIB symbol, between bars unless it is simple. Characters that no symbol can hold, which
 * are the bar and the control characters other than white space, are written as \u{1b}. */
void escape_symbol(FILE *out, const char *name);

/* An SMT-LIB string literal, with its quotes. Control characters are as in a symbol. */
void escape_string(FILE *out, const char *text);

/* Character data, never empty, for an HTML-like label of Graphviz. */
void escape_label(FILE *out, const char *text);

#endif
