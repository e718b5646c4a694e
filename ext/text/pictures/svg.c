/* The grid as an SVG. Every mark is a shape, so it reads in black and white. It uses only
 * presentation attributes and whole coordinates, which every converter and locale treat alike.
 */
#include "text/pictures/grid.h"

#include <stdio.h>
#include <string.h>

#define INK "#14233c"
#define SHADE "#cfdcec"
#define RULE "#a9b1bc"
#define FAINT "#6a727d"
#define ACCENT "#b4470b"

enum {
  MARGIN = 16,
  HEADING = 54, /* the height of the title and the summary */
  CELL_HEIGHT = 30,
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

typedef struct {
  int left, top, width;
} cell;

static sg_status draw_box(sg_context *context, cell at, int inset, const char *style,
                          sg_buffer *out) {
  return sg_buffer_print(context, out, "<rect x=\"%d\" y=\"%d\" width=\"%d\" height=\"%d\" %s/>",
                         at.left + inset, at.top + inset, at.width - 2 * inset,
                         CELL_HEIGHT - 2 * inset, style);
}

static sg_status draw_cell(sg_context *context, cell at, int marks, const char *label,
                           sg_buffer *out) {
  SG_TRY(draw_box(context, at, 0,
                  marks & SG_MARK_ELEMENT ? "fill=\"" SHADE "\" stroke=\"" RULE "\""
                                          : "fill=\"#fff\" stroke=\"" RULE "\"",
                  out));
  if (marks & SG_MARK_APERY)
    SG_TRY(draw_box(context, at, 1, "fill=\"none\" stroke=\"" INK "\" stroke-width=\"2\"", out));
  if (marks & SG_MARK_GENERATOR)
    SG_TRY(draw_box(context, at, 5, "rx=\"10\" fill=\"" INK "\"", out));
  if (marks & SG_MARK_PSEUDO_FROBENIUS)
    SG_TRY(draw_box(context, at, 5,
                    "rx=\"10\" fill=\"none\" stroke=\"" INK "\" stroke-width=\"1.3\"", out));
  if (marks & SG_MARK_MED)
    SG_TRY(sg_buffer_print(context, out, "<path d=\"M%d %dh11l-11 11z\" fill=\"" ACCENT "\"/>",
                           at.left, at.top));
  const char *colour = marks & SG_MARK_GENERATOR ? " fill=\"#fff\" font-weight=\"bold\""
                       : marks                   ? ""
                                                 : " fill=\"" FAINT "\"";
  return sg_buffer_print(context, out, "<text x=\"%d\" y=\"%d\"%s>%s</text>\n",
                         at.left + at.width / 2, at.top + CELL_HEIGHT / 2 + 5, colour, label);
}

static sg_status draw_legend(sg_context *context, int left, int top, sg_buffer *out) {
  for (int i = 0; i < 2 * LEGEND_ROWS; i++) {
    cell at = {left + i / LEGEND_ROWS * LEGEND_COLUMN_WIDTH,
               top + i % LEGEND_ROWS * LEGEND_ROW_HEIGHT, SAMPLE_WIDTH};
    SG_TRY(draw_cell(context, at, legend[i].marks, "n", out));
    SG_TRY(sg_buffer_print(
        context, out, "<text x=\"%d\" y=\"%d\" text-anchor=\"start\">%s</text>\n",
        at.left + SAMPLE_WIDTH + 8, at.top + CELL_HEIGHT / 2 + 5, legend[i].meaning));
  }
  return SG_OK;
}

static sg_status draw_heading(sg_context *context, const sg_grid *grid, int width, int height,
                              sg_buffer *out) {
  return sg_buffer_print(
      context, out,
      "<svg xmlns=\"http://www.w3.org/2000/svg\" width=\"%d\" height=\"%d\" viewBox=\"0 0 %d %d\" "
      "role=\"img\" font-family=\"Helvetica, Arial, sans-serif\" font-size=\"14\" "
      "text-anchor=\"middle\" fill=\"" INK "\">\n"
      "<title>%s</title>\n"
      "<rect width=\"%d\" height=\"%d\" fill=\"#fff\"/>\n"
      "<text x=\"%d\" y=\"%d\" font-size=\"18\">%s</text>\n"
      "<text x=\"%d\" y=\"%d\">%s</text>\n",
      width, height, width, height, grid->title, width, height, width / 2, MARGIN + 16, grid->title,
      width / 2, MARGIN + 38, grid->summary);
}

sg_status sg_draw_svg(sg_context *context, sg_semigroup *s, sg_buffer *out) {
  sg_grid grid;
  SG_TRY(sg_grid_of(context, s, &grid));
  int cell_width = 24 + DIGIT_WIDTH * (int)sg_max(grid.digits, 2);
  int grid_width = grid.columns * cell_width, grid_top = MARGIN + HEADING;
  int legend_top = grid_top + grid.rows * CELL_HEIGHT + LEGEND_GAP;
  int title_width = TITLE_LETTER_WIDTH * (int)strlen(grid.title);
  int width = 2 * MARGIN + (int)sg_max(sg_max(grid_width, title_width), LEGEND_WIDTH);
  int height = legend_top + (LEGEND_ROWS - 1) * LEGEND_ROW_HEIGHT + CELL_HEIGHT + MARGIN;
  SG_TRY(draw_heading(context, &grid, width, height, out));
  for (int x = 0; x < grid.rows * grid.columns; x++) {
    char label[12];
    snprintf(label, sizeof label, "%d", x);
    cell at = {(width - grid_width) / 2 + x % grid.columns * cell_width,
               grid_top + x / grid.columns * CELL_HEIGHT, cell_width};
    SG_TRY(draw_cell(context, at, grid.marks[x], label, out));
  }
  sg_free(context, grid.marks);
  SG_TRY(draw_legend(context, (width - LEGEND_WIDTH) / 2, legend_top, out));
  return sg_buffer_print(context, out, "</svg>");
}
