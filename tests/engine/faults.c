/* Every function and iterator of the C API under a failed allocation, and an interrupt at any tick.
 * It must report just that, leave its semigroups and its outputs fit for use, and leak nothing.
 * tests/tools/api.t checks that the list has them all.
 */
#include "support/faults.h"
#include "support/tap.h"

#include <math.h>
#include <stdlib.h>
#include <string.h>

#define LIST(...)                                                                                  \
  (&(sg_list){.items = (int64_t[]){__VA_ARGS__},                                                   \
              .count = sizeof((int64_t[]){__VA_ARGS__}) / sizeof(int64_t)})

/* The inputs. The semigroup s comes from `gens`, x is an element, a the second generator and f the
 * Frobenius number. */
static sg_context *own;
static sg_semigroup *s, *t, *med;
static sg_affine *plane;
static const sg_list *gens;
static sg_integer x, a, f;
#define IDEAL LIST(-1, 0, 2)
#define VECTORS(...) (&(sg_vectors){*LIST(__VA_ARGS__), 2})
#define GENUS (&(sg_bounds){7, 8})
#define CENSUS(...)                                                                                \
  (&(sg_census_request){.conditions = (sg_condition[]){__VA_ARGS__},                               \
                        .condition_count =                                                         \
                            sizeof((sg_condition[]){__VA_ARGS__}) / sizeof(sg_condition)})

static struct {
  bool flag;
  int64_t word;
  double real;
  sg_integer integer;
  sg_list list, second, third;
  sg_semigroup *semigroup;
  sg_affine *affine;
  sg_iterator *iterator;
  sg_counts counts;
  sg_vectors vectors;
} out;

