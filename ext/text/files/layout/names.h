/* The names of a table's columns. */
#ifndef SG_TEXT_FILES_LAYOUT_NAMES_H
#define SG_TEXT_FILES_LAYOUT_NAMES_H

#include "text/files/layout/header.h"

/* Leaves the header's names and first row in the search, and moves the text from the header's start
 * to its end. It may have two rows, or lack a name for the column of row names. */
sg_status sg_read_names(sg_header_search *search, const sg_header *header, sg_span *text);
/* Whether one of the first rows under the header has a list where its names say. */
sg_status sg_is_borne_out(sg_header_search *search, const sg_header *header, const char *end,
                          bool *out);
/* Marks each name that an earlier column has too. */
sg_status sg_mark_repeated_names(sg_context *context, sg_cells *names);

#endif
