/* Pictures of a semigroup. Each function appends UTF-8 text. */
#ifndef SG_TEXT_PICTURES_H
#define SG_TEXT_PICTURES_H

#include "engine/core/bits.h"
#include "text/buffer.h"
#include "text/span.h"

enum {
  SG_MOST_CELLS = 20000, /* integers in a diagram or an SVG */
  SG_MOST_NODES = 1000,  /* of a graph; also the greatest multiplicity */
  SG_MOST_EDGES = 10000
};

/* The integers in m columns, down to the end of the Apéry set. */
sg_status sg_draw_diagram(sg_context *context, sg_semigroup *s, sg_buffer *out);
sg_status sg_draw_svg(sg_context *context, sg_semigroup *s, sg_buffer *out);

/* Graphs in the DOT language: Ap(S, m) under ≤_S, the Apéry saturations up to MED(S), and the
 * oversemigroups under inclusion. */
sg_status sg_draw_apery_graph(sg_context *context, sg_semigroup *s, sg_buffer *out);
sg_status sg_draw_med_steps_graph(sg_context *context, sg_semigroup *s, sg_buffer *out);
sg_status sg_draw_oversemigroups_graph(sg_context *context, sg_semigroup *s, sg_buffer *out);
/* The Hasse diagram of the properties that have consequences, as sg_consequences gives them. */
sg_status sg_draw_implications_graph(sg_context *context, const sg_bits *implied,
                                     const sg_span *names, sg_buffer *out);

#endif
