/* A file of data is headings, tables, structures and lines, in any order. A document is prose, but
 * for the tables of LaTeX and Markdown in it whose semigroups have a column.
 */
#include "text/files/layout/layout.h"
#include "text/files/layout/genre.h"
#include "text/files/layout/headings.h"
#include "text/files/layout/names.h"
#include "text/files/layout/structures.h"
#include "text/files/layout/tables.h"
#include "text/files/syntax/latex.h"
#include "text/files/syntax/phrase.h"
#include "text/files/syntax/shapes.h"

struct sg_layout {
  sg_context *context;
  sg_span file;
  const sg_reading *reading;
  bool is_document;
  bool begun;           /* whether a section has had records */
  const char *previous; /* where the last section started */
  sg_naming heading;    /* what the last one said of the lists under it */
  bool lone_header;     /* the lines stand under the name of their one column */
  const char *block;    /* the line after the last one of a title block */
  sg_header header;     /* the next one, if it has merit */
  const char *searched; /* no other starts before this place */
  char delimiters[sizeof SG_DELIMITERS];
  sg_file_table table;
  sg_structure_cells structure;
  char unsettled[SG_MESSAGE_SIZE]; /* why the first table that gave no column did not */
};

/* Opening */

/* Excel's first line `sep=;` leaves one delimiter to try. */
static char delimiter_of_sep_line(sg_span file) {
  sg_span line = sg_trim_bytes(sg_first_line(sg_at_most(file, 64)), "\"", "");
  if (!sg_span_take(&line, "sep=") && !sg_span_take(&line, "SEP=")) return '\0';
  if (sg_is_at((sg_span){line.at, file.end}, '\t')) return '\t';
  return (char)(line.at < line.end && sg_is_one_of(*line.at, ",;|:") ? *line.at : '\0');
}

static sg_status find_stated_header(sg_layout *layout) {
  sg_span text = layout->file;
  for (int64_t line = 1; line < layout->reading->header_line && text.at < text.end; line++) {
    text = sg_next_line(text);
    SG_TRY(sg_tick(layout->context, 8));
  }
  sg_span line = sg_trim(sg_first_line(text));
  if (sg_is_empty_row(line))
    return SG_FAIL(layout->context, SG_INVALID, "line %" PRId64 " is empty, so it is no header",
                   layout->reading->header_line);
  SG_TRY(sg_rate_header(&layout->table.search, text, &layout->header));
  if (layout->header.merit) return SG_OK;
  const char *delimiter = layout->delimiters;
  while (delimiter[1] && sg_span_find(line, *delimiter) == line.end) delimiter++;
  layout->header = (sg_header){SG_ROW_OF_WORDS, *delimiter, .line = text.at, .at = text.at};
  return SG_OK;
}

/* Cells may hold any words, so a table of CSV is data unless code stands above it. */
static sg_status find_genre(sg_layout *layout) {
  const sg_header *header = &layout->header;
  sg_span sample = layout->file;
  bool table = header->merit && sg_is_one_of(header->delimiter, "\t;,");
  bool opens_file = header->at == sample.at && header->full && !header->longest &&
                    sg_count_words(sg_first_line(sample)) <= 2 * header->width &&
                    !sg_contains_text(sg_first_line(sample), "import ") &&
                    !sg_prompt_length(sample);
  if (table && opens_file) return SG_OK;
  if (table) SG_TRY(sg_is_borne_out(&layout->table.search, header, sample.end, &table));
  if (table) sample.end = header->line;
  return sg_is_document(layout->context, sample, table, &layout->is_document);
}

