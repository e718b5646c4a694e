/* Shapes and text, written as SVG or as TikZ. A unit is a pixel, and y grows downwards. */
#ifndef SG_TEXT_CANVAS_H
#define SG_TEXT_CANVAS_H

#include "text/buffer.h"
#include "text/span.h"

typedef enum { SG_SVG, SG_TIKZ, SG_DOT, SG_JSON } sg_picture_format;

/* Starts as {context, format, out}, with one of the first two formats. */
typedef struct {
  sg_context *context;
  sg_picture_format format;
  sg_buffer *out;
  int shapes;
} sg_canvas;

typedef enum { SG_CLEAR, SG_WHITE, SG_INK, SG_SHADE, SG_RULE, SG_FAINT, SG_ACCENT } sg_colour;

typedef struct {
  int x, y;
} sg_pixel;

typedef struct {
  sg_colour fill, stroke;
  int thickness; /* of the stroke, or 0 for 1 */
  int radius;    /* of a box's corners */
} sg_style;

typedef struct {
  sg_colour colour;
  int size;
  bool is_bold, starts; /* at its place, and is not centred on it */
} sg_lettering;

sg_status sg_canvas_open(sg_canvas *canvas, const char *title, sg_pixel size);
sg_status sg_canvas_close(sg_canvas *canvas);
sg_status sg_canvas_box(sg_canvas *canvas, sg_pixel corner, sg_pixel size, sg_style style);
/* It is closed if it is filled. */
sg_status sg_canvas_path(sg_canvas *canvas, const sg_pixel *points, size_t count, sg_style style);
/* One line, whose baseline is at `at`. */
sg_status sg_canvas_text(sg_canvas *canvas, sg_pixel at, sg_lettering lettering, sg_span text);
/* What is drawn between these two stands for an integer, on which a page can take a click. */
sg_status sg_canvas_begin_integer(sg_canvas *canvas, int integer);
sg_status sg_canvas_end_integer(sg_canvas *canvas);

/* Appends text with each of some pieces replaced. `pairs` has those and their replacements in turn,
 * and ends in NULL. Control characters that are not among them become spaces. */
sg_status sg_write_replacing(sg_context *context, sg_span text, const char *const *pairs,
                             sg_buffer *out);

#endif
