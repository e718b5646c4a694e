/* A spelling with the words around it: `3) S = <3,5>, symmetric`. */
#ifndef SG_TEXT_FILES_SYNTAX_PHRASE_H
#define SG_TEXT_FILES_SYNTAX_PHRASE_H

#include "text/files/syntax/scan.h"
#include "text/spelling.h"

typedef struct {
  sg_spelling spelling;
  sg_span text;        /* of the spelling */
  sg_span label, note; /* what stands before it and after it; either may be empty */
  sg_span more;        /* the text that has a further list, as in <3,5>, <4,7>; or empty */
} sg_phrase;

/* Finds the first list in a line or a cell. Words that could change its meaning are refused, as in
 * `3, 5 and 7` or `<4,6> + 3`. So are lists side by side, as in [3,5], [4,7], unless they are known
 * to be `alike`. The list is the context's to sweep. */
sg_status sg_read_phrase(sg_context *context, sg_span text, bool alike, sg_phrase *out);

typedef enum { SG_SPELLS_NOTHING, SG_SPELLS_LIST, SG_SPELLS_MARKED } sg_spelled;
/* Whether the text could be a record. A lone number is none, unless it is a plain 1. */
sg_status sg_spells(sg_context *context, sg_span text, sg_spelled *out);

#endif
