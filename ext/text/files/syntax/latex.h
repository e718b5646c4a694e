/* The markup of LaTeX tables. */
#ifndef SG_TEXT_FILES_SYNTAX_LATEX_H
#define SG_TEXT_FILES_SYNTAX_LATEX_H

#include "text/buffer.h"
#include "text/files/syntax/scan.h"

/* The text without the rules and frames that its first line starts with, such as \hline and
 * \begin{tabular}{ll}. A \caption may go on over further lines. */
sg_span sg_skip_latex_frames(sg_span text);
/* The delimiter of the table of LaTeX or Markdown that the first line opens, or 0. */
char sg_starts_marked_table(sg_span text);
/* Gives the first row of the text without its markup, and moves past its \\ or its last line. */
sg_span sg_take_latex_row(sg_span *text);
/* Gives the first cell of a row, and how many columns it spans. `more` tells whether an & follows.
 */
sg_span sg_take_latex_cell(sg_span *row, size_t *width, bool *more);
/* Appends a cell with the escapes of its plain text undone. Formulas stay as they are. */
sg_status sg_latex_text(sg_context *context, sg_span cell, sg_buffer *out);

#endif
