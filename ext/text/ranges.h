/* The numbers that dots stand for. Each function appends them and `last` to a list that is not
 * empty, or refuses the dots at `dots`. */
#ifndef SG_TEXT_RANGES_H
#define SG_TEXT_RANGES_H

#include "text/tokens.h"

/* As in GAP: [ first .. last ] or [ first, second .. last ], which may be empty or descend. */
sg_status sg_fill_range(const sg_scanner *scanner, const char *dots, sg_integer last,
                        sg_list *list);
/* As in print: 4, …, 7 or 3, 5, …, 11. The items from `start` on set the step. */
sg_status sg_fill_dots(const sg_scanner *scanner, const char *dots, size_t start, sg_integer last,
                       sg_list *list);

#endif
