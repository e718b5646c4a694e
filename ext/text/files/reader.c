/* Drives the stages. A trial reading of the file's start settles what depends on more than one
 * record: whether it has a usable column, and whether its bare lists are plainly generators. */
#include "text/files/reader.h"
#include "text/files/judge/claims.h"
#include "text/files/judge/judge.h"
#include "text/files/layout/notebook.h"
#include "text/files/pieces.h"
#include "text/files/syntax/fields.h"
#include "text/format.h"

#include <stdio.h>

/* One reading of the text, list by list. */
typedef struct {
  sg_pieces pieces;
  sg_buffer cells; /* the chosen ones, where the file does not have them as they stand */
  sg_span input;   /* the list at hand, as the file spells it */
  sg_span more;    /* the text of the record's further lists, or empty */
} pass;

struct sg_reader {
  sg_context *context;
  sg_reading reading;
  sg_decoded file;
  pass main;
  bool surveyed;
  sg_survey survey;
  sg_kind kind; /* of the last record */
  sg_line_counter counter;
  /* These have their blocks from the start, so that no rewind to a later mark takes them. */
  sg_buffer gens, warning, scratch;
  char error[SG_MESSAGE_SIZE];
};

/* Lists */

static sg_status open_pass(sg_reader *reader, sg_account *account, pass *out) {
  *out = (pass){0};
  SG_TRY(sg_buffer_reserve(reader->context, &out->cells, 1));
  return sg_pieces_open(reader->context, reader->file.text, &reader->reading, account,
                        &out->pieces);
}

/* The text of the chosen cells, with commas between them, or all of a malformed record. */
static sg_status find_input(sg_context *context, pass *run) {
  const sg_raw_record *record = &run->pieces.record;
  sg_buffer *cells = &run->cells;
  run->input = record->text;
  if (record->malformed) return SG_OK;
  cells->length = 0;
  for (size_t i = 0; i < record->values.count; i++) {
    const sg_cell *cell = &record->values.items[i];
    if (!record->names->items[i].chosen) continue;
    if (record->selection.choice == SG_ONE_COLUMN)
      return sg_cell_span(context, cell, cells, &run->input);
    size_t before = cells->length;
    if (before) SG_TRY(sg_buffer_append(context, cells, ",", 1));
    SG_TRY(sg_cell_text(context, cell, cells));
    if (before && cells->length == before + 1) cells->length = before;
  }
  run->input = sg_buffer_span(cells);
  return SG_OK;
}

static sg_status add_words_as_fields(sg_context *context, sg_raw_record *record, bool parsed) {
  sg_span comment = record->comment;
  record->own_names.count = record->values.count = 1;
  if (parsed && !sg_span_is_empty(record->phrase.label))
    SG_TRY(sg_add_field(context, record, "label", (sg_cell){.text = record->phrase.label}));
  if (parsed && !sg_span_is_empty(record->phrase.note))
    SG_TRY(sg_add_field(context, record, "note", (sg_cell){.text = record->phrase.note}));
  if (!sg_span_take(&comment, "#")) return SG_OK;
  return sg_add_field(context, record, "comment", (sg_cell){.text = sg_trim(comment)});
}

/* Moves to the next list, of this record or the next. `verdict` tells whether it could be read. */
static sg_status next_list(sg_context *context, pass *run, sg_status *verdict) {
  sg_raw_record *record = &run->pieces.record;
  bool further = !sg_span_is_empty(run->more);
  if (further) {
    run->input = run->more;
    record->parsed = false;
  } else {
    SG_TRY(sg_next_raw_record(&run->pieces));
    if (!record->text.at) return SG_OK;
    SG_TRY(find_input(context, run));
  }
  *verdict = record->malformed ? SG_INVALID : sg_read_list(context, record, run->input);
  if (*verdict != SG_OK && !sg_is_bad_record(*verdict)) return *verdict;
  run->more = *verdict == SG_OK ? record->phrase.more : (sg_span){0};
  if (*verdict == SG_OK && (further || !sg_span_is_empty(run->more)))
    run->input = record->phrase.text;
  return record->is_line ? add_words_as_fields(context, record, *verdict == SG_OK) : SG_OK;
}

/* The file as a whole */

