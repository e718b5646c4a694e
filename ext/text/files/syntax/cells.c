/* Splits the rows of CSV (RFC 4180), TSV, Markdown and LaTeX tables, of any width. */
#include "text/files/syntax/cells.h"
#include "text/files/syntax/latex.h"
#include "text/names.h"

sg_status sg_cells_reserve(sg_context *context, sg_cells *cells) {
  size_t capacity = 2 * cells->capacity + 8;
  SG_RESIZE(context, cells->items, capacity);
  cells->capacity = capacity;
  return SG_OK;
}

size_t sg_cells_filled(const sg_cells *cells) {
  size_t filled = 0;
  for (size_t i = 0; i < cells->count; i++) filled += sg_span_length(cells->items[i].text) > 0;
  return filled;
}

bool sg_is_missing(sg_span cell) {
  if (sg_is_at_digit(cell)) return false;
  size_t dash = sg_span_starts_any(cell, SG_WORDS("---", "--", "-", "–", "—", "$-$"));
  return (dash ? dash : sg_padding_length(cell)) == sg_span_length(cell);
}

size_t sg_first_chosen(const sg_cells *names) {
  size_t column = 0;
  while (column < names->count && !names->items[column].chosen) column++;
  return column;
}

bool sg_has_list_cell(const sg_cells *names, const sg_cells *row) {
  size_t column = sg_first_chosen(names);
  if (column == names->count) column = 0;
  return column < row->count &&
         (sg_is_at_digit(row->items[column].text) || sg_has_run(row->items[column].text));
}

sg_status sg_cells_copy(sg_context *context, const sg_cells *from, sg_cells *to) {
  while (to->capacity < from->count) SG_TRY(sg_cells_reserve(context, to));
  to->count = from->count;
  return sg_copy(context, to->items, from->items, from->count * sizeof *from->items);
}

sg_span sg_bare_text(const sg_cell *cell) {
  bool quoted =
      cell->kind == SG_CELL_STRING || (cell->kind == SG_CELL_JSON && *cell->text.at == '"');
  return (sg_span){cell->text.at + quoted, cell->text.end - quoted};
}

typedef struct {
  sg_context *context;
  const char *at;       /* the next cell */
  const char *line_end; /* of the line that `at` is in */
  const char *end;      /* of the text that a quoted cell may run through */
  char delimiter;
} splitter;

static const char *skip_spaces(const char *at, const char *end) {
  while (at < end && *at == ' ') at++;
  return at;
}

/* Moves to the delimiter or the end of the line, if only spaces stand between `at` and it. */
static bool end_cell_at(splitter *row, const char *at) {
  if (row->delimiter != ' ') at = skip_spaces(at, row->end);
  if (at < row->end && *at != row->delimiter && *at != '\n') return false;
  row->at = at;
  if (at > row->line_end) row->line_end = sg_span_find((sg_span){at, row->end}, '\n');
  return true;
}

/* The quote that closes the one at hand, or the end of the text. */
static sg_status find_closing_quote(const splitter *row, const char **out) {
  const char *quote = sg_span_find((sg_span){row->at + 1, row->end}, '"');
  while (row->end - quote > 1 && quote[1] == '"') {
    quote = sg_span_find((sg_span){quote + 2, row->end}, '"');
    SG_TRY(sg_tick(row->context, 4));
  }
  *out = quote;
  return SG_OK;
}

/* The place after the subscript or the footnote mark that the text starts with. */
static const char *skip_marks(sg_span text) {
  bool marked = text.at < text.end && (sg_is_one_of(*text.at, "_^*") || *text.at & 0x80);
  while (marked && text.at < text.end && !sg_is_one_of(*text.at, ",;| ")) text.at++;
  return text.at;
}

