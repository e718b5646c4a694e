/* The account of a file's lines: which are records, which headers, and which were skipped and why.
 * Its entries come in the order of the text. */
#ifndef SG_TEXT_FILES_ACCOUNT_H
#define SG_TEXT_FILES_ACCOUNT_H

#include "text/buffer.h"
#include "text/span.h"

typedef struct {
  const char *place;
  int64_t line; /* of that place */
} sg_line_counter;

/* Moves forward to the place. */
sg_status sg_count_lines(sg_context *context, sg_line_counter *counter, const char *place);

typedef struct {
  int64_t first, last;
  const char *reason;
} sg_skipped;

/* A stretch of records under one header, or under none. */
typedef struct {
  int64_t line;   /* of the header, or 0 */
  char delimiter; /* or 0 */
} sg_table_head;

typedef struct {
  sg_context *context;
  sg_line_counter counter;
  int64_t used;             /* the last line that has part of a record or a header */
  sg_buffer skipped, heads; /* arrays of the above */
} sg_account;

sg_status sg_account_open(sg_context *context, const char *text, sg_account *out);
/* All the text since the last entry. */
sg_status sg_account_skip(sg_account *account, const char *end, const char *reason);
/* The text is empty for a table that has no header. */
sg_status sg_account_header(sg_account *account, sg_span text, char delimiter);
sg_status sg_account_record(sg_account *account, sg_span text);

static inline sg_skipped *sg_account_skipped(const sg_account *account, size_t *count) {
  *count = account->skipped.length / sizeof(sg_skipped);
  return (sg_skipped *)(void *)account->skipped.bytes;
}

static inline sg_table_head *sg_account_heads(const sg_account *account, size_t *count) {
  *count = account->heads.length / sizeof(sg_table_head);
  return (sg_table_head *)(void *)account->heads.bytes;
}

#endif
