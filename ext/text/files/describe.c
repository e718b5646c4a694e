/* Reads a file to its end, and lists what was decided and what was skipped. */
#include "text/files/describe.h"
#include "text/files/reader.h"
#include "text/files/syntax/cells.h"

typedef struct {
  sg_context *context;
  sg_buffer formats, kinds, columns; /* each distinct one, with a NUL after it */
  int64_t records, rejected, warnings;
  sg_buffer facts;
} description;

/* A file has few of each. Past that, the rest are left out. */
static sg_status note_word(sg_context *context, sg_buffer *words, sg_span word) {
  enum { MAX_BYTES = 1 << 12 };
  for (size_t at = 0; at < words->length; at += strlen(words->bytes + at) + 1)
    if (sg_span_equals(sg_span_of(words->bytes + at), word)) return SG_OK;
  if (words->length > MAX_BYTES) return SG_OK;
  SG_TRY(sg_buffer_append(context, words, word.at, sg_span_length(word)));
  return sg_buffer_append(context, words, "", 1);
}

static sg_status read_records(description *notes, sg_reader *reader) {
  sg_context *context = notes->context;
  sg_buffer columns = {0};
  SG_TRY(sg_buffer_reserve(context, &columns, 1));
  for (sg_record record;; columns.length = 0) {
    const char *format;
    sg_kind kind;
    SG_TRY(sg_reader_next(reader, &record));
    if (!record.line) return SG_OK;
    notes->records++;
    notes->rejected += record.error != NULL;
    notes->warnings += record.warning != NULL;
    SG_TRY(sg_reader_explain(reader, &format, &kind, &columns));
    SG_TRY(note_word(context, &notes->formats, sg_span_of(format)));
    for (size_t at = 0; at < columns.length; at += strlen(columns.bytes + at) + 1)
      SG_TRY(note_word(context, &notes->columns, sg_span_of(columns.bytes + at)));
    if (!record.error) SG_TRY(note_word(context, &notes->kinds, sg_span_of(sg_kind_word(kind))));
  }
}

static sg_status add_fact(description *notes, sg_fact fact) {
  return sg_buffer_append(notes->context, &notes->facts, (const char *)&fact, sizeof fact);
}

static sg_status add_number(description *notes, const char *key, int64_t number) {
  return add_fact(notes, (sg_fact){.key = key, .number = number});
}

/* The fact keeps the buffer's block. An empty buffer is no value. */
static sg_status add_text(description *notes, const char *key, const sg_buffer *text) {
  if (!text->length) return add_number(notes, key, -1);
  return add_fact(notes, (sg_fact){.key = key, .text = sg_buffer_span(text)});
}

static sg_status add_words(description *notes, const char *key, const sg_buffer *words) {
  sg_buffer text = {0};
  for (size_t at = 0; at < words->length; at += strlen(words->bytes + at) + 1)
    SG_TRY(sg_buffer_print(notes->context, &text, "%s%s", at ? ", " : "", words->bytes + at));
  return add_text(notes, key, &text);
}

static sg_status add_heads(description *notes, const sg_account *account) {
  size_t count;
  const sg_table_head *heads = sg_account_heads(account, &count);
  for (size_t i = 0; i < count || !i; i++) {
    sg_table_head head = count ? heads[i] : (sg_table_head){0};
    sg_buffer delimiter = {0};
    if (head.delimiter) SG_TRY(sg_buffer_append(notes->context, &delimiter, &head.delimiter, 1));
    SG_TRY(add_number(notes, "header_line", head.line ? head.line : -1));
    SG_TRY(add_text(notes, "delimiter", &delimiter));
  }
  return SG_OK;
}

static sg_status add_skipped(description *notes, const sg_account *account) {
  size_t count;
  const sg_skipped *ranges = sg_account_skipped(account, &count);
  for (const sg_skipped *range = ranges; range < ranges + count; range++) {
    sg_buffer text = {0};
    SG_TRY(range->first == range->last
               ? sg_buffer_print(notes->context, &text, "line %" PRId64 ": %s", range->first,
                                 range->reason)
               : sg_buffer_print(notes->context, &text, "lines %" PRId64 "-%" PRId64 ": %s",
                                 range->first, range->last, range->reason));
    SG_TRY(add_text(notes, "skipped", &text));
    SG_TRY(sg_tick(notes->context, 64));
  }
  return SG_OK;
}

sg_status sg_describe_file(sg_context *context, const sg_file *file, const sg_fact **out,
                           size_t *count) {
  description notes = {.context = context};
  sg_account account;
  sg_reader *reader;
  sg_decoded decoded;
  sg_buffer encoding = {0};
  SG_TRY(sg_reader_open_accounted(context, file, &account, &decoded, &reader));
  SG_TRY(read_records(&notes, reader));
  SG_TRY(sg_buffer_print(context, &encoding, "%s%s", decoded.encoding,
                         decoded.compressed ? ", gzip" : ""));
  SG_TRY(add_text(&notes, "encoding", &encoding));
  SG_TRY(add_words(&notes, "format", &notes.formats));
  SG_TRY(add_heads(&notes, &account));
  SG_TRY(add_words(&notes, "column", &notes.columns));
  SG_TRY(add_words(&notes, "kind", &notes.kinds));
  SG_TRY(add_number(&notes, "records", notes.records));
  SG_TRY(add_number(&notes, "accepted", notes.records - notes.rejected));
  SG_TRY(add_number(&notes, "rejected", notes.rejected));
  SG_TRY(add_number(&notes, "warnings", notes.warnings));
  SG_TRY(add_skipped(&notes, &account));
  *out = (const sg_fact *)(void *)notes.facts.bytes;
  *count = notes.facts.length / sizeof **out;
  return SG_OK;
}
