/* Fuzzes the reader of catalog files. */
#include "fuzz/file.h"
#include "text/files/describe.h"
#include "text/files/reader.h"
#include "text/files/syntax/json.h"

/* The fields are one JSON object, which a strict copy leaves as it is. */
static void check_fields(sg_context *context, sg_reader *reader) {
  uint64_t mark = sg_mark(context);
  sg_buffer fields = {0}, copy = {0};
  if (sg_reader_fields(reader, &fields) == SG_OK) {
    require_text(fields.bytes, fields.length);
    sg_span text = {fields.bytes, fields.bytes + fields.length};
    sg_status status = sg_json_write_value(context, text, &copy);
    require(status != SG_INVALID);
    require(status != SG_OK ||
            sg_span_equals(text, (sg_span){copy.bytes, copy.bytes + copy.length}));
  }
  sg_rewind(context, mark);
}

/* The description is text, and counts the records that were read. */
static void check_description(sg_context *context, const sg_file *input, int64_t records) {
  const sg_fact *facts;
  size_t count;
  if (sg_describe_file(context, input, &facts, &count) != SG_OK) return;
  for (const sg_fact *fact = facts; fact < facts + count; fact++) {
    if (fact->text.at) require_text(fact->text.at, sg_span_length(fact->text));
    if (!strcmp(fact->key, "records")) require(fact->number == records);
  }
}

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size) {
  int polls = 3;
  sg_context *context = small_context(&polls);
  sg_file input = read_file_input(data, size);
  sg_reader *reader;
  sg_record record;
  int64_t records = 0;
  sg_status status = sg_reader_open(context, &input, &reader);
  for (int64_t line = 1; status == SG_OK; line = record.line) {
    status = sg_reader_next(reader, &record);
    if (status != SG_OK || !record.line) break;
    require(record.line >= line);
    require_text(record.input.at, sg_span_length(record.input));
    if (record.error)
      require_text(record.error, strlen(record.error));
    else
      require_canonical(context, record.gens.at, sg_span_length(record.gens));
    if (record.warning) require_text(record.warning, strlen(record.warning));
    check_fields(context, reader);
    records++;
  }
  if (status == SG_OK) check_description(context, &input, records);
  require_text(sg_error_message(context), strlen(sg_error_message(context)));
  sg_context_free(context);
  return 0;
}