/* X(the last output, the name, the other arguments) */
// clang-format off
#define API(X)                                                                                     \
  X(semigroup, semigroup_new, gens->items, gens->count) X(semigroup, semigroup_from_list, gens)    \
  X(list, minimal_generators, s) X(integer, multiplicity, s) X(word, embedding_dimension, s)       \
  X(integer, frobenius, s) X(integer, conductor, s) X(integer, genus, s) X(word, type, s)          \
  X(integer, left_count, s) X(list, pseudo_frobenius, s) X(list, special_gaps, s)                  \
  X(list, apery, s, a.word) X(list, apery_hat, s, a.word) X(flag, contains, s, x.word)             \
  X(flag, contains_integer, s, &x) X(flag, le, s, &a, &x) X(flag, is_subsemigroup, s, t)           \
  X(flag, is_med, s) X(flag, is_symmetric, s) X(flag, is_pseudo_symmetric, s)                      \
  X(flag, is_almost_symmetric, s) X(flag, is_irreducible, s) X(list, gaps, s)                      \
  X(list, left_elements, s) X(list, small_elements, s) X(list, kunz_coordinates, s)                \
  X(semigroup, med_closure, s) X(semigroup, med_closure_by_saturation, s)                          \
  X(semigroup, med_closure_effective, s) X(integer, med_frobenius, s) X(integer, med_genus, s)     \
  X(flag, med_contains, s, &x) X(list, apery_saturation, s, a.word) X(list, med_generators, med)   \
  X(semigroup, arf_closure, s) X(integer, arf_frobenius, s) X(integer, arf_genus, s)               \
  X(semigroup, saturated_closure, s) X(semigroup, adjoin_pseudo_frobenius, s, 1)                   \
  X(integer, selmer_bound, s) X(real, med_length_bound, s) X(flag, is_arf, s)                      \
  X(flag, is_saturated, s) X(flag, is_arf_element, s, a.word) X(list, arf_witness, s, a.word)      \
  X(list, arf_generators, med) X(flag, admits_pattern, s, LIST(1, 1, 1, -1))                       \
  X(semigroup, pattern_closure, s, LIST(1, 1, 1, -1)) X(iterator, med_steps_iterator_new, s)       \
  X(iterator, med_witnesses_iterator_new, s) X(semigroup, sum, s, t)                               \
  X(semigroup, intersection, s, t) X(semigroup, quotient, s, 3)                                    \
  X(semigroup, adjoin_integer, s, &f) X(semigroup, remove_integer, s, &a)                          \
  X(semigroup, semigroup_from_gaps, LIST(1, 2, 4))                                                 \
  X(semigroup, semigroup_from_small_elements, LIST(0, 3, 5))                                       \
  X(semigroup, semigroup_from_apery, LIST(0, 7, 5)) X(semigroup, semigroup_from_kunz, LIST(2, 1))  \
  X(semigroup, semigroup_truncated, gens, x.word)                                                  \
  X(semigroup, semigroup_from_inequality, 7, 53, 2)                                                \
  X(semigroup, semigroup_from_interval, 2, 5, 3, 7)                                                \
  X(semigroup, semigroup_from_open_interval, 2, 5, 3, 7)                                           \
  X(semigroup, semigroup_from_fundamental_gaps, LIST(8, 9))                                        \
  X(semigroup, semigroup_from_affine_map, 3, 1, 3) X(semigroup, semigroup_multiple, s, 3, 200)     \
  X(semigroup, semigroup_dilatation, t, 4) X(semigroup, numerical_duplication, s, gens, a.word)    \
  X(semigroup, semigroup_gluing, s, 7, t, x.word) X(semigroup, atom_monoid, LIST(1, 4))            \
  X(iterator, oversemigroups_iterator_new, s) X(iterator, irreducible_components_iterator_new, s)  \
  X(iterator, gluings_iterator_new, s) X(iterator, associated_numerical_sets_iterator_new, s)      \
  X(list, ideal_generators, s, IDEAL) X(flag, ideal_contains, s, IDEAL, x.word)                    \
  X(semigroup, semigroup_from_ideal, s, LIST(0))                                                   \
  X(list, ideal_sum, s, IDEAL, LIST(0, 3)) X(list, ideal_difference, s, IDEAL, LIST(0, 3))         \
  X(list, ideal_intersection, s, IDEAL, LIST(0, 3)) X(list, canonical_ideal, s)                    \
  X(list, trace_ideal, s) X(word, ideal_conductor, s, IDEAL)                                       \
  X(list, ideal_small_elements, s, IDEAL) X(list, ideal_multiple, s, IDEAL, 3)                     \
  X(integer, ideal_hilbert_function, s, IDEAL, 3) X(word, ideal_reduction_number, s, IDEAL)        \
  X(word, reduction_number, s) X(list, ideal_blowup, s, IDEAL)                                     \
  X(list, ratliff_rush_closure, s, IDEAL) X(flag, is_reflexive_ideal, s, IDEAL)                    \
  X(flag, is_almost_canonical_ideal, s, IDEAL) X(list, type_sequence, s)                           \
  X(flag, is_nearly_gorenstein, s) X(flag, is_generalized_gorenstein, s) X(semigroup, blowup, s)   \
  X(list, multiplicity_sequence, s) X(flag, is_tangent_cone_cm, s)                                 \
  X(flag, is_tangent_cone_buchsbaum, s) X(flag, is_tangent_cone_gorenstein, s)                     \
  X(list, tangent_cone_torsion, s) X(list, microinvariants, s) X(word, hilbert_function, s, 3)     \
  X(list, rigid_gaps, s) X(flag, has_decreasing_hilbert_function, s)                               \
  X(iterator, ideal_components_iterator_new, s, IDEAL)                                             \
  X(iterator, normalized_ideals_iterator_new, s) X(iterator, apery_table_iterator_new, s)          \
  X(integer, denumerant_of_integer, s, &x) X(integer, count_representations, gens, &x)             \
  X(list, length_set, s, x.word) X(word, min_length, s, x.word) X(word, max_length, s, x.word)     \
  X(integer, element_max_denumerant, s, x.word) X(integer, max_denumerant, s)                      \
  X(list, element_delta_set, s, x.word) X(list, delta_set, s)                                      \
  X(real, element_elasticity, s, x.word) X(real, elasticity, s)                                    \
  X(word, element_catenary_degree, s, x.word) X(word, catenary_degree, s)                          \
  X(word, element_equal_catenary_degree, s, x.word) X(word, equal_catenary_degree, s)              \
  X(word, element_monotone_catenary_degree, s, x.word) X(word, monotone_catenary_degree, s)        \
  X(word, homogeneous_catenary_degree, s) X(word, element_tame_degree, s, x.word)                  \
  X(word, tame_degree, s) X(word, element_omega_primality, s, x.word) X(word, omega_primality, s)  \
  X(list, betti_elements, s) X(list, primitive_elements, s) X(flag, is_generic, s)                 \
  X(flag, is_complete_intersection, s) X(flag, is_uniquely_presented, s) X(list, betti_numbers, s) \
  X(list, graded_betti_numbers, s, &out.third, &out.second)                                        \
  X(list, hilbert_numerator, s, &out.second) X(iterator, factorizations_iterator_new, s, &x)       \
  X(iterator, representations_iterator_new, gens, &x)                                              \
  X(iterator, minimal_presentation_iterator_new, s) X(iterator, minimal_relations_iterator_new, s) \
  X(iterator, rf_matrices_iterator_new, s, f.word) X(list, fundamental_gaps, s)                    \
  X(integer, wilf_number, s) X(integer, eliahou_number, s) X(integer, depth, s)                    \
  X(integer, weight, s) X(flag, is_telescopic, s) X(flag, is_free, s) X(flag, is_acute, s)         \
  X(list, divisors, s, x.word) X(integer, feng_rao_distance, s, x.word)                            \
  X(integer, higher_feng_rao_distance, s, x.word, 2) X(integer, feng_rao_number, s, 3)             \
  X(integer, semigroup_element, s, x.word) X(integer, element_number, s, x.word)                   \
  X(integer, max_primitive, s) X(list, holes, s) X(list, semigroup_polynomial, s)                  \
  X(list, cyclotomic_exponents, s, 90) X(integer, moebius, s, x.word)                              \
  X(list, semigroup_partition, s) X(semigroup, semigroup_from_partition, LIST(4, 2, 1, 1))         \
  X(flag, is_ordinary, s) X(flag, is_cyclotomic, s) X(flag, is_additive, s)                        \
  X(flag, is_homogeneous, s) X(flag, is_pure, s) X(flag, is_m_pure, s)                             \
  X(flag, is_supersymmetric, s) X(flag, is_alpha_rectangular, s) X(flag, is_beta_rectangular, s)   \
  X(flag, is_gamma_rectangular, s) X(flag, is_universally_free, s)                                 \
  X(flag, is_planar_singularity, s) X(flag, is_buchweitz, s, 2) X(integer, effective_weight, s)    \
  X(word, ordinarization_number, s) X(word, kunz_face_dimension, s)                                \
  X(iterator, kunz_poset_iterator_new, s) X(vectors, kunz_face, s)                                 \
  X(iterator, semigroups_iterator_new, CENSUS({SG_COLUMN_genus, {7, 8}}, {SG_COLUMN_is_free, {1, 1}}))\
  X(iterator, semigroups_between_iterator_new, s, t) X(iterator, med_class_iterator_new, s)        \
  X(iterator, semigroup_children_iterator_new, s)                                                  \
  X(iterator, random_semigroups_iterator_new, 3, 40, 0.2, 1) X(integer, count_by_genus, 14)        \
  X(integer, count_by_frobenius, 21) X(counts, semigroup_counts, GENUS, NULL, NULL)                \
  X(integer, count_by_genus_and_multiplicity, &x, 4)                                               \
  X(counts, semigroup_tally, SG_COLUMN_type, GENUS, NULL, NULL, NULL)                              \
  X(affine, affine_semigroup, VECTORS(0, 2, 1, 1, 2, 0, 3, 1)) X(affine, affine_normalization, plane) \
  X(affine, affine_from_gaps, VECTORS(0, 1, 1, 0, 1, 1)) X(vectors, affine_generators, plane)      \
  X(affine, affine_from_equations, VECTORS(3, -5)) X(word, affine_embedding_dimension, plane)      \
  X(affine, affine_from_inequalities, VECTORS(7, -3, -1, 4)) X(vectors, affine_gaps, plane)        \
  X(flag, affine_contains, plane, LIST(9, 7)) X(word, affine_genus, plane)                         \
  X(vectors, affine_pseudo_frobenius, plane) X(vectors, affine_special_gaps, plane)                \
  X(word, affine_type, plane) X(iterator, affine_factorizations_iterator_new, plane, LIST(6, 7))   \
  X(integer, affine_denumerant, plane, LIST(9, 7)) X(list, affine_length_set, plane, LIST(9, 7))   \
  X(vectors, affine_minimal_presentation, plane) X(vectors, affine_betti_elements, plane)          \
  X(flag, affine_is_generic, plane) X(flag, affine_is_uniquely_presented, plane)                   \
  X(word, affine_catenary_degree, plane) X(list, affine_delta_set, plane)                          \
  X(vectors, affine_primitive_elements, plane) X(word, affine_tame_degree, plane)                  \
  X(word, affine_omega_primality, plane) X(integer, count_generalized, 2, 7)
