/* Gaps and first elements, written or streamed with no list between. */
#include "sqlite/rows/elements.h"

#include "engine/core/elements.h"
#include "sqlite/workspace.h"
#include "text/format.h"

/* The least length of `count` distinct natural numbers, with commas between. */
static sg_wide least_text_length(int64_t count) {
  sg_wide length = 2 * (sg_wide)count - 1;
  for (sg_wide power = 10; power < count; power *= 10) length += count - power;
  return length;
}

static sg_status reserve_text(sg_context *context, int64_t count, sg_buffer *out) {
  sg_wide length = least_text_length(count);
  sg_status status = sg_sql_check_length(sql_workspace_of(context), length);
  if (status == SG_OK) status = sg_buffer_reserve(context, out, (uint64_t)(length + 1));
  if (status != SG_LIMIT && status != SG_MEMORY_LIMIT) return status;
  return SG_FAIL(context, status, "%s (the table form, as in SELECT value FROM gaps(S), streams)",
                 context->message);
}

static sg_status write_walk(sg_context *context, sg_semigroup *s, sg_elements_kind kind,
                            sg_buffer *out) {
  sg_elements walk;
  bool found;
  SG_TRY(sg_elements_start(context, s, kind, &walk));
  SG_TRY(reserve_text(context, walk.count, out));
  for (;;) {
    SG_TRY(sg_elements_next(context, &walk, &found));
    if (!found) return SG_OK;
    if (out->length) SG_TRY(sg_buffer_append(context, out, ",", 1));
    SG_TRY(sg_format_integer(context, (sg_integer){.word = walk.item}, out));
    SG_TRY(sg_tick(context, 16));
  }
}

static sg_status open_walk(sg_context *context, const sql_request *request, sg_elements_kind kind,
                           sg_elements *walk) {
  SG_TRY(sg_elements_start(context, request->arguments[0].semigroup, kind, walk));
  walk->last = sg_min(walk->last, request->ranges[0].high);
  return SG_OK;
}

static sg_status walk_next(sg_context *context, void *state, bool *found) {
  return sg_elements_next(context, state, found);
}

static sg_status walk_column(sg_context *context, void *state, int column, sql_value *out) {
  (void)context, (void)column;
  return sql_word(out, ((const sg_elements *)state)->item);
}

static const sql_column VALUE[] = {{"value", SQL_HOLDS_INTEGER, SQL_ASCENDING}, {0}};

#define DEFINE(name, kind)                                                                         \
  sg_status sg_sql_##name##_text(sg_context *context, sg_semigroup *s, sg_buffer *out) {           \
    return write_walk(context, s, kind, out);                                                      \
  }                                                                                                \
  static sg_status name##_open(sg_context *context, void *state, const sql_request *request) {     \
    return open_walk(context, request, kind, state);                                               \
  }                                                                                                \
  const sql_table sg_sql_##name##_table = {.columns = VALUE,                                       \
                                           .state_size = sizeof(sg_elements),                      \
                                           .open = name##_open,                                    \
                                           .next = walk_next,                                      \
                                           .column = walk_column};
DEFINE(gaps, SG_GAPS)
DEFINE(left, SG_LEFT_ELEMENTS)
DEFINE(small, SG_SMALL_ELEMENTS)
