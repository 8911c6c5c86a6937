#include "model/model.h"

static size_t at_least_height_of(size_t height, const Term *value) {
  return value && value->height > height ? value->height : height;
}

size_t model_height(const Query *query, const Model *model) {
  size_t height = 1;
  for (size_t i = 0; i < query->constant_count; i++)
    height = at_least_height_of(height, model->values[i]);
  for (size_t i = 0; i < model->cell_count; i++)
    height = at_least_height_of(height, model->cells[i].content);
  for (size_t i = 0; i < model->hint_count; i++)
    height = at_least_height_of(height, model->hints[i]);
  return height;
}

const Sort *model_cell_sort(const Query *query, const Sort *location) {
  for (size_t i = 0; i < query->heap_type_count; i++)
    if (query->heap_types[i].location == location)
      return query->heap_types[i].cell;
  return NULL;
}
