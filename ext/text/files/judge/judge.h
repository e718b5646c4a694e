/* The last stage of reading: a list becomes a semigroup only on evidence. */
#ifndef SG_TEXT_FILES_JUDGE_JUDGE_H
#define SG_TEXT_FILES_JUDGE_JUDGE_H

#include "text/files/judge/survey.h"
#include "text/files/records/record.h"

typedef struct {
  sg_kind kind;
  bool given;        /* the user gave a kind */
  bool assumed;      /* nothing names the kind, but for a column that holds semigroups */
  bool needs_survey; /* it depends on the rest of the file */
} sg_evidence;

/* Reads the record's list into its phrase. `input` is the text of its chosen cells. */
sg_status sg_read_list(sg_context *context, sg_raw_record *record, sg_span input);
/* What the record and the user say of that list. It is refused if it is of another kind, or in
 * doubt. */
sg_status sg_weigh_evidence(sg_context *context, const sg_raw_record *record, sg_kind given,
                            sg_evidence *out);
/* The semigroup. The survey is read only if the evidence needs it. */
sg_status sg_judge(sg_context *context, const sg_raw_record *record, sg_evidence evidence,
                   const sg_survey *survey, sg_semigroup **out);

#endif
