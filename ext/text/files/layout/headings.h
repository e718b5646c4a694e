/* The lines of a file of data that hold no record. */
#ifndef SG_TEXT_FILES_LAYOUT_HEADINGS_H
#define SG_TEXT_FILES_LAYOUT_HEADINGS_H

#include "text/files/syntax/scan.h"
#include "text/kinds.h"

/* What a title, a heading or a comment says of the lists under it. */
sg_naming sg_read_heading(sg_span line);
/* Why the line at `at`, which spells nothing, is skipped; or NULL if it may be a damaged record.
 * `begun` tells whether records stand above it. */
const char *sg_reason_to_skip(sg_span file, const char *at, bool begun);

#endif
