/* A group is the semigroups of one cell and one value. It keeps their count, and the first of them.
 */
#include "engine/count/tally_fold.h"

#include "engine/base/dictionary.h"
#include "engine/census/fold.h"

enum { KEY_CELL, KEY_GENUS, KEY_VALUE, KEY_WORDS };
/* FIRST is the holes of a packed semigroup, which are even, or else odd, for a place in `listed`.
 */
enum { COUNT = SG_ENTRY_KEY + KEY_WORDS, FIRST, EXTRA_WORDS = 2 };

typedef struct {
  sg_dictionary groups;
  sg_list listed; /* stored rows */
} grouping;

typedef struct {
  sg_context *context;
  const sg_classifier *classifier;
  grouping all;
} tally;

typedef struct {
  const sg_classifier *classifier;
  void *state; /* the classifier's */
  grouping own;
  sg_batch_values values, genera;
} counter;

static int64_t cell_key(int frobenius, int multiplicity) {
  return (int64_t)multiplicity << 32 | (frobenius + 1);
}

/* Its sums are left out. */
static sg_census_row first_of(const grouping *from, const int64_t *entry) {
  const int64_t *key = entry + SG_ENTRY_KEY;
  if (entry[FIRST] & 1) return sg_stored_row(from->listed.items + entry[FIRST] / 2);
  return (sg_census_row){(int)key[KEY_GENUS], (int)(uint32_t)key[KEY_CELL] - 1,
                         (int)(key[KEY_CELL] >> 32), (uint64_t)entry[FIRST]};
}

/* A cell's rows are all packed, or none is. */
static sg_status add(sg_context *context, grouping *to, const sg_census_row *first, int64_t value,
                     int64_t count) {
  int64_t key[] = {cell_key(first->frobenius, first->multiplicity), first->genus, value};
  int64_t *entry = sg_dictionary_find(&to->groups, key, KEY_WORDS);
  bool is_first = !entry;
  if (entry) {
    sg_census_row before = first_of(to, entry);
    is_first = first->holes ? sg_holes_precede(first->holes, before.holes)
                            : sg_generators_precede(&first->generators, &before.generators);
  } else {
    SG_TRY(sg_dictionary_add(context, &to->groups, key, KEY_WORDS, EXTRA_WORDS, &entry));
  }
  entry[COUNT] += count;
  if (is_first)
    entry[FIRST] = first->holes ? (int64_t)first->holes : 2 * (int64_t)to->listed.count + 1;
  return is_first && !first->holes ? sg_store_row(context, first, &to->listed)
                                   : sg_tick(context, 8);
}

static sg_status start(sg_context *context, void *shared, void **state) {
  const sg_classifier *classifier = ((const tally *)shared)->classifier;
  counter *self;
  SG_NEW_ZEROED(context, self, 1);
  self->classifier = classifier;
  *state = self;
  return classifier->start(context, classifier->shared, &self->state);
}

/* A batch has few values, close together as a rule, so it is counted first in a small table. Its
 * rows are in order, so the first to come to a place is the first of its group. */
static sg_status visit(sg_context *context, void *state, sg_census_batch *batch) {
  enum { PLACES = 256, GENUS_STEP = 37 };
  counter *self = state;
  SG_TRY(self->classifier->classify(context, self->state, batch, self->values));
  if (!batch->rows.count) return SG_OK;
  if (!sg_batch_is_packed(batch)) return add(context, &self->own, &batch->listed, *self->values, 1);
  const sg_packed *rows = &batch->rows;
  const int64_t *values = self->values, *genera = self->genera;
  SG_TRY(sg_batch_measure(context, batch, SG_COLUMN_genus, self->genera));
  uint16_t places[PLACES] = {0}, firsts[SG_PACKED_ROWS], counts[SG_PACKED_ROWS];
  size_t groups = 0;
  for (size_t i = 0, count = rows->count; i < count; i++) {
    uint16_t *first = &places[((uint64_t)values[i] + GENUS_STEP * (uint64_t)genera[i]) % PLACES];
    if (*first && values[*first - 1] == values[i] && genera[*first - 1] == genera[i]) {
      counts[*first - 1]++;
    } else {
      *first = (uint16_t)(i + 1);
      firsts[groups++] = (uint16_t)i;
      counts[i] = 1;
    }
  }
  for (size_t k = 0; k < groups; k++) {
    size_t i = firsts[k];
    sg_census_row row = {(int)genera[i], rows->frobenius, rows->multiplicity, rows->holes[i]};
    SG_TRY(add(context, &self->own, &row, values[i], counts[i]));
  }
  return sg_tick(context, rows->count);
}

static sg_status merge(void *shared, void *state) {
  tally *work = shared;
  const counter *from = state;
  const sg_classifier *classifier = work->classifier;
  for (int64_t *entry = NULL;
       (entry = sg_dictionary_next(&from->own.groups, entry, EXTRA_WORDS));) {
    int64_t value = entry[SG_ENTRY_KEY + KEY_VALUE];
    sg_census_row first = first_of(&from->own, entry);
    if (classifier->rename) SG_TRY(classifier->rename(classifier->shared, from->state, &value));
    SG_TRY(add(work->context, &work->all, &first, value, entry[COUNT]));
  }
  return SG_OK;
}

sg_status sg_tally_by_fold(sg_context *context, const sg_census_query *query,
                           const sg_classifier *classifier, sg_tally_rows *out) {
  tally work = {context, classifier};
  *out = (sg_tally_rows){.values = {INT64_MIN, INT64_MAX}};
  SG_TRY(sg_census_fold(context, query, &(sg_census_visitor){&work, start, visit, merge}));
  for (int64_t *entry = NULL; (entry = sg_dictionary_next(&work.all.groups, entry, EXTRA_WORDS));) {
    sg_census_row first = first_of(&work.all, entry);
    if (first.holes) first.sums = sg_sums_of(first.frobenius, first.multiplicity, first.holes);
    SG_TRY(sg_tally_add(
        context, out,
        (sg_count_cell){first.genus, first.multiplicity, first.frobenius, entry[COUNT]},
        entry[SG_ENTRY_KEY + KEY_VALUE]));
    out->items[out->count - 1].example = out->examples.count + 1;
    SG_TRY(sg_store_row(context, &first, &out->examples));
  }
  sg_dictionary_free(context, &work.all.groups);
  sg_list_free(context, &work.all.listed);
  return SG_OK;
}