sg_status sg_layout_open(sg_context *context, sg_span file, const sg_reading *reading,
                         sg_layout **out) {
  sg_layout *layout;
  SG_NEW_ZEROED(context, layout, 1);
  *out = layout;
  *layout = (sg_layout){context,
                        file,
                        reading,
                        .is_document = reading->format == SG_AS_TEXT,
                        .previous = file.at,
                        .searched = file.at,
                        .delimiters = SG_DELIMITERS};
  sg_header_search *search = &layout->table.search;
  *search = (sg_header_search){context, *reading, .delimiters = layout->delimiters};
  if (sg_small_number(reading->column) >= 0 ||
      (sg_is_at_digit(reading->column) && sg_has_run(reading->column)))
    search->reading.column = sg_span_of("");
  /* These have their blocks from the start, so that no rewind to a later mark takes them. */
  sg_structure_cells *cells = &layout->structure;
  sg_cells *all[] = {&search->names,  &search->row, &layout->table.names, &cells->names,
                     &cells->columns, &cells->keys, &cells->values};
  for (size_t i = 0; i < sizeof all / sizeof(void *); i++)
    SG_TRY(sg_cells_reserve(context, all[i]));
  char delimiter = (char)(reading->delimiter ? reading->delimiter : delimiter_of_sep_line(file));
  if (delimiter) memcpy(layout->delimiters, (char[]){delimiter, '\0'}, 2);
  if (reading->header_line > 0) return find_stated_header(layout);
  if (!reading->header_line || (reading->format && reading->format != SG_AS_TABLE))
    layout->searched = file.end;
  else
    SG_TRY(sg_find_header(search, file, &layout->header, &layout->searched));
  if (!reading->format) SG_TRY(find_genre(layout));
  if (layout->is_document) layout->header.merit = SG_NOT_A_HEADER;
  return SG_OK;
}

sg_status sg_layout_require_columns(const sg_layout *layout) {
  return *layout->unsettled ? SG_FAIL(layout->context, SG_INVALID, "%s", layout->unsettled) : SG_OK;
}

/* Lines with no record */

static void skip(sg_section *out, const char *end, const char *reason) {
  out->format = SG_SKIPPED;
  out->text.end = end;
  out->reason = reason;
}

/* After a heading that names no kind, the kind of the one before is in doubt. So is a bare list
 * under a word that may be the header of another column. */
static void skip_heading(sg_layout *layout, sg_section *out, const char *reason) {
  sg_span line = sg_trim(sg_first_line(out->text));
  sg_naming naming = sg_states_invariant(line) ? (sg_naming){0} : sg_read_heading(line);
  bool words = !sg_is_comment(line) && !sg_states_invariant(line);
  skip(out, sg_next_line(out->text).at, reason);
  if (!naming.kind && words && layout->lone_header && sg_count_words(line) == 1 &&
      !sg_has_digit(line))
    naming = (sg_naming){SG_OTHER_LIST, false, line};
  if (naming.kind) {
    layout->heading = naming;
    layout->lone_header = false;
  } else if (layout->begun && words) {
    layout->heading.loose = true;
  }
  if (!layout->begun && words && sg_contains_text(line, ": ") &&
      sg_span_find(line, ' ') > sg_span_find(line, ':'))
    layout->block = out->text.end;
}

/* Skips the first line if it is blank, a rule or LaTeX's markup. */
static bool skip_empty(sg_layout *layout, sg_section *out) {
  sg_section *rows = &layout->table.rows;
  sg_span inside = sg_skip_latex_frames(out->text), line = sg_first_line(inside);
  sg_span frames = sg_trim((sg_span){out->text.at, inside.at});
  if (!sg_span_is_empty(frames) && (!rows->delimiter || rows->delimiter == '&')) {
    skip(out, sg_is_at(inside, '\n') ? inside.at + 1 : inside.at, "LaTeX markup");
    return true;
  }
  line.at = out->text.at;
  if (!rows->delimiter && !sg_is_comment(sg_trim(line))) line.end = sg_find_comment(line);
  if (!sg_is_empty_row(line)) return false;
  bool whole = out->text.at == layout->file.at || out->text.at[-1] == '\n';
  rows->after_blank |= whole && rows->delimiter != '&' && sg_span_find(line, '-') == line.end;
  skip(out, sg_next_line(inside).at, "a rule or an empty row");
  return true;
}

