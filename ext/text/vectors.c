#include "text/vectors.h"

#include "text/spelling.h"

/* The bracket that closes the one that the text starts with, or 0. */
static char closing(sg_span text) {
  return (char)(sg_span_starts(text, "[") ? ']' : sg_span_starts(text, "(") ? ')' : 0);
}

static sg_status add_vector(sg_context *context, sg_span text, sg_vectors *out) {
  sg_list vector = {0};
  SG_TRY(sg_parse_list(context, text.at, sg_span_length(text), &vector, NULL));
  SG_TRY(sg_require_words(context, &vector));
  if (!vector.count) return SG_FAIL(context, SG_INVALID, "a vector has no entry");
  if (out->width && vector.count != out->width)
    return SG_FAIL(context, SG_INVALID, "the vector %s has %zu entries, and the first has %zu",
                   sg_text_excerpt(text.at, sg_span_length(text)).text, vector.count, out->width);
  SG_TRY(sg_list_append(context, &out->items, vector.items, out->width = vector.count));
  sg_list_free(context, &vector);
  return SG_OK;
}

sg_status sg_parse_vectors(sg_context *context, sg_span text, sg_vectors *out) {
  *out = (sg_vectors){0};
  text = sg_trim(text);
  if (closing(text) && text.end[-1] == closing(text)) {
    sg_span rest = sg_trim((sg_span){text.at + 1, text.end - 1});
    if (sg_span_is_empty(rest)) return SG_OK;
    for (const char *end; closing(rest) && (end = sg_span_find(rest, closing(rest))) < rest.end;) {
      SG_TRY(add_vector(context, (sg_span){rest.at, end + 1}, out));
      rest = sg_trim((sg_span){end + 1, rest.end});
      if (sg_span_is_empty(rest)) return SG_OK;
      if (!sg_span_take(&rest, ",")) break;
      rest = sg_trim(rest);
    }
  }
  return SG_FAIL(context, SG_INVALID, "'%s' is not a list of vectors, such as [[0,3],[1,1]]",
                 sg_text_excerpt(text.at, sg_span_length(text)).text);
}
