/* Remembers the semigroups last read, by their text. Several functions of one value then parse it
 * once, and a constant argument keeps its table from row to row.
 *
 * Each argument has a small slot, which is overwritten in place from short canonical text. Other
 * text goes to the full parser and into `slots`, where the least recently used is dropped.
 */
#include "sqlite/workspace.h"
#include "text/spelling.h"
#include "text/vectors.h"

#include <string.h>

static void forget(sg_context *context, sql_slot *slot) {
  sg_free(context, slot->object);
  sg_buffer_free(context, &slot->text);
  *slot = (sql_slot){0};
}

bool sg_sql_forget_others(sql_workspace *workspace) {
  bool any = false;
  for (sql_slot *slot = workspace->slots; slot < workspace->slots + SQL_SLOTS; slot++) {
    if (!slot->object || slot->used == workspace->clock) continue;
    forget(workspace->context, slot);
    any = true;
  }
  return any;
}

static sg_status parse(sg_context *context, sg_span text, sql_value *out) {
  sg_vectors generators;
  if (out->kind == SQL_SEMIGROUP)
    return sg_parse_semigroup(context, text.at, sg_span_length(text), &out->semigroup);
  SG_TRY(sg_parse_vectors(context, text, &generators));
  return sg_affine_semigroup(context, &generators, &out->affine);
}

sg_status sg_sql_cached_object(sql_workspace *workspace, sql_kind kind, sg_span text,
                               sql_value *out) {
  sg_context *context = workspace->context;
  sql_slot *oldest = workspace->slots;
  size_t length = sg_span_length(text);
  out->kind = kind;
  for (sql_slot *slot = workspace->slots; slot < workspace->slots + SQL_SLOTS; slot++) {
    if (slot->kind == kind && slot->text.length == length &&
        !memcmp(slot->text.bytes, text.at, length)) {
      slot->used = workspace->clock;
      out->object = slot->object;
      return SG_OK;
    }
    if (slot->used < oldest->used) oldest = slot;
  }
  forget(context, oldest);
  if (context->memory_used > context->options.memory_limit / 4) sg_sql_forget_others(workspace);
  sg_buffer copy = {.length = length, .capacity = length};
  SG_TRY(parse(context, text, out));
  SG_NEW(context, copy.bytes, length);
  SG_TRY(sg_copy(context, copy.bytes, text.at, length));
  sg_keep(copy.bytes);
  sg_keep(out->object);
  *oldest = (sql_slot){out->object, kind, copy, workspace->clock};
  return SG_OK;
}

/* Few generators below 64 are quicker as bits, and most others as a short table. */
static sg_status reuse_for_text(sg_context *context, sql_small_slot *slot, size_t length,
                                bool *done) {
  int64_t generators[SQL_SHORT_TEXT / 2];
  size_t count = sg_scan_ascending(slot->text, length, generators);
  *done = false;
  if (!count) return SG_OK;
  if (generators[count - 1] < 64) {
    uint64_t given = 0;
    for (size_t i = 0; i < count; i++) given |= UINT64_C(1) << generators[i];
    *done = sg_semigroup_reuse_bits(context, slot->semigroup, given);
  }
  return *done ? SG_OK
               : sg_semigroup_reuse_short(context, slot->semigroup, generators, count, done);
}

static void copy_text(sql_small_slot *slot, const char *text, size_t length) {
  memcpy(slot->text, text, length);
  memset(slot->text + length, 0, SG_CANONICAL_PADDING);
}

static sg_status read_short_text(sg_context *context, sql_small_slot *slot, const char *text,
                                 size_t length, bool *done) {
  uint64_t given = sg_scan_word(text, length);
  bool again = given && given == slot->given;
  slot->given = slot->length = 0;
  *done = again || (given && sg_semigroup_reuse_bits(context, slot->semigroup, given));
  if (*done) slot->given = given;
  if (*done && !again) return SG_OK; /* a text that is read only once is not worth copying */
  copy_text(slot, text, length);
  if (!*done) SG_TRY(reuse_for_text(context, slot, length, done));
  if (*done) slot->length = length;
  return SG_OK;
}

sg_status sg_sql_cached_semigroup(sql_workspace *workspace, size_t position, const char *text,
                                  size_t length, sg_semigroup **out) {
  sql_small_slot *slot = &workspace->small_slots[position];
  if (!slot->semigroup) {
    SG_TRY(
        sg_semigroup_from_small(workspace->context, (sg_small){~(sg_bits)0, 2}, &slot->semigroup));
    sg_keep(slot->semigroup);
  }
  *out = slot->semigroup;
  if (length && slot->length == length && !memcmp(slot->text, text, length)) return SG_OK;
  bool done = false;
  if (length <= SQL_SHORT_TEXT)
    SG_TRY(read_short_text(workspace->context, slot, text, length, &done));
  if (done) return SG_OK;
  sql_value value;
  SG_TRY(sg_sql_cached_object(workspace, SQL_SEMIGROUP, (sg_span){text, text + length}, &value));
  *out = value.semigroup;
  return SG_OK;
}
