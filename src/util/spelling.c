#include "util/spelling.h"

#include <string.h>

enum { LONGEST_WORD = 64, SHORTEST_ABBREVIATION = 3 };

static size_t least(size_t left, size_t right) {
  return left < right ? left : right;
}

/* Insertions, deletions, replacements and swaps of neighbours count one each. */
static size_t edit_distance(const char *from, size_t from_length, const char *to,
                            size_t to_length) {
  size_t rows[3][LONGEST_WORD + 1] = {0};
  for (size_t i = 0; i <= from_length; i++) {
    size_t *row = rows[i % 3], *above = rows[(i + 2) % 3], *two_above = rows[(i + 1) % 3];
    for (size_t j = 0; j <= to_length; j++) {
      if (!i || !j) {
        row[j] = i + j;
        continue;
      }
      row[j] = least(least(above[j], row[j - 1]) + 1, above[j - 1] + (from[i - 1] != to[j - 1]));
      if (i > 1 && j > 1 && from[i - 1] == to[j - 2] && from[i - 2] == to[j - 1])
        row[j] = least(row[j], two_above[j - 2] + 1);
    }
  }
  return rows[from_length % 3][to_length];
}

Suggestion suggestion_for(const char *typed) {
  return (Suggestion){.typed = typed, .distance = (strlen(typed) + 2) / 3 + 1};
}

void suggestion_consider(Suggestion *suggestion, const char *candidate) {
  size_t typed_length = strlen(suggestion->typed), length = strlen(candidate);
  if (typed_length > LONGEST_WORD || length > LONGEST_WORD)
    return;
  size_t distance = edit_distance(suggestion->typed, typed_length, candidate, length);
  if (typed_length >= SHORTEST_ABBREVIATION && !strncmp(suggestion->typed, candidate, typed_length))
    distance = least(distance, 1);
  if (distance < suggestion->distance) {
    suggestion->nearest = candidate;
    suggestion->distance = distance;
  }
}
