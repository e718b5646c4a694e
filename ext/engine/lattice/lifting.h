/* One step of Hemmecke's project and lift, for Graver and Hilbert bases.
 *
 * Each new vector is the sum of two that agree in sign before the last column, and differ there.
 * They are taken by ascending norm before that column. A sum that is not in the basis has a vector
 * of at most half its norm within it, which is then known. A vector meets its partners in a tree,
 * and skips each node where one known vector is within all the sums.
 */
#ifndef SG_ENGINE_LATTICE_LIFTING_H
#define SG_ENGINE_LATTICE_LIFTING_H

#include "engine/base/dictionary.h"
#include "engine/base/heap.h"
#include "engine/lattice/tree.h"

enum { RECENT_ROWS = 4 };

typedef struct {
  sg_context *context;
  size_t width, last, work;
  bool is_signed;
  tree known[3];         /* by the sign of the last entry, from negative */
  sg_dictionary offered; /* the rows that have been queued */
  sg_heap queue;         /* of their places there */
  lanes *vector, *sum, *low, *high, *partner_low, *partner_high;
  lanes *recent; /* rows that have lately been within a sum */
  size_t next_recent;
} lifting;

static inline int sign_of(scalar x) {
  return (x > 0) - (x < 0);
}

static inline bool is_plainly_covered(lifting *self, const lanes *sum) {
  size_t width = self->width;
  for (size_t i = 0; i < width; i++) {
    self->low[i] = negative_part(sum[i]);
    self->high[i] = positive_part(sum[i]);
  }
  for (const lanes *row = self->recent; row < self->recent + RECENT_ROWS * width; row += width)
    if (boxes_meet(row, row, self->low, self->high, width)) return true;
  return false;
}

/* Whether a known vector is within the sum that is_plainly_covered was last given. */
static inline bool is_covered(lifting *self, const lanes *sum) {
  size_t found;
  for (int sign = sign_of(entry_at(sum, self->last));; sign = 0) {
    const tree *known = &self->known[1 + sign];
    if (tree_find(known, self->low, self->high, &found, &self->work)) {
      memcpy(self->recent + self->next_recent++ % RECENT_ROWS * self->width, row_at(known, found),
             self->width * sizeof(lanes));
      return true;
    }
    if (!sign) return false;
  }
}

/* Of two opposite vectors, the one whose last nonzero entry is positive is kept. */
static inline sg_status offer(lifting *self, lanes *row) {
  size_t column = self->last, words = 2 * self->width;
  while (column && !entry_at(row, column)) column--;
  if (!entry_at(row, column)) return SG_OK;
  bool flips = self->is_signed && entry_at(row, column) < 0;
  for (size_t i = 0; flips && i < self->width; i++) {
    lanes low = self->low[i];
    row[i] = -row[i];
    self->low[i] = -self->high[i];
    self->high[i] = -low;
  }
  int64_t *stored, norm = 0;
  if (sg_dictionary_find(&self->offered, (const int64_t *)row, words) || is_covered(self, row))
    return SG_OK;
  SG_TRY(check_row(self->context, row, self->width));
  for (size_t j = 0; j < self->last; j++)
    SG_TRY(sg_add(self->context, norm, sg_max(entry_at(row, j), -entry_at(row, j)), &norm));
  SG_TRY(sg_dictionary_add(self->context, &self->offered, (const int64_t *)row, words, 0, &stored));
  size_t place = (size_t)(stored - self->offered.entries.items) + SG_ENTRY_KEY;
  int64_t last = entry_at(row, self->last);
  return sg_heap_push(self->context, &self->queue,
                      (sg_heap_item){norm, sg_max(last, -last), place});
}

/* Whether no partner under a node is of use. The sums with them are at least `sum` in size. */
static inline bool can_skip(lifting *self, const lanes *box) {
  size_t width = self->width;
  if (!boxes_meet(box, box + width, self->partner_low, self->partner_high, width)) return true;
  for (size_t i = 0; i < width; i++)
    self->sum[i] = positive_part(self->vector[i] + greatest(box[i], self->partner_low[i])) +
                   negative_part(self->vector[i] + least(box[width + i], self->partner_high[i]));
  return is_plainly_covered(self, self->sum) || is_covered(self, self->sum);
}

