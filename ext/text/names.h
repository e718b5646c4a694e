/* The words that may stand before a list. Each function starts at the token at hand, and leaves the
 * scanner so that the next sg_scan finds what follows the word. */
#ifndef SG_TEXT_NAMES_H
#define SG_TEXT_NAMES_H

#include "text/tokens.h"

/* Whether the text starts with a name such as `gaps`, which is not one for generators. */
bool sg_names_other_list(const char *at, const char *end);
/* `gap>`, if it is there. */
bool sg_skip_prompt(sg_scanner *scanner);
/* A name with its = or :=, such as `S_4 =`, if there is one. Sets `other_name` to a name such as
 * `gaps`, which says that the list is not of generators. */
bool sg_skip_name(sg_scanner *scanner, const char **other_name);
/* One of GAP's constructors from generators. Any other word is refused. */
sg_status sg_skip_constructor(sg_scanner *scanner);
/* The first argument of NumericalSemigroup("generators", …). Any other string is refused. */
sg_status sg_skip_tag(sg_scanner *scanner);

#endif
