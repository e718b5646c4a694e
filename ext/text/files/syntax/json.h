/* The JSON of catalog files. Comments, a comma after the last item, tuples, and bare words such as
 * NaN are read too. What is written is strict JSON. */
#ifndef SG_TEXT_FILES_SYNTAX_JSON_H
#define SG_TEXT_FILES_SYNTAX_JSON_H

#include "text/files/syntax/cells.h"

/* Splits the object that `text` starts with into cells of JSON, and moves past it. A malformed
 * one is SG_INVALID. */
sg_status sg_json_split_object(sg_context *context, sg_span *text, sg_cells *names,
                               sg_cells *values);

bool sg_json_is_string(sg_span text);
sg_status sg_json_is_value(sg_context *context, sg_span text, bool *out);

/* These append. A `value` is one of those cells. */

/* The characters of a string, nothing for null, and any other value as it stands. */
sg_status sg_json_text(sg_context *context, sg_span value, sg_buffer *out);
/* The value without its spaces. */
sg_status sg_json_write_value(sg_context *context, sg_span value, sg_buffer *out);
sg_status sg_json_write_string(sg_context *context, sg_span text, sg_buffer *out);

#endif
