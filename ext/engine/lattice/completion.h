/* Buchberger's algorithm on lattice vectors, by ascending degree.
 *
 * A new vector pairs only with those that give the minimal generators of the quotient of the leads
 * by its own. The generators span the whole ideal, which is saturated. So a binomial whose two
 * sides share a variable of positive degree follows from those of lower degree, and is dropped.
 */
#ifndef SG_ENGINE_LATTICE_COMPLETION_H
#define SG_ENGINE_LATTICE_COMPLETION_H

#include "engine/base/heap.h"
#include "engine/lattice/tree.h"

static const size_t GIVEN = SIZE_MAX; /* in place of the second of a pair */

typedef struct {
  sg_context *context;
  const sg_completion *asked;
  size_t columns, width, work;
  lanes *basis; /* with those whose leads have since left the tree */
  size_t count, capacity;
  tree leads;
  sg_heap pairs;
  int64_t last_degree; /* of a pair that is needed */
  lanes *vector, *side, *zero, *unbounded;
  lanes *active, *graded; /* −1 in those columns */
  lanes *quotients;       /* room for one more than the basis has */
  uint32_t *partners;
  size_t quotient_count;
} completion;

static inline const lanes *basis_row(const completion *self, size_t i) {
  return self->basis + i * self->width;
}

static inline sg_wide weight_of(const completion *self, const int64_t *weights, const lanes *row) {
  sg_wide sum = 0;
  for (size_t j = 0; weights && j < self->columns; j++)
    sum += (sg_wide)weights[j] * entry_at(row, j);
  return sum;
}

/* Returns false for the zero vector. */
static inline bool orient(completion *self) {
  sg_wide sign = weight_of(self, self->asked->weights, self->vector);
  for (size_t j = 0; !sign && j < self->columns; j++) sign = -entry_at(self->vector, j);
  for (size_t i = 0; sign < 0 && i < self->width; i++) self->vector[i] = -self->vector[i];
  return sign != 0;
}

static inline bool tails_meet(const completion *self, const lanes *a, const lanes *b, scalar sign) {
  lanes both = {0};
  for (size_t i = 0; i < self->width; i++) both |= (a[i] < 0) & (b[i] * sign < 0) & self->graded[i];
  return any(both);
}

/* Subtracts a vector from one side, with `sign` 1 for the lead, as often as its lead divides that.
 */
static inline sg_status subtract(completion *self, const lanes *row, const lanes *lead,
                                 scalar sign) {
  size_t width = self->width;
  lanes short_of_two = {0};
  for (size_t i = 0; i < width; i++) short_of_two |= self->side[i] - lead[i] < lead[i];
  if (any(short_of_two)) {
    for (size_t i = 0; i < width; i++) self->vector[i] -= sign > 0 ? row[i] : -row[i];
    return check_row(self->context, self->vector, width);
  }
  int64_t times = INT64_MAX;
  for (size_t j = 0; j < self->columns; j++)
    if (entry_at(lead, j)) times = sg_min(times, entry_at(self->side, j) / entry_at(lead, j));
  for (size_t j = 0; j < self->columns; j++) {
    sg_wide rest = entry_at(self->vector, j) - (sg_wide)times * sign * entry_at(row, j);
    if (rest >= LIMIT || rest <= -LIMIT) return too_wide(self->context);
    entries(self->vector)[j] = (scalar)rest;
  }
  return SG_OK;
}

/* The lead, and then the tail. */
static inline sg_status reduce(completion *self, bool *is_new) {
  *is_new = false;
  for (scalar sign = 1; sign >= -1;) {
    size_t found;
    if (sign > 0 && !orient(self)) return SG_OK;
    for (size_t i = 0; i < self->width; i++)
      self->side[i] =
          positive_part(sign > 0 ? self->vector[i] : -self->vector[i]) & self->active[i];
    self->work = 8;
    const node *leaf = tree_find(&self->leads, self->zero, self->side, &found, &self->work);
    SG_TRY(sg_tick(self->context, self->work));
    if (!leaf) {
      sign = (scalar)(sign - 2);
      continue;
    }
    const lanes *row = basis_row(self, self->leads.labels[found]);
    if (tails_meet(self, row, self->vector, sign)) return SG_OK;
    SG_TRY(subtract(self, row, row_at(&self->leads, found), sign));
  }
  *is_new = true;
  return SG_OK;
}

