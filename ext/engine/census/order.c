/* There is one pass of the census for each value of the first key.
 *
 * Two passes may repeat much of their work. That costs little while each takes much longer than
 * the one before. If they do not, and rows are scarce, a pass takes several values. A pass sorts
 * its rows unless the census has their order. If they are too many, it has passes of its own.
 */
#include "engine/census/order.h"

#include "engine/census/columns.h"

enum {
  TELLING_WORK = 1 << 17, /* of a pass whose cost is more than that of starting it */
  SCARCE_ROW_WORK = 256,
  MOST_SORTED_WORDS = 1 << 22
};

struct sg_ordered {
  sg_census *census; /* if that has the order; and then nothing else is set */

  sg_census_query query, earlier;
  sg_sort_key keys[SG_MOST_SORT_KEYS];
  size_t key_count;
  sg_bounds left; /* the values of the first key that are in no pass yet. The least stands for ℕ. */
  int64_t below_all, width;
  bool may_sort;
  uint64_t mark; /* before the blocks of the pass */

  sg_ordered *pass;      /* of one value, or NULL */
  sg_list words, places; /* or else the rows of several */
  size_t given;          /* rows of the pass so far */
  sg_census_row row;

  uint64_t start;               /* the context's work before the pass */
  uint64_t passes, total, most; /* those of this width, and their work */
};

static bool is_fixed(const sg_census_query *query, sg_census_column column) {
  return query->of[column].low == query->of[column].high;
}

/* Leaves out the keys that cannot tell rows apart, and then those that the census has anyway. */
static size_t simplify(const sg_census_query *query, const sg_sort_key *keys, size_t count,
                       sg_sort_key *out) {
  size_t kept = 0;
  unsigned seen = 0;
  for (size_t i = 0; i < count; i++) {
    sg_census_column column =
        keys[i].column == SG_COLUMN_conductor ? SG_COLUMN_frobenius : keys[i].column;
    if (!is_fixed(query, column) && !sg_set_has_column(seen, column))
      out[kept++] = (sg_sort_key){column, keys[i].descending};
    seen |= 1U << column;
  }
  size_t own = 0;
  if (own < kept && out[own].column == SG_COLUMN_frobenius && !out[own].descending) own++;
  if (own < kept && out[own].column == SG_COLUMN_multiplicity && !out[own].descending &&
      (own || is_fixed(query, SG_COLUMN_frobenius)))
    own++;
  return own == kept ? 0 : kept;
}

sg_status sg_ordered_new(sg_context *context, const sg_census_query *query, const sg_sort_key *keys,
                         size_t key_count, sg_ordered **out) {
  sg_ordered *self;
  SG_ASSERT(key_count <= SG_MOST_SORT_KEYS);
  SG_NEW(context, self, 1);
  *out = self;
  sg_sort_key needed[SG_MOST_SORT_KEYS];
  key_count = simplify(query, keys, key_count, needed);
  if (!key_count) return sg_census_new(context, query, &self->census);
  sg_census_plan plan;
  SG_TRY(sg_census_make_plan(context, query, &plan));
  sg_bounds values = sg_bounds_are_empty(plan.of[SG_COLUMN_frobenius]) ? (sg_bounds){2, 1}
                                                                       : plan.of[needed->column];
  *self = (sg_ordered){.query = *query,
                       .key_count = key_count,
                       .left = {values.low - 1, values.high},
                       .below_all = values.low - 1,
                       .width = 1,
                       .may_sort = true,
                       .mark = sg_mark(context)};
  for (size_t i = 0; i < key_count; i++) self->keys[i] = needed[i];
  return SG_OK;
}

/* Sorted passes */

static int key_of(const sg_census_row *row, sg_census_column column) {
  return column == SG_COLUMN_genus       ? row->genus
         : column == SG_COLUMN_frobenius ? row->frobenius
                                         : row->multiplicity;
}

static bool precedes(const void *data, int64_t first, int64_t second) {
  const sg_ordered *self = data;
  sg_census_row a = sg_stored_row(self->words.items + first),
                b = sg_stored_row(self->words.items + second);
  for (const sg_sort_key *key = self->keys; key < self->keys + self->key_count; key++) {
    int difference = key_of(&a, key->column) - key_of(&b, key->column);
    if (difference) return (difference < 0) != key->descending;
  }
  return false;
}

