/* A graph in any format. */
#ifndef SG_TEXT_DRAWING_H
#define SG_TEXT_DRAWING_H

#include "text/pictures/graph.h"

sg_status sg_draw_graph(sg_context *context, const sg_graph *graph, sg_picture_format format,
                        sg_buffer *out);

#endif
