/* Jupyter notebooks. */
#ifndef SG_TEXT_FILES_LAYOUT_NOTEBOOK_H
#define SG_TEXT_FILES_LAYOUT_NOTEBOOK_H

#include "text/span.h"

/* If the text is a notebook, replaces it by the session that it shows. The source of each cell
 * keeps its lines, and its outputs come after it. */
sg_status sg_unfold_notebook(sg_context *context, sg_span *text, bool *found);

#endif
