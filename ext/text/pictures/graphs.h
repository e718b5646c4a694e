/* The graphs that there are to draw. */
#ifndef SG_TEXT_GRAPHS_H
#define SG_TEXT_GRAPHS_H

#include "engine/core/bits.h"
#include "text/pictures/graph.h"

typedef struct {
  const char *name;
  bool takes_x;
  /* x is NULL if it is not given. */
  sg_status (*make)(sg_context *context, sg_semigroup *s, const int64_t *x, sg_graph *out);
} sg_graph_kind;

/* It ends in one with no name. */
extern const sg_graph_kind sg_graph_kinds[];

/* The Hasse diagram of the properties that have consequences, as sg_consequences gives them. */
sg_status sg_implications_graph(sg_context *context, const sg_bits *implied, const sg_span *names,
                                sg_graph *out);

#endif
