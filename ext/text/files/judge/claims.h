/* The invariants that a record states beside its semigroup. */
#ifndef SG_TEXT_FILES_JUDGE_CLAIMS_H
#define SG_TEXT_FILES_JUDGE_CLAIMS_H

#include "text/files/syntax/cells.h"

/* Appends a clause for each that the semigroup `gens` does not have. They are columns such as
 * `genus`, and parts of a note such as `F = 7`. */
sg_status sg_check_claims(sg_context *context, const sg_cells *names, const sg_cells *values,
                          sg_span gens, sg_buffer *out);

#endif
