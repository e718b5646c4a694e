/* Whether a file whose lists say nothing of themselves is plainly one of generators. */
#ifndef SG_TEXT_FILES_JUDGE_SURVEY_H
#define SG_TEXT_FILES_JUDGE_SURVEY_H

#include "text/spelling.h"

enum { SG_SURVEYED_RECORDS = 256 };

/* Counts of the file's first lists. It starts as zeros. */
typedef struct {
  bool cut_short; /* the file has more */
  int64_t lone;   /* numbers that stand alone */
  int64_t lists;  /* of two numbers or more; the rest counts those that nothing names */
  int64_t bare;
  int64_t late_ones;  /* with a 1 after the first number */
  int64_t divisible;  /* with a common factor */
  int64_t flawed;     /* not the minimal generators of any semigroup */
  int64_t prefixed;   /* with the count of the other numbers first */
  int64_t same_size;  /* as the one before; so are the next five */
  int64_t counting;   /* the first number is greater by 1 */
  int64_t shifted;    /* ascending, and the last number grows by as much as before */
  int64_t growing;    /* the last number grows by more than before */
  int64_t same_order; /* the numbers do not ascend, and rank alike */
  int64_t zigzag;     /* they neither ascend nor descend */
  int64_t opening[2], first, last, growth, size;
  uint64_t order;
  bool spaced; /* the first has no commas */
} sg_survey;

/* `named` tells whether anything says what the list is. */
sg_status sg_survey_add(sg_context *context, sg_survey *survey, const sg_spelling *spelling,
                        sg_span text, bool named);
/* Why the lists that nothing names may not be generators, or NULL. */
const char *sg_survey_doubt(const sg_survey *survey);

#endif
