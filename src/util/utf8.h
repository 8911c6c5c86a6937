/* Single characters of UTF-8. */
#ifndef ASTRAL_UTIL_UTF8_H
#define ASTRAL_UTIL_UTF8_H

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

enum { UTF8_LONGEST = 4 };

typedef struct {
  uint32_t code;
  size_t size;    /* in bytes */
  bool cut_short; /* more text could have made this byte the start of a longer character */
} Character;

/* The first character of a text that is not empty. A byte that starts none is read as Latin-1. */
Character utf8_read(const char *text, size_t length);

/* Writes at most UTF8_LONGEST bytes, and returns how many. */
size_t utf8_write(char *out, uint32_t code);

static inline bool utf8_is_continuation(char byte) {
  return ((unsigned char)byte & 0xc0) == 0x80;
}

#endif
