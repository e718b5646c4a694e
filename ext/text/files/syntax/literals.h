/* Objects and tuples as JSON, Python, GAP, R and Mathematica write them. */
#ifndef SG_TEXT_FILES_SYNTAX_LITERALS_H
#define SG_TEXT_FILES_SYNTAX_LITERALS_H

#include "text/files/syntax/cells.h"

/* If the text starts with an object, the place after its opening bracket. Else NULL. */
const char *sg_open_object(sg_span text);
/* Splits that object into cells, and moves past it. A malformed one is SG_INVALID. */
sg_status sg_split_object(sg_context *context, sg_span *text, sg_cells *names, sg_cells *values);
/* Takes the next member from the inside of an object, or of a list if `name` is NULL. At the end,
 * the value is empty and the text starts with the closing bracket, if there is one. */
sg_status sg_take_member(sg_context *context, sg_span *inside, sg_cell *name, sg_span *value);
/* The cell for such a value. */
sg_status sg_cell_of_literal(sg_context *context, sg_span value, sg_cell *out);
/* Splits a whole list or tuple into cells. */
sg_status sg_split_tuple(sg_context *context, sg_span tuple, sg_cells *values);

#endif
