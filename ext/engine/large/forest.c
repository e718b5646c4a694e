/* Bentley and Saxe's forest: trees never change, and the newest are built again as one when they
 * have grown large beside the one before. Each node has the box around its rows.
 */
#include "engine/large/forest.h"

#include <string.h>

/* A node of more rows than a leaf gives each child a quarter of them or more. */
enum { LEAST_LEAF = SG_LEAF / 4 };

sg_status sg_forest_new(sg_arena *arena, size_t variables, size_t capacity, sg_forest *out) {
  *out = (sg_forest){.rows = sg_no_rows(variables), .variables = variables};
  size_t nodes = 2 * capacity / LEAST_LEAF;
  SG_ARENA_NEW(arena, out->nodes, nodes);
  SG_ARENA_NEW(arena, out->boxes, 2 * nodes * out->rows.width);
  return sg_rows_reserve(arena, &out->rows, capacity);
}

void sg_forest_add(sg_forest *forest, const sg_lanes *row, uint32_t origin) {
  sg_rows *rows = &forest->rows;
  rows->origins[rows->count] = origin;
  memcpy(sg_row(rows, rows->count++), row, rows->width * sizeof *row);
}

/* Building */

static void widen_box(sg_lanes *box, const sg_lanes *least, const sg_lanes *greatest,
                      size_t width) {
  for (size_t i = 0; i < width; i++) {
    box[i] += (least[i] - box[i]) & (least[i] < box[i]);
    box[width + i] += (greatest[i] - box[width + i]) & (greatest[i] > box[width + i]);
  }
}

/* Moves the rows whose rank is below the bound to the front, and returns where they end. */
SG_INLINED size_t partition(const sg_rows *rows, size_t start, size_t end, size_t variable,
                            int32_t bound, size_t width) {
  for (size_t i = start; i < end; i++) {
    bool below = ((const int32_t *)(rows->lanes + i * width))[variable] < bound;
    sg_swap_rows(rows, i, start, width);
    start += below;
  }
  return start;
}

/* Quickselect, until a place in the middle half has lower ranks before it than after it. Gives 0
 * if one rank fills that half. */
static size_t split(const sg_rows *rows, size_t start, size_t end, size_t variable) {
  size_t first = start + (end - start) / 4, last = end - (end - start) / 4;
  for (uint64_t seed = end;;) {
    int32_t samples[3];
    for (int i = 0; i < 3; i++) {
      seed = seed * 6364136223846793005U + 1442695040888963407U;
      samples[i] = sg_ranks(rows, start + (size_t)((seed >> 32) * (end - start) >> 32))[variable];
    }
    int32_t pivot = (int32_t)sg_max(sg_min(samples[0], samples[1]),
                                    sg_min(sg_max(samples[0], samples[1]), samples[2]));
    size_t below = SG_BY_WIDTH(rows->width, partition, rows, start, end, variable, pivot);
    if (below > last) {
      end = below;
      continue;
    }
    if (below >= first) return below;
    start = SG_BY_WIDTH(rows->width, partition, rows, below, end, variable, pivot + 1);
    if (start >= first) return start <= last ? start : 0;
  }
}

/* The variables take turns to split the rows. */
static sg_status build(sg_context *context, sg_forest *forest, size_t start, size_t end,
                       size_t variable) {
  const sg_rows *rows = &forest->rows;
  size_t node = forest->node_count++, width = rows->width, middle = 0;
  int64_t least_origin = UINT32_MAX;
  sg_lanes *box = sg_node_box(forest, node);
  for (size_t i = 0; i < width; i++) box[i] = box[width + i] = sg_row(rows, start)[i];
  if (end - start <= SG_LEAF) {
    for (size_t i = start; i < end; i++) {
      widen_box(box, sg_row(rows, i), sg_row(rows, i), width);
      least_origin = sg_min(least_origin, rows->origins[i]);
    }
  } else {
    for (size_t tries = 0; !middle && tries < forest->variables; tries++) {
      variable = variable + 1 < forest->variables ? variable + 1 : 0;
      middle = split(rows, start, end, variable);
      SG_TRY(sg_tick(context, 2 * (end - start)));
    }
    size_t cuts[] = {start, middle ? middle : start + (end - start) / 2, end};
    for (size_t i = 0; i < 2; i++) {
      size_t child = forest->node_count;
      SG_TRY(build(context, forest, cuts[i], cuts[i + 1], variable));
      widen_box(box, sg_node_box(forest, child), sg_node_box(forest, child) + width, width);
      least_origin = sg_min(least_origin, forest->nodes[child].least_origin);
    }
  }
  forest->nodes[node] = (sg_node){(uint32_t)start, (uint32_t)end, (uint32_t)forest->node_count,
                                  (uint32_t)least_origin};
  return SG_OK;
}

sg_status sg_forest_rebalance(sg_context *context, sg_forest *forest) {
  size_t start = forest->indexed, end = forest->rows.count;
  if (end - start < SG_LEAF) return SG_OK;
  /* With more variables there are more searches for each row, so fewer trees pay. */
  size_t ratio = forest->variables > (size_t)2 * SG_LANES ? 8 : 1;
  for (; forest->tree_count; forest->tree_count--) {
    const sg_node *root = &forest->nodes[forest->roots[forest->tree_count - 1]];
    if (2 * ratio * (end - start) <= root->end - root->start) break;
    start = root->start;
    forest->node_count = (size_t)(root - forest->nodes);
  }
  forest->roots[forest->tree_count++] = (uint32_t)forest->node_count;
  forest->indexed = end;
  return build(context, forest, start, end, forest->variables - 1);
}

/* Divisors and multiples */

SG_INLINED bool matches(const sg_lanes *given, const sg_lanes *row, bool multiples, size_t width) {
  return multiples ? sg_row_divides(given, row, width) : sg_row_divides(row, given, width);
}

SG_INLINED bool find(const sg_forest *forest, sg_forest_search *search, uint32_t *out,
                     bool multiples, size_t width) {
  sg_lanes given[SG_MAX_ROW];
  for (size_t i = 0; i < width; i++) given[i] = search->row[i];
  const sg_lanes *corners = forest->boxes + (multiples ? width : 0);
  for (size_t node = search->node, next = search->next, end = search->end, work = 0;;) {
    for (work += end - next; next < end; next++) {
      if (!matches(given, forest->rows.lanes + next * width, multiples, width)) continue;
      *search =
          (sg_forest_search){search->row, multiples, search->work + work, node, next + 1, end};
      *out = forest->rows.origins[next];
      return true;
    }
    for (; node < forest->node_count; work += 2) {
      if (!matches(given, corners + 2 * node * width, multiples, width))
        node = forest->nodes[node].after;
      else if (forest->nodes[node].after == node + 1)
        break;
      else
        node++;
    }
    if (node > forest->node_count) {
      search->work += work;
      return false;
    }
    next = node < forest->node_count ? forest->nodes[node].start : forest->indexed;
    end = node < forest->node_count ? forest->nodes[node].end : forest->rows.count;
    node++;
  }
}

bool sg_forest_next(const sg_forest *forest, sg_forest_search *search, uint32_t *out) {
  return search->multiples ? SG_BY_WIDTH(forest->rows.width, find, forest, search, out, true)
                           : SG_BY_WIDTH(forest->rows.width, find, forest, search, out, false);
}
