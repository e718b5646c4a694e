/* Sugiyama's method. A node's rank is twice the longest path to it, and an edge has a place on each
 * rank that it passes. Sweeps down and up the ranks move each place to the mean of its neighbours,
 * as far as the others of its rank leave room. A graph with no direction lies on an ellipse.
 */
#include "text/pictures/layout.h"

#include "engine/base/list.h"

#include <math.h>

enum { LETTER_WIDTH = 7, PADDING = 8, GAP = 12, SWEEPS = 12 };

sg_pixel sg_label_size(sg_span label) {
  sg_pixel size = {0, 0};
  while (!sg_span_is_empty(label)) {
    sg_span line = sg_first_line(label);
    int letters = 0;
    for (const char *at = line.at; at < line.end; at++) letters += (*at & 0xC0) != 0x80;
    size =
        (sg_pixel){(int)sg_max(size.x, (int64_t)letters * LETTER_WIDTH), size.y + SG_LINE_HEIGHT};
    label = sg_after_line(label, line.end);
  }
  return size;
}

static sg_status rank_nodes(sg_context *context, const sg_graph *graph, sg_place *places) {
  for (bool has_moved = true; has_moved;) {
    has_moved = false;
    for (size_t i = 0; i < graph->edge_count; i++) {
      size_t least = places[graph->edges[i].from].rank + 2,
             *rank = &places[graph->edges[i].to].rank;
      has_moved |= *rank < least;
      if (*rank < least) *rank = least;
    }
    SG_TRY(sg_tick(context, graph->edge_count));
  }
  return SG_OK;
}

/* `links` gets the pairs of places that an edge joins, as one word each. */
static sg_status place_edges(sg_context *context, const sg_graph *graph, sg_arrangement *all,
                             sg_list *links) {
  for (size_t i = 0; i < graph->edge_count; i++)
    all->firsts[i + 1] = all->firsts[i] + all->places[graph->edges[i].to].rank -
                         all->places[graph->edges[i].from].rank - 1;
  SG_RESIZE(context, all->places, (all->count = all->firsts[graph->edge_count]) + 1);
  for (size_t i = 0; i < graph->edge_count; i++) {
    size_t before = graph->edges[i].from;
    for (size_t k = all->firsts[i]; k < all->firsts[i + 1]; before = k++) {
      all->places[k] = (sg_place){.rank = all->places[before].rank + 1};
      SG_TRY(sg_list_push(context, links, (int64_t)before << 32 | (int64_t)k));
    }
    SG_TRY(sg_list_push(context, links, (int64_t)before << 32 | (int64_t)graph->edges[i].to));
    all->places[all->firsts[i]].size = sg_label_size(sg_span_of_label(&graph->edges[i].label));
  }
  return SG_OK;
}

static bool ranks_before(const void *places, int64_t first, int64_t second) {
  return ((const sg_place *)places)[first].rank < ((const sg_place *)places)[second].rank;
}

static bool links_before(const void *places, int64_t first, int64_t second) {
  return ranks_before(places, first >> 32, second >> 32);
}

static bool lies_before(const void *places, int64_t first, int64_t second) {
  return ((const sg_place *)places)[first].x < ((const sg_place *)places)[second].x;
}

/* The mean of pushing crowded places to the right and to the left, which both leave room. */
static sg_status settle(sg_context *context, sg_place *places, sg_list row) {
  for (size_t i = 0; i < row.count; i++) {
    sg_place *place = &places[row.items[i]];
    if (place->count > 0) place->x = place->sum / place->count;
  }
  SG_TRY(sg_list_sort_by(context, &row, lies_before, places));
  double edge = -INFINITY;
  for (size_t i = 0; i < row.count; i++) {
    sg_place *place = &places[row.items[i]];
    place->sum = fmax(place->x, edge + place->size.x / 2.0);
    edge = place->sum + place->size.x / 2.0 + GAP;
  }
  edge = INFINITY;
  for (size_t i = row.count; i--;) {
    sg_place *place = &places[row.items[i]];
    double leftwards = fmin(place->x, edge - place->size.x / 2.0);
    edge = leftwards - place->size.x / 2.0 - GAP;
    place->x = (place->sum + leftwards) / 2;
    place->sum = place->count = 0;
  }
  return sg_tick(context, 8 * row.count);
}

