/* Distinct rows in a k-d tree, for finding those in a box. A leaf is split when it is full, and the
 * tree is made anew in a scrambled order whenever it has doubled or grown deep.
 */
#ifndef SG_ENGINE_LATTICE_TREE_H
#define SG_ENGINE_LATTICE_TREE_H

#include "engine/lattice/rows.h"

enum { LEAF_ROWS = 16 };

/* A search goes from a node to its first child, or else to the node `after` it. 0 ends it. */
typedef struct {
  uint32_t after, child; /* the second child follows the first. 0 in a leaf. */
  uint32_t leaf, count;
  uint32_t column;
  scalar threshold; /* the first child has the side of it that is nearer to 0 */
} node;

/* Starts as {.width}. */
typedef struct {
  size_t width;
  node *nodes;
  lanes *boxes; /* for each node, the least entries below it and then the greatest */
  lanes *rows;  /* LEAF_ROWS for each leaf */
  uint32_t *labels;
  size_t node_count, leaf_count, leaf_capacity, count;
  size_t credit; /* steps of insertions until it is made anew */
} tree;

static inline lanes *box_of(const tree *self, size_t place) {
  return self->boxes + 2 * place * self->width;
}

static inline size_t first_row(const node *leaf) {
  return (size_t)leaf->leaf * LEAF_ROWS;
}

static inline lanes *row_at(const tree *self, size_t i) {
  return self->rows + i * self->width;
}

static inline sg_status add_leaf_room(sg_context *context, tree *self) {
  if (self->leaf_count < self->leaf_capacity) return SG_OK;
  uint64_t leaves = self->leaf_capacity + self->leaf_capacity / 2 + 4;
  SG_RESIZE(context, self->nodes, 2 * leaves);
  SG_RESIZE(context, self->boxes, 4 * leaves * self->width);
  SG_RESIZE(context, self->rows, leaves * LEAF_ROWS * self->width);
  SG_RESIZE(context, self->labels, leaves * LEAF_ROWS);
  self->leaf_capacity = (size_t)leaves;
  return SG_OK;
}

static inline void make_leaf(tree *self, size_t place, uint32_t after, size_t leaf) {
  self->nodes[place] = (node){.after = after, .leaf = (uint32_t)leaf};
  for (size_t i = 0; i < self->width; i++) {
    box_of(self, place)[i] = (lanes){0} + UNBOUNDED;
    box_of(self, place)[self->width + i] = (lanes){0} - UNBOUNDED;
  }
}

/* Returns the place of the leaf that takes the row. */
static inline size_t place_row(tree *self, size_t place, const lanes *row, uint32_t label) {
  for (size_t width = self->width;; self->credit -= self->credit > 0) {
    lanes *box = box_of(self, place);
    node *at = &self->nodes[place];
    for (size_t i = 0; i < width; i++) {
      box[i] = least(box[i], row[i]);
      box[width + i] = greatest(box[width + i], row[i]);
    }
    if (at->child) {
      place = at->child + ((entry_at(row, at->column) >= at->threshold) == (at->threshold > 0));
      continue;
    }
    memmove(row_at(self, first_row(at) + at->count), row, width * sizeof *row);
    self->labels[first_row(at) + at->count++] = label;
    return place;
  }
}

/* The most even split, where one between 0 and its neighbours counts for more. */
static inline void choose_split(const tree *self, node *leaf) {
  int best = 0;
  for (size_t i = 0; i < self->width; i++)
    for (size_t k = 0; k < LEAF_ROWS + 2; k++) {
      lanes threshold = {0}, below = {0};
      if (k < LEAF_ROWS) threshold = row_at(self, first_row(leaf) + k)[i];
      if (k > LEAF_ROWS) threshold += 1;
      for (size_t l = 0; l < LEAF_ROWS; l++)
        below -= row_at(self, first_row(leaf) + l)[i] < threshold;
      below = least(below, LEAF_ROWS - below) * (scalar)(k < LEAF_ROWS ? 2 : 3);
      for (size_t j = 0; any(below > (scalar)best) && j < LANES; j++)
        if (below[j] > best) {
          best = (int)below[j];
          leaf->column = (uint32_t)(i * LANES + j);
          leaf->threshold = threshold[j];
        }
    }
  SG_ASSERT(best);
}

