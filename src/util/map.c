#include "util/map.h"

#include <assert.h>

/* Open addressing with linear probing; a zero value marks a free entry. */
struct MapEntry {
  uint64_t key, subkey;
  MapValue value;
};

static MapEntry *find_entry(const Map *map, uint64_t key, uint64_t subkey) {
  size_t mask = map->capacity - 1;
  for (size_t index = hash_combine(hash_combine(1, key), subkey);; index++) {
    MapEntry *entry = &map->entries[index & mask];
    if (!entry->value.number || (entry->key == key && entry->subkey == subkey))
      return entry;
  }
}

static void grow(Arena *arena, Map *map) {
  Map old = *map;
  map->capacity = old.capacity ? 2 * old.capacity : 16;
  map->entries = ARENA_ARRAY(arena, MapEntry, map->capacity);
  for (size_t i = 0; i < old.capacity; i++)
    if (old.entries[i].value.number)
      *find_entry(map, old.entries[i].key, old.entries[i].subkey) = old.entries[i];
}

MapValue map_get(const Map *map, uint64_t key, uint64_t subkey) {
  return map->count ? find_entry(map, key, subkey)->value : (MapValue){.number = 0};
}

void map_put(Arena *arena, Map *map, uint64_t key, uint64_t subkey, MapValue value) {
  assert(value.number);
  if (4 * map->count >= 3 * map->capacity)
    grow(arena, map);
  MapEntry *entry = find_entry(map, key, subkey);
  map->count += !entry->value.number;
  *entry = (MapEntry){key, subkey, value};
}
