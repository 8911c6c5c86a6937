#include "logic/structure.h"

#include <string.h>

Structure structure_new(const Signature *signature, size_t location_count) {
  Structure structure = {.stack =
                             ARENA_ARRAY(signature->arena, Location, signature->variables.count),
                         .cells = ARENA_ARRAY(signature->arena, StructureCell, location_count),
                         .location_count = location_count};
  for (size_t id = 0; id < signature->variables.count; id++)
    structure.stack[id] =
        variable_is_nil(signature->variables.items[id]) ? NIL_LOCATION : NO_LOCATION;
  return structure;
}

static Location shifted(Location location, size_t offset) {
  return location == NIL_LOCATION || location == NO_LOCATION ? location
                                                             : location + (Location)offset;
}

static const Location *all_shifted(Arena *arena, const Location *locations, size_t count,
                                   size_t offset) {
  Location *copy = ARENA_ARRAY(arena, Location, count);
  for (size_t i = 0; i < count; i++)
    copy[i] = shifted(locations[i], offset);
  return copy;
}

void structure_merge(const Signature *signature, Structure *whole, const Structure *part) {
  Arena *arena = signature->arena;
  size_t offset = whole->location_count;
  whole->location_count += part->location_count;
  whole->cells = memcpy(ARENA_ARRAY(arena, StructureCell, whole->location_count), whole->cells,
                        offset * sizeof *whole->cells);
  for (size_t id = 0; id < signature->variables.count; id++)
    if (part->stack[id] != NO_LOCATION)
      whole->stack[id] = shifted(part->stack[id], offset);
  for (size_t location = 0; location < part->location_count; location++) {
    StructureCell cell = part->cells[location];
    if (!cell.layout)
      continue;
    cell.fields = all_shifted(arena, cell.fields, cell.layout->field_count, offset);
    cell.run = all_shifted(arena, cell.run, cell.run_length, offset);
    whole->cells[offset + location] = cell;
  }
}
