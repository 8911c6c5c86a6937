#include "util/escape.h"

#include "util/utf8.h"

#include <string.h>

/* Reads one character and moves `*text` past it. */
static uint32_t read_character(const char **text) {
  Character character = utf8_read(*text, strnlen(*text, UTF8_LONGEST));
  *text += character.size;
  return character.code;
}

static void write_character(FILE *out, uint32_t code) {
  char bytes[UTF8_LONGEST];
  fwrite(bytes, 1, utf8_write(bytes, code), out);
}

static bool is_control(uint32_t code) {
  return code < 0x20 || (code >= 0x7f && code < 0xa0);
}

void escape_json(FILE *out, const char *text) {
  fputc('"', out);
  while (*text) {
    uint32_t code = read_character(&text);
    if (code == '"' || code == '\\')
      fprintf(out, "\\%c", (int)code);
    else if (code == '\n')
      fputs("\\n", out);
    else if (is_control(code) || code == 0x2028 || code == 0x2029) /* these two end lines too */
      fprintf(out, "\\u%04x", code);
    else
      write_character(out, code);
  }
  fputc('"', out);
}

/* SMT-LIB 2.6, section 3.1: these, and the names of commands. */
static bool is_reserved(const char *name) {
  static const char words[] =
      " ! _ as BINARY DECIMAL exists forall HEXADECIMAL let match NUMERAL par STRING assert"
      " check-sat check-sat-assuming declare-const declare-datatype declare-datatypes declare-fun"
      " declare-heap declare-sort define-fun define-fun-rec define-funs-rec define-sort echo exit"
      " get-assertions get-assignment get-info get-model get-option get-proof"
      " get-unsat-assumptions get-unsat-core get-value pop push reset reset-assertions set-info"
      " set-logic set-option ";
  size_t length = strlen(name);
  for (const char *found = strstr(words, name); found; found = strstr(found + 1, name))
    if (found[-1] == ' ' && found[length] == ' ')
      return true;
  return false;
}

static bool is_simple_symbol(const char *name) {
  static const char allowed[] = "abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ"
                                "0123456789~!@$%^&*_-+=<>.?/";
  bool numeric = *name >= '0' && *name <= '9';
  return *name && !numeric && !name[strspn(name, allowed)] && !is_reserved(name);
}

static void write_delimited(FILE *out, const char *text, char delimiter) {
  fputc(delimiter, out);
  while (*text) {
    uint32_t code = read_character(&text);
    bool white_space = code == '\t' || code == '\n' || code == '\r';
    if (code == '"' && delimiter == '"')
      fputs("\"\"", out);
    else if (code == (uint32_t)delimiter || (is_control(code) && !white_space))
      fprintf(out, "\\u{%x}", code);
    else
      write_character(out, code);
  }
  fputc(delimiter, out);
}

void escape_symbol(FILE *out, const char *name) {
  if (is_simple_symbol(name))
    fputs(name, out);
  else
    write_delimited(out, name, '|');
}

void escape_string(FILE *out, const char *text) {
  write_delimited(out, text, '"');
}

void escape_label(FILE *out, const char *text) {
  /* A name that is empty or blank would not show. */
  if (!text[strspn(text, " ")]) {
    fprintf(out, "|%s|", text);
    return;
  }
  while (*text) {
    uint32_t code = read_character(&text);
    if (code == '\\') /* Graphviz expands \N and its like even here. */
      fputs("\\\\", out);
    else if (code == '&')
      fputs("&amp;", out);
    else if (code == '<' || code == '>' || code == '"' || code == ']')
      fprintf(out, "&#%u;", code);
    else if (is_control(code) || code == 0xfffe || code == 0xffff) /* not XML's characters */
      fprintf(out, "\\\\u{%x}", code);
    else
      write_character(out, code);
  }
}
