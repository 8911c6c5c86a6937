/* Converts between the test's worlds and the solver's models of a script from write_script. */
#ifndef ASTRAL_DIFFERENTIAL_BRIDGE_H
#define ASTRAL_DIFFERENTIAL_BRIDGE_H

#include "model/model.h"
#include "world.h"

/* Fills a world that has only its problem. False if the model has too many cells. */
bool world_from_model(World *world, const Query *query, const Model *model);

/* In the arena of the query's store. Leaves out blocks of a sort that the query gives no cells. */
Model model_from_world(const World *world, const Query *query);

#endif
