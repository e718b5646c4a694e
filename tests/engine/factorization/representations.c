/* Representations over a list as given, against the recurrence for coins. */
#include "engine/factorization/representations.h"
#include "support/tap.h"

enum { MOST = 120 };

static void check_rows(const sg_list *list, int64_t x, int64_t want) {
  sg_listing *rows;
  sg_list codes = {0};
  MUST(sg_representations_new(context, list, &(sg_integer){.word = x}, &rows));
  for (bool found;;) {
    int64_t sum = 0, length = 0, code = 0;
    MUST(sg_listing_next(context, rows, &found));
    if (!found) break;
    sg_list row;
    sg_integer total;
    row = (sg_list){0};
    MUST(sg_listing_row(context, rows, &row, &total));
    for (size_t i = 0; i < list->count; i++) {
      CHECK(row.items[i] >= 0);
      sum += row.items[i] * list->items[i];
      length += row.items[i];
      code = code * (MOST + 1) + row.items[i];
    }
    CHECK_EQUAL(sum, x);
    CHECK_EQUAL(total.word, length);
    sg_list_free(context, &row);
    MUST(sg_list_push(context, &codes, code));
  }
  CHECK_EQUAL(codes.count, want);
  MUST(sg_list_sort_unique(context, &codes));
  CHECK_EQUAL(codes.count, want);
  sg_list_free(context, &codes);
  sg_free(context, rows);
}

static void any_list(void) {
  for (int round = 0; round < 500; round++) {
    int64_t items[7], ways[MOST + 1] = {1}, factor = random_between(1, 3);
    sg_list list = {.items = items, .count = (size_t)random_between(1, 7)};
    for (size_t i = 0; i < list.count; i++) {
      items[i] = factor * random_between(1, round % 2 ? 5 : 25);
      for (int64_t x = items[i]; x <= MOST; x++) ways[x] += ways[x - items[i]];
    }
    for (int64_t x = -2; x <= MOST; x++) {
      sg_integer count;
      int64_t want = x < 0 ? 0 : ways[x];
      tap_case("%s at %" PRId64, sg_list_excerpt(items, list.count).text, x);
      MUST(sg_count_representations(context, &list, &(sg_integer){.word = x}, &count));
      CHECK_EQUAL(count.word, want);
      if (want < 100) check_rows(&list, x, want);
    }
  }
}

int main(void) {
  RUN(any_list);
  return tap_finish();
}
