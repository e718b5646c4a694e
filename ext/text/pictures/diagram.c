/* The grid as plain text, for a terminal. */
#include "text/pictures/grid.h"

#include <stdio.h>

static const char legend[] = " n   element              .   gap\n"
                             "[n]  minimal generator    n*  pseudo-Frobenius number\n"
                             "(n)  Apéry element       +n   added by the MED closure\n"
                             "Each generator but the first is an Apéry element too.";

static sg_status write_cell(sg_context *context, const sg_grid *grid, int x, sg_buffer *out) {
  int marks = grid->marks[x];
  const char *before = marks & SG_MARK_MED ? "+" : " ";
  const char *after = marks & SG_MARK_PSEUDO_FROBENIUS ? "*" : " ";
  if (marks & (SG_MARK_GENERATOR | SG_MARK_APERY)) {
    before = marks & SG_MARK_GENERATOR ? "[" : "(";
    after = marks & SG_MARK_GENERATOR ? "]" : ")";
  }
  char cell[16] = ". ";
  if (marks) snprintf(cell, sizeof cell, "%s%d%s", before, x, after);
  return sg_buffer_print(context, out, "%*s", grid->digits + 2 + (x % grid->columns > 0), cell);
}

sg_status sg_draw_diagram(sg_context *context, sg_semigroup *s, sg_buffer *out) {
  sg_grid grid;
  SG_TRY(sg_grid_of(context, s, &grid));
  SG_TRY(sg_buffer_print(context, out, "%s\n%s\n\n", grid.title, grid.summary));
  for (int row = 0; row < grid.rows; row++) {
    for (int column = 0; column < grid.columns; column++)
      SG_TRY(write_cell(context, &grid, row * grid.columns + column, out));
    if (out->bytes[out->length - 1] == ' ') out->length--;
    SG_TRY(sg_buffer_print(context, out, "\n"));
  }
  sg_free(context, grid.marks);
  return sg_buffer_print(context, out, "\n%s", legend);
}
