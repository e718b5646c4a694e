/* Searching and trimming text. */
#include "text/span.h"

size_t sg_span_starts_any(sg_span text, const char *const *prefixes) {
  for (; text.at < text.end && *prefixes; prefixes++)
    if (**prefixes == *text.at && sg_span_starts(text, *prefixes)) return strlen(*prefixes);
  return 0;
}

const char *sg_span_search(sg_span span, const char *word) {
  while ((span.at = sg_span_find(span, *word)) < span.end && !sg_span_starts(span, word)) span.at++;
  return span.at;
}

size_t sg_blank_length(sg_span text) {
  if (sg_span_is_empty(text)) return 0;
  char byte = *text.at;
  if ((unsigned char)byte < 0x80)
    return byte == ' ' || (byte >= '\t' && byte <= '\r') || byte == '\x1A';
  uint32_t character = 0;
  size_t length = sg_utf8_decode(text.at, text.end, &character);
  return sg_is_space(character) || sg_is_invisible(character) ? length : 0;
}

sg_span sg_trim(sg_span span) {
  if (span.at < span.end && (signed char)*span.at > ' ' && (signed char)span.end[-1] > ' ')
    return span;
  for (size_t length; (length = sg_blank_length(span));) span.at += length;
  while (span.at < span.end) {
    const char *last = span.end - 1;
    while (last > span.at && (*last & 0xC0) == 0x80) last--;
    if (!sg_blank_length((sg_span){last, span.end})) break;
    span.end = last;
  }
  return span;
}
