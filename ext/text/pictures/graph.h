/* A graph with no directed cycle, to be drawn. Its memory is the context's to sweep. */
#ifndef SG_TEXT_GRAPH_H
#define SG_TEXT_GRAPH_H

#include "text/pictures/canvas.h"

enum { SG_MOST_NODES = 1000, SG_MOST_EDGES = 10000 };
enum { SG_NODE_DARK = 1, SG_NODE_BOLD = 2 };

/* A label may have several lines. */
typedef struct {
  sg_buffer label;
  sg_buffer gens; /* if it is a semigroup */
  int marks;
} sg_node;

typedef struct {
  size_t from, to;
  sg_buffer label;
} sg_edge;

typedef enum { SG_UPWARDS, SG_DOWNWARDS, SG_UNDIRECTED } sg_direction;

typedef struct {
  const char *name, *legend;
  sg_direction direction;
  sg_node *nodes;
  sg_edge *edges;
  size_t node_count, edge_count;
} sg_graph;

static inline sg_span sg_span_of_label(const sg_buffer *label) {
  return label->length ? (sg_span){label->bytes, label->bytes + label->length} : sg_span_of("");
}

/* SG_LIMIT if a graph has so many nodes. */
sg_status sg_require_nodes(sg_context *context, int64_t count);
/* Each gives an item with no label, which lasts until the next is added. */
sg_status sg_add_node(sg_context *context, sg_graph *graph, int marks, sg_node **out);
sg_status sg_add_edge(sg_context *context, sg_graph *graph, size_t from, size_t to, sg_edge **out);

/* For Graphviz, and for a program that has a layout of its own. */
sg_status sg_write_dot(sg_context *context, const sg_graph *graph, sg_buffer *out);
sg_status sg_write_graph_json(sg_context *context, const sg_graph *graph, sg_buffer *out);

#endif
