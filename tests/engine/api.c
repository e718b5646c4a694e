/* The C API as a user has it: known values from each topic, and every iterator. */
#include "support/tap.h"

#include <semigroup.h>
#include <stdio.h>
#include <string.h>

#define ITEMS(...) ((int64_t[]){__VA_ARGS__})
#define LIST(...)                                                                                  \
  (&(sg_list){.items = ITEMS(__VA_ARGS__), .count = sizeof ITEMS(__VA_ARGS__) / sizeof(int64_t)})
#define S(...) generated(LIST(__VA_ARGS__))

static sg_semigroup *generated(const sg_list *generators) {
  sg_semigroup *s;
  MUST(sg_semigroup_from_list(context, generators, &s));
  return s;
}

/* The call writes to `list`, `integer` or `s`. */
#define GIVES_LIST(call, ...)                                                                      \
  do {                                                                                             \
    sg_list list = {0};                                                                            \
    MUST(call);                                                                                    \
    CHECK_LIST(&list, LIST(__VA_ARGS__));                                                          \
  } while (0)
#define GIVES_INTEGER(call, want)                                                                  \
  do {                                                                                             \
    sg_integer integer;                                                                            \
    MUST(call);                                                                                    \
    CHECK_EQUAL(integer.word, want);                                                               \
  } while (0)
#define GIVES_SEMIGROUP(call, ...)                                                                 \
  do {                                                                                             \
    sg_semigroup *s;                                                                               \
    MUST(call);                                                                                    \
    GIVES_LIST(sg_minimal_generators(context, s, &list), __VA_ARGS__);                             \
  } while (0)

static void each_topic_gives_known_values(void) {
  GIVES_LIST(sg_gaps(context, S(3, 5), &list), 1, 2, 4, 7);
  GIVES_LIST(sg_left_elements(context, S(3, 5), &list), 0, 3, 5, 6);
  GIVES_LIST(sg_small_elements(context, S(3, 5), &list), 0, 3, 5, 6, 8);
  GIVES_LIST(sg_kunz_coordinates(context, S(7, 24, 33), &list), 8, 10, 3, 11, 4, 6);
  GIVES_INTEGER(sg_med_frobenius(context, S(7, 24, 33), &integer), 60);
  GIVES_SEMIGROUP(sg_pattern_closure(context, S(7, 8), LIST(1, 1, 1, -1), &s), 7, 8, 17, 26);
  GIVES_SEMIGROUP(sg_intersection(context, S(2, 5), S(3, 4), &s), 4, 6, 7, 9);
  GIVES_LIST(sg_canonical_ideal(context, S(3, 5, 7), &list), 0, 2);
  GIVES_LIST(sg_betti_elements(context, S(3, 5, 7), &list), 10, 12, 14);
  GIVES_INTEGER(sg_eliahou_number(context, S(14, 22, 23, 57, 61, 62, 63), &integer), -1);
  GIVES_INTEGER(sg_count_by_genus(context, 15, &integer), 2857);
}

static void counts_and_tallies(void) {
  sg_counts counts;
  int64_t by_type[5] = {0};
  MUST(sg_semigroup_counts(context, &(sg_bounds){3, 3}, NULL, NULL, &counts));
  CHECK_LIST(&counts.multiplicity, LIST(2, 3, 3, 4));
  CHECK_LIST(&counts.frobenius, LIST(5, 4, 5, 3));
  CHECK_LIST(&counts.count, LIST(1, 1, 1, 1));
  sg_counts_free(context, &counts);
  MUST(sg_semigroup_tally(context, SG_COLUMN_type, &(sg_bounds){4, 4}, NULL, NULL, NULL, &counts));
  for (size_t i = 0; i < counts.count.count; i++)
    by_type[counts.value.items[i]] += counts.count.items[i];
  CHECK_LIST((&(sg_list){.items = by_type, .count = 5}), LIST(0, 3, 2, 1, 1));
}

static char text[512];

