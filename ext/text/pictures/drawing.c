#include "text/pictures/drawing.h"

#include "text/pictures/layout.h"

#include <math.h>

enum { MARGIN = 12, ARROW_LENGTH = 8, ARROW_WIDTH = 3 };

static sg_pixel pixel(double x, double y) {
  return (sg_pixel){(int)lround(x), (int)lround(y)};
}

/* A box around a place, with its label. */
static sg_status draw_label(sg_canvas *canvas, const sg_place *at, sg_style style, sg_span label,
                            sg_lettering lettering) {
  if (sg_span_is_empty(label)) return SG_OK;
  SG_TRY(sg_canvas_box(canvas, pixel(at->x - at->size.x / 2.0, at->y - at->size.y / 2.0), at->size,
                       style));
  sg_pixel start = pixel(at->x, at->y - sg_label_size(label).y / 2.0 + SG_LINE_HEIGHT - 4);
  for (; !sg_span_is_empty(label); start.y += SG_LINE_HEIGHT) {
    sg_span line = sg_first_line(label);
    SG_TRY(sg_canvas_text(canvas, start, lettering, line));
    label = sg_after_line(label, line.end);
  }
  return SG_OK;
}

/* The middle of the side of a box that faces a place on another rank. */
static sg_pixel side_of(const sg_place *box, const sg_place *other) {
  double reach = box->size.x / 3.0, shift = fmax(-reach, fmin(reach, (other->x - box->x) / 4));
  return pixel(box->x + shift, box->y + copysign(box->size.y / 2.0, other->y - box->y));
}

static sg_status draw_edge(sg_canvas *canvas, const sg_place *from, const sg_place *to,
                           const sg_place *passed, size_t count) {
  sg_style line = {SG_CLEAR, SG_FAINT};
  if (!count)
    return sg_canvas_path(canvas, (sg_pixel[]){pixel(from->x, from->y), pixel(to->x, to->y)}, 2,
                          line);
  sg_pixel *points, tip = side_of(to, &passed[count - 1]);
  SG_NEW(canvas->context, points, count + 2);
  points[0] = side_of(from, passed);
  for (size_t i = 0; i < count; i++) points[i + 1] = pixel(passed[i].x, passed[i].y);
  points[count + 1] = tip;
  SG_TRY(sg_canvas_path(canvas, points, count + 2, line));
  double dx = points[count].x - tip.x, dy = points[count].y - tip.y,
         length = sqrt(dx * dx + dy * dy);
  sg_pixel head[3] = {tip};
  for (int side = -1; side <= 1; side += 2)
    head[1 + (side > 0)] = pixel(tip.x + (ARROW_LENGTH * dx + side * ARROW_WIDTH * dy) / length,
                                 tip.y + (ARROW_LENGTH * dy - side * ARROW_WIDTH * dx) / length);
  sg_free(canvas->context, points);
  return sg_canvas_path(canvas, head, 3, (sg_style){SG_FAINT});
}

static sg_status draw_parts(sg_canvas *canvas, const sg_graph *graph, const sg_arrangement *all) {
  const sg_place *places = all->places;
  for (size_t i = 0; i < graph->edge_count; i++)
    SG_TRY(draw_edge(canvas, &places[graph->edges[i].from], &places[graph->edges[i].to],
                     &places[all->firsts[i]], all->firsts[i + 1] - all->firsts[i]));
  for (size_t i = 0; i < graph->edge_count; i++)
    SG_TRY(draw_label(canvas, &places[all->firsts[i]], (sg_style){SG_WHITE},
                      sg_span_of_label(&graph->edges[i].label), (sg_lettering){SG_FAINT, 11}));
  for (size_t i = 0; i < graph->node_count; i++) {
    const sg_node *node = &graph->nodes[i];
    bool is_dark = node->marks & SG_NODE_DARK;
    sg_style style = {is_dark ? SG_FAINT : SG_WHITE, SG_INK, node->marks & SG_NODE_BOLD ? 3 : 1, 6};
    SG_TRY(draw_label(canvas, &places[i], style, sg_span_of_label(&node->label),
                      (sg_lettering){is_dark ? SG_WHITE : SG_INK, 13}));
  }
  return SG_OK;
}

sg_status sg_draw_graph(sg_context *context, const sg_graph *graph, sg_picture_format format,
                        sg_buffer *out) {
  if (format == SG_DOT) return sg_write_dot(context, graph, out);
  if (format == SG_JSON) return sg_write_graph_json(context, graph, out);
  sg_canvas canvas = {context, format, out};
  sg_arrangement all;
  SG_TRY(sg_arrange(context, graph, &all));
  sg_span text = sg_span_of(graph->legend);
  sg_place legend = {.size = sg_label_size(text)};
  sg_pixel size = {(int)sg_max(all.size.x, legend.size.x) + 2 * MARGIN,
                   all.size.y + legend.size.y + 3 * MARGIN};
  for (size_t i = 0; i < all.count; i++) {
    all.places[i].x += (size.x - all.size.x) / 2.0;
    all.places[i].y += MARGIN;
  }
  legend.x = size.x / 2.0;
  legend.y = size.y - MARGIN - legend.size.y / 2.0;
  SG_TRY(sg_canvas_open(&canvas, graph->name, size));
  SG_TRY(draw_parts(&canvas, graph, &all));
  SG_TRY(draw_label(&canvas, &legend, (sg_style){SG_WHITE}, text, (sg_lettering){SG_INK, 12}));
  return sg_canvas_close(&canvas);
}
