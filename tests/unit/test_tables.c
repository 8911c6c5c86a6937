#include "support/unit.h"
#include "util/intern.h"
#include "util/map.h"
#include "util/partition.h"

static void a_map_keeps_its_entries_as_it_grows(void **state) {
  (void)state;
  Arena arena = {0};
  Map map = {0};
  for (uint64_t key = 0; key < 1000; key++)
    map_put(&arena, &map, key, 7, (MapValue){.number = (int64_t)key + 1});
  map_put(&arena, &map, 5, 7, (MapValue){.number = -1});
  assert_int_equal(map.count, 1000);
  assert_int_equal(map_get(&map, 999, 7).number, 1000);
  assert_int_equal(map_get(&map, 5, 7).number, -1);
  assert_int_equal(map_get(&map, 7, 5).number, 0);
  arena_release(&arena);
}

static void equal_sequences_get_one_number(void **state) {
  (void)state;
  Arena arena = {0};
  Interner interner = {0};
  for (int32_t word = 0; word < 1000; word++) {
    assert_int_equal(intern(&arena, &interner, &word, 1), 2 * word);
    intern_fresh(&arena, &interner);
  }
  assert_int_equal(intern(&arena, &interner, (int32_t[]){17, 0}, 1), 34);
  assert_int_equal(intern(&arena, &interner, (int32_t[]){17, 0}, 2), 2000);
  arena_release(&arena);
}

static void a_partition_keeps_the_second_leader(void **state) {
  (void)state;
  Arena arena = {0};
  Partition partition = partition_new(&arena, 4);
  partition_join(partition, 0, 1);
  partition_join(partition, 0, 2);
  assert_int_equal(partition_find(partition, 1), 2);
  assert_int_equal(partition_find(partition, 3), 3);
  arena_release(&arena);
}

static void rewound_memory_comes_back_zeroed(void **state) {
  (void)state;
  Arena arena = {0};
  char *kept = arena_string(&arena, "kept", 4);
  Arena mark = arena;
  char *dropped = arena_format(&arena, "%d", 42);
  arena_allocate(&arena, 1 << 20, 1);
  arena_rewind(&arena, mark);
  char *again = arena_allocate(&arena, 3, 1);
  assert_ptr_equal(again, dropped);
  assert_string_equal(again, "");
  assert_string_equal(kept, "kept");
  arena_release(&arena);
}

int main(void) {
  const struct CMUnitTest tests[] = {
      cmocka_unit_test(a_map_keeps_its_entries_as_it_grows),
      cmocka_unit_test(equal_sequences_get_one_number),
      cmocka_unit_test(a_partition_keeps_the_second_leader),
      cmocka_unit_test(rewound_memory_comes_back_zeroed),
  };
  return cmocka_run_group_tests(tests, NULL, NULL);
}
