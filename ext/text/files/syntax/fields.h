/* What cells say, as text and as the JSON of a record's fields. */
#ifndef SG_TEXT_FILES_SYNTAX_FIELDS_H
#define SG_TEXT_FILES_SYNTAX_FIELDS_H

#include "text/files/syntax/cells.h"

/* Appends the cell without the quoting of its format. */
sg_status sg_cell_text(sg_context *context, const sg_cell *cell, sg_buffer *out);
/* The same as a span, which is in `scratch` if it is not in the file as it stands. */
sg_status sg_cell_span(sg_context *context, const sg_cell *cell, sg_buffer *scratch, sg_span *out);
/* Appends the columns that are not chosen, as a JSON object. */
sg_status sg_write_fields(sg_context *context, const sg_cells *names, const sg_cells *values,
                          sg_buffer *scratch, sg_buffer *out);

#endif
