#include "cli/message.h"

#include "cli/options.h"

#include <errno.h>
#include <limits.h>
#include <string.h>

void message_print_text(FILE *out, const char *text) {
  const char *plain = text;
  for (const char *next = text; *next; next++) {
    unsigned byte = (unsigned char)next[0], following = (unsigned char)next[1];
    bool two_bytes = byte == 0xc2 && following >= 0x80 && following < 0xa0;
    if (byte < 0x20 || byte == 0x7f || two_bytes) {
      fprintf(out, "%.*s\\u{%x}", (int)(next - plain), plain, two_bytes ? following : byte);
      next += two_bytes;
      plain = next + 1;
    }
  }
  fputs(plain, out);
}

void message_print(FILE *out, const char *subject, const char *severity, const char *text) {
  message_print_text(out, subject);
  fprintf(out, ": %s: ", severity);
  message_print_text(out, text);
  fputc('\n', out);
}

void message_error(const char *format, ...) {
  char text[PATH_MAX + REASON_CAPACITY];
  va_list arguments;
  va_start(arguments, format);
  vsnprintf(text, sizeof text, format, arguments);
  va_end(arguments);
  message_print(stderr, PROGRAM, "error", text);
}

bool message_flush(FILE *out, const char *name) {
  if (fflush(out) == 0 && !ferror(out))
    return true;
  if (errno != EPIPE)
    message_error("cannot write to %s: %s", name, strerror(errno));
  return false;
}
