/* Which columns of a table, or members of an object, hold the semigroup. */
#ifndef SG_TEXT_FILES_SYNTAX_COLUMNS_H
#define SG_TEXT_FILES_SYNTAX_COLUMNS_H

#include "text/files/reading.h"
#include "text/files/syntax/cells.h"

typedef enum {
  SG_NO_COLUMN,
  SG_ONE_COLUMN,     /* holds a spelling */
  SG_SPREAD_COLUMNS, /* a1, a2, … hold a number each */
  SG_RIVAL_COLUMNS   /* more than one could be meant */
} sg_choice;

typedef struct {
  sg_choice choice;
  bool vouched;     /* the names say that this is a semigroup, or the user does */
  bool stated;      /* another column may state the kind of each record */
  sg_naming naming; /* what they say of its kind */
} sg_selection;

static inline bool sg_is_settled(sg_selection selection) {
  return selection.choice == SG_ONE_COLUMN || selection.choice == SG_SPREAD_COLUMNS;
}

/* Whether all the lists in one cell are of one kind. */
static inline bool sg_holds_alike(sg_selection selection) {
  return selection.vouched || (selection.naming.kind && !selection.naming.loose);
}

/* Marks the chosen names. `sample` is a record under them, which may settle a rivalry; or NULL. */
sg_status sg_choose_columns(sg_context *context, const sg_reading *reading, sg_cells *names,
                            const sg_cells *sample, sg_selection *out);
/* The same for cells that have no names, to which it gives empty ones. Unless the user chose, it
 * takes the only cell that is a list, or the only one in angle brackets. */
sg_status sg_choose_nameless(sg_context *context, const sg_reading *reading, sg_cells *names,
                             const sg_cells *sample, sg_selection *out);
/* Says why nothing was chosen, and lists the columns. */
void sg_explain_columns(sg_context *context, sg_span column, const sg_cells *names,
                        sg_choice choice);

/* What a field such as "kind": "gaps" says of the list beside it. */
sg_naming sg_stated_kind(const sg_cells *names, const sg_cells *values);

#endif