static sg_status take_survey(sg_reader *reader) {
  sg_context *context = reader->context;
  uint64_t start = sg_mark(context);
  pass trial;
  const sg_raw_record *record = &trial.pieces.record;
  SG_TRY(open_pass(reader, NULL, &trial));
  for (int count = 0; count < SG_SURVEYED_RECORDS; count++) {
    uint64_t mark = sg_mark(context);
    sg_status verdict, status = next_list(context, &trial, &verdict);
    if (sg_is_bad_record(status)) break; /* the reading itself will meet that */
    SG_TRY(status);
    if (!(reader->survey.cut_short = record->text.at)) break;
    sg_evidence evidence;
    if (verdict == SG_OK && sg_weigh_evidence(context, record, SG_UNSAID, &evidence) == SG_OK)
      SG_TRY(sg_survey_add(context, &reader->survey, &record->phrase.spelling, record->phrase.text,
                           !evidence.needs_survey));
    sg_rewind(context, mark);
  }
  sg_rewind(context, start);
  reader->surveyed = true;
  return SG_OK;
}

/* Reads on until a record has the column. If none has, the first message says what they do have. */
static sg_status require_usable_record(sg_reader *reader, pass *trial) {
  sg_context *context = reader->context;
  const sg_raw_record *record = &trial->pieces.record;
  sg_span column = reader->reading.column;
  bool named = !sg_span_is_empty(column) && sg_small_number(column) != 1;
  char message[SG_MESSAGE_SIZE] = "";
  for (uint64_t mark = sg_mark(context);; sg_rewind(context, mark)) {
    SG_TRY(sg_next_raw_record(&trial->pieces));
    if (!record->text.at) break;
    bool lone = !record->has_columns && !trial->pieces.section.has_column;
    if (!sg_is_settled(record->selection)) {
      sg_explain_columns(context, column, record->names, record->selection.choice);
      if (!*message) memcpy(message, sg_error_message(context), sizeof message);
    } else if (lone && named) {
      if (!*message && !record->malformed && sg_has_digit(record->text))
        snprintf(message, sizeof message, "there is no column '%s'; the file is not a table",
                 sg_text_excerpt(column.at, sg_span_length(column)).text);
    } else if (!lone || (!record->malformed && sg_has_run(record->text)) || record->parsed) {
      return SG_OK;
    }
  }
  if (*message) return SG_FAIL(context, SG_INVALID, "%s", message);
  return sg_layout_require_columns(trial->pieces.layout);
}

sg_status sg_reader_open_accounted(sg_context *context, const sg_file *file, sg_account *account,
                                   sg_decoded *decoded, sg_reader **out) {
  sg_reader *reader;
  bool notebook = false;
  SG_NEW_ZEROED(context, reader, 1);
  reader->context = context;
  SG_TRY(sg_read_arguments(context, file, &reader->reading));
  SG_TRY(sg_decode(context, file->content, &reader->file));
  if (!reader->reading.format || reader->reading.format == SG_AS_TEXT)
    SG_TRY(sg_unfold_notebook(context, &reader->file.text, &notebook));
  if (notebook) reader->reading.format = SG_AS_TEXT;
  reader->counter = (sg_line_counter){reader->file.text.at, 1};
  SG_TRY(sg_buffer_reserve(context, &reader->scratch, 1));
  SG_TRY(sg_buffer_reserve(context, &reader->gens, 1));
  SG_TRY(sg_buffer_reserve(context, &reader->warning, 1));
  uint64_t mark = sg_mark(context);
  SG_TRY(open_pass(reader, NULL, &reader->main));
  SG_TRY(require_usable_record(reader, &reader->main));
  sg_rewind(context, mark);
  if (account) SG_TRY(sg_account_open(context, reader->file.text.at, account));
  *decoded = reader->file;
  *out = reader;
  return open_pass(reader, account, &reader->main);
}

sg_status sg_reader_open(sg_context *context, const sg_file *file, sg_reader **out) {
  return sg_reader_open_accounted(context, file, NULL, &(sg_decoded){0}, out);
}

/* Records */