/* Tables */

static void note_columns(sg_layout *layout) {
  const sg_file_table *table = &layout->table;
  if (sg_is_settled(table->rows.selection) || *layout->unsettled) return;
  sg_explain_columns(layout->context, layout->reading->column, &table->names,
                     table->rows.selection.choice);
  memcpy(layout->unsettled, sg_error_message(layout->context), SG_MESSAGE_SIZE);
}

static sg_status open_table(sg_layout *layout, sg_section *out) {
  sg_file_table *table = &layout->table;
  sg_section whole = *out;
  bool borne_out = true;
  if (layout->is_document && sg_small_number(layout->reading->column) < 0)
    SG_TRY(sg_is_borne_out(&table->search, &layout->header, layout->file.end, &borne_out));
  SG_TRY(sg_open_table(table, layout->reading, &layout->header, layout->heading, out));
  layout->header.merit = SG_NOT_A_HEADER;
  layout->searched = out->text.end;
  layout->lone_header = !table->rows.delimiter;
  layout->heading = layout->lone_header ? table->rows.selection.naming : (sg_naming){0};
  if (!layout->is_document || !sg_span_is_empty(layout->reading->column)) note_columns(layout);
  if (!layout->is_document) return SG_OK;
  if (borne_out && sg_is_settled(table->rows.selection) && !layout->lone_header) return SG_OK;
  table->rows.delimiter = '\0';
  *out = whole;
  out->format = SG_PROSE;
  return SG_OK;
}

/* If the first line is no part of the table, the section's text is narrowed to it. */
static sg_status go_on_in_table(sg_layout *layout, sg_section *out, bool *found) {
  sg_section *rows = &layout->table.rows;
  sg_table_part part;
  sg_header header;
  const char *end;
  SG_TRY(sg_place_in_table(&layout->table, out->text, &part, &header, &end));
  *found = part != SG_NO_PART;
  if (part == SG_A_HEADER) return layout->header = header, open_table(layout, out);
  if (part == SG_A_ROW) {
    rows->text = out->text;
    *out = *rows;
    rows->opens_table = rows->after_blank = false;
  } else if (part == SG_A_NOTE) {
    skip_heading(layout, out, "a heading or a note in a table");
    out->text.end = end;
    if (layout->heading.kind && !layout->heading.loose && rows->after_blank) rows->delimiter = '\0';
  } else if (rows->delimiter == '|') {
    rows->delimiter = '\0';
  } else {
    out->text.end = sg_next_line(out->text).at;
  }
  return SG_OK;
}

/* Whether the text has an \end after its last row. An inner table ends inside a row. */
static bool ends_table(sg_span text) {
  const char *tail = text.end;
  while (tail > text.at && tail[-1] != '&' &&
         !sg_span_starts((sg_span){tail - 1, text.end}, "\\\\"))
    tail--;
  return sg_contains_text((sg_span){tail, text.end}, "\\end{");
}

/* Documents */

static sg_status find_in_document(sg_layout *layout, sg_section *out) {
  sg_header *header = &layout->header;
  char delimiter = sg_starts_marked_table(out->text);
  if (delimiter && !header->merit && out->text.end == layout->file.end) {
    const char *end;
    layout->table.search.delimiters = delimiter == '&' ? "&" : "|";
    SG_TRY(sg_find_header(&layout->table.search, out->text, header, &end));
  }
  if (header->merit && header->line <= out->text.at) return open_table(layout, out);
  out->format = SG_PROSE;
  if (header->merit) out->text.end = header->line;
  return SG_OK;
}

/* Data */

