/* Turns stretches of text into ranges of lines. A line with any part of a record or a header in it
 * does not count as skipped. */
#include "text/files/account.h"

sg_status sg_count_lines(sg_context *context, sg_line_counter *counter, const char *place) {
  for (const char *at; (at = sg_span_find((sg_span){counter->place, place}, '\n')) < place;) {
    counter->place = at + 1;
    counter->line++;
    SG_TRY(sg_tick(context, 4));
  }
  counter->place = place;
  return SG_OK;
}

sg_status sg_account_open(sg_context *context, const char *text, sg_account *out) {
  *out = (sg_account){.context = context, .counter = {text, 1}};
  SG_TRY(sg_buffer_reserve(context, &out->skipped, 1));
  return sg_buffer_reserve(context, &out->heads, 1);
}

static sg_status find_lines(sg_account *account, sg_span text, sg_skipped *out) {
  if (text.at < account->counter.place) text.at = text.end = account->counter.place;
  SG_TRY(sg_count_lines(account->context, &account->counter, text.at));
  out->first = account->counter.line;
  SG_TRY(sg_count_lines(account->context, &account->counter, text.end));
  out->last = account->counter.line;
  return SG_OK;
}

static sg_skipped *last_skipped(const sg_account *account) {
  size_t count;
  sg_skipped *ranges = sg_account_skipped(account, &count);
  return count ? &ranges[count - 1] : NULL;
}

sg_status sg_account_skip(sg_account *account, const char *end, const char *reason) {
  if (end <= account->counter.place) return SG_OK;
  sg_span text = sg_trim((sg_span){account->counter.place, end});
  if (sg_span_is_empty(text)) return SG_OK;
  sg_skipped range = {.reason = reason}, *before = last_skipped(account);
  SG_TRY(find_lines(account, text, &range));
  range.first = sg_max(range.first, sg_max(account->used, before ? before->last : 0) + 1);
  if (range.first > range.last) return SG_OK;
  if (!before || before->last + 1 < range.first || strcmp(before->reason, reason) != 0)
    return sg_buffer_append(account->context, &account->skipped, (const char *)&range,
                            sizeof range);
  before->last = range.last;
  return SG_OK;
}

/* Gives the first line of the text. */
static sg_status use(sg_account *account, sg_span text, int64_t *line) {
  sg_skipped lines, *before = last_skipped(account);
  SG_TRY(find_lines(account, text, &lines));
  if (before && before->last == lines.first && --before->last < before->first)
    account->skipped.length -= sizeof *before;
  account->used = lines.last;
  *line = lines.first;
  return SG_OK;
}

static sg_status add_head(sg_account *account, sg_table_head head) {
  return sg_buffer_append(account->context, &account->heads, (const char *)&head, sizeof head);
}

sg_status sg_account_header(sg_account *account, sg_span text, char delimiter) {
  sg_table_head head = {.delimiter = delimiter};
  if (!sg_span_is_empty(text)) SG_TRY(use(account, sg_trim(text), &head.line));
  return add_head(account, head);
}

sg_status sg_account_record(sg_account *account, sg_span text) {
  int64_t line;
  if (!account->heads.length) SG_TRY(add_head(account, (sg_table_head){0}));
  return sg_span_is_empty(text) ? SG_OK : use(account, text, &line);
}
