/* The input of the targets that read a file. It may start with a line that gives the other
 * arguments:
 *
 *   ===| column | kind | layout |
 */
#ifndef TESTS_FUZZ_FILE_H
#define TESTS_FUZZ_FILE_H

#include "fuzz/target.h"
#include "text/files/reading.h"

static inline sg_file read_file_input(const uint8_t *data, size_t size) {
  sg_file input = {{(const char *)data, (const char *)data + size},
                   sg_span_of(""),
                   sg_span_of(""),
                   sg_span_of("")};
  if (!sg_span_take(&input.content, "===|")) return input;
  sg_span line = sg_first_line(input.content);
  input.content = sg_after_line(input.content, line.end);
  input.column = sg_trim(take_field(&line, '|'));
  input.kind = sg_trim(take_field(&line, '|'));
  input.layout = sg_trim(take_field(&line, '|'));
  return input;
}

#endif
