/* The table implications, and its picture. */
#ifndef SG_SQLITE_ROWS_IMPLICATIONS_H
#define SG_SQLITE_ROWS_IMPLICATIONS_H

#include "sqlite/function.h"
#include "text/pictures/canvas.h"

extern const sql_table sg_sql_implications_table;
sg_status sg_sql_draw_implications(sg_context *context, const sql_value *arguments,
                                   sg_picture_format format, sql_value *out);

#endif
