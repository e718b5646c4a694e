/* A table lasts until another header, the end of its markup, or a heading that names a kind. */
#include "text/files/layout/tables.h"
#include "text/files/layout/names.h"
#include "text/files/syntax/phrase.h"
#include "text/files/syntax/shapes.h"

/* A title says of the lists what the names do not. */
static sg_status adopt_names(sg_file_table *table, char delimiter, sg_selection selection,
                             sg_naming title, sg_section *out) {
  if (!selection.naming.kind && !(selection.vouched && title.kind == SG_OTHER_LIST)) {
    selection.naming = title;
    selection.naming.loose |= selection.vouched;
  }
  table->rows = (sg_section){.format = SG_ROWS,
                             .selection = selection,
                             .names = &table->names,
                             .delimiter = delimiter,
                             .nameless = sg_span_is_empty(out->text),
                             .opens_table = true};
  out->format = SG_HEADER;
  out->delimiter = delimiter;
  SG_TRY(sg_cells_copy(table->search.context, &table->search.names, &table->names));
  return sg_mark_repeated_names(table->search.context, &table->names);
}

sg_status sg_open_table(sg_file_table *table, const sg_reading *reading, const sg_header *header,
                        sg_naming title, sg_section *out) {
  sg_header_search *search = &table->search;
  sg_span rest = {header->at, out->text.end};
  sg_selection selection;
  SG_TRY(sg_read_names(search, header, &rest));
  SG_TRY(sg_choose_columns(search->context, reading, &search->names, &search->row, &selection));
  out->text.end = rest.at;
  bool lines = header->merit == SG_LONE_NAME && sg_is_settled(selection);
  return adopt_names(table, (char)(lines ? '\0' : header->delimiter), selection, title, out);
}

/* Whether the first two lines are rows. Words around angle brackets are left to be labels and
 * notes. A column's number, or the user's word that this is a table, needs only the delimiter. */
static sg_status has_bare_rows(sg_context *context, const sg_reading *reading, sg_span text,
                               char delimiter, bool *out) {
  sg_span column = reading->column;
  bool stated = reading->format == SG_AS_TABLE || sg_small_number(column) > 1 ||
                (sg_is_at_digit(column) && sg_has_run(column));
  *out = delimiter != ' ' || stated;
  for (int row = 0; *out && row < (stated || sg_is_at_digit(column) ? 1 : 2); row++) {
    text = sg_skip_to_row(text, delimiter);
    if (row && sg_span_is_empty(text)) break;
    sg_span line = sg_first_line(text);
    bool structure;
    SG_TRY(sg_starts_structure(context, text, &structure));
    text = sg_after_line(text, line.end);
    line.end = sg_find_comment(line);
    *out = !structure && sg_span_find(line, delimiter) < line.end;
    if (!*out || stated) continue;
    size_t items = 0;
    sg_spelled spelled = SG_SPELLS_NOTHING;
    if (delimiter != '\t') SG_TRY(sg_count_items(context, line, &items));
    if (sg_is_one_of(delimiter, ",;") && sg_span_is_empty(column))
      SG_TRY(sg_spells(context, line, &spelled));
    *out = false;
    if (!items && !spelled) SG_TRY(sg_is_row(context, line, delimiter, out));
  }
  return SG_OK;
}

sg_status sg_open_bare_table(sg_file_table *table, const sg_reading *reading, sg_naming title,
                             sg_section *out, bool *found) {
  sg_header_search *search = &table->search;
  const char *delimiter = search->delimiters;
  for (; *delimiter; delimiter++) {
    SG_TRY(has_bare_rows(search->context, reading, out->text, *delimiter, found));
    if (*found) break;
  }
  if (!*found) return SG_OK;
  bool closed;
  sg_selection selection;
  sg_span text = out->text;
  SG_TRY(sg_split_row(search->context, &text, *delimiter, &search->row, &closed));
  SG_TRY(sg_choose_nameless(search->context, reading, &search->names, &search->row, &selection));
  /* 2 5,7 is a number and a list as well as a list and a number. */
  const sg_cell *cell = &search->row.items[sg_first_chosen(&search->names)];
  if (*delimiter == ',' && sg_span_is_empty(reading->column) && sg_is_settled(selection) &&
      cell->kind == SG_CELL_PLAIN && sg_is_digit(cell->text.end[-1]))
    selection.choice = SG_NO_COLUMN;
  out->text.end = out->text.at;
  return adopt_names(table, *delimiter, selection, title, out);
}

/* A row whose semigroup is missing has words too, so a header that is not set apart needs more. */
static sg_status find_further_header(sg_file_table *table, sg_span text, bool apart,
                                     sg_header *out) {
  sg_span line = sg_first_line(text);
  sg_spelled spelled;
  *out = (sg_header){0};
  SG_TRY(sg_spells(table->search.context, line, &spelled));
  bool structure;
  SG_TRY(sg_starts_structure(table->search.context, text, &structure));
  if (!spelled && !structure && (apart || (!sg_has_run(line) && !sg_is_comment(sg_trim(line)))))
    SG_TRY(sg_rate_header(&table->search, text, out));
  bool words = !out->longest || sg_span_starts(line, ",0,1");
  if (!(out->merit == SG_ROW_OF_NAMES   ? words && (apart || out->full)
        : out->merit == SG_ROW_OF_WORDS ? words && (out->known > 1 || (apart && out->full))
                                        : apart))
    out->merit = SG_NOT_A_HEADER;
  return SG_OK;
}

sg_status sg_place_in_table(sg_file_table *table, sg_span text, sg_table_part *out,
                            sg_header *header, const char **end) {
  sg_context *context = table->search.context;
  const sg_section *rows = &table->rows;
  sg_cells *cells = &table->search.row;
  sg_span rest = text;
  bool closed;
  SG_TRY(sg_split_row(context, &rest, rows->delimiter, cells, &closed));
  *end = rest.at;
  sg_span first = cells->items[0].text;
  bool comment = sg_skip_to_row(text, rows->delimiter).at > text.at;
  bool outside = sg_is_one_of(rows->delimiter, "|&") && cells->count == 1 &&
                 sg_span_find(sg_first_line(text), rows->delimiter) == sg_first_line(text).end;
  bool spanning = cells->count > 1 && cells->items[1].spanned;
  bool lone = sg_cells_filled(cells) == 1 && !sg_span_is_empty(first);
  /* One word before empty cells is the name of a row whose semigroup is missing. */
  bool words = spanning || cells->count == 1 || sg_span_find(first, ' ') < first.end;
  *out = SG_A_ROW;
  if (!comment && !outside && sg_has_list_cell(&table->names, cells) &&
      (!rows->after_blank || sg_is_digit(*text.at)))
    return SG_OK;
  SG_TRY(find_further_header(table, text, rows->after_blank || outside, header));
  if (header->merit || comment || outside)
    return *out = header->merit ? SG_A_HEADER : SG_NO_PART, SG_OK;
  if (!lone || !(rows->after_blank || spanning)) return SG_OK;
  sg_spelled spelled;
  SG_TRY(sg_spells(context, first, &spelled));
  if (spelled == SG_SPELLS_MARKED && !table->names.items[0].chosen) *out = SG_NO_PART;
  if (words && !spelled && !sg_has_run(first) && !sg_is_date(first) && !sg_is_at_digit(first))
    *out = SG_A_NOTE;
  return SG_OK;
}
