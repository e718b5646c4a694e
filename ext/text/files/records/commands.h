/* What the commands of a pasted session print. */
#ifndef SG_TEXT_FILES_RECORDS_COMMANDS_H
#define SG_TEXT_FILES_RECORDS_COMMANDS_H

#include "text/files/syntax/scan.h"
#include "text/kinds.h"

enum { SG_REMEMBERED_VARIABLES = 256 };

/* The variables that were assigned last, in a ring. It starts as zeros. */
typedef struct {
  size_t count;
  bool last_is_other; /* of GAP's `last` */
  struct {
    sg_span name;
    bool is_other; /* it holds something else than semigroups, such as an ideal */
  } ring[SG_REMEMBERED_VARIABLES];
} sg_variables;

typedef struct {
  sg_kind kind; /* of its lists: unsaid if the command is not known, and other if they give no
                   semigroup */
  bool many; /* it is a list of them. That of one semigroup is not, unless it is affine or good. */
  int64_t size; /* how many numbers such a list must have, or 0 */
} sg_output;

/* Notes the command's assignments, and tells what it prints. */
sg_status sg_follow_command(sg_context *context, sg_variables *variables, sg_span command,
                            sg_output *out);

#endif
