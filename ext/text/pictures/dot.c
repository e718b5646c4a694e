/* Graphs in the DOT language of Graphviz, of up to SG_MOST_NODES nodes. */
#include "engine/closure/med.h"
#include "engine/construction/construction.h"
#include "engine/construction/oversemigroups.h"
#include "engine/core/representation.h"
#include "engine/core/semigroup.h"
#include "text/format.h"
#include "text/pictures/pictures.h"

enum { ITEMS_A_LINE = 12 };

static sg_status open_graph(sg_context *context, const char *name, const char *direction,
                            const char *legend, sg_buffer *out) {
  return sg_buffer_print(
      context, out,
      "digraph %s {\n"
      "  graph [rankdir=%s, ranksep=0.3, pad=0.15, fontname=Helvetica, fontsize=11,\n"
      "         label=\"\\n%s\"];\n"
      "  node [shape=box, style=\"rounded,filled\", fillcolor=white, fontname=Helvetica,\n"
      "        fontsize=12, width=0.4, height=0.3];\n"
      "  edge [arrowsize=0.6, color=\"#4a5360\", fontname=Helvetica, fontsize=10];\n",
      name, direction, legend);
}

static sg_status refuse(sg_context *context, const char *what, int limit) {
  return SG_FAIL(context, SG_LIMIT, "the graph would pass the limit of %d %s", limit, what);
}

/* A list inside a label, in lines of about equal length. */
static sg_status write_items(sg_context *context, const sg_list *list, const char *line_break,
                             sg_buffer *out) {
  size_t lines = (list->count + ITEMS_A_LINE - 1) / ITEMS_A_LINE;
  for (size_t i = 0; i < list->count; i++) {
    const char *before = !i ? "" : i * lines % list->count < lines ? line_break : ", ";
    SG_TRY(sg_buffer_print(context, out, "%s%" PRId64, before, list->items[i]));
  }
  return SG_OK;
}

/* Each of these two ends a statement that the caller has begun. */
static sg_status label_node(sg_context *context, sg_semigroup *s, bool bold, sg_buffer *out) {
  const sg_list *generators;
  SG_TRY(sg_generators_of(context, s, &generators));
  SG_TRY(sg_buffer_print(context, out, " [label=\"⟨"));
  SG_TRY(write_items(context, generators, ",\\n", out));
  return sg_buffer_print(context, out, "⟩\"%s];\n",
                         bold ? ", fillcolor=\"#cfdcec\", penwidth=2" : "");
}

static sg_status label_edge(sg_context *context, const sg_list *added, sg_buffer *out) {
  SG_TRY(sg_buffer_print(context, out, " [label=\"  "));
  SG_TRY(write_items(context, added, ",\\l  ", out));
  return sg_buffer_print(context, out, " %s\"];\n", added->count > ITEMS_A_LINE ? "\\l" : "");
}

/* In the Apéry set, w is covered by w + a for minimal generators a. */
static sg_status write_apery_element(sg_context *context, const sg_table *table,
                                     const sg_list *generators, int64_t element, int *edges,
                                     sg_buffer *out) {
  int earlier_edges = *edges;
  for (size_t j = 1; j < generators->count && generators->items[j] <= table->largest - element;
       j++) {
    int64_t step = generators->items[j], above = element + step;
    if (sg_table_at(table, above % table->modulus) != above) continue;
    if (++*edges > SG_MOST_EDGES) return refuse(context, "edges", SG_MOST_EDGES);
    SG_TRY(sg_buffer_print(context, out,
                           "  %" PRId64 " -> %" PRId64 " [label=\" +%" PRId64 " \"];\n", element,
                           above, step));
  }
  bool generator = sg_sorted_contains(generators->items, generators->count, element);
  return sg_buffer_print(context, out, "  %" PRId64 " [peripheries=%d%s];\n", element,
                         *edges == earlier_edges ? 2 : 1,
                         generator ? ", fillcolor=\"#14233c\", fontcolor=white" : "");
}

sg_status sg_draw_apery_graph(sg_context *context, sg_semigroup *s, sg_buffer *out) {
  if (s->multiplicity > SG_MOST_NODES) return refuse(context, "nodes", SG_MOST_NODES);
  const sg_table *table;
  const sg_list *generators;
  sg_list apery;
  int edges = 0;
  SG_TRY(sg_table_of(context, s, &table));
  SG_TRY(sg_generators_of(context, s, &generators));
  SG_TRY(sg_apery(context, s, s->multiplicity, &apery));
  SG_TRY(sg_list_sort(context, &apery));
  SG_TRY(open_graph(context, "apery", "BT",
                    "The Apéry set. Dark: a minimal generator.\\nDouble border: maximal.", out));
  for (size_t i = 0; i < apery.count; i++)
    SG_TRY(write_apery_element(context, table, generators, apery.items[i], &edges, out));
  sg_list_free(context, &apery);
  return sg_buffer_print(context, out, "}");
}

