/* Semigroups that name themselves in any text: ⟨3,5⟩ and NumericalSemigroup(3,5). */
#ifndef SG_TEXT_FILES_SYNTAX_NAMED_H
#define SG_TEXT_FILES_SYNTAX_NAMED_H

#include "text/files/syntax/scan.h"

typedef struct {
  sg_span text; /* with its truncation; `at` is NULL if there is none */
  bool is_constructor;
  bool is_operand; /* as in 2⟨3,5⟩ or ⟨4,6,9⟩/2 */
} sg_named;

/* The first one with only numbers in it that starts before `limit`. It may still be misspelled. */
sg_status sg_find_named(sg_context *context, sg_span text, const char *limit, sg_named *out);
/* Whether the text after a list works on it, or goes on with it. */
bool sg_starts_operation(sg_span after);
sg_status sg_refuse_operand(sg_context *context, sg_span named);

#endif