static sg_status write_canonical_form(sg_reader *reader, sg_record *out) {
  sg_context *context = reader->context;
  const sg_raw_record *record = &reader->main.pieces.record;
  sg_evidence evidence;
  sg_semigroup *s;
  SG_TRY(sg_weigh_evidence(context, record, reader->reading.kind, &evidence));
  /* The user's column vouches for the one column of a file of lines. */
  evidence.needs_survey &=
      sg_span_is_empty(reader->reading.column) || record->phrase.spelling.list.count == 1;
  if (evidence.needs_survey && !reader->surveyed) SG_TRY(take_survey(reader));
  SG_TRY(sg_judge(context, record, evidence, &reader->survey, &s));
  reader->kind = evidence.kind;
  reader->gens.length = 0;
  SG_TRY(sg_format_semigroup(context, s, &reader->gens));
  out->gens = sg_buffer_span(&reader->gens);
  return SG_OK;
}

sg_status sg_reader_next_unwarned(sg_reader *reader, sg_record *out) {
  sg_context *context = reader->context;
  const sg_span *text = &reader->main.pieces.record.text;
  uint64_t mark = sg_mark(context);
  sg_status status = SG_OK;
  *out = (sg_record){0};
  SG_TRY(next_list(context, &reader->main, &status));
  if (!text->at) return SG_OK;
  SG_TRY(sg_count_lines(context, &reader->counter, text->at));
  out->line = reader->counter.line;
  out->input = reader->main.input;
  if (status == SG_OK) status = write_canonical_form(reader, out);
  sg_rewind(context, mark);
  if (!sg_is_bad_record(status)) return status;
  out->error = memcpy(reader->error, sg_error_message(context), sizeof reader->error);
  return sg_tick(context, 256);
}

static bool is_ascii(sg_span text) {
  while (text.at < text.end && !(*text.at & 0x80)) text.at++;
  return text.at == text.end;
}

sg_status sg_reader_warn(sg_reader *reader, sg_record *out) {
  sg_context *context = reader->context;
  const sg_raw_record *record = &reader->main.pieces.record;
  sg_buffer *warning = &reader->warning;
  if (!out->line || out->error) return SG_OK;
  uint64_t mark = sg_mark(context);
  warning->length = 0;
  SG_TRY(sg_check_claims(context, record->names, &record->values, out->gens, warning));
  sg_rewind(context, mark);
  bool foreign = reader->file.not_unicode && !is_ascii(record->text);
  for (size_t i = 0; reader->file.not_unicode && i < record->names->count; i++)
    foreign |= !is_ascii(record->names->items[i].text);
  if (foreign)
    SG_TRY(sg_buffer_print(context, warning,
                           "%sits text is not UTF-8, and was read as Windows-1252; if that garbles "
                           "it, save the file as UTF-8",
                           warning->length ? "; " : ""));
  if (!warning->length) return SG_OK;
  SG_TRY(sg_buffer_append(context, warning, "", 1));
  out->warning = warning->bytes;
  return SG_OK;
}

sg_status sg_reader_next(sg_reader *reader, sg_record *out) {
  SG_TRY(sg_reader_next_unwarned(reader, out));
  return sg_reader_warn(reader, out);
}

sg_status sg_reader_fields(sg_reader *reader, sg_buffer *out) {
  const sg_raw_record *record = &reader->main.pieces.record;
  return sg_write_fields(reader->context, record->names, &record->values, &reader->scratch, out);
}

sg_status sg_reader_explain(sg_reader *reader, const char **format, sg_kind *kind,
                            sg_buffer *columns) {
  const sg_raw_record *record = &reader->main.pieces.record;
  const sg_section *section = &reader->main.pieces.section;
  const sg_cells *names =
      section->format == SG_LINES && section->names ? section->names : record->names;
  *format = record->format;
  *kind = reader->kind;
  for (size_t i = 0; i < names->count; i++) {
    size_t before = columns->length;
    if (!names->items[i].chosen) continue;
    SG_TRY(sg_cell_text(reader->context, &names->items[i], columns));
    if (columns->length == before && names == section->names)
      SG_TRY(sg_buffer_print(reader->context, columns, "%zu", i + 1));
    if (columns->length > before) SG_TRY(sg_buffer_append(reader->context, columns, "", 1));
  }
  return SG_OK;
}
