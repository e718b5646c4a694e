/* The grid as a drawing. Every mark is a shape, so it reads in black and white. */
#include "text/pictures/grid.h"

#include <stdio.h>

enum {
  MARGIN = 16,
  HEADING = 54, /* the height of the title and the summary */
  CELL_HEIGHT = 30,
  BASELINE = 20,
  DIGIT_WIDTH = 8,
  TITLE_LETTER_WIDTH = 9,
  SAMPLE_WIDTH = 38, /* of a cell in the legend */
  LEGEND_GAP = 18,
  LEGEND_ROWS = 3,
  LEGEND_ROW_HEIGHT = 36,
  LEGEND_COLUMN_WIDTH = 190,
  LEGEND_WIDTH = 410
};

/* Down the first column, then the second. */
static const struct {
  int marks;
  const char *meaning;
} legend[2 * LEGEND_ROWS] = {{SG_MARK_ELEMENT, "element"},
                             {SG_MARK_ELEMENT | SG_MARK_GENERATOR, "minimal generator"},
                             {SG_MARK_ELEMENT | SG_MARK_APERY, "Apéry set"},
                             {0, "gap"},
                             {SG_MARK_PSEUDO_FROBENIUS, "pseudo-Frobenius number"},
                             {SG_MARK_MED, "added by the MED closure"}};

static sg_status draw_box(sg_canvas *canvas, sg_pixel at, int width, int inset, sg_style style) {
  return sg_canvas_box(canvas, (sg_pixel){at.x + inset, at.y + inset},
                       (sg_pixel){width - 2 * inset, CELL_HEIGHT - 2 * inset}, style);
}

static sg_status draw_cell(sg_canvas *canvas, sg_pixel at, int width, int marks,
                           const char *label) {
  bool is_generator = marks & SG_MARK_GENERATOR;
  SG_TRY(draw_box(canvas, at, width, 0,
                  (sg_style){marks & SG_MARK_ELEMENT ? SG_SHADE : SG_WHITE, SG_RULE}));
  if (marks & SG_MARK_APERY)
    SG_TRY(draw_box(canvas, at, width, 1, (sg_style){SG_CLEAR, SG_INK, 2}));
  if (is_generator) SG_TRY(draw_box(canvas, at, width, 5, (sg_style){SG_INK, .radius = 10}));
  if (marks & SG_MARK_PSEUDO_FROBENIUS)
    SG_TRY(draw_box(canvas, at, width, 5, (sg_style){SG_CLEAR, SG_INK, .radius = 10}));
  if (marks & SG_MARK_MED)
    SG_TRY(sg_canvas_path(canvas, (sg_pixel[]){at, {at.x + 11, at.y}, {at.x, at.y + 11}}, 3,
                          (sg_style){SG_ACCENT}));
  sg_colour colour = is_generator ? SG_WHITE : marks ? SG_INK : SG_FAINT;
  return sg_canvas_text(canvas, (sg_pixel){at.x + width / 2, at.y + BASELINE},
                        (sg_lettering){colour, 14, is_generator}, sg_span_of(label));
}

static sg_status draw_legend(sg_canvas *canvas, sg_pixel corner) {
  for (int i = 0; i < 2 * LEGEND_ROWS; i++) {
    sg_pixel at = {corner.x + i / LEGEND_ROWS * LEGEND_COLUMN_WIDTH,
                   corner.y + i % LEGEND_ROWS * LEGEND_ROW_HEIGHT};
    SG_TRY(draw_cell(canvas, at, SAMPLE_WIDTH, legend[i].marks, "n"));
    SG_TRY(sg_canvas_text(canvas, (sg_pixel){at.x + SAMPLE_WIDTH + 8, at.y + BASELINE},
                          (sg_lettering){SG_INK, 14, .starts = true},
                          sg_span_of(legend[i].meaning)));
  }
  return SG_OK;
}

sg_status sg_draw_integers(sg_canvas *canvas, sg_semigroup *s) {
  sg_grid grid;
  SG_TRY(sg_grid_of(canvas->context, s, &grid));
  int cell_width = 24 + DIGIT_WIDTH * (int)sg_max(grid.digits, 2);
  int grid_width = grid.columns * cell_width, grid_top = MARGIN + HEADING;
  int legend_top = grid_top + grid.rows * CELL_HEIGHT + LEGEND_GAP;
  int title_width = TITLE_LETTER_WIDTH * (int)strlen(grid.title);
  int width = 2 * MARGIN + (int)sg_max(sg_max(grid_width, title_width), LEGEND_WIDTH);
  int height = legend_top + (LEGEND_ROWS - 1) * LEGEND_ROW_HEIGHT + CELL_HEIGHT + MARGIN;
  SG_TRY(sg_canvas_open(canvas, grid.title, (sg_pixel){width, height}));
  SG_TRY(sg_canvas_text(canvas, (sg_pixel){width / 2, MARGIN + 16}, (sg_lettering){SG_INK, 18},
                        sg_span_of(grid.title)));
  SG_TRY(sg_canvas_text(canvas, (sg_pixel){width / 2, MARGIN + 38}, (sg_lettering){SG_INK, 14},
                        sg_span_of(grid.summary)));
  for (int x = 0; x < grid.rows * grid.columns; x++) {
    char label[12];
    snprintf(label, sizeof label, "%d", x);
    sg_pixel at = {(width - grid_width) / 2 + x % grid.columns * cell_width,
                   grid_top + x / grid.columns * CELL_HEIGHT};
    SG_TRY(sg_canvas_begin_integer(canvas, x));
    SG_TRY(draw_cell(canvas, at, cell_width, grid.marks[x], label));
    SG_TRY(sg_canvas_end_integer(canvas));
  }
  sg_free(canvas->context, grid.marks);
  SG_TRY(draw_legend(canvas, (sg_pixel){(width - LEGEND_WIDTH) / 2, legend_top}));
  return sg_canvas_close(canvas);
}

sg_status sg_draw_svg(sg_context *context, sg_semigroup *s, sg_buffer *out) {
  return sg_draw_integers(&(sg_canvas){context, SG_SVG, out}, s);
}

sg_status sg_draw_tikz(sg_context *context, sg_semigroup *s, sg_buffer *out) {
  return sg_draw_integers(&(sg_canvas){context, SG_TIKZ, out}, s);
}
