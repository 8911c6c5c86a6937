#include "search.h"

#include "heaps.h"

enum { MOST_UNNAMED_IN_LISTS = 5, ADDRESSES_PER_TYPE = 100 };

typedef struct {
  World world;
  const Node *positive; /* the assertion that heaps are built from */
  int unnamed;
  int tried;
  Random *random;
  Finding *finding;
} Search;

bool is_model(World *world) {
  for (int i = 0; i < world->problem->assertion_count; i++)
    if (!holds(world, world->problem->assertions[i], whole_heap(world)))
      return false;
  return true;
}

static bool try_world(World *world, Mask heap, void *context) {
  (void)heap;
  Search *search = context;
  Finding *finding = search->finding;
  int slot = search->tried < MAX_SAMPLES ? finding->sample_count++
                                         : between(search->random, 0, search->tried);
  search->tried++;
  if (slot < MAX_SAMPLES)
    finding->samples[slot] = *world;
  world->doubtful = false;
  if (!is_model(world) || world->doubtful)
    return false;
  finding->model = *world;
  return true;
}

static bool try_stack(Search *search) {
  World *world = &search->world;
  for (int i = 0; i < world->problem->assertion_count; i++)
    if (world->problem->assertions[i]->pure && !holds(world, world->problem->assertions[i], 0))
      return false;
  return find_heap(world, search->positive, 0, search->unnamed, try_world, search);
}

/* Locations are numbered in the order of their first use, which leaves one stack for each way to
 * make variables equal. Numbers range over a small interval. */
static bool assign_from(Search *search, int index, int used[static 3]) {
  World *world = &search->world;
  const Problem *problem = world->problem;
  if (index == problem->variable_count)
    return try_stack(search);
  Type type = problem->variables[index].type;
  if (problem->variables[index].bound)
    return assign_from(search, index + 1, used);
  bool found = false;
  if (type == DATA || problem->address_arithmetic) {
    int finite = type == DATA ? data_values(problem) : 0;
    for (int value = finite ? finite - 1 : 3; value >= (finite ? 0 : -2) && !found; value--) {
      world->stack[index] = value;
      found = world->effort > 0 && assign_from(search, index + 1, used);
    }
    return found;
  }
  int before = used[type];
  for (int number = before + 1; number >= 0 && !found && world->effort > 0; number--) {
    world->stack[index] = number ? (int)type * ADDRESSES_PER_TYPE + number : 0;
    used[type] = number > before ? number : before;
    found = assign_from(search, index + 1, used);
  }
  used[type] = before;
  return found;
}

static const Node *positive_part(const Problem *problem) {
  const Node *best = problem->assertions[0];
  for (int i = 1; i < problem->assertion_count && !best->guarded; i++)
    if (best->pure || problem->assertions[i]->guarded)
      best = problem->assertions[i];
  return best;
}

static int most_unnamed(const Problem *problem, const Node *positive) {
  int most = positive->has_list ? MOST_UNNAMED_IN_LISTS : 0;
  for (int i = 0; i < problem->assertion_count && !positive->guarded; i++)
    if (problem->assertions[i]->size > most)
      most = problem->assertions[i]->size;
  return most;
}

void search(const Problem *problem, long effort, Random *random, Finding *finding) {
  Search state = {.world = {.problem = problem, .effort = effort},
                  .positive = positive_part(problem),
                  .random = random,
                  .finding = finding};
  finding->found = false;
  finding->sample_count = 0;
  for (; state.unnamed <= most_unnamed(problem, state.positive) && !finding->found; state.unnamed++)
    finding->found = assign_from(&state, 0, (int[3]){0});
  finding->cut_short = !finding->found && state.world.effort <= 0;
}
