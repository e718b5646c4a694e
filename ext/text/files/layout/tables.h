/* The table at hand: opens it, and tells its rows from what stands between them. */
#ifndef SG_TEXT_FILES_LAYOUT_TABLES_H
#define SG_TEXT_FILES_LAYOUT_TABLES_H

#include "text/files/layout/header.h"
#include "text/files/layout/section.h"

typedef struct {
  sg_header_search search;
  sg_cells names;
  sg_section rows; /* what each stretch of its rows is; `delimiter` is 0 outside a table */
} sg_file_table;

/* Makes `out` the section of the header that its text starts with. `title` is what the lines above
 * say. Under a lone name, `rows` has no delimiter, and tells of the lines that follow. */
sg_status sg_open_table(sg_file_table *table, const sg_reading *reading, const sg_header *header,
                        sg_naming title, sg_section *out);
/* The same for rows with no header, if the text starts with such. */
sg_status sg_open_bare_table(sg_file_table *table, const sg_reading *reading, sg_naming title,
                             sg_section *out, bool *found);

typedef enum { SG_A_ROW, SG_A_HEADER, SG_A_NOTE, SG_NO_PART } sg_table_part;
/* What the first line of the text is to the table. `end` is the place after it. */
sg_status sg_place_in_table(sg_file_table *table, sg_span text, sg_table_part *out,
                            sg_header *header, const char **end);

#endif