static inline sg_status insert(sg_context *context, tree *self, const lanes *row, uint32_t label) {
  SG_TRY(add_leaf_room(context, self));
  if (!self->node_count) make_leaf(self, self->node_count++, 0, self->leaf_count++);
  size_t place = place_row(self, 0, row, label);
  node *full = &self->nodes[place];
  self->count++;
  if (full->count < LEAF_ROWS) return sg_tick(context, 16);
  choose_split(self, full);
  full->child = (uint32_t)self->node_count;
  make_leaf(self, self->node_count++, full->child + 1, full->leaf);
  make_leaf(self, self->node_count++, full->after, self->leaf_count++);
  for (size_t i = first_row(full); i < first_row(full) + LEAF_ROWS; i++)
    place_row(self, place, row_at(self, i), self->labels[i]);
  return sg_tick(context, 256 * self->width);
}

static inline void free_tree(sg_context *context, tree *self) {
  sg_free(context, self->nodes);
  sg_free(context, self->boxes);
  sg_free(context, self->rows);
  sg_free(context, self->labels);
}

/* A step that is prime to the number of nodes visits each once. */
static inline sg_status rebuild(sg_context *context, tree *self) {
  tree old = *self;
  int64_t count = (int64_t)old.node_count, step = count * 5 / 8;
  while (sg_gcd(step, count) != 1) step++;
  *self = (tree){old.width};
  for (uint32_t k = 0; k < LEAF_ROWS; k++)
    for (int64_t i = 0; i < count; i++) {
      const node *leaf = &old.nodes[i * step % count];
      if (leaf->child || k >= leaf->count) continue;
      size_t at = first_row(leaf) + k;
      SG_TRY(insert(context, self, row_at(&old, at), old.labels[at]));
    }
  free_tree(context, &old);
  self->credit = 24 * self->count;
  return SG_OK;
}

static inline sg_status tree_add(sg_context *context, tree *self, const lanes *row,
                                 uint32_t label) {
  if (!self->credit && self->count > (size_t)8 * LEAF_ROWS) SG_TRY(rebuild(context, self));
  return insert(context, self, row, label);
}

/* The leaf and the place of some row in a box, if there is one. `work` is added to. */
static inline __attribute__((always_inline)) node *find_in(const tree *self, const lanes *low,
                                                           const lanes *high, size_t width,
                                                           size_t *out, size_t *work) {
  for (size_t place = 0; self->count;) {
    node *at = &self->nodes[place];
    const lanes *box = self->boxes + 2 * place * width;
    bool meets = boxes_meet(box, box + width, low, high, width);
    ++*work;
    place = meets && at->child ? at->child : at->after;
    for (size_t i = first_row(at), end = i + at->count; meets && !at->child && i < end; i++)
      if (boxes_meet(self->rows + i * width, self->rows + i * width, low, high, width))
        return *out = i, at;
    if (!place) break;
  }
  return NULL;
}

/* With a constant width, the box stays in registers. */
static inline node *tree_find(const tree *self, const lanes *low, const lanes *high, size_t *out,
                              size_t *work) {
  return self->width == 1   ? find_in(self, low, high, 1, out, work)
         : self->width == 2 ? find_in(self, low, high, 2, out, work)
         : self->width == 3 ? find_in(self, low, high, 3, out, work)
                            : find_in(self, low, high, self->width, out, work);
}

static inline void tree_remove(tree *self, node *leaf, size_t i) {
  size_t last = first_row(leaf) + --leaf->count;
  memmove(row_at(self, i), row_at(self, last), self->width * sizeof(lanes));
  self->labels[i] = self->labels[last];
  self->count--;
}

static inline sg_status sift(sg_context *context, const sg_vectors *vectors, const sg_list *order,
                             size_t columns, sg_vectors *out) {
  size_t width = (columns + LANES - 1) / LANES + !columns, found;
  tree kept = {width};
  lanes *row;
  SG_NEW_ZEROED(context, row, 2 * width);
  *out = (sg_vectors){.width = vectors->width};
  for (size_t i = 0; i < order->count; i++) {
    const int64_t *vector = sg_vector_at(vectors, (size_t)order->items[i]);
    size_t work = columns;
    SG_TRY(load_row(context, vector, columns, row, width));
    if (!tree_find(&kept, row + width, row, &found, &work)) {
      SG_TRY(tree_add(context, &kept, row, 0));
      SG_TRY(sg_vectors_push(context, out, vector));
    }
    SG_TRY(sg_tick(context, work));
  }
  return SG_OK;
}

#endif
