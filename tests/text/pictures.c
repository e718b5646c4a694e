/* The diagram and the SVG are read back, and each integer's marks are checked by definition. */
#include "support/oracle.h"
#include "text/pictures/graphs.h"
#include "text/pictures/grid.h"
#include "text/pictures/layout.h"

#include <math.h>
#include <stdlib.h>
#include <string.h>

/* The least semigroup over S in which x + y − m is an element, for all nonzero elements x and y. */
static bool *med_flags(const oracle *naive, int64_t size) {
  int64_t m = naive->multiplicity;
  bool *flags = oracle_flags(naive, size);
  for (int64_t x = m; x < size; x++)
    for (int64_t y = m; flags[x] && y <= x && x + y - m < size; y++) flags[x + y - m] |= flags[y];
  return flags;
}

/* Of each integer, as far as the end of the row that ends the Apéry set and the generators. */
static sg_list marks_of(const oracle *naive) {
  int64_t m = naive->multiplicity, size = (sg_max(naive->frobenius, 0) + 2 * m) / m * m;
  sg_list marks = {0}, pseudo = oracle_pseudo_frobenius(naive);
  const bool *med = med_flags(naive, size);
  for (int64_t x = 0; x < size; x++) {
    bool member = oracle_has(naive, x);
    int mark = member ? SG_MARK_ELEMENT : med[x] ? SG_MARK_MED : 0;
    if (member && !oracle_has(naive, x - m)) mark |= SG_MARK_APERY;
    if (sg_sorted_contains(naive->generators.items, naive->generators.count, x))
      mark |= SG_MARK_GENERATOR;
    if (sg_sorted_contains(pseudo.items, pseudo.count, x)) mark |= SG_MARK_PSEUDO_FROBENIUS;
    MUST(sg_list_push(context, &marks, mark));
  }
  return marks;
}

static char *drawn(sg_status draw(sg_context *, sg_semigroup *, sg_buffer *), sg_semigroup *s) {
  sg_buffer text = {0};
  MUST(draw(context, s, &text));
  MUST(sg_buffer_append(context, &text, "", 1));
  return text.bytes;
}

static int read_word(const char *word, int64_t x, int64_t m) {
  if (!strcmp(word, ".")) return 0;
  CHECK_EQUAL(strtol(word + strspn(word, "[(+"), NULL, 10), x);
  int gap = (*word == '+' ? SG_MARK_MED : 0) | (strchr(word, '*') ? SG_MARK_PSEUDO_FROBENIUS : 0);
  if (*word == '[') return SG_MARK_ELEMENT | SG_MARK_GENERATOR | (x == m ? 0 : SG_MARK_APERY);
  return gap ? gap : SG_MARK_ELEMENT | (*word == '(' ? SG_MARK_APERY : 0);
}

static void check_diagram(const oracle *naive, sg_semigroup *s) {
  sg_list want = marks_of(naive), got = {0};
  char *grid = strstr(drawn(sg_draw_diagram, s), "\n\n") + 2, *lines, *words;
  *strstr(grid, "\n\n") = '\0';
  for (char *line = strtok_r(grid, "\n", &lines); line; line = strtok_r(NULL, "\n", &lines)) {
    size_t start = got.count;
    for (char *word = strtok_r(line, " ", &words); word; word = strtok_r(NULL, " ", &words))
      MUST(sg_list_push(context, &got, read_word(word, (int64_t)got.count, naive->multiplicity)));
    CHECK_EQUAL(got.count - start, naive->multiplicity);
  }
  CHECK_LIST(&got, &want);
}

/* Each cell is one group. */
static void check_svg(const oracle *naive, sg_semigroup *s) {
  sg_list want = marks_of(naive), got = {0};
  for (char *cell = drawn(sg_draw_svg, s), *end; (cell = strstr(cell, "<g ")); cell = end + 1) {
    *(end = strstr(cell, "</g>")) = '\0';
    CHECK_EQUAL(strtol(strchr(cell, '"') + 1, NULL, 10), got.count);
    CHECK_EQUAL(strtol(strchr(strstr(cell, "<text"), '>') + 1, NULL, 10), got.count);
    int mark = (strstr(cell, "<rect fill=\"#ffffff\"") ? 0 : SG_MARK_ELEMENT) |
               (strstr(cell, "bold") ? SG_MARK_GENERATOR : 0) |
               (strstr(cell, "stroke-width=\"2\"") ? SG_MARK_APERY : 0) |
               (strstr(cell, "stroke=\"#14233c\" rx") ? SG_MARK_PSEUDO_FROBENIUS : 0) |
               (strstr(cell, "<path") ? SG_MARK_MED : 0);
    MUST(sg_list_push(context, &got, mark));
  }
  CHECK_LIST(&got, &want);
}

/* No two places of a graph overlap, and every edge leads on through the ranks. */
static void check_arrangement(const sg_graph *graph) {
  sg_arrangement all;
  MUST(sg_arrange(context, graph, &all));
  for (const sg_place *a = all.places; a < all.places + all.count; a++) {
    CHECK(2 * a->x >= a->size.x - 1 && 2 * (all.size.x - a->x) >= a->size.x - 1);
    for (const sg_place *b = all.places; b < a; b++)
      CHECK(2 * fabs(a->x - b->x) > a->size.x + b->size.x ||
            2 * fabs(a->y - b->y) > a->size.y + b->size.y);
  }
  for (size_t i = 0; graph->direction != SG_UNDIRECTED && i < graph->edge_count; i++)
    CHECK((all.places[graph->edges[i].from].y < all.places[graph->edges[i].to].y) ==
          (graph->direction == SG_DOWNWARDS));
}

static void check_graphs(const oracle *naive, sg_semigroup *s) {
  int64_t element = 3 * naive->conductor / 2 + naive->multiplicity;
  for (const sg_graph_kind *kind = sg_graph_kinds; kind->name; kind++) {
    sg_graph graph;
    MUST(kind->make(context, s, strcmp(kind->name, "factorizations") ? NULL : &element, &graph));
    check_arrangement(&graph);
  }
}

static void graphs(void) {
  for_all_up_to_genus(6, check_graphs);
}

static void diagram(void) {
  for_all_up_to_genus(8, check_diagram);
  for_random(40, 5, 50, check_diagram);
}

static void svg(void) {
  for_all_up_to_genus(8, check_svg);
  for_random(40, 5, 50, check_svg);
}

int main(void) {
  RUN(diagram);
  RUN(svg);
  RUN(graphs);
  return tap_finish();
}
