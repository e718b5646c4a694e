/* An affine semigroup in the plane, as far as its gaps if they end, and else twice its generators.
 */
#include "engine/affine/affine.h"
#include "engine/affine/box.h"
#include "text/pictures/pictures.h"

#include <stdio.h>

enum { STEP = 22, MARGIN = 40, LEGEND_WIDTH = 400, LEGEND_ROW = 26, LEAST_SIDE = 5 };
typedef enum { ELEMENT, GENERATOR, GAP, PSEUDO_FROBENIUS, MARKS } mark;

static const struct {
  const char *meaning;
  int radius;
  sg_style style;
} STYLES[MARKS] = {{"element", 4, {SG_RULE}},
                   {"minimal generator", 7, {SG_INK}},
                   {"gap", 5, {SG_WHITE, SG_INK}},
                   {"pseudo-Frobenius element", 7, {SG_WHITE, SG_ACCENT, 3}}};

static sg_status draw_mark(sg_canvas *canvas, sg_pixel at, mark kind) {
  int radius = STYLES[kind].radius;
  sg_style style = STYLES[kind].style;
  style.radius = radius;
  return sg_canvas_box(canvas, (sg_pixel){at.x - radius, at.y - radius},
                       (sg_pixel){2 * radius, 2 * radius}, style);
}

static sg_status widen(sg_context *context, const sg_vectors *points, int64_t times,
                       int64_t *corner) {
  for (size_t i = 0; i < points->items.count; i++)
    corner[i % 2] =
        sg_max(corner[i % 2], times * sg_min(points->items.items[i], SG_MOST_CELLS) + 1);
  if ((corner[0] + 1) * (corner[1] + 1) <= SG_MOST_CELLS) return SG_OK;
  return SG_FAIL(context, SG_LIMIT, "the picture would pass its limit of %d points", SG_MOST_CELLS);
}

/* It has a generator on each side, or on its own ray. */
static bool is_in_cone(const sg_vectors *generators, const int64_t *point) {
  bool left = false, right = false;
  for (size_t i = 0; i < sg_vector_count(generators); i++) {
    int64_t turn =
        sg_vector_at(generators, i)[0] * point[1] - sg_vector_at(generators, i)[1] * point[0];
    left |= turn <= 0;
    right |= turn >= 0;
  }
  return left && right;
}

static sg_status draw_axes(sg_canvas *canvas, sg_pixel origin, const int64_t *corner) {
  sg_pixel ends[] = {
      {origin.x, MARGIN / 2}, origin, {origin.x + (int)corner[0] * STEP + STEP / 2, origin.y}};
  SG_TRY(sg_canvas_path(canvas, ends, 3, (sg_style){SG_CLEAR, SG_RULE}));
  for (int axis = 0; axis < 2; axis++)
    for (int k = 0; k <= corner[axis]; k += corner[axis] > 20 ? 5 : 1) {
      char label[12];
      snprintf(label, sizeof label, "%d", k);
      sg_pixel at = axis ? (sg_pixel){origin.x - STEP, origin.y - k * STEP + 4}
                         : (sg_pixel){origin.x + k * STEP, origin.y + STEP + 2};
      SG_TRY(sg_canvas_text(canvas, at, (sg_lettering){SG_FAINT, 11}, sg_span_of(label)));
    }
  for (int kind = 0; kind < MARKS; kind++) {
    sg_pixel at = {MARGIN + kind / 2 * 165, origin.y + MARGIN + 14 + kind % 2 * LEGEND_ROW};
    SG_TRY(draw_mark(canvas, at, (mark)kind));
    SG_TRY(sg_canvas_text(canvas, (sg_pixel){at.x + 14, at.y + 4},
                          (sg_lettering){SG_INK, 13, .starts = true},
                          sg_span_of(STYLES[kind].meaning)));
  }
  return SG_OK;
}

sg_status sg_draw_plane(sg_canvas *canvas, sg_affine *a) {
  sg_context *context = canvas->context;
  const sg_vectors *generators = &a->generators;
  sg_vectors maximal = {.width = 2};
  int64_t corner[2] = {LEAST_SIDE, LEAST_SIDE};
  sg_box_of_sums box;
  if (generators->width != 2)
    return SG_FAIL(context, SG_INVALID, "only a semigroup of vectors with two entries is drawn");
  SG_TRY(widen(context, generators, 1, corner));
  sg_status status = sg_affine_pseudo_frobenius(context, a, &maximal);
  if (status != SG_INVALID) SG_TRY(status);
  SG_TRY(status == SG_OK ? widen(context, &maximal, 1, corner)
                         : widen(context, generators, 2, corner));
  SG_TRY(sg_box_start(context, corner, 2, &box));
  for (size_t i = 0; i < sg_vector_count(generators); i++)
    SG_TRY(sg_box_add(context, &box, sg_vector_at(generators, i)));
  sg_pixel origin = {MARGIN, MARGIN + (int)corner[1] * STEP};
  sg_pixel size = {(int)sg_max(2 * (int64_t)MARGIN + corner[0] * STEP, LEGEND_WIDTH),
                   origin.y + MARGIN + 2 * LEGEND_ROW + 10};
  SG_TRY(sg_canvas_open(canvas, "An affine semigroup", size));
  SG_TRY(draw_axes(canvas, origin, corner));
  for (int64_t i = 0; i < (corner[0] + 1) * (corner[1] + 1); i++) {
    int64_t point[] = {i / (corner[1] + 1), i % (corner[1] + 1)};
    mark kind = sg_box_has(&box, point)
                    ? (sg_vectors_contain(generators, point) ? GENERATOR : ELEMENT)
                : sg_vectors_contain(&maximal, point) ? PSEUDO_FROBENIUS
                                                      : GAP;
    if (kind != GAP || is_in_cone(generators, point))
      SG_TRY(draw_mark(canvas,
                       (sg_pixel){origin.x + (int)point[0] * STEP, origin.y - (int)point[1] * STEP},
                       kind));
  }
  return sg_canvas_close(canvas);
}
