/* Fuzzes the parser of spellings: any bytes, as an integer, a list and a semigroup. */
#include "fuzz/target.h"

static bool succeeded(const sg_context *context, sg_status status) {
  if (status == SG_OK) return true;
  const char *message = sg_error_message(context);
  require(*message);
  require_text(message, strlen(message));
  return false;
}

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size) {
  const char *text = (const char *)data;
  int polls = 3;
  sg_context *context = small_context(&polls);
  sg_integer integer;
  sg_list list;
  bool arrow;
  bool is_integer = succeeded(context, sg_parse_integer(context, text, size, &integer));
  if (succeeded(context, sg_parse_list(context, text, size, &list, &arrow)) && is_integer)
    require(list.count == 1 && list.items[0] == integer.word && !arrow);
  sg_rewind(context, 0);
  sg_semigroup *s;
  sg_buffer canonical = {0};
  if (succeeded(context, sg_parse_semigroup(context, text, size, &s)) &&
      succeeded(context, sg_format_semigroup(context, s, &canonical)))
    require_canonical(context, canonical.bytes, canonical.length);
  sg_context_free(context);
  return 0;
}