// clang-format on

#define DEFINE(output, name, ...)                                                                  \
  static sg_status call_##name(void) {                                                             \
    return sg_##name(own, __VA_ARGS__, &out.output);                                               \
  }
API(DEFINE)

typedef struct {
  const char *name;
  sg_status (*call)(void);
} function;

#define ROW(output, name, ...) {#name, call_##name},
static const function FUNCTIONS[] = {API(ROW)};

/* The host */

static int polls_left;
static bool every_tick;

static bool should_stop(void *host) {
  (void)host;
  if (!every_tick) return --polls_left < 0;
  own->until_poll = 0;
  return fault_strikes(FAULT_INTERRUPT);
}

static void begin(void) {
  own = sg_context_new(&(sg_options){.reallocate = fault_reallocate,
                                     .should_stop = should_stop,
                                     .memory_limit = 8 << 20,
                                     .threads = 1});
  MUST(sg_semigroup_from_list(own, gens, &s));
  MUST(sg_semigroup_from_list(own, LIST(2, 3), &t));
  MUST(sg_semigroup_from_list(own, LIST(4, 70, 73, 75), &med));
  MUST(sg_affine_semigroup(own, VECTORS(0, 2, 0, 3, 1, 1, 2, 0, 3, 0), &plane));
  if (every_tick) own->until_poll = 0;
  memset(&out, 0, sizeof out);
}

