/* Whether a file is data, or a document: a paper, a program, a notebook or a pasted session. */
#ifndef SG_TEXT_FILES_LAYOUT_GENRE_H
#define SG_TEXT_FILES_LAYOUT_GENRE_H

#include "text/files/syntax/scan.h"

/* Goes by the start of the text. An SQL dump is refused. If a table comes next, the text may be its
 * introduction. */
sg_status sg_is_document(sg_context *context, sg_span text, bool above_table, bool *out);

#endif
