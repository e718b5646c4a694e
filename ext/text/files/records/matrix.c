/* MATLAB's matrices, with one semigroup a row. */
#include "text/files/records/record.h"
#include "text/files/syntax/shapes.h"

static sg_status next_row(sg_cursor *cursor, void *state) {
  (void)state;
  sg_span *text = &cursor->text;
  do {
    SG_TRY(sg_tick(cursor->context, 4));
    SG_TRY(sg_skip_blank(cursor->context, text));
  } while (sg_span_take(text, ",") || sg_span_take(text, ";"));
  if (sg_span_take(text, "]") || sg_span_is_empty(*text)) return SG_OK;
  sg_cut(cursor, (sg_span){text->at, sg_find_matrix_row_end((sg_span){text->at + 1, text->end})},
         "matrix");
  return SG_OK;
}

const sg_cutter sg_matrix = {"brackets or comments around the records", 0, next_row};
