#include "bridge.h"

#include "write.h"

#include <string.h>

static Type type_of(const Problem *problem, const Sort *location) {
  Type type = SINGLY;
  while (type < NESTED && strcmp(type_name(problem, type), location->name) != 0)
    type++;
  return type;
}

static int64_t constructor_number(const Term *record) {
  return record->label.constructor - record->sort->constructors;
}

static int64_t number_of(const World *world, const Term *value) {
  switch (value->kind) {
  case TERM_NIL:
    return world->nil;
  case TERM_ELEMENT:
    return (INT64_C(1) << 40) + value->label.number;
  case TERM_INTEGER:
    return value->label.number;
  case TERM_CONSTRUCT:
    return constructor_number(value);
  default:
    return value->kind == TERM_TRUE;
  }
}

static Block block_of(const World *world, const Cell *cell) {
  const Term *content = cell->content;
  Block block = {type_of(world->problem, cell->location->sort), number_of(world, cell->location),
                 world->nil, 0};
  if (block.type == SINGLY && world->problem->cell_style == CELL_DATA_ONLY) {
    block.second = number_of(world, content);
  } else if (content->kind != TERM_CONSTRUCT) {
    block.next = number_of(world, content);
  } else {
    block.next = number_of(world, content->arguments[0]);
    block.second =
        content->count > 1 ? number_of(world, content->arguments[1]) : constructor_number(content);
  }
  return block;
}

bool world_from_model(World *world, const Query *query, const Model *model) {
  if (model->cell_count > MAX_BLOCKS)
    return false;
  world->nil = world->problem->integer_locations ? model->integer_nil : 0;
  for (size_t i = 0, constant = 0; constant < query->constant_count; i++)
    if (!world->problem->variables[i].bound)
      world->stack[i] = number_of(world, model->values[constant++]);
  for (size_t i = 0; i < model->cell_count; i++)
    world->blocks[world->block_count++] = block_of(world, &model->cells[i]);
  return true;
}

static const Term *construct(TermStore *store, const Constructor *constructor,
                             const Term *const *fields) {
  return term_make(store, TERM_CONSTRUCT, constructor->datatype,
                   (TermLabel){.constructor = constructor}, fields, constructor->field_count);
}

static const Term *value_of(const World *world, TermStore *store, const Sort *sort,
                            int64_t number) {
  switch (sort->kind) {
  case SORT_BOOL:
    return term_boolean(store, number != 0);
  case SORT_INT:
    return term_integer(store, number);
  case SORT_DATATYPE:
    return construct(store, &sort->constructors[number], NULL);
  default:
    if (number == world->nil)
      return term_leaf(store, TERM_NIL, sort);
    return term_make(store, TERM_ELEMENT, sort, (TermLabel){.number = number}, NULL, 0);
  }
}

static Cell cell_of(const World *world, const Query *query, const Block *block) {
  const HeapType *type = query->heap_types;
  while (type_of(world->problem, type->location) != block->type)
    type++;
  TermStore *store = query->store;
  Cell cell = {.location = value_of(world, store, type->location, block->address)};
  CellStyle style = block->type == SINGLY ? world->problem->cell_style : CELL_WITH_DATA;
  if (style == CELL_BARE || style == CELL_DATA_ONLY) {
    cell.content =
        value_of(world, store, type->cell, style == CELL_BARE ? block->next : block->second);
    return cell;
  }
  const Constructor *constructor =
      &type->cell->constructors[style == CELL_VARIANT ? block->second : 0];
  const Term *fields[2] = {value_of(world, store, type->location, block->next)};
  if (style == CELL_WITH_DATA)
    fields[1] = value_of(world, store, constructor->fields[1].sort, block->second);
  cell.content = construct(store, constructor, fields);
  return cell;
}

static bool has_heap_type(const World *world, const Query *query, Type type) {
  for (size_t i = 0; i < query->heap_type_count; i++)
    if (type_of(world->problem, query->heap_types[i].location) == type)
      return true;
  return false;
}

Model model_from_world(const World *world, const Query *query) {
  Arena *arena = &query->store->arena;
  Model model = {.values = ARENA_ARRAY(arena, const Term *, query->constant_count),
                 .cells = ARENA_ARRAY(arena, Cell, (size_t)world->block_count),
                 .integer_nil = world->nil};
  for (size_t i = 0, constant = 0; constant < query->constant_count; i++)
    if (!world->problem->variables[i].bound) {
      model.values[constant] =
          value_of(world, query->store, query->constants[constant]->sort, world->stack[i]);
      constant++;
    }
  for (int i = 0; i < world->block_count; i++)
    if (has_heap_type(world, query, world->blocks[i].type))
      model.cells[model.cell_count++] = cell_of(world, query, &world->blocks[i]);
  return model;
}
