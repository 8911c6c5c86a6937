#include "util/intern.h"

#include "util/map.h"
#include "util/memory.h"

#include <string.h>

/* A slot holds a number plus one, or 0 if it is free. */
static void grow(Arena *arena, Interner *interner) {
  size_t capacity = interner->capacity ? interner->capacity : 64;
  while (capacity <= 4 * interner->entries.count)
    capacity *= 2;
  interner->capacity = capacity;
  interner->slots = ARENA_ARRAY(arena, uint32_t, capacity);
  for (size_t number = 0; number < interner->entries.count; number++) {
    if (!interner->entries.items[number].words)
      continue;
    size_t index = interner->entries.items[number].hash;
    while (interner->slots[index & (capacity - 1)])
      index++;
    interner->slots[index & (capacity - 1)] = (uint32_t)number + 1;
  }
}

uint32_t intern_fresh(Arena *arena, Interner *interner) {
  if (interner->entries.count >= INT32_MAX)
    memory_exhausted();
  VECTOR_PUSH(arena, &interner->entries, (Interned){0});
  return (uint32_t)interner->entries.count - 1;
}

uint32_t intern(Arena *arena, Interner *interner, const int32_t *words, size_t count) {
  if (4 * interner->entries.count >= 3 * interner->capacity)
    grow(arena, interner);
  uint64_t hash = count;
  for (size_t i = 0; i < count; i++)
    hash = hash_combine(hash, (uint32_t)words[i]);
  for (size_t index = (uint32_t)hash;; index++) {
    uint32_t *slot = &interner->slots[index & (interner->capacity - 1)];
    if (!*slot) {
      uint32_t number = intern_fresh(arena, interner);
      interner->entries.items[number] = (Interned){arena_copy(arena, words, count, sizeof *words),
                                                   (uint32_t)count, (uint32_t)hash};
      *slot = number + 1;
      return number;
    }
    const Interned *entry = &interner->entries.items[*slot - 1];
    if (entry->hash == (uint32_t)hash && entry->count == count &&
        !memcmp(entry->words, words, count * sizeof *words))
      return *slot - 1;
  }
}