/* Clears `fits` if the rows are too many after all. */
static sg_status sort_rows(sg_context *context, sg_ordered *self, const sg_census_query *query,
                           bool *fits) {
  sg_census *census;
  SG_TRY(sg_census_new(context, query, &census));
  for (const sg_census_row *row;;) {
    SG_TRY(sg_census_next(context, census, &row));
    if (!row) break;
    size_t words = self->words.count + row->generators.count;
    *fits = words < MOST_SORTED_WORDS && sg_memory_fits(context, 4 * words, sizeof(int64_t));
    if (!*fits) return SG_OK;
    SG_TRY(sg_list_push(context, &self->places, (int64_t)self->words.count));
    SG_TRY(sg_store_row(context, row, &self->words));
  }
  sg_free(context, census);
  return sg_list_sort_by(context, &self->places, precedes, self);
}

static void adjust_width(sg_ordered *self, uint64_t work) {
  if (!self->may_sort || work < TELLING_WORK || work < SCARCE_ROW_WORK * (uint64_t)self->given)
    return;
  self->passes++;
  self->total += work;
  if (work > self->most) self->most = work;
  if (self->total <= 3 * self->most) return;
  self->width *= self->passes <= 4 ? 8 : 2;
  self->passes = self->total = self->most = 0;
}

/* Passes */

static void close_pass(sg_context *context, sg_ordered *self) {
  sg_rewind(context, self->mark);
  self->pass = NULL;
  self->words = self->places = (sg_list){0};
  self->given = 0;
}

static sg_status open_pass(sg_context *context, sg_ordered *self) {
  sg_census_column column = self->keys->column;
  sg_bounds taken = self->left, left = self->left;
  sg_census_query query = self->earlier = self->query;
  if (self->keys->descending) {
    taken.low = sg_max(taken.low, taken.high + 1 - self->width);
    left.high = taken.low - 1;
    sg_bounds_narrow(&self->earlier.of[column], taken.high + 1, INT64_MAX);
  } else {
    taken.high = sg_min(taken.high, taken.low + self->width - 1);
    left.low = taken.high + 1;
    sg_bounds_narrow(&self->earlier.of[column], INT64_MIN, taken.low - 1);
  }
  sg_bounds_narrow(&query.of[column], taken.low == self->below_all ? INT64_MIN : taken.low,
                   taken.high);
  if (!query.whole) query.whole = &self->query, query.earlier = &self->earlier;
  self->start = sg_work_done(context);
  bool fits = true;
  sg_sort_key rest[SG_MOST_SORT_KEYS];
  SG_TRY(taken.low == taken.high &&
                 !(self->may_sort && simplify(&query, self->keys + 1, self->key_count - 1, rest))
             ? sg_ordered_new(context, &query, self->keys + 1, self->key_count - 1, &self->pass)
             : sort_rows(context, self, &query, &fits));
  if (fits) {
    self->left = left;
  } else {
    close_pass(context, self);
    self->width = 1;
    self->may_sort = false;
  }
  return sg_tick(context, 256);
}

__attribute__((noinline)) static sg_status next_of_passes(sg_context *context, sg_ordered *self,
                                                          const sg_census_row **out) {
  for (*out = NULL;;) {
    if (self->pass) {
      SG_TRY(sg_ordered_next(context, self->pass, out));
    } else if (self->given < self->places.count) {
      self->row = sg_stored_row(self->words.items + self->places.items[self->given]);
      *out = &self->row;
    }
    self->given += *out != NULL;
    if (*out || sg_bounds_are_empty(self->left)) return SG_OK;
    if (self->start) adjust_width(self, sg_work_done(context) - self->start);
    close_pass(context, self);
    SG_TRY(open_pass(context, self));
  }
}

sg_status sg_ordered_next(sg_context *context, sg_ordered *ordered, const sg_census_row **out) {
  return ordered->census ? sg_census_next(context, ordered->census, out)
                         : next_of_passes(context, ordered, out);
}

sg_status sg_ordered_value(sg_context *context, sg_ordered *ordered, sg_census_column column,
                           int64_t *out) {
  while (!ordered->census && ordered->pass) ordered = ordered->pass;
  return ordered->census ? sg_census_value(context, ordered->census, column, out)
                         : sg_census_measure_row(context, &ordered->row, column, out);
}
