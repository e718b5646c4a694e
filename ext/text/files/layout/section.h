/* What the layout hands on: a stretch of a file, and how its records are to be cut. */
#ifndef SG_TEXT_FILES_LAYOUT_SECTION_H
#define SG_TEXT_FILES_LAYOUT_SECTION_H

#include "text/files/syntax/columns.h"

typedef enum {
  SG_LINES,   /* one semigroup a line */
  SG_ROWS,    /* of a table */
  SG_ITEMS,   /* of a list; or objects and tuples that stand alone */
  SG_MEMBERS, /* of an object, each a record or a list of them */
  SG_MATRIX,  /* rows of bare numbers in one pair of brackets */
  SG_FRAME,   /* columns of one length, each a list or an object */
  SG_PROSE,   /* text or a program, in which semigroups name themselves */
  SG_FORMATS,
  /* These hold no records, and are all of their text. */
  SG_HEADER,
  SG_SKIPPED
} sg_format;

typedef struct {
  sg_format format;
  sg_span text;       /* from its start to the furthest that it can reach */
  const char *after;  /* where the file goes on, if not where the records end; or NULL */
  const char *reason; /* why it is skipped */
  /* The records' columns, and what the text above them says of their lists. */
  sg_selection selection;
  sg_cells *names; /* NULL if there are none */
  bool has_column; /* whether the user's column has been found, so that it is not sought again */

  char delimiter;   /* of rows or a header */
  bool nameless;    /* the rows have no header */
  bool opens_table; /* the first row is the table's first */
  bool after_blank; /* an empty row stands before it */

  char closer;       /* of the list whose inside this is, or 0 */
  sg_cells *columns; /* the inside of each column of a frame */
  bool keyed;        /* those are objects */
  const char *doubt; /* why the members may be no semigroups, or NULL */
} sg_section;

#endif
