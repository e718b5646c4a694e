/* The second stage of reading: cuts a section into records. It gathers what the file says of each
 * list, and decides nothing. Each format has its own file, and its own state.
 */
#ifndef SG_TEXT_FILES_RECORDS_RECORD_H
#define SG_TEXT_FILES_RECORDS_RECORD_H

#include "text/files/layout/section.h"
#include "text/files/syntax/phrase.h"

/* Named cells, of which some are chosen. */
typedef struct {
  sg_span text; /* all of it */
  const char *format;
  bool malformed; /* if so, the context's message says how */
  const sg_cells *names;
  sg_cells values;
  sg_cells own_names; /* for a record that is under no header */
  sg_selection selection;
  bool has_columns;  /* as a row or an object has, and a line has not */
  const char *doubt; /* why its list may not be what the layout says, or NULL */
  bool is_line;      /* the words around its list are its fields */
  sg_span comment;   /* of a line, from its #; or empty */
  bool parsed;       /* whether `phrase` has been read from the chosen cell */
  sg_phrase phrase;
} sg_raw_record;

typedef struct {
  sg_context *context;
  const sg_reading *reading;
  const sg_section *section;
  sg_span text; /* what is left of it */
  bool first;   /* nothing has been cut from it */
  sg_raw_record *record;
} sg_cursor;

typedef struct {
  const char *rest;  /* what the text between its records is */
  size_t state_size; /* the state starts as zeros, and lasts as long as the file */
  /* Cuts the next record. If the section has no more, it only moves to where that ends. */
  sg_status (*next)(sg_cursor *cursor, void *state);
} sg_cutter;

extern const sg_cutter sg_lines, sg_rows, sg_items, sg_members, sg_matrix, sg_frame, sg_prose;

/* Makes the text a record with one cell, under what the section says, and moves past it. */
void sg_cut(sg_cursor *cursor, sg_span text, const char *format);
/* Gives the record its names. If none is chosen, it is malformed. */
void sg_set_columns(sg_cursor *cursor, const sg_cells *names, sg_selection selection);
/* For a record that has its own names. */
sg_status sg_add_field(sg_context *context, sg_raw_record *record, const char *name, sg_cell value);

/* Marks the record as malformed, printf-style, and yields SG_OK. */
#define SG_MALFORMED(cursor, ...)                                                                  \
  (sg_set_error((cursor)->context, SG_INVALID, __VA_ARGS__), (cursor)->record->malformed = true,   \
   SG_OK)

#endif