static inline sg_status add_partners(lifting *self, const tree *partners) {
  size_t width = self->width;
  for (size_t i = 0; i < width; i++) {
    self->partner_low[i] = (self->vector[i] <= 0) & (scalar)-UNBOUNDED;
    self->partner_high[i] = (self->vector[i] >= 0) & UNBOUNDED;
  }
  entries(self->partner_low)[self->last] = (scalar)-UNBOUNDED;
  entries(self->partner_high)[self->last] = UNBOUNDED;
  for (size_t place = 0; partners->count;) {
    const node *at = &partners->nodes[place];
    bool is_open = !can_skip(self, box_of(partners, place));
    place = is_open && at->child ? at->child : at->after;
    for (size_t k = 0; is_open && !at->child && k < at->count; k++) {
      const lanes *row = row_at(partners, first_row(at) + k);
      if (!boxes_meet(row, row, self->partner_low, self->partner_high, width)) continue;
      for (size_t i = 0; i < width; i++) self->sum[i] = self->vector[i] + row[i];
      if (!is_plainly_covered(self, self->sum)) SG_TRY(offer(self, self->sum));
    }
    SG_TRY(sg_tick(self->context, self->work + 8));
    self->work = 0;
    if (!place) break;
  }
  return SG_OK;
}

static inline sg_status take_next(lifting *self, sg_vectors *out) {
  lanes *vector = self->vector;
  memcpy(vector, self->offered.entries.items + sg_heap_pop(&self->queue).first,
         self->width * sizeof(lanes));
  if (is_plainly_covered(self, vector) || is_covered(self, vector)) return SG_OK;
  int sign = sign_of(entry_at(vector, self->last));
  if (sign >= 0) SG_TRY(store_row(self->context, vector, out));
  SG_TRY(tree_add(self->context, &self->known[1 + sign], vector, 0));
  for (size_t i = 0; i < self->width; i++) self->sum[i] = -vector[i];
  if (self->is_signed) SG_TRY(tree_add(self->context, &self->known[1 - sign], self->sum, 0));
  return sign ? add_partners(self, &self->known[1 - sign]) : SG_OK;
}

static inline sg_status offer_seed(lifting *self) {
  is_plainly_covered(self, self->sum);
  return offer(self, self->sum);
}

static inline sg_status lift_column(sg_context *context, const sg_lift *lift, sg_vectors *out) {
  size_t columns = lift->seeds->width, width = (columns + LANES - 1) / LANES;
  lifting self = {context, width, columns - 1, 0, lift->is_signed, {{width}, {width}, {width}}};
  lanes **rows[] = {&self.vector,      &self.sum,          &self.low,   &self.high,
                    &self.partner_low, &self.partner_high, &self.recent};
  lanes *room;
  SG_NEW_ZEROED(context, room, (6 + RECENT_ROWS) * width);
  for (size_t i = 0; i < sizeof rows / sizeof *rows; i++) *rows[i] = room + i * width;
  for (size_t i = 0; i < RECENT_ROWS * width; i++) self.recent[i] += UNBOUNDED;
  if (lift->period >= LIMIT) return too_wide(context);
  for (int sign = -1; sign <= 1; sign += 2) {
    memset(self.sum, 0, width * sizeof(lanes));
    entries(self.sum)[self.last] = (scalar)(sign * lift->period);
    SG_TRY(offer_seed(&self));
  }
  for (size_t i = 0; i < sg_vector_count(lift->seeds); i++) {
    SG_TRY(load_row(context, sg_vector_at(lift->seeds, i), columns, self.sum, width));
    SG_TRY(offer_seed(&self));
  }
  *out = (sg_vectors){.width = columns};
  while (self.queue.count) SG_TRY(take_next(&self, out));
  return SG_OK;
}

#endif