static void write_list(const char *mark, const sg_list *list) {
  for (size_t i = 0; i < list->count; i++) {
    size_t used = strlen(text);
    snprintf(text + used, sizeof text - used, "%s%lld", i ? "," : mark, (long long)list->items[i]);
  }
}

/* Up to `most` rows, each as "#number<generators:list/other;". Frees the iterator. */
static const char *read_rows(sg_iterator *iterator, int most) {
  const sg_iterator_row *row;
  text[0] = 0;
  for (int i = 0; i < most; i++) {
    sg_list generators = {0};
    MUST(sg_iterator_next(context, iterator, &row));
    if (!row) break;
    if (row->semigroup) MUST(sg_minimal_generators(context, row->semigroup, &generators));
    if (row->number) write_list("#", LIST(row->number));
    write_list("<", &generators);
    write_list(":", &row->list);
    write_list("/", &row->other);
    snprintf(text + strlen(text), sizeof text - strlen(text), ";");
    sg_list_free(context, &generators);
  }
  sg_free(context, iterator);
  return text;
}

/* Also leaves one iterator half read, for sg_context_free. */
#define ROWS(want, name, ...)                                                                      \
  do {                                                                                             \
    sg_iterator *iterator;                                                                         \
    const sg_iterator_row *row;                                                                    \
    MUST(sg_##name##_iterator_new(context, __VA_ARGS__, &iterator));                               \
    CHECK_TEXT(read_rows(iterator, 100), want);                                                    \
    MUST(sg_##name##_iterator_new(context, __VA_ARGS__, &iterator));                               \
    MUST(sg_iterator_next(context, iterator, &row));                                               \
  } while (0)

static void iterators_of_one_semigroup(void) {
  ROWS("#1<4,7,17:10;#2<4,7,10:13;#3<4,7,10,13;", med_steps, S(4, 7, 17));
  ROWS("#4:1,0,0/0,1;#13:0,3,0/1,3;#10:0,2,0/2,2;#7:0,1,0/3,1;", med_witnesses, S(4, 7, 17));
  ROWS("<3,5,7;<3,4,5;<2,3;<1;", oversemigroups, S(3, 5, 7));
  ROWS("<3,4;<2,5;", irreducible_components, S(4, 6, 7, 9));
  ROWS(":10,15/16;:10,16/15;", gluings, S(10, 15, 16));
  ROWS(":1,4;:1,2,4;", associated_numerical_sets, S(3, 5, 7));
  ROWS(":-2,0;:2,4;", ideal_components, S(3, 5, 7), LIST(4, 5));
  ROWS(":0;:0,1;:0,1,2;:0,2;:0,2,4;:0,4;", normalized_ideals, S(3, 5, 7));
  ROWS(":0,5,10,11;#1:4,5,10,11;#2:8,9,10,15;#3:12,13,14,15;", apery_table, S(4, 5, 11));
  ROWS(":0,1;:0,3;:1,2;", kunz_poset, S(4, 5, 11));
}

static void iterators_of_factorizations(void) {
  ROWS("#5:4,1,0;#3:0,2,1;#3:1,0,2;", factorizations, S(3, 5, 7), &(sg_integer){.word = 17});
  ROWS("", factorizations, S(3, 5, 7), &(sg_integer){.word = 4});
  ROWS("#5:0,0,5;#4:0,1,3;#3:0,2,1;#1:1,0,0;", representations, LIST(10, 4, 2),
       &(sg_integer){.word = 10});
  ROWS("#10:1,0,1/0,2,0;#12:4,0,0/0,1,1;#14:3,1,0/0,0,2;", minimal_presentation, S(3, 5, 7));
  ROWS("#12:3,0,0/0,2,0;#18:3,1,0/0,0,2;#18:0,3,0/0,0,2;", minimal_relations, S(4, 6, 9));
  ROWS("#4:-1,2,0,0,1,-1,1,0,0,1,-1,1,3,0,0,-1;#4:-1,2,0,0,1,-1,1,0,0,1,-1,1,0,0,2,-1;",
       rf_matrices, S(6, 7, 9, 10), 8);
}

static void iterators_of_the_census(void) {
  sg_condition conditions[] = {
      {SG_COLUMN_genus, {3, 3}}, {SG_COLUMN_is_symmetric, {1, 1}}, {SG_COLUMN_genus, {4, 4}}};
  sg_census_request request = {.conditions = conditions, .condition_count = 1};
  ROWS("<4,5,6,7;<3,5,7;<2,7;<3,4;", semigroups, &request);
  request.condition_count = 2;
  ROWS("<2,7;<3,4;", semigroups, &request);
  request.condition_count = 3;
  ROWS("", semigroups, &request);
  ROWS("<3,5,7;", semigroups, &(sg_census_request){.pseudo_frobenius = LIST(4, 2)});
  ROWS("<4,5,6;<4,5,11;<4,5;", semigroups_between, S(4, 5), S(4, 5, 6));
  ROWS("<3,7,11;<3,7;", med_class, S(3, 7));
  ROWS("#5<3,7,8;#7<3,5;", semigroup_children, S(3, 5, 7));
  ROWS("<22,23,27,30;<18,24,29,30;", random_semigroups, 2, 40, 0.1, 1);
}

static void shards_divide_the_census(void) {
  sg_condition genus = {SG_COLUMN_genus, {12, 12}};
  sg_census_request request = {.conditions = &genus, .condition_count = 1, .shards = 3};
  int total = 0;
  for (; request.shard < request.shards; request.shard++) {
    sg_iterator *iterator;
    const sg_iterator_row *row;
    MUST(sg_semigroups_iterator_new(context, &request, &iterator));
    do {
      MUST(sg_iterator_next(context, iterator, &row));
      total += row != NULL;
    } while (row);
  }
  CHECK_EQUAL(total, 592);
}

static void a_freed_iterator_holds_no_memory(void) {
  sg_context *outer = context;
  context = sg_context_new(&(sg_options){.memory_limit = 1 << 17});
  sg_semigroup *s = S(7, 24, 33);
  for (int i = 0; i < 2000; i++) {
    sg_iterator *iterator;
    MUST((i % 2 ? sg_oversemigroups_iterator_new : sg_apery_table_iterator_new)(context, s,
                                                                                &iterator));
    CHECK(*read_rows(iterator, 3));
  }
  sg_context_free(context);
  context = outer;
}

static void bad_input_is_refused(void) {
  char digits[] = "99999999999999999999";
  sg_list huge = {.items = ITEMS(INT64_MAX), .decimals = (char *[]){digits}, .count = 1},
          list = {0};
  sg_semigroup *s;
  sg_iterator *iterator;
  sg_counts counts;
  int64_t word;
  CHECK_EQUAL(sg_ideal_generators(context, S(3, 5), &huge, &list), SG_OVERFLOW);
  CHECK_EQUAL(sg_ideal_conductor(context, S(3, 5), &huge, &word), SG_OVERFLOW);
  CHECK_EQUAL(sg_semigroup_from_gaps(context, &huge, &s), SG_OVERFLOW);
  CHECK_EQUAL(sg_gaps(context, S(2, 1000000000001), &list), SG_MEMORY_LIMIT);
  CHECK_EQUAL(sg_rf_matrices_iterator_new(context, S(3, 5), 3, &iterator), SG_INVALID);
  CHECK(sg_semigroups_iterator_new(context, &(sg_census_request){0}, &iterator) != SG_OK);
  CHECK(sg_semigroup_counts(context, NULL, NULL, NULL, &counts) != SG_OK);
  CHECK(sg_semigroup_tally(context, SG_COLUMN_type, NULL, NULL, NULL, NULL, &counts) != SG_OK);
}

int main(void) {
  RUN(each_topic_gives_known_values);
  RUN(counts_and_tallies);
  RUN(iterators_of_one_semigroup);
  RUN(iterators_of_factorizations);
  RUN(iterators_of_the_census);
  RUN(shards_divide_the_census);
  RUN(a_freed_iterator_holds_no_memory);
  RUN(bad_input_is_refused);
  return tap_finish();
}