/* Under `Title: my examples`, a line such as `Rooms: 2, 3` is more of the title block. */
static sg_status starts_lines(sg_layout *layout, sg_span text, bool *out) {
  sg_phrase phrase;
  SG_TRY(sg_find_spelling_end(layout->context, text, &text.end));
  bool in_block = text.at == layout->block;
  text = sg_trim_bytes((sg_span){text.at, sg_find_comment(text)}, "", ",;");
  sg_status status = sg_read_phrase(layout->context, text, layout->lone_header, &phrase);
  *out = status == SG_OK && (phrase.spelling.list.count > 1 || phrase.spelling.bracketed ||
                             (phrase.spelling.list.count && !sg_states_invariant(text)));
  if (*out && in_block && !sg_is_marked(&phrase.spelling) && sg_span_length(phrase.label) > 2 &&
      !sg_has_digit(phrase.label))
    *out = sg_read_label(phrase.label).kind;
  return sg_is_bad_record(status) ? SG_OK : status;
}

static sg_status find_in_data(sg_layout *layout, sg_section *out) {
  const sg_reading *reading = layout->reading;
  sg_header *header = &layout->header;
  sg_span text = out->text, line = sg_trim(sg_first_line(text));
  bool found = false, in_table = layout->table.rows.delimiter;
  if (!header->merit && !in_table && text.at >= layout->searched)
    SG_TRY(sg_find_header(&layout->table.search, text, header, &layout->searched));
  if (header->merit && header->line <= line.at) return open_table(layout, out);
  if (header->merit || sg_is_comment(line))
    return skip_heading(layout, out, sg_is_comment(line) ? "a comment" : "a title"), SG_OK;
  if (sg_span_starts(line, "[[") && !sg_has_run(line) && sg_span_starts(sg_next_line(text), "[1] "))
    return skip(out, sg_next_line(text).at, "a label of printed output"), SG_OK; /* of R */
  sg_span rest = text;
  /* A file that is only [] has no record, unless that is the gaps of ℕ. */
  if (!layout->begun && sg_max(reading->kind, layout->heading.kind) <= SG_GENERATORS &&
      sg_take(&rest, '[') && sg_take(&rest, ']') && sg_span_is_empty(sg_trim_bytes(rest, ";", "")))
    return skip(out, text.end, "an empty list"), SG_OK;
  out->selection = (sg_selection){SG_ONE_COLUMN, layout->lone_header, .naming = layout->heading};
  out->has_column = layout->lone_header;
  if (!in_table && reading->format != SG_AS_LINES)
    SG_TRY(sg_enter_structure(layout->context, reading, &layout->structure, out, &found));
  if (!found && !layout->begun && !in_table && !layout->lone_header &&
      (!reading->format || reading->format == SG_AS_TABLE)) {
    SG_TRY(sg_open_bare_table(&layout->table, reading, layout->heading, out, &found));
    if (found) return note_columns(layout), SG_OK;
  }
  if (found) return SG_OK;
  SG_TRY(starts_lines(layout, text, &found));
  const char *reason =
      found ? NULL
      : text.at == layout->block && !sg_is_digit(*line.at) && sg_contains_text(line, ": ")
          ? "a title"
          : sg_reason_to_skip(layout->file, text.at, layout->begun);
  out->format = SG_LINES;
  if (layout->lone_header) out->names = &layout->table.names;
  if (reason) skip_heading(layout, out, reason);
  return SG_OK;
}

sg_status sg_layout_next(sg_layout *layout, const char *at, sg_section *out) {
  sg_section *rows = &layout->table.rows;
  bool found = false;
  *out = (sg_section){.text = {at, layout->file.end}};
  if (rows->delimiter == '&' && at > layout->previous &&
      ends_table((sg_span){layout->previous, at}))
    rows->delimiter = '\0';
  layout->previous = at;
  if ((rows->delimiter || !layout->is_document) && skip_empty(layout, out)) return SG_OK;
  if (rows->delimiter) SG_TRY(go_on_in_table(layout, out, &found));
  if (!found)
    SG_TRY(layout->is_document ? find_in_document(layout, out) : find_in_data(layout, out));
  layout->begun |= out->format < SG_FORMATS;
  return SG_OK;
}
