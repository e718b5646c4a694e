#include "support/factoring.h"

static void exhaust(const oracle *s, size_t j, int64_t rest, int64_t *row, factoring *out) {
  int64_t generator = s->generators.items[j];
  if (j == 0) {
    if (rest % generator) return;
    row[0] = rest / generator;
    for (size_t i = 0; i < out->size; i++) MUST(sg_list_push(context, &out->exponents, row[i]));
    out->count++;
    return;
  }
  for (row[j] = 0; oracle_has(s, rest); row[j]++, rest -= generator)
    exhaust(s, j - 1, rest, row, out);
}

factoring factoring_of(const oracle *s, int64_t x) {
  factoring all = {.size = s->generators.count};
  sg_list row = {0};
  MUST(sg_list_repeat(context, &row, 0, all.size));
  if (x >= 0) exhaust(s, all.size - 1, x, row.items, &all);
  sg_list_free(context, &row);
  return all;
}

int64_t factoring_length(const factoring *all, size_t i) {
  int64_t length = 0;
  for (size_t j = 0; j < all->size; j++) length += factoring_row(all, i)[j];
  return length;
}

int64_t factoring_distance(const factoring *all, size_t i, size_t k) {
  int64_t common = 0;
  for (size_t j = 0; j < all->size; j++)
    common += sg_min(factoring_row(all, i)[j], factoring_row(all, k)[j]);
  return sg_max(factoring_length(all, i), factoring_length(all, k)) - common;
}

/* Prim's algorithm. A row that is linked has reach −1. */
int64_t factoring_catenary_degree(const factoring *all) {
  sg_list reach = {0};
  int64_t degree = 0;
  MUST(sg_list_repeat(context, &reach, INT64_MAX, all->count));
  for (size_t linked = 1, last = 0; linked < all->count; linked++) {
    size_t next = last;
    reach.items[last] = -1;
    for (size_t i = 0; i < all->count; i++) {
      if (reach.items[i] < 0) continue;
      reach.items[i] = sg_min(reach.items[i], factoring_distance(all, last, i));
      if (next == last || reach.items[i] < reach.items[next]) next = i;
    }
    degree = sg_max(degree, reach.items[last = next]);
  }
  sg_list_free(context, &reach);
  return degree;
}

int64_t factoring_bound(const oracle *s) {
  return s->frobenius + s->multiplicity + s->generators.items[s->generators.count - 1];
}
