/* Pictures of a semigroup. Each function appends UTF-8 text. */
#ifndef SG_TEXT_PICTURES_H
#define SG_TEXT_PICTURES_H

#include "text/pictures/canvas.h"

enum { SG_MOST_CELLS = 20000 }; /* integers in a picture */

/* The integers in m columns, down to the end of the Apéry set. */
sg_status sg_draw_diagram(sg_context *context, sg_semigroup *s, sg_buffer *out);
sg_status sg_draw_integers(sg_canvas *canvas, sg_semigroup *s);
sg_status sg_draw_svg(sg_context *context, sg_semigroup *s, sg_buffer *out);
sg_status sg_draw_tikz(sg_context *context, sg_semigroup *s, sg_buffer *out);
sg_status sg_draw_plane(sg_canvas *canvas, sg_affine *a);

#endif
