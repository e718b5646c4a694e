/* Undoes each format's quoting, and writes the other columns of a record as JSON. */
#include "text/files/syntax/fields.h"
#include "text/files/syntax/json.h"
#include "text/files/syntax/latex.h"
#include "text/format.h"
#include "text/spelling.h"

/* Quotes are doubled. A vertical tab stands for a line break, as database programs write it. */
static sg_status append_quoted(sg_context *context, sg_span text, sg_buffer *out) {
  size_t start = out->length;
  for (const char *quote; (quote = sg_span_find(text, '"')) < text.end; text.at = quote + 2) {
    SG_TRY(sg_buffer_append(context, out, text.at, (size_t)(quote + 1 - text.at)));
    SG_TRY(sg_tick(context, 4));
  }
  SG_TRY(sg_buffer_append(context, out, text.at, sg_span_length(text)));
  char *end = out->bytes + out->length;
  for (char *at = out->bytes + start; (at = memchr(at, '\v', (size_t)(end - at)));) *at = '\n';
  return SG_OK;
}

/* The escapes that Python and GAP share. Any other stays as it is written. */
static sg_status append_string(sg_context *context, sg_span text, sg_buffer *out) {
  static const char letters[] = "\\'\"ntrb", bytes[] = "\\'\"\n\t\r\b";
  for (;;) {
    const char *escape = sg_span_find(text, '\\');
    SG_TRY(sg_buffer_append(context, out, text.at, (size_t)(escape - text.at)));
    SG_TRY(sg_tick(context, 8));
    if (escape == text.end) return SG_OK;
    text.at = escape + 1;
    char byte = '\\';
    int octal = 0, digits = 0;
    for (; digits < 3 && text.end - text.at > digits && sg_is_one_of(text.at[digits], "01234567");)
      octal = octal * 8 + (text.at[digits++] - '0');
    if (digits == 3 && octal && octal < 0x80)
      byte = (char)octal, text.at += 3;
    else if (text.at < text.end && sg_is_one_of(*text.at, letters))
      byte = bytes[strchr(letters, *text.at++) - letters];
    SG_TRY(sg_buffer_append(context, out, &byte, 1));
  }
}

sg_status sg_cell_text(sg_context *context, const sg_cell *cell, sg_buffer *out) {
  switch (cell->kind) {
  case SG_CELL_JSON: return sg_json_text(context, cell->text, out);
  case SG_CELL_QUOTED: return append_quoted(context, cell->text, out);
  case SG_CELL_STRING: return append_string(context, sg_bare_text(cell), out);
  case SG_CELL_LATEX: return sg_latex_text(context, cell->text, out);
  default: return sg_buffer_append(context, out, cell->text.at, sg_span_length(cell->text));
  }
}

sg_status sg_cell_span(sg_context *context, const sg_cell *cell, sg_buffer *scratch, sg_span *out) {
  *out = cell->text;
  if (cell->kind == SG_CELL_PLAIN || cell->kind == SG_CELL_LATEX) return SG_OK;
  if (cell->kind == SG_CELL_QUOTED && sg_span_find(*out, '"') == out->end) return SG_OK;
  scratch->length = 0;
  SG_TRY(sg_cell_text(context, cell, scratch));
  *out = sg_buffer_span(scratch);
  return SG_OK;
}

/* A list is written in the form that the functions return, so that it compares with theirs. */
static sg_status append_list(sg_context *context, sg_span spelling, sg_buffer *out) {
  uint64_t mark = sg_mark(context);
  sg_list list;
  sg_status status = sg_parse_list(context, spelling.at, sg_span_length(spelling), &list, NULL);
  if (status == SG_OK) status = sg_format_list(context, &list, out);
  sg_rewind(context, mark);
  if (!sg_is_bad_record(status)) return status;
  out->length = 0;
  return sg_buffer_append(context, out, spelling.at, sg_span_length(spelling));
}

static sg_status write_cell(sg_context *context, const sg_cell *cell, sg_buffer *scratch,
                            sg_buffer *out) {
  if (cell->kind == SG_CELL_JSON) return sg_json_write_value(context, cell->text, out);
  if (cell->kind == SG_CELL_PLAIN) return sg_json_write_string(context, cell->text, out);
  scratch->length = 0;
  SG_TRY(cell->kind == SG_CELL_LIST ? append_list(context, cell->text, scratch)
                                    : sg_cell_text(context, cell, scratch));
  return sg_json_write_string(context, sg_buffer_span(scratch), out);
}

sg_status sg_write_fields(sg_context *context, const sg_cells *names, const sg_cells *values,
                          sg_buffer *scratch, sg_buffer *out) {
  SG_TRY(sg_buffer_append(context, out, "{", 1));
  size_t start = out->length;
  for (size_t i = 0; i < values->count && i < names->count; i++) {
    const sg_cell *name = &names->items[i], *value = &values->items[i];
    bool nameless = !sg_span_length(name->text);
    if (name->chosen || (nameless && !sg_span_length(value->text))) continue;
    if (out->length > start) SG_TRY(sg_buffer_append(context, out, ",", 1));
    SG_TRY(nameless || name->repeated ? sg_buffer_print(context, out, "\"column%zu\"", i + 1)
                                      : write_cell(context, name, scratch, out));
    SG_TRY(sg_buffer_append(context, out, ":", 1));
    SG_TRY(write_cell(context, value, scratch, out));
  }
  return sg_buffer_append(context, out, "}", 1);
}