/* Sets the next quotient to that of a lead by `side`, and says whether an earlier one divides it.
 */
static inline __attribute__((always_inline)) bool is_multiple(completion *self, const lanes *lead,
                                                              size_t width) {
  lanes *all = self->quotients, *quotient = all + self->quotient_count * width;
  for (size_t i = 0; i < width; i++) quotient[i] = positive_part(lead[i] - self->side[i]);
  for (size_t k = 0; k < self->quotient_count; k++) {
    if (!is_at_most(all + k * width, quotient, width)) continue;
    /* A few divide most, and so they drift to the front. */
    for (size_t i = 0; k > 1 && i < width; i++) {
      lanes held = all[k * width + i];
      all[k * width + i] = all[k / 2 * width + i];
      all[k / 2 * width + i] = held;
    }
    uint32_t held = self->partners[k];
    self->partners[k] = self->partners[k > 1 ? k / 2 : k];
    self->partners[k > 1 ? k / 2 : k] = held;
    return true;
  }
  self->work += self->quotient_count;
  return false;
}

static inline void admit_quotient(completion *self, uint32_t partner) {
  size_t width = self->width, kept = 0, count = self->quotient_count;
  const lanes *quotient = self->quotients + count * width;
  self->partners[count] = partner;
  for (size_t k = 0; k <= count; k++) {
    const lanes *other = self->quotients + k * width;
    if (k < count && is_at_most(quotient, other, width)) continue;
    for (size_t i = 0; i < width; i++) self->quotients[kept * width + i] = other[i];
    self->partners[kept++] = self->partners[k];
  }
  self->quotient_count = kept;
}

static inline __attribute__((always_inline)) void find_quotients(completion *self, size_t width) {
  const tree *leads = &self->leads;
  self->quotient_count = 0;
  for (size_t place = 0; leads->count;) {
    const node *at = &leads->nodes[place];
    bool is_open = !is_multiple(self, box_of(leads, place), width);
    place = is_open && at->child ? at->child : at->after;
    for (size_t i = first_row(at); is_open && !at->child && i < first_row(at) + at->count; i++)
      if (!is_multiple(self, leads->rows + i * width, width))
        admit_quotient(self, leads->labels[i]);
    self->work += 8;
    if (!place) break;
  }
}

/* Of the monomial in `row`. Among equal degrees, a generator comes after the pairs. */
static inline sg_status queue_pair(completion *self, const lanes *row, size_t first,
                                   size_t second) {
  sg_heap_item item = {.first = first, .second = second};
  sg_wide degree = weight_of(self, self->asked->degrees, row);
  if (degree > INT64_MAX) return sg_overflow(self->context, "the degree of a relation");
  if ((item.major = (int64_t)degree) > self->last_degree) return SG_OK;
  sg_wide size = weight_of(self, self->asked->sizes, row);
  item.minor = self->asked->is_minimal ? second == GIVEN
               : size < INT64_MAX      ? (int64_t)size
                                       : INT64_MAX;
  return sg_heap_push(self->context, &self->pairs, item);
}

static inline sg_status add_pairs(completion *self) {
  size_t width = self->width;
  if (width == 2)
    find_quotients(self, 2);
  else
    find_quotients(self, width);
  for (size_t k = 0; k < self->quotient_count; k++) {
    lanes *multiple = self->quotients + k * width, shared = {0};
    const lanes *other = basis_row(self, self->partners[k]);
    for (size_t i = 0; i < width; i++) {
      shared |= (other[i] > 0) & (self->side[i] > 0);
      multiple[i] += self->side[i];
    }
    if (any(shared) && !tails_meet(self, other, self->vector, 1))
      SG_TRY(queue_pair(self, multiple, self->count, self->partners[k]));
  }
  return sg_tick(self->context, self->work);
}

