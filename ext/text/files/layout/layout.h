/* The first stage of reading: tells what the text at hand is. */
#ifndef SG_TEXT_FILES_LAYOUT_LAYOUT_H
#define SG_TEXT_FILES_LAYOUT_LAYOUT_H

#include "text/files/layout/section.h"

typedef struct sg_layout sg_layout;

sg_status sg_layout_open(sg_context *context, sg_span file, const sg_reading *reading,
                         sg_layout **out);
/* The section that starts at this place, before the end of the file. It lasts until the next call,
 * and blocks that this allocates may be swept. */
sg_status sg_layout_next(sg_layout *layout, const char *at, sg_section *out);
/* SG_INVALID, with its columns, if a table was met in which none could be chosen. */
sg_status sg_layout_require_columns(const sg_layout *layout);

#endif
