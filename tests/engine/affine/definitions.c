/* Affine semigroups in ℕ³ against their definitions, on every point of a cube. */
#include "engine/base/vectors.h"
#include "support/tap.h"

#include <semigroup.h>
#include <string.h>

enum { SIDE = 13, POINTS = SIDE * SIDE * SIDE, MOST = 6, TRIALS = 40 };

static int64_t *point_at(int place) {
  static int64_t point[3];
  for (int j = 2; j >= 0; j--, place /= SIDE) point[j] = place % SIDE;
  return point;
}

/* Of the point less a vector, or −1 if that is outside the cube. */
static int place_less(int place, const int64_t *vector) {
  int rest = 0;
  for (int j = 0; j < 3; j++) {
    int64_t entry = point_at(place)[j] - vector[j];
    if (entry < 0) return -1;
    rest = rest * SIDE + (int)entry;
  }
  return rest;
}

static sg_vectors random_vectors(int64_t count, int64_t low, int64_t high) {
  sg_vectors vectors = {.width = 3};
  for (int64_t i = 0; i < 3 * count; i++)
    MUST(sg_list_push(context, &vectors.items, random_between(low, high)));
  return vectors;
}

typedef struct {
  sg_affine *a;
  sg_vectors generators;
  int64_t ways[POINTS];
  uint64_t lengths[POINTS];
} sample;

static const sample *sample_of(sg_affine *a) {
  static sample made;
  made = (sample){a, .ways = {1}, .lengths = {1}};
  MUST(sg_affine_generators(context, a, &made.generators));
  for (size_t k = 0; k < sg_vector_count(&made.generators); k++)
    for (int place = 0; place < POINTS; place++) {
      int rest = place_less(place, sg_vector_at(&made.generators, k));
      if (rest < 0) continue;
      made.ways[place] += made.ways[rest];
      made.lengths[place] |= made.lengths[rest] << 1;
    }
  return &made;
}

static const sample *random_sample(void) {
  sg_vectors given = random_vectors(random_between(2, MOST), 0, 3);
  sg_affine *a;
  MUST(sg_affine_semigroup(context, &given, &a));
  const sample *s = sample_of(a);
  for (size_t k = 0; k < sg_vector_count(&given); k++) {
    const int64_t *v = sg_vector_at(&given, k);
    int place = (int)((v[0] * SIDE + v[1]) * SIDE + v[2]);
    CHECK(s->ways[place]);
    CHECK_EQUAL(sg_vectors_contain(&s->generators, v), s->lengths[place] == 2);
  }
  return s;
}

static void factorizations_are_those_of_a_table(void) {
  for (int trial = 0; trial < TRIALS; trial++) {
    const sample *s = random_sample();
    for (int place = trial % 5; place < POINTS; place += 5) {
      sg_list v = {.items = point_at(place), .count = 3}, lengths = {0};
      sg_integer ways;
      uint64_t bits = 0;
      tap_case("trial %d, point %d", trial, place);
      MUST(sg_affine_denumerant(context, s->a, &v, &ways));
      CHECK_EQUAL(ways.word, s->ways[place]);
      if (ways.word) MUST(sg_affine_length_set(context, s->a, &v, &lengths));
      for (size_t i = 0; i < lengths.count; i++) bits |= UINT64_C(1) << lengths.items[i];
      CHECK_EQUAL(bits, s->lengths[place]);
    }
  }
}

/* Of the graph on the generators that divide a point, with an edge where their sum does. */
static int components(const sample *s, int place) {
  size_t count = sg_vector_count(&s->generators), part[MOST];
  int found = 0;
  for (size_t i = 0; i < count; i++) {
    int rest = place_less(place, sg_vector_at(&s->generators, i));
    part[i] = i;
    if (rest < 0 || !s->ways[rest]) continue;
    found++;
    for (size_t j = 0; j < i; j++) {
      int both = place_less(rest, sg_vector_at(&s->generators, j));
      if (both < 0 || !s->ways[both] || part[j] == part[i]) continue;
      for (size_t k = 0, old = part[j]; k < i; k++) part[k] = part[k] == old ? part[i] : part[k];
      found--;
    }
  }
  return found;
}

static void relations_join_the_components(void) {
  for (int trial = 0; trial < 3 * TRIALS; trial++) {
    const sample *s = random_sample();
    sg_vectors relations, primitive;
    MUST(sg_affine_minimal_presentation(context, s->a, &relations));
    MUST(sg_affine_primitive_elements(context, s->a, &primitive));
    for (int place = 1; place < POINTS; place++) {
      int count = 0;
      for (size_t i = 0; i < sg_vector_count(&relations); i++)
        count += !memcmp(sg_vector_at(&relations, i), point_at(place), 3 * sizeof(int64_t));
      tap_case("trial %d, point %d", trial, place);
      CHECK_EQUAL(count, s->ways[place] ? components(s, place) - 1 : 0);
      if (count) CHECK(sg_vectors_contain(&primitive, point_at(place)));
    }
  }
}

static void hilbert_bases_give_the_solutions(void) {
  for (int trial = 0; trial < 2 * TRIALS; trial++) {
    sg_vectors rows = random_vectors(random_between(1, 2), -9, 14);
    sg_affine *a, *normal;
    sg_vectors again;
    MUST((trial % 2 ? sg_affine_from_equations : sg_affine_from_inequalities)(context, &rows, &a));
    const sample *s = sample_of(a);
    for (int place = 0; place < POINTS; place++) {
      bool solves = true;
      for (size_t i = 0; i < sg_vector_count(&rows); i++) {
        sg_wide value = sg_inner_product(sg_vector_at(&rows, i), point_at(place), 3);
        solves &= trial % 2 ? !value : value >= 0;
      }
      tap_case("trial %d, point %d", trial, place);
      CHECK_EQUAL(s->ways[place] > 0, solves);
    }
    /* Triangulating must agree with lifting. */
    MUST(sg_affine_normalization(context, a, &normal));
    MUST(sg_affine_generators(context, normal, &again));
    CHECK_LIST(&again.items, &s->generators.items);
  }
}

/* The sizes reach each width of entry. */
static void one_dimension_is_numerical(void) {
  for (int trial = 0; trial < 30; trial++) {
    int64_t size = INT64_C(20) << trial,
            given[] = {size + 1, size + 2, size + 1 + random_between(2, 9)};
    sg_vectors vectors = {{.items = given, .count = 3}, 1}, found;
    sg_semigroup *s;
    sg_affine *a;
    sg_list want;
    if (trial > 8) given[0] = 3, given[1] = 3 * size + 1, given[2] = 3 * size + 2;
    tap_case("size %" PRId64, size);
    MUST(sg_semigroup_new(context, given, 3, &s));
    MUST(sg_betti_elements(context, s, &want));
    MUST(sg_affine_semigroup(context, &vectors, &a));
    MUST(sg_affine_betti_elements(context, a, &found));
    CHECK_LIST(&found.items, &want);
  }
}

int main(void) {
  RUN(factorizations_are_those_of_a_table);
  RUN(relations_join_the_components);
  RUN(hilbert_bases_give_the_solutions);
  RUN(one_dimension_is_numerical);
  return tap_finish();
}
