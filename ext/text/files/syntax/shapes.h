/* What a bracket opens: one semigroup, or a structure that holds records. */
#ifndef SG_TEXT_FILES_SYNTAX_SHAPES_H
#define SG_TEXT_FILES_SYNTAX_SHAPES_H

#include "text/files/syntax/scan.h"

typedef enum {
  SG_SHAPE_NONE,   /* a spelling, or anything else */
  SG_SHAPE_OBJECT, /* {"gens": [3, 5]} */
  SG_SHAPE_TUPLE,  /* ([3, 5], 7), or one entry of numericalsgps */
  SG_SHAPE_LIST,   /* [[3, 5], [4, 7]] */
  SG_SHAPE_MATRIX  /* [3 5; 4 7] */
} sg_shape;

/* Of the bracket that the text starts with. */
sg_status sg_find_shape(sg_context *context, sg_span text, sg_shape *out);
/* Moves past what may stand before that bracket: `return`, `name :=`, `Out[3]=`, `array(`. */
sg_span sg_skip_lead(sg_span text, sg_span *name);
/* Both of these. */
sg_status sg_starts_structure(sg_context *context, sg_span text, bool *out);

/* Moves past a list in square brackets that holds no other. */
bool sg_take_flat_list(sg_span *text, sg_span *list);
/* Moves past an entry of numericalsgps, [ generators, small elements ]. */
bool sg_take_entry(sg_span *text, sg_span *generators, sg_span *elements);
/* The end of the row of a matrix that the text starts with. */
const char *sg_find_matrix_row_end(sg_span text);
/* The end of the last line of the spelling that the text starts with. It goes on past its line only
 * inside brackets or after GAP's backslash. */
sg_status sg_find_spelling_end(sg_context *context, sg_span text, const char **out);

#endif
