/* Most changes of bytes end in the parser. Half of the mutations therefore move whole expressions,
 * which keeps the syntax and so reaches the sort checker. */
#include "fuzz_script.h"

#include <stdbool.h>
#include <stdlib.h>
#include <string.h>

typedef struct {
  size_t begin, end;
} Range;

static bool is_delimiter(uint8_t byte) {
  return byte == '(' || byte == ')' || byte <= ' ';
}

/* The word or the list at, or else after, a random byte. */
static Range pick_expression(const uint8_t *data, size_t size, unsigned *seed) {
  size_t begin = size ? (size_t)rand_r(seed) % size : 0;
  while (begin < size && data[begin] != '(' && is_delimiter(data[begin]))
    begin++;
  size_t end = begin;
  if (begin < size && data[begin] == '(') {
    for (int depth = 0; end < size && (end == begin || depth > 0); end++)
      depth += (data[end] == '(') - (data[end] == ')');
    return (Range){begin, end};
  }
  while (begin > 0 && !is_delimiter(data[begin - 1]))
    begin--;
  while (end < size && !is_delimiter(data[end]))
    end++;
  return (Range){begin, end};
}

size_t LLVMFuzzerCustomCrossOver(const uint8_t *host, size_t host_size, const uint8_t *donor,
                                 size_t donor_size, uint8_t *out, size_t capacity, unsigned seed) {
  Range hole = pick_expression(host, host_size, &seed);
  Range graft = pick_expression(donor, donor_size, &seed);
  int choice = rand_r(&seed) % 6;
  if (choice == 0)
    graft.end = graft.begin;
  if (choice == 1)
    hole.begin = hole.end;
  size_t length = graft.end - graft.begin;
  size_t size = hole.begin + 1 + length + host_size - hole.end;
  if (size > capacity)
    return 0;
  memcpy(out, host, hole.begin);
  out[hole.begin] = ' ';
  memcpy(out + hole.begin + 1, donor + graft.begin, length);
  memcpy(out + hole.begin + 1 + length, host + hole.end, host_size - hole.end);
  return size;
}

size_t LLVMFuzzerCustomMutator(uint8_t *data, size_t size, size_t capacity, unsigned seed) {
  uint8_t original[4096];
  size_t mutated = 0;
  if (seed % 2 && size <= sizeof original) {
    memcpy(original, data, size);
    mutated = LLVMFuzzerCustomCrossOver(original, size, original, size, data, capacity, seed);
  }
  return mutated ? mutated : LLVMFuzzerMutate(data, size, capacity);
}