sg_status sg_draw_med_steps_graph(sg_context *context, sg_semigroup *s, sg_buffer *out) {
  if (s->multiplicity > SG_MOST_NODES)
    return SG_FAIL(context, SG_LIMIT, "the multiplicity is over this graph's limit of %d",
                   SG_MOST_NODES);
  SG_TRY(open_graph(context, "med_steps", "TB",
                    "An arrow: what one Apéry saturation adds.\\nBold border: the MED closure.",
                    out));
  sg_saturation saturation = {.term = s};
  for (bool found;;) {
    SG_TRY(sg_saturation_next(context, &saturation, &found));
    int step = (int)saturation.step;
    SG_TRY(sg_buffer_print(context, out, "  step%d", step));
    SG_TRY(label_node(context, saturation.term, !saturation.added.count, out));
    if (!saturation.added.count) break;
    SG_TRY(sg_buffer_print(context, out, "  step%d -> step%d", step, step + 1));
    SG_TRY(label_edge(context, &saturation.added, out));
  }
  sg_list_free(context, &saturation.added);
  if (saturation.term != s) sg_free(context, saturation.term);
  return sg_buffer_print(context, out, "}");
}

/* An oversemigroup's node is named by its canonical text. */
static sg_status write_name(sg_context *context, const char *before, sg_semigroup *s,
                            sg_buffer *out) {
  SG_TRY(sg_buffer_print(context, out, "%s\"", before));
  SG_TRY(sg_format_semigroup(context, s, out));
  return sg_buffer_print(context, out, "\"");
}

/* T is covered by T ∪ {x} for each special gap x, and is irreducible if it has at most one. */
static sg_status write_oversemigroup(sg_context *context, sg_semigroup *s, sg_buffer *out) {
  sg_list gaps;
  SG_TRY(sg_special_gaps(context, s, &gaps));
  SG_TRY(write_name(context, "  ", s, out));
  SG_TRY(label_node(context, s, gaps.count <= 1, out));
  for (size_t i = 0; i < gaps.count; i++) {
    sg_semigroup *cover;
    SG_TRY(sg_adjoin(context, s, gaps.items[i], &cover));
    SG_TRY(write_name(context, "  ", s, out));
    SG_TRY(write_name(context, " -> ", cover, out));
    SG_TRY(label_edge(context, &(sg_list){.items = &gaps.items[i], .count = 1}, out));
    sg_free(context, cover);
  }
  sg_list_free(context, &gaps);
  return SG_OK;
}

/* Visits every oversemigroup, and writes it unless `out` is NULL. */
static sg_status visit_oversemigroups(sg_context *context, sg_semigroup *s, sg_buffer *out) {
  sg_oversemigroups walk;
  sg_semigroup *over;
  SG_TRY(sg_oversemigroups_start(context, s, &walk));
  SG_TRY(sg_oversemigroups_next(context, &walk, &over));
  for (int nodes = 1; over; nodes++) {
    if (nodes > SG_MOST_NODES) return refuse(context, "nodes", SG_MOST_NODES);
    if (out) SG_TRY(write_oversemigroup(context, over, out));
    SG_TRY(sg_oversemigroups_next(context, &walk, &over));
  }
  sg_free(context, walk.stack);
  return SG_OK;
}

/* A chain from S to ℕ has g + 1 members, so a large genus is refused with no search. */
sg_status sg_draw_oversemigroups_graph(sg_context *context, sg_semigroup *s, sg_buffer *out) {
  sg_integer genus = {.word = s->multiplicity - 1};
  if (genus.word < SG_MOST_NODES) SG_TRY(sg_genus(context, s, &genus));
  if (genus.word >= SG_MOST_NODES) return refuse(context, "nodes", SG_MOST_NODES);
  SG_TRY(visit_oversemigroups(context, s, NULL));
  SG_TRY(open_graph(context, "oversemigroups", "BT",
                    "An arrow: the special gap that is added.\\nBold border: irreducible.", out));
  SG_TRY(visit_oversemigroups(context, s, out));
  return sg_buffer_print(context, out, "}");
}

static sg_status write_quoted(sg_context *context, sg_span text, sg_buffer *out) {
  for (const char *at = text.at; at < text.end; at++)
    SG_TRY(sg_buffer_print(context, out, "%s%c", *at == '"' || *at == '\\' ? "\\" : "", *at));
  return SG_OK;
}

/* Equivalent properties share the node of the first of them. */
sg_status sg_draw_implications_graph(sg_context *context, const sg_bits *implied,
                                     const sg_span *names, sg_buffer *out) {
  sg_bits nodes = 0;
  SG_TRY(open_graph(
      context, "implications", "BT",
      "An arrow: an implication that no row breaks.\\nOne box: equivalent on every row.", out));
  for (int i = 0, seen; i < SG_BITS; i++) {
    for (seen = 0; implied[seen] != implied[i];) seen++;
    if (!implied[i] || seen < i) continue;
    nodes |= sg_bit(i);
    SG_TRY(sg_buffer_print(context, out, "  p%d [label=\"", i));
    for (int j = i; j < SG_BITS; j++) {
      if (implied[j] != implied[i]) continue;
      if (j > i) SG_TRY(sg_buffer_print(context, out, "\\n"));
      SG_TRY(write_quoted(context, names[j], out));
    }
    SG_TRY(sg_buffer_print(context, out, "\"];\n"));
  }
  for (int i = 0; i < SG_BITS; i++) {
    sg_bits above = nodes & sg_bit(i) ? implied[i] & nodes & ~sg_bit(i) : 0, covers = above;
    for (sg_bits rest = above; rest; rest &= rest - 1)
      covers &= ~implied[sg_least_bit(rest)] | (rest & -rest);
    for (; covers; covers &= covers - 1)
      SG_TRY(sg_buffer_print(context, out, "  p%d -> p%d;\n", i, sg_least_bit(covers)));
  }
  return sg_buffer_print(context, out, "}");
}
