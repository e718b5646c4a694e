/* Iterates over a file's raw records: layout/ finds each section, and records/ splits it. */
#ifndef SG_TEXT_FILES_PIECES_H
#define SG_TEXT_FILES_PIECES_H

#include "text/files/account.h"
#include "text/files/layout/layout.h"
#include "text/files/records/record.h"

typedef struct {
  sg_span file;
  sg_layout *layout;
  sg_section section;
  sg_cursor cursor;
  bool has_records; /* the section may have more records */
  void *states[SG_FORMATS];
  sg_raw_record record;
  sg_account *account; /* is told of all the text; or NULL */
} sg_pieces;

/* `out` must stay in its place. */
sg_status sg_pieces_open(sg_context *context, sg_span file, const sg_reading *reading,
                         sg_account *account, sg_pieces *out);
/* Sets `record`, whose text is at NULL after the last one. Blocks that this allocates may be swept
 * once it has been judged. */
sg_status sg_next_raw_record(sg_pieces *pieces);

#endif
