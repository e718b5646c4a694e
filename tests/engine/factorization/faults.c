/* Every method frees its scratch blocks, and ends cleanly when any one allocation fails. */
#include "engine/core/semigroup.h"
#include "engine/factorization/factorization.h"
#include "engine/ideal/powers.h"
#include "engine/ideal/torsion.h"
#include "engine/ideal/type_sequence.h"
#include "support/tap.h"

#include <stdlib.h>

typedef struct {
  int64_t until_failure, live;
} heap;

static void *reallocate(void *host, void *block, size_t size) {
  heap *counts = host;
  if (!size) {
    counts->live--;
    free(block);
    return NULL;
  }
  if (counts->until_failure-- == 0) return NULL;
  counts->live += !block;
  return realloc(block, size);
}

static sg_status read_tables(sg_context *own, sg_semigroup *s, int64_t x) {
  sg_presentation *presentation;
  sg_factorizations *walk;
  SG_TRY(sg_presentation_new(own, s, &presentation));
  for (bool found = true; found;) SG_TRY(sg_presentation_next(own, presentation, &found));
  SG_TRY(sg_factorizations_new(own, &s->generators, x, &walk));
  for (bool found = true; found;) SG_TRY(sg_factorizations_next(own, walk, &found));
  sg_free(own, presentation);
  sg_free(own, walk);
  return SG_OK;
}

static sg_status ask_of_ideals(sg_context *own, sg_semigroup *s, const sg_list *ideal) {
  sg_list lists[6];
  sg_integer count;
  int64_t word;
  bool flag;
  SG_TRY(sg_ideal_multiple(own, s, ideal, 2, &lists[0]));
  SG_TRY(sg_ratliff_rush_closure(own, s, ideal, &lists[1]));
  SG_TRY(sg_ideal_small_elements(own, s, ideal, &lists[2]));
  SG_TRY(sg_type_sequence(own, s, &lists[3]));
  SG_TRY(sg_tangent_cone_torsion(own, s, &lists[4]));
  SG_TRY(sg_microinvariants(own, s, &lists[5]));
  SG_TRY(sg_ideal_hilbert_function(own, s, ideal, 2, &count));
  SG_TRY(sg_ideal_reduction_number(own, s, ideal, &word));
  SG_TRY(sg_is_reflexive_ideal(own, s, ideal, &flag));
  SG_TRY(sg_is_almost_canonical_ideal(own, s, ideal, &flag));
  SG_TRY(sg_is_generalized_gorenstein(own, s, &flag));
  SG_TRY(sg_is_tangent_cone_buchsbaum(own, s, &flag));
  for (size_t i = 0; i < 6; i++) sg_list_free(own, &lists[i]);
  return SG_OK;
}

/* For a semigroup that has torsion, and its Frobenius number. */
static sg_status ask_algebra(sg_context *own, const int64_t generators[4], int64_t f) {
  sg_semigroup *s;
  sg_list ideal = {.items = (int64_t[]){-1, 0, 2}, .count = 3}, lists[2];
  sg_integer count;
  int64_t word;
  bool flag;
  SG_TRY(sg_semigroup_new(own, generators, 4, &s));
  SG_TRY(ask_of_ideals(own, s, &ideal));
  SG_TRY(sg_primitive_elements(own, s, &lists[0]));
  SG_TRY(sg_betti_numbers(own, s, &lists[1]));
  SG_TRY(sg_max_denumerant(own, s, &count));
  SG_TRY(sg_element_max_denumerant(own, s, 2 * f, &count));
  SG_TRY(sg_monotone_catenary_degree(own, s, &word));
  SG_TRY(sg_homogeneous_catenary_degree(own, s, &word));
  SG_TRY(sg_element_monotone_catenary_degree(own, s, 2 * f, &word));
  SG_TRY(sg_is_generic(own, s, &flag));
  for (size_t i = 0; i < 2; i++) sg_list_free(own, &lists[i]);
  sg_free(own, s);
  CHECK_EQUAL(own->memory_used, 0);
  return SG_OK;
}

static sg_status ask_everything(sg_context *own, const int64_t generators[4], int64_t x) {
  sg_semigroup *s;
  sg_list lists[6];
  sg_integer count;
  int64_t word;
  bool flag;
  SG_TRY(sg_semigroup_new(own, generators, generators[3] ? 4 : 3, &s));
  SG_TRY(read_tables(own, s, x));
  SG_TRY(sg_denumerant(own, s, x, &count));
  SG_TRY(sg_length_set(own, s, x, &lists[0]));
  SG_TRY(sg_element_delta_set(own, s, x, &lists[1]));
  SG_TRY(sg_delta_set(own, s, &lists[2]));
  SG_TRY(sg_betti_elements(own, s, &lists[3]));
  SG_TRY(sg_hilbert_numerator(own, s, &lists[4], &lists[5]));
  SG_TRY(sg_catenary_degree(own, s, &word));
  SG_TRY(sg_element_catenary_degree(own, s, x, &word));
  SG_TRY(sg_element_tame_degree(own, s, x, &word));
  SG_TRY(sg_element_omega_primality(own, s, x, &word));
  SG_TRY(sg_is_complete_intersection(own, s, &flag));
  SG_TRY(sg_is_uniquely_presented(own, s, &flag));
  for (size_t i = 0; i < 6; i++) sg_list_free(own, &lists[i]);
  sg_free(own, s);
  CHECK_EQUAL(own->memory_used, 0);
  return SG_OK;
}

typedef sg_status questions(sg_context *own, const int64_t generators[4], int64_t x);

static void fail_each_allocation(questions *ask, const int64_t generators[4], int64_t x) {
  for (int64_t n = 1;; n++) {
    heap counts = {.until_failure = n};
    sg_context *own = sg_context_new(&(sg_options){.reallocate = reallocate, .host = &counts});
    sg_status status = ask(own, generators, x);
    sg_context_free(own);
    CHECK_EQUAL(counts.live, 0);
    CHECK_EQUAL(status, counts.until_failure < 0 ? SG_NO_MEMORY : SG_OK);
    if (counts.until_failure >= 0) return;
  }
}

static void with_tables(void) {
  fail_each_allocation(ask_everything, (int64_t[]){17, 33, 53, 71}, 700);
}

static void with_the_lattice(void) {
  fail_each_allocation(ask_everything, (int64_t[]){2053, 2345, 3456, 0}, 400000);
}

static void in_algebra(void) {
  fail_each_allocation(ask_algebra, (int64_t[]){8, 9, 15, 21}, 28);
}

int main(void) {
  RUN(with_tables);
  RUN(with_the_lattice);
  RUN(in_algebra);
  return tap_finish();
}
