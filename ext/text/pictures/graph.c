#include "text/pictures/graph.h"

static const char *const QUOTED[] = {"\"", "\\\"", "\\", "\\\\", "\n", "\\n", NULL};

static sg_status refuse(sg_context *context, const char *what, int limit) {
  return SG_FAIL(context, SG_LIMIT, "the graph would pass the limit of %d %s", limit, what);
}

sg_status sg_require_nodes(sg_context *context, int64_t count) {
  return count > SG_MOST_NODES ? refuse(context, "nodes", SG_MOST_NODES) : SG_OK;
}

/* An array grows when its count is 0 or a power of 2. */
static bool is_full(size_t count) {
  return !(count & (count - 1));
}

sg_status sg_add_node(sg_context *context, sg_graph *graph, int marks, sg_node **out) {
  SG_TRY(sg_require_nodes(context, (int64_t)graph->node_count + 1));
  if (is_full(graph->node_count)) SG_RESIZE(context, graph->nodes, 2 * graph->node_count + 1);
  *(*out = &graph->nodes[graph->node_count++]) = (sg_node){.marks = marks};
  return SG_OK;
}

sg_status sg_add_edge(sg_context *context, sg_graph *graph, size_t from, size_t to, sg_edge **out) {
  if (graph->edge_count == SG_MOST_EDGES) return refuse(context, "edges", SG_MOST_EDGES);
  if (is_full(graph->edge_count)) SG_RESIZE(context, graph->edges, 2 * graph->edge_count + 1);
  *(*out = &graph->edges[graph->edge_count++]) = (sg_edge){from, to};
  return SG_OK;
}

/* DOT and JSON quote alike. */
static sg_status write_quoted(sg_context *context, const char *before, sg_span text,
                              sg_buffer *out) {
  SG_TRY(sg_buffer_print(context, out, "%s\"", before));
  SG_TRY(sg_write_replacing(context, text, QUOTED, out));
  return sg_buffer_print(context, out, "\"");
}

sg_status sg_write_dot(sg_context *context, const sg_graph *graph, sg_buffer *out) {
  SG_TRY(sg_buffer_print(
      context, out,
      "digraph %s {\n"
      "  node [shape=box, style=\"rounded,filled\", fillcolor=white, fontname=Helvetica,\n"
      "        fontsize=12, width=0.4, height=0.3];\n"
      "  edge [arrowsize=0.6, color=\"#4a5360\", fontname=Helvetica, fontsize=10%s];\n"
      "  graph [rankdir=%s, ranksep=0.3, pad=0.15, fontname=Helvetica, fontsize=11,\n",
      graph->name, graph->direction == SG_UNDIRECTED ? ", dir=none" : "",
      graph->direction == SG_UPWARDS ? "BT" : "TB"));
  SG_TRY(write_quoted(context, "         label=", sg_span_of(graph->legend), out));
  for (size_t i = 0; i < graph->node_count; i++) {
    int marks = graph->nodes[i].marks;
    SG_TRY(sg_buffer_print(context, out, "];\n  n%zu [", i));
    SG_TRY(write_quoted(context, "label=", sg_span_of_label(&graph->nodes[i].label), out));
    SG_TRY(sg_buffer_print(context, out, "%s%s", marks & SG_NODE_BOLD ? ", penwidth=3" : "",
                           marks & SG_NODE_DARK ? ", fillcolor=\"#596578\", fontcolor=white" : ""));
  }
  for (const sg_edge *edge = graph->edges; edge && edge < graph->edges + graph->edge_count;
       edge++) {
    SG_TRY(sg_buffer_print(context, out, "];\n  n%zu -> n%zu [", edge->from, edge->to));
    SG_TRY(write_quoted(context, "label=", sg_span_of_label(&edge->label), out));
  }
  return sg_buffer_print(context, out, "];\n}");
}

sg_status sg_write_graph_json(sg_context *context, const sg_graph *graph, sg_buffer *out) {
  static const char *const DIRECTIONS[] = {"up", "down", "none"}, *const TRUTH[] = {"false",
                                                                                    "true"};
  SG_TRY(write_quoted(context, "{\"legend\":", sg_span_of(graph->legend), out));
  SG_TRY(sg_buffer_print(context, out, ",\"direction\":\"%s\",\"nodes\":[",
                         DIRECTIONS[graph->direction]));
  for (size_t i = 0; i < graph->node_count; i++) {
    const sg_node *node = &graph->nodes[i];
    SG_TRY(write_quoted(context, i ? ",{\"label\":" : "{\"label\":", sg_span_of_label(&node->label),
                        out));
    if (node->gens.length)
      SG_TRY(write_quoted(context, ",\"gens\":", sg_span_of_label(&node->gens), out));
    SG_TRY(sg_buffer_print(context, out, ",\"dark\":%s,\"bold\":%s}",
                           TRUTH[!!(node->marks & SG_NODE_DARK)],
                           TRUTH[!!(node->marks & SG_NODE_BOLD)]));
  }
  SG_TRY(sg_buffer_print(context, out, "],\"edges\":["));
  for (size_t i = 0; i < graph->edge_count; i++) {
    const sg_edge *edge = &graph->edges[i];
    SG_TRY(sg_buffer_print(context, out, "%s{\"from\":%zu,\"to\":%zu", i ? "," : "", edge->from,
                           edge->to));
    SG_TRY(write_quoted(context, ",\"label\":", sg_span_of_label(&edge->label), out));
    SG_TRY(sg_buffer_print(context, out, "}"));
  }
  return sg_buffer_print(context, out, "]}");
}
