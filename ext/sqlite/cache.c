/* Remembers the semigroups last read, by their text. Several functions of one value then parse it
 * once, and a constant argument keeps its table from row to row.
 */
#include "sqlite/workspace.h"
#include "text/format.h"
#include "text/spelling.h"

#include <string.h>

static void forget(sg_context *context, sql_slot *slot) {
  sg_free(context, slot->semigroup);
  sg_buffer_free(context, &slot->text);
  *slot = (sql_slot){0};
}

bool sg_sql_forget_others(sql_workspace *workspace) {
  bool any = false;
  for (sql_slot *slot = workspace->slots; slot < workspace->slots + SQL_SLOTS; slot++) {
    if (!slot->semigroup || slot->used == workspace->clock) continue;
    forget(workspace->context, slot);
    any = true;
  }
  return any;
}

static sg_status parse_and_remember(sql_workspace *workspace, const char *text, size_t length,
                                    sg_semigroup **out) {
  sg_context *context = workspace->context;
  sql_slot *oldest = workspace->slots;
  for (sql_slot *slot = workspace->slots; slot < workspace->slots + SQL_SLOTS; slot++) {
    if (slot->semigroup && slot->text.length == length && !memcmp(slot->text.bytes, text, length)) {
      slot->used = workspace->clock;
      *out = slot->semigroup;
      return SG_OK;
    }
    if (slot->used < oldest->used) oldest = slot;
  }
  forget(context, oldest);
  if (context->memory_used > context->options.memory_limit / 4) sg_sql_forget_others(workspace);
  sg_buffer copy = {.length = length, .capacity = length};
  SG_TRY(sg_parse_semigroup(context, text, length, out));
  SG_NEW(context, copy.bytes, length);
  SG_TRY(sg_copy(context, copy.bytes, text, length));
  sg_keep(copy.bytes);
  sg_keep(*out);
  *oldest = (sql_slot){*out, copy, workspace->clock};
  return SG_OK;
}

sg_status sg_sql_find_semigroup(sql_workspace *workspace, sql_small_slot *slot, const char *text,
                                size_t length, sg_semigroup **out) {
  sg_bits given;
  sg_small small;
  if (length > SQL_SHORT_TEXT || !sg_scan_bits(text, length, &given) ||
      !sg_small_generate(given, &small))
    return parse_and_remember(workspace, text, length, out);
  if (slot->semigroup) {
    sg_semigroup_reuse(workspace->context, slot->semigroup, &small);
  } else {
    SG_TRY(sg_semigroup_from_small(workspace->context, small, &slot->semigroup));
    sg_keep(slot->semigroup);
  }
  memcpy(slot->text, text, length);
  slot->length = length;
  *out = slot->semigroup;
  return SG_OK;
}
