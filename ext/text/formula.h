/* The text of formulas and inequalities. Each function that writes appends. */
#ifndef SG_TEXT_FORMULA_H
#define SG_TEXT_FORMULA_H

#include "engine/formula/guess.h"
#include "text/format.h"
#include "text/span.h"

/* As the JSON that docs/discovery.md describes. */
sg_status sg_format_formula(sg_arena *arena, const sg_formula *formula, sg_buffer *out);
/* The value of such JSON at n, as a numerator and a denominator. That is 0 if the class is null. */
sg_status sg_formula_value(sg_arena *arena, sg_span json, sg_number n, sg_number out[2]);
/* "-7/2" or "3", in lowest terms. The denominator is positive. */
sg_status sg_format_fraction(sg_arena *arena, sg_number numerator, sg_number denominator,
                             sg_buffer *out);

/* a·x + b ≥ 0 or = 0, given as a and then b, in SQL: "frobenius + type <= 2*genus". */
sg_status sg_format_inequality(sg_arena *arena, const sg_number *form, const sg_span *names,
                               size_t count, bool is_equation, sg_buffer *out);

#endif