/* Reads one cell, and leaves `at` on the delimiter or the end of the line after it. */
static sg_status split_cell(splitter *row, sg_cells *cells, bool *closed) {
  const char *start = row->at = skip_spaces(row->at, row->line_end);
  sg_span rest = {start, row->line_end};
  if (sg_span_starts(rest, "\"")) {
    const char *quote;
    SG_TRY(find_closing_quote(row, &quote));
    if (quote < row->end && end_cell_at(row, quote + 1))
      return sg_cells_push(row->context, cells, sg_trim((sg_span){start + 1, quote}),
                           SG_CELL_QUOTED);
    if (quote >= row->line_end) *closed = false;
  }
  /* People type <3,5> into a CSV file without quotes. */
  const char *after =
      row->delimiter == '\t' || sg_is_at_digit(rest) ? NULL : sg_skip_brackets(rest);
  if (after && !end_cell_at(row, after = skip_marks((sg_span){after, rest.end}))) after = NULL;
  if (!after) row->at = sg_span_find(rest, row->delimiter);
  /* R prints 3, 5 without quotes between its columns. */
  while (row->delimiter == ' ' && row->at > start + 1 && row->at[-1] == ',' &&
         sg_is_digit(row->at[-2]) &&
         sg_is_at_digit((sg_span){row->at + (row->at < rest.end), rest.end}))
    row->at = sg_span_find((sg_span){row->at + 1, rest.end}, ' ');
  return sg_cells_push(row->context, cells, sg_trim((sg_span){start, row->at}), SG_CELL_PLAIN);
}

static sg_status split_latex_row(sg_context *context, sg_span *text, sg_cells *cells) {
  sg_span row = sg_take_latex_row(text);
  for (bool more = true; more;) {
    size_t width;
    sg_span cell = sg_take_latex_cell(&row, &width, &more);
    SG_TRY(sg_tick(context, 8 + width + sg_span_length(cell)));
    for (size_t i = 0; i < width; i++) {
      SG_TRY(
          sg_cells_push(context, cells, i ? (sg_span){cell.end, cell.end} : cell, SG_CELL_LATEX));
      cells->items[cells->count - 1].spanned = i > 0;
    }
  }
  return SG_OK;
}

static sg_status split_row(sg_context *context, sg_span *text, char delimiter, sg_cells *cells,
                           sg_cells *written, bool *closed) {
  sg_span whole = sg_first_line(*text), line = whole;
  bool one_line = delimiter == '|' || delimiter == ' ';
  if (one_line) line = sg_trim(line);
  if (delimiter == '|' && sg_span_starts(line, "|")) line.at++;
  splitter row = {context, line.at, line.end, one_line ? line.end : text->end, delimiter};
  for (;; row.at++) {
    const char *start = row.at;
    SG_TRY(split_cell(&row, cells, closed));
    SG_TRY(sg_tick(context, 8 + (size_t)(row.at - start) / 8));
    if (written) SG_TRY(sg_cells_push(context, written, (sg_span){start, row.at}, SG_CELL_PLAIN));
    if (row.at >= row.line_end) break;
  }
  *text = sg_after_line(*text, one_line ? whole.end : row.line_end);
  return SG_OK;
}

sg_status sg_split_row(sg_context *context, sg_span *text, char delimiter, sg_cells *cells,
                       bool *closed) {
  cells->count = 0;
  *closed = true;
  return delimiter == '&' ? split_latex_row(context, text, cells)
                          : split_row(context, text, delimiter, cells, NULL, closed);
}

sg_status sg_split_row_as_written(sg_context *context, sg_span text, char delimiter,
                                  sg_cells *cells, sg_cells *written, bool *closed) {
  *closed = true;
  return split_row(context, &text, delimiter, cells, written, closed);
}

/* In a table, #1 may be a row's id, so a comment with the delimiter in it needs a space. */
static bool is_table_comment(sg_span line, char delimiter) {
  line = sg_trim(line);
  if (!sg_is_comment(line)) return false;
  return *line.at != '#' || sg_span_length(line) < 2 || sg_is_one_of(line.at[1], " #") ||
         sg_span_find(line, delimiter) == line.end;
}

sg_span sg_skip_to_row(sg_span text, char delimiter) {
  for (int lines = 0; lines < 100 && text.at < text.end && !sg_is_digit(*text.at); lines++) {
    sg_span line =
        sg_first_line(delimiter == '&' || !delimiter ? sg_skip_latex_frames(text) : text);
    if (!sg_is_empty_row(line) && !is_table_comment(line, delimiter)) break;
    text = sg_after_line(text, line.end);
  }
  return text;
}

sg_status sg_is_row(sg_context *context, sg_span line, char delimiter, bool *out) {
  *out = false;
  if (sg_span_find(line, delimiter) == line.end) return SG_OK;
  sg_cells cells = {0};
  bool closed;
  SG_TRY(sg_split_row(context, &line, delimiter, &cells, &closed));
  for (size_t i = sg_cells_filled(&cells) > 1 ? 0 : cells.count; i < cells.count && !*out; i++) {
    size_t items;
    SG_TRY(sg_count_items(context, cells.items[i].text, &items));
    *out = items > 1;
  }
  sg_free(context, cells.items);
  return SG_OK;
}