static void end(void) {
  sg_context_free(own);
  CHECK_EQUAL(fault_live_blocks(), 0);
}

static void free_outputs(void) {
  sg_free(own, out.integer.decimal);
  sg_list_free(own, &out.list);
  sg_list_free(own, &out.second);
  sg_list_free(own, &out.third);
  sg_list_free(own, &out.vectors.items);
  sg_counts_free(own, &out.counts);
}

/* A digest of the answer */

static void mix(uint64_t *digest, sg_integer value) {
  *digest = *digest * 1000003 + (uint64_t)value.word + 1;
  for (const char *at = value.decimal; at && *at; at++) *digest = *digest * 31 + (uint8_t)*at;
}

static void mix_list(uint64_t *digest, const sg_list *list) {
  for (size_t i = 0; i < list->count; i++) mix(digest, sg_list_at(list, i));
  mix(digest, (sg_integer){.word = (int64_t)list->count});
}

static sg_status mix_semigroup(uint64_t *digest, sg_semigroup *semigroup) {
  sg_list generators = {0};
  if (semigroup) SG_TRY(sg_minimal_generators(own, semigroup, &generators));
  mix_list(digest, &generators);
  return SG_OK;
}

/* The first rows. An iterator that has failed says so again. */
static sg_status mix_rows(uint64_t *digest, sg_iterator *iterator) {
  const sg_iterator_row *row = NULL;
  for (int i = 0; i < 6; i++) {
    sg_status status = sg_iterator_next(own, iterator, &row);
    if (status != SG_OK) CHECK_EQUAL(sg_iterator_next(own, iterator, &row), status);
    if (status != SG_OK || !row) return status;
    mix(digest, (sg_integer){.word = row->number});
    mix_list(digest, &row->list);
    mix_list(digest, &row->other);
    SG_TRY(mix_semigroup(digest, row->semigroup));
  }
  return SG_OK;
}

