/* Files as people save them. Each case of tests/data/forms.txt is a line
 *
 *   === what it is | column | kind | records [ | layout ]
 *
 * and then the file. A record is its canonical form, with ? if it has a warning, or ! if it is bad.
 * A file that is refused whole has the one word `refused`.
 */
#include "support/tap.h"
#include "text/files/reader.h"

#include <stdio.h>

static sg_span take_part(sg_span *line) {
  sg_span part = {line->at, sg_span_find(*line, '|')};
  *line = sg_after_line(*line, part.end);
  return sg_trim(part);
}

static const char *as_string(sg_span text) {
  sg_buffer out = {0};
  MUST(sg_buffer_print(context, &out, "%.*s%c", (int)sg_span_length(text), text.at, 0));
  return out.bytes;
}

static const char *read_records(sg_span content, sg_file file) {
  sg_buffer out = {0};
  sg_reader *reader;
  sg_record record;
  MUST(sg_buffer_reserve(context, &out, 1));
  file.content = content;
  if (sg_reader_open(context, &file, &reader) != SG_OK) return "refused";
  for (;;) {
    MUST(sg_reader_next(reader, &record));
    if (!record.line) return as_string(sg_trim((sg_span){out.bytes, out.bytes + out.length}));
    sg_span shown = record.error ? sg_span_of("!") : record.gens;
    MUST(sg_buffer_print(context, &out, "%s%s ", as_string(shown), record.warning ? "?" : ""));
  }
}

static sg_span with_windows_line_ends(sg_span content) {
  sg_buffer out = {0};
  MUST(sg_buffer_print(context, &out, "\xEF\xBB\xBF"));
  for (const char *at = content.at; at < content.end; at++)
    MUST(sg_buffer_print(context, &out, *at == '\n' ? "\r%c" : "%c", *at));
  return (sg_span){out.bytes, out.bytes + out.length};
}

static void each_form_is_read_as_its_author_meant(void) {
  static char bytes[1 << 16];
  FILE *file = fopen("tests/data/forms.txt", "rb");
  sg_span text = {bytes, bytes + (file ? fread(bytes, 1, sizeof bytes, file) : 0)};
  CHECK(file && feof(file) && fclose(file) == 0);
  while (sg_span_take(&text, "=== ")) {
    sg_span line = sg_first_line(text), content = sg_after_line(text, line.end);
    content.end = text.at = sg_after_line(text, sg_span_search(content, "\n=== ")).at;
    tap_case("%s", as_string(take_part(&line)));
    sg_file given = {.column = take_part(&line)};
    given.kind = take_part(&line);
    const char *want = as_string(take_part(&line));
    given.layout = take_part(&line);
    if (CHECK_TEXT(read_records(content, given), want))
      CHECK_TEXT(read_records(with_windows_line_ends(content), given), want);
  }
  CHECK(sg_span_is_empty(text));
}

int main(void) {
  RUN(each_form_is_read_as_its_author_meant);
  return tap_finish();
}
