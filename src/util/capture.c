#include "util/capture.h"

#include "util/memory.h"

#include <stdbool.h>
#include <stdlib.h>
#include <string.h>

/* It is outside the arena: if the work ends in exhaustion, the stream is still flushed at exit. */
struct Capture {
  Arena *arena;
  FILE *stream;
  char *bytes;
  size_t length, capacity;
  bool failed;
};

/* Runs under the stream's lock, so it leaves a failure for capture_close to report. */
static ssize_t append(void *cookie, const char *bytes, size_t count) {
  Capture *capture = cookie;
  if (capture->capacity - capture->length < count) {
    size_t capacity = 2 * capture->length + count;
    char *grown = realloc(capture->bytes, capacity);
    capture->failed |= !grown;
    if (!grown)
      return 0;
    capture->bytes = grown;
    capture->capacity = capacity;
  }
  memcpy(capture->bytes + capture->length, bytes, count);
  capture->length += count;
  return (ssize_t)count;
}

Capture *capture_open(Arena *arena) {
  Capture *capture = memory_resize(NULL, 1, sizeof *capture);
  *capture = (Capture){.arena = arena};
  capture->stream = fopencookie(capture, "w", (cookie_io_functions_t){.write = append});
  if (!capture->stream) {
    free(capture);
    memory_exhausted();
  }
  return capture;
}

FILE *capture_stream(const Capture *capture) {
  return capture->stream;
}

char *capture_close(Capture *capture) {
  fclose(capture->stream);
  char *text = NULL;
  if (!capture->failed)
    text = arena_string(capture->arena, capture->bytes, capture->length);
  free(capture->bytes);
  free(capture);
  if (!text)
    memory_exhausted();
  return text;
}
