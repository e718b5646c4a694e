/* The words that may stand in a spelling. Each function starts at the token at hand, and leaves the
 * scanner so that the next sg_scan finds what follows the word. */
#ifndef SG_TEXT_NAMES_H
#define SG_TEXT_NAMES_H

#include "text/kinds.h"
#include "text/tokens.h"

/* `gap>`, if it is there. */
bool sg_skip_prompt(sg_scanner *scanner);
/* A name with its =, := or <-, such as `S_4 =`, if there is one. */
bool sg_skip_name(sg_scanner *scanner, sg_span *name);
/* The same at the start of any text. Gives the place after it, or NULL. */
const char *sg_find_assignment(sg_span text, sg_span *name);
/* One of GAP's constructors, or a word that makes a list in R or Python, such as `c`. Any other
 * word is refused. Sets `kind` if the word says it. */
sg_status sg_skip_constructor(sg_scanner *scanner, sg_kind *kind);
/* The first argument of NumericalSemigroup("gaps", …). */
sg_status sg_skip_tag(sg_scanner *scanner, sg_kind *kind);
sg_status sg_refuse_constructor(const sg_scanner *scanner, const char *at);

/* The bytes of the word that the text starts with, with its parenthesis, or 0: one that makes a
 * list, as `array(` does, and one that makes a number, as `np.int64(` does. */
size_t sg_list_maker_length(sg_span text);
size_t sg_number_maker_length(sg_span text);
/* The bytes of the ℕ ∖ that the text starts with, plain or in LaTeX, or 0. */
size_t sg_complement_length(sg_span text);
/* Likewise of a word such as NA, with which a short row is padded. */
size_t sg_padding_length(sg_span text);

#endif