static sg_status answer(const function *asked, uint64_t *digest) {
  *digest = 0;
  out.semigroup = NULL;
  out.iterator = NULL;
  out.affine = NULL;
  sg_status status = asked->call();
  if (status != SG_OK) CHECK(!out.semigroup && !out.iterator && !out.affine);
  SG_TRY(status);
  if (out.affine) SG_TRY(sg_affine_generators(own, out.affine, &out.vectors));
  const sg_list *lists[] = {&out.list,         &out.second,       &out.third,
                            &out.counts.genus, &out.counts.value, &out.counts.count,
                            &out.vectors.items};
  for (size_t i = 0; i < sizeof lists / sizeof *lists; i++) mix_list(digest, lists[i]);
  mix(digest, out.integer);
  mix(digest, (sg_integer){.word = out.word + out.flag + (int64_t)fmod(out.real * 1024, 1e15)});
  SG_TRY(mix_semigroup(digest, out.semigroup));
  status = out.iterator ? mix_rows(digest, out.iterator) : SG_OK;
  sg_free(own, out.iterator);
  return status;
}

/* The tests */

static void check_faults(const function *asked, fault_kind kind, uint64_t want) {
  every_tick = kind == FAULT_INTERRUPT;
  bool struck = true;
  for (long nth = 1; struck; nth = fault_after(nth, every_tick ? 4 : 8)) {
    uint64_t digest;
    tap_case("%s %ld of sg_%s, m = %" PRId64, every_tick ? "tick" : "allocation", nth, asked->name,
             gens->items[0]);
    begin();
    fault_arm(kind, nth);
    sg_status status = answer(asked, &digest);
    struck = fault_disarm();
    CHECK_EQUAL(status, !struck ? SG_OK : every_tick ? SG_INTERRUPTED : SG_NO_MEMORY);
    if (struck && nth % 2) free_outputs();
    if (struck) CHECK_EQUAL(answer(asked, &digest), SG_OK);
    CHECK_EQUAL(digest, want);
    end();
  }
  every_tick = false;
}

static bool answered[sizeof FUNCTIONS / sizeof *FUNCTIONS];

/* A function is passed over if it refuses the inputs, or is long at them. */
static void check_functions(const sg_list *generators, sg_integer element) {
  gens = generators;
  x = element;
  a = sg_list_at(gens, 1);
  MUST(sg_semigroup_from_list(context, gens, &s));
  MUST(sg_frobenius(context, s, &f));
  for (size_t i = 0; i < sizeof FUNCTIONS / sizeof *FUNCTIONS; i++) {
    uint64_t want;
    tap_case("sg_%s, m = %" PRId64, FUNCTIONS[i].name, gens->items[0]);
    polls_left = 1;
    begin();
    sg_status status = answer(&FUNCTIONS[i], &want);
    end();
    if (status != SG_OK) continue;
    answered[i] = true;
    polls_left = INT32_MAX;
    check_faults(&FUNCTIONS[i], FAULT_ALLOCATION, want);
    check_faults(&FUNCTIONS[i], FAULT_INTERRUPT, want);
  }
}

static void with_bit_sets(void) {
  check_functions(LIST(8, 9, 15, 21), (sg_integer){.word = 45});
}

static void with_a_table(void) {
  check_functions(LIST(22, 33, 40, 60, 62), (sg_integer){.word = 240});
}

static void with_a_lattice(void) {
  check_functions(LIST(4294967311, 4294967357, 9000000001, 12345678901),
                  (sg_integer){.word = 17589934669});
}

static void past_64_bits(void) {
  static char digits[][22] = {"100000000000000000039", "141421356237309504880",
                              "173205080756887729353", "514626436994197234311"};
  sg_list *generators = LIST(INT64_MAX, INT64_MAX, INT64_MAX);
  generators->decimals = (char *[]){digits[0], digits[1], digits[2]};
  check_functions(generators, (sg_integer){INT64_MAX, digits[3]});
}

static void each_function_has_answered(void) {
  for (size_t i = 0; i < sizeof FUNCTIONS / sizeof *FUNCTIONS; i++) {
    tap_case("sg_%s", FUNCTIONS[i].name);
    CHECK(answered[i]);
  }
}

int main(void) {
  RUN(with_bit_sets);
  RUN(with_a_table);
  RUN(with_a_lattice);
  if (SG_HAVE_GMP) RUN(past_64_bits);
  RUN(each_function_has_answered);
  return tap_finish();
}
