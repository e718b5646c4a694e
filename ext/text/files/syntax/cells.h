/* The cells of a record, and how a row of a table splits into them. */
#ifndef SG_TEXT_FILES_SYNTAX_CELLS_H
#define SG_TEXT_FILES_SYNTAX_CELLS_H

#include "text/buffer.h"
#include "text/files/syntax/scan.h"

typedef enum {
  SG_CELL_PLAIN,
  SG_CELL_QUOTED, /* the inside of a CSV field, whose quotes are doubled */
  SG_CELL_JSON,   /* a well-formed JSON value */
  SG_CELL_STRING, /* a string of Python or GAP, with its quotes */
  SG_CELL_LATEX,
  SG_CELL_LIST /* a spelling of a list */
} sg_cell_kind;

typedef struct {
  sg_span text;
  sg_cell_kind kind;
  bool spanned;  /* an empty one that a \multicolumn before it covers */
  bool chosen;   /* for a name: whether its column holds the semigroup */
  bool repeated; /* for a name: whether an earlier column has it too */
} sg_cell;

typedef struct {
  sg_cell *items;
  size_t count;
  size_t capacity;
} sg_cells;

sg_status sg_cells_reserve(sg_context *context, sg_cells *cells);

static inline sg_status sg_cells_push(sg_context *context, sg_cells *cells, sg_span text,
                                      sg_cell_kind kind) {
  if (cells->count == cells->capacity) SG_TRY(sg_cells_reserve(context, cells));
  cells->items[cells->count++] = (sg_cell){.text = text, .kind = kind};
  return SG_OK;
}

sg_status sg_cells_copy(sg_context *context, const sg_cells *from, sg_cells *to);
/* The cell's text inside the quotes that it has, with its escapes as they stand. */
sg_span sg_bare_text(const sg_cell *cell);
/* Whether a cell is empty, a dash, or a word such as NA. */
bool sg_is_missing(sg_span cell);
/* The first name that is chosen, or their count. */
size_t sg_first_chosen(const sg_cells *names);
/* Whether the row has numbers where the semigroup belongs, so that it is no header and no note. */
bool sg_has_list_cell(const sg_cells *names, const sg_cells *row);
/* How many cells are not empty. */
size_t sg_cells_filled(const sg_cells *cells);

static inline sg_span sg_buffer_span(const sg_buffer *buffer) {
  return (sg_span){buffer->bytes, buffer->bytes + buffer->length};
}

/* Splits the first row of `text` into trimmed cells, and moves past it. The delimiter ' ' stands
 * for any run of spaces, '|' for Markdown and '&' for LaTeX. If a quote is left open, `closed` is
 * false and the row ends with its line. */
sg_status sg_split_row(sg_context *context, sg_span *text, char delimiter, sg_cells *cells,
                       bool *closed);
/* The same with each cell as it is written, between its delimiters. */
sg_status sg_split_row_as_written(sg_context *context, sg_span text, char delimiter,
                                  sg_cells *cells, sg_cells *written, bool *closed);
/* Moves past empty rows, comments and LaTeX's rules, for a hundred lines at most. */
sg_span sg_skip_to_row(sg_span text, char delimiter);
/* Whether the line splits into several cells of which one is a list, as in 1<tab>3, 5. */
sg_status sg_is_row(sg_context *context, sg_span line, char delimiter, bool *out);

#endif
