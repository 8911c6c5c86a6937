#include "util/utf8.h"

Character utf8_read(const char *text, size_t length) {
  static const uint32_t least[] = {0, 0x80, 0x800, 0x10000};
  Character byte = {.code = (unsigned char)text[0], .size = 1};
  if (byte.code < 0xc2 || byte.code > 0xf4)
    return byte;
  size_t following = 1U + (byte.code >= 0xe0) + (byte.code >= 0xf0);
  uint32_t code = byte.code & (0x3fU >> following);
  for (size_t i = 1; i <= following; i++) {
    byte.cut_short = i == length;
    if (byte.cut_short || !utf8_is_continuation(text[i]))
      return byte;
    code = code << 6 | ((unsigned char)text[i] & 0x3fU);
  }
  if (code < least[following] || code > 0x10ffff || (code >= 0xd800 && code < 0xe000))
    return byte;
  return (Character){.code = code, .size = following + 1};
}

size_t utf8_write(char *out, uint32_t code) {
  static const uint32_t lead[] = {0, 0xc0, 0xe0, 0xf0};
  size_t following = 0U + (code >= 0x80) + (code >= 0x800) + (code >= 0x10000);
  out[0] = (char)(lead[following] | code >> 6 * following);
  for (size_t i = 1; i <= following; i++)
    out[i] = (char)(0x80 | (code >> 6 * (following - i) & 0x3f));
  return following + 1;
}