static inline sg_status add_to_basis(completion *self) {
  size_t width = self->width, found;
  if (self->count == self->capacity) {
    uint64_t capacity = 2 * (uint64_t)self->capacity + 16;
    SG_RESIZE(self->context, self->basis, capacity * width);
    SG_RESIZE(self->context, self->quotients, (capacity + 1) * width);
    SG_RESIZE(self->context, self->partners, capacity + 1);
    self->capacity = (size_t)capacity;
  }
  memcpy(self->basis + self->count * width, self->vector, width * sizeof(lanes));
  for (size_t i = 0; i < width; i++)
    self->side[i] = positive_part(self->vector[i]) & self->active[i];
  SG_TRY(add_pairs(self));
  for (node *leaf;
       !self->asked->is_minimal &&
       (leaf = tree_find(&self->leads, self->side, self->unbounded, &found, &self->work));)
    tree_remove(&self->leads, leaf, found);
  return tree_add(self->context, &self->leads, self->side, (uint32_t)self->count++);
}

static inline sg_status load_generator(completion *self, size_t i) {
  return load_row(self->context, sg_vector_at(self->asked->generators, i), self->columns,
                  self->vector, self->width);
}

static inline sg_status start_completion(completion *self) {
  const sg_completion *asked = self->asked;
  lanes **rows[] = {&self->vector,    &self->side,   &self->zero,
                    &self->unbounded, &self->active, &self->graded};
  lanes *room;
  SG_NEW_ZEROED(self->context, room, 6 * self->width);
  for (size_t i = 0; i < sizeof rows / sizeof *rows; i++) *rows[i] = room + i * self->width;
  for (size_t j = asked->inactive; j < self->columns; j++) {
    entries(self->unbounded)[j] = UNBOUNDED;
    entries(self->active)[j] = -1;
    entries(self->graded)[j] = (scalar) - (asked->degrees[j] > 0);
  }
  for (size_t k = 0; k < sg_vector_count(asked->generators); k++) {
    SG_TRY(load_generator(self, k));
    orient(self);
    for (size_t i = 0; i < self->width; i++)
      self->side[i] = positive_part(self->vector[i]) & self->active[i];
    SG_TRY(queue_pair(self, self->side, k, GIVEN));
  }
  if (asked->is_minimal) self->last_degree = 0;
  for (size_t k = 0; asked->is_minimal && k < self->pairs.count; k++)
    self->last_degree = sg_max(self->last_degree, self->pairs.items[k].major);
  return SG_OK;
}

static inline sg_status complete(sg_context *context, const sg_completion *asked, sg_vectors *out) {
  size_t columns = asked->generators->width, width = (columns + LANES - 1) / LANES;
  completion self = {context, asked, columns, width, .leads = {width}, .last_degree = INT64_MAX};
  SG_TRY(start_completion(&self));
  *out = (sg_vectors){.width = columns};
  while (self.pairs.count) {
    sg_heap_item pair = sg_heap_pop(&self.pairs);
    bool is_new;
    if (pair.second == GIVEN) SG_TRY(load_generator(&self, pair.first));
    for (size_t i = 0; pair.second != GIVEN && i < width; i++)
      self.vector[i] = basis_row(&self, pair.first)[i] - basis_row(&self, pair.second)[i];
    SG_TRY(check_row(context, self.vector, width));
    SG_TRY(reduce(&self, &is_new));
    if (is_new) SG_TRY(add_to_basis(&self));
    if (is_new && asked->is_minimal && pair.second == GIVEN)
      SG_TRY(store_row(context, self.vector, out));
  }
  for (size_t place = 0; !asked->is_minimal && place < self.leads.node_count; place++) {
    const node *leaf = &self.leads.nodes[place];
    for (size_t k = 0; !leaf->child && k < leaf->count; k++)
      SG_TRY(store_row(context, basis_row(&self, self.leads.labels[first_row(leaf) + k]), out));
  }
  return SG_OK;
}

#endif
