/* Where the nodes and the labels of a graph go. */
#ifndef SG_TEXT_LAYOUT_OF_GRAPH_H
#define SG_TEXT_LAYOUT_OF_GRAPH_H

#include "text/pictures/graph.h"

enum { SG_LINE_HEIGHT = 16 };

/* A node, or a point that an edge passes. */
typedef struct {
  double x, y; /* its middle */
  sg_pixel size;
  size_t rank;
  double sum, count; /* of the x of its neighbours */
} sg_place;

/* The places are those of the nodes, and then those of each edge in turn, from its start. An edge
 * of a directed graph has at least one, and the first holds its label. */
typedef struct {
  sg_place *places;
  size_t count;
  size_t *firsts; /* the first place of each edge, and the end of the last */
  sg_pixel size;
} sg_arrangement;

sg_pixel sg_label_size(sg_span label);
sg_status sg_arrange(sg_context *context, const sg_graph *graph, sg_arrangement *out);

#endif
