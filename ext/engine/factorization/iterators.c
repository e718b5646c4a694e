/* The iterators of semigroup/factorization.h. */
#include "engine/base/iterator.h"
#include "engine/factorization/large_presentation.h"
#include "engine/factorization/relations.h"
#include "engine/factorization/representations.h"

static void set_number(sg_context *context, sg_iterator_row *row, sg_integer number) {
  if (row->decimal) sg_free(context, row->decimal);
  row->number = number.word;
  row->decimal = number.decimal;
}

static sg_status listing_step(sg_context *context, void *state, sg_iterator_row *row, bool *found) {
  sg_listing *listing = *(sg_listing **)state;
  SG_TRY(sg_listing_next(context, listing, found));
  if (!*found) return SG_OK;
  sg_integer length;
  if (row->list.decimals) sg_list_free(context, &row->list);
  row->list.count = 0;
  SG_TRY(sg_listing_row(context, listing, &row->list, &length));
  set_number(context, row, length);
  return SG_OK;
}

sg_status sg_factorizations_iterator_new(sg_context *context, sg_semigroup *s, const sg_integer *x,
                                         sg_iterator **out) {
  sg_iterator *iterator;
  SG_TRY(sg_iterator_begin(context, listing_step, sizeof(sg_listing *), &iterator));
  sg_status started = sg_listing_of_factorizations(context, s, x, iterator->state);
  return sg_iterator_finish(context, iterator, started, out);
}

sg_status sg_representations_iterator_new(sg_context *context, const sg_list *list,
                                          const sg_integer *x, sg_iterator **out) {
  sg_iterator *iterator;
  SG_TRY(sg_iterator_begin(context, listing_step, sizeof(sg_listing *), &iterator));
  sg_status started = sg_representations_new(context, list, x, iterator->state);
  return sg_iterator_finish(context, iterator, started, out);
}

static sg_iterator_row relation(int64_t element, int64_t *lhs, int64_t *rhs, size_t size) {
  return (sg_iterator_row){.number = element,
                           .list = {.items = lhs, .count = size},
                           .other = {.items = rhs, .count = size}};
}

typedef struct {
  sg_presentation *words; /* or NULL, if the Betti elements need `large` */
  sg_large_presentation *large;
  size_t given; /* rows of that */
} presentation_walk;

static sg_status give_large_relation(sg_context *context, const sg_large_presentation *large,
                                     size_t index, sg_iterator_row *row) {
  const sg_large_relation *each = &large->relations[index];
  sg_arena arena = {.context = context};
  sg_integer element;
  SG_TRY(sg_number_to_integer(&arena, each->element, &element));
  set_number(context, row, element);
  sg_list_free(context, &row->list);
  sg_list_free(context, &row->other);
  SG_TRY(sg_list_append_numbers(context, &row->list, each->lhs, large->size));
  return sg_list_append_numbers(context, &row->other, each->rhs, large->size);
}

static sg_status minimal_presentation_step(sg_context *context, void *state, sg_iterator_row *row,
                                           bool *found) {
  presentation_walk *walk = state;
  sg_presentation *words = walk->words;
  if (!words) {
    *found = walk->given < walk->large->count;
    return *found ? give_large_relation(context, walk->large, walk->given++, row) : SG_OK;
  }
  SG_TRY(sg_presentation_next(context, words, found));
  *row = relation(words->element, words->lhs, words->rhs, words->size);
  return SG_OK;
}

sg_status sg_minimal_presentation_iterator_new(sg_context *context, sg_semigroup *s,
                                               sg_iterator **out) {
  sg_iterator *iterator;
  SG_TRY(
      sg_iterator_begin(context, minimal_presentation_step, sizeof(presentation_walk), &iterator));
  presentation_walk *walk = iterator->state;
  uint64_t mark = sg_mark(context);
  sg_status started = sg_presentation_new(context, s, &walk->words);
  if (started == SG_OVERFLOW) {
    sg_rewind(context, mark);
    walk->words = NULL;
    started = sg_large_presentation_new(context, s, &walk->large);
  }
  return sg_iterator_finish(context, iterator, started, out);
}

static sg_status minimal_relations_step(sg_context *context, void *state, sg_iterator_row *row,
                                        bool *found) {
  sg_minimal_relations *walk = state;
  SG_TRY(sg_minimal_relations_next(context, walk, found));
  *row = relation(walk->element, walk->lhs, walk->rhs, walk->size);
  return SG_OK;
}

sg_status sg_minimal_relations_iterator_new(sg_context *context, sg_semigroup *s,
                                            sg_iterator **out) {
  sg_iterator *iterator;
  SG_TRY(
      sg_iterator_begin(context, minimal_relations_step, sizeof(sg_minimal_relations), &iterator));
  sg_status started = sg_minimal_relations_start(context, s, iterator->state);
  return sg_iterator_finish(context, iterator, started, out);
}

static sg_status rf_matrices_step(sg_context *context, void *state, sg_iterator_row *row,
                                  bool *found) {
  sg_rf_matrices *walk = state;
  SG_TRY(sg_rf_matrices_next(context, walk, found));
  row->list = walk->matrix;
  row->number = (int64_t)walk->size;
  return SG_OK;
}

sg_status sg_rf_matrices_iterator_new(sg_context *context, sg_semigroup *s, int64_t f,
                                      sg_iterator **out) {
  sg_iterator *iterator;
  SG_TRY(sg_iterator_begin(context, rf_matrices_step, sizeof(sg_rf_matrices), &iterator));
  sg_status started = sg_rf_matrices_start(context, s, f, iterator->state);
  return sg_iterator_finish(context, iterator, started, out);
}