/* The items of a list that is sorted by rank, where the place is an item shifted so far. */
static sg_list of_rank(const sg_list *list, const sg_place *places, int shift, size_t rank) {
  size_t ends[2];
  for (size_t k = 0; k < 2; k++) {
    size_t low = 0, high = list->count;
    while (low < high) {
      size_t middle = (low + high) / 2;
      if (places[list->items[middle] >> shift].rank < rank + k)
        low = middle + 1;
      else
        high = middle;
    }
    ends[k] = low;
  }
  return (sg_list){.items = list->items ? list->items + ends[0] : NULL, .count = ends[1] - ends[0]};
}

static void pull(sg_place *places, sg_list links, bool downwards) {
  for (size_t i = 0; i < links.count; i++) {
    sg_place *ends[] = {&places[links.items[i] >> 32], &places[links.items[i] & UINT32_MAX]};
    ends[downwards]->sum += ends[!downwards]->x;
    ends[downwards]->count++;
  }
}

static sg_status arrange_in_ranks(sg_context *context, const sg_graph *graph, sg_arrangement *all) {
  sg_list links = {0}, order = {0};
  SG_TRY(rank_nodes(context, graph, all->places));
  SG_TRY(place_edges(context, graph, all, &links));
  sg_place *places = all->places;
  size_t last = 0;
  for (size_t i = 0; i < all->count; i++) {
    SG_TRY(sg_list_push(context, &order, (int64_t)i));
    if (places[i].rank > last) last = places[i].rank;
  }
  SG_TRY(sg_list_sort_by(context, &order, ranks_before, places));
  SG_TRY(sg_list_sort_by(context, &links, links_before, places));
  for (int sweep = 0; sweep < SWEEPS; sweep++)
    for (size_t step = 0; step <= last; step++) {
      bool downwards = sweep % 2 == 0;
      size_t rank = downwards ? step : last - step;
      if (step) pull(places, of_rank(&links, places, 32, rank - downwards), downwards);
      SG_TRY(settle(context, places, of_rank(&order, places, 0, rank)));
    }
  double top = 0, sign = graph->direction == SG_UPWARDS ? -1 : 1;
  for (size_t rank = 0; rank <= last; rank++) {
    sg_list row = of_rank(&order, places, 0, rank);
    double height = 0;
    for (size_t i = 0; i < row.count; i++) height = fmax(height, places[row.items[i]].size.y);
    for (size_t i = 0; i < row.count; i++) places[row.items[i]].y = sign * (top + height / 2);
    top += height + GAP + fmin((double)row.count, 2 * GAP) + 4;
  }
  return SG_OK;
}

static void arrange_in_ellipse(sg_arrangement *all) {
  sg_pixel most = {0, 0};
  for (size_t i = 0; i < all->count; i++)
    most = (sg_pixel){(int)sg_max(most.x, all->places[i].size.x),
                      (int)sg_max(most.y, all->places[i].size.y)};
  double turn = 2 * acos(-1), radius = fmax(1, 1.5 * (double)all->count / turn);
  for (size_t i = 0; i < all->count; i++) {
    double angle = turn * (double)i / (double)all->count;
    all->places[i].x = round(-radius * (most.x + GAP) * cos(angle));
    all->places[i].y = round(-radius * 2 * (most.y + GAP) * sin(angle));
  }
}

static void move_to_origin(sg_arrangement *all) {
  double left = INFINITY, top = INFINITY;
  for (const sg_place *place = all->places; place < all->places + all->count; place++) {
    left = fmin(left, place->x - place->size.x / 2.0);
    top = fmin(top, place->y - place->size.y / 2.0);
  }
  for (sg_place *place = all->places; place < all->places + all->count; place++) {
    place->x -= left;
    place->y -= top;
    all->size = (sg_pixel){(int)fmax(all->size.x, ceil(place->x + place->size.x / 2.0)),
                           (int)fmax(all->size.y, ceil(place->y + place->size.y / 2.0))};
  }
}

sg_status sg_arrange(sg_context *context, const sg_graph *graph, sg_arrangement *out) {
  *out = (sg_arrangement){.count = graph->node_count};
  SG_NEW_ZEROED(context, out->places, graph->node_count + 1);
  SG_NEW(context, out->firsts, graph->edge_count + 1);
  for (size_t i = 0; i <= graph->edge_count; i++) out->firsts[i] = graph->node_count;
  for (size_t i = 0; i < graph->node_count; i++) {
    sg_pixel size = sg_label_size(sg_span_of_label(&graph->nodes[i].label));
    out->places[i].size = (sg_pixel){size.x + 2 * PADDING + 4, size.y + PADDING + 2};
  }
  if (graph->direction == SG_UNDIRECTED)
    arrange_in_ellipse(out);
  else
    SG_TRY(arrange_in_ranks(context, graph, out));
  move_to_origin(out);
  return SG_OK;
}
