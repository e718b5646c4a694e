/* Which text a spreadsheet would not keep as it is. Every CSV that the project writes asks here. */
#ifndef SG_TEXT_SPREADSHEET_H
#define SG_TEXT_SPREADSHEET_H

#include "text/span.h"

/* Whether a cell needs an apostrophe before it, so as not to be run, rounded or converted. Quotes
 * do not keep a cell as text. Text that looks guarded already needs one too, so the guard can be
 * undone.
 */
bool sg_needs_apostrophe(sg_span text);

#endif
