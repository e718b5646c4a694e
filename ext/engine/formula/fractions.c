/* Far coefficients come by halving (Bostan and Mori). For odd d, 1/(1 − t^d·u^e) is (1 + t^d·u^e)
 * over 1 − t^2d·u^2e. Once the denominator is even in t, the even or the odd half of the numerator
 * makes a fraction in t², of the same size. Near coefficients come by dividing.
 */
#include "engine/formula/fractions.h"

#include <string.h>

enum { TERM_KEY = 3, COEFFICIENT = SG_ENTRY_KEY + TERM_KEY, TERM_BEFORE };

sg_status sg_fractions_over(sg_context *context, sg_fractions *sum, sg_monomial *factors,
                            size_t count, int64_t *place) {
  int64_t key[2 * SG_MOST_FACTORS];
  SG_ASSERT(count <= SG_MOST_FACTORS);
  for (size_t i = 1; i < count; i++)
    for (sg_monomial *at = factors + i;
         at > factors && (at->t != at[-1].t ? at->t < at[-1].t : at->u < at[-1].u); at--) {
      sg_monomial held = *at;
      *at = at[-1];
      at[-1] = held;
    }
  memcpy(key, factors, count * sizeof *factors);
  int64_t *entry = sg_dictionary_find(&sum->denominators, key, 2 * count);
  if (!entry) SG_TRY(sg_dictionary_add(context, &sum->denominators, key, 2 * count, 1, &entry));
  *place = entry + SG_ENTRY_KEY + 2 * count - sum->denominators.entries.items;
  return SG_OK;
}

sg_status sg_fractions_add(sg_context *context, sg_fractions *sum, int64_t place,
                           sg_monomial term) {
  int64_t key[TERM_KEY] = {place, term.t, term.u},
          *entry = sg_dictionary_find(&sum->terms, key, TERM_KEY);
  if (!entry) {
    SG_TRY(sg_dictionary_add(context, &sum->terms, key, TERM_KEY, 2, &entry));
    entry[TERM_BEFORE] = sum->denominators.entries.items[place];
    sum->denominators.entries.items[place] = entry - sum->terms.entries.items;
  }
  entry[COEFFICIENT]++;
  return SG_OK;
}

/* Polynomials */

typedef struct {
  size_t count;
  sg_coefficients *rows; /* by the exponent of t */
} polynomial;

typedef struct {
  sg_context *context;
  uint64_t prime;
  sg_arena arena;
} expansion;

static const sg_coefficients NONE = {INT64_MAX / 4, INT64_MIN / 4};

static void widen(sg_coefficients *row, int64_t low, int64_t high) {
  if (low <= high) *row = (sg_coefficients){sg_min(row->low, low), sg_max(row->high, high)};
}

static size_t width_of(const sg_coefficients *row) {
  return row->low <= row->high ? (size_t)(row->high - row->low + 1) : 0;
}

static sg_status new_rows(sg_context *context, size_t count, polynomial *out) {
  SG_NEW(context, out->rows, count + 1);
  for (out->count = 0; out->count < count; out->count++) out->rows[out->count] = NONE;
  return SG_OK;
}

/* Gives the rows their room, with zeros, in the block that they are in. */
static sg_status fill_rows(sg_context *context, polynomial *p) {
  uint64_t cells = 0;
  for (size_t i = 0; i < p->count; i++) cells += width_of(&p->rows[i]);
  SG_ASSIGN_BLOCK(context, p->rows,
                  sg_reallocate(context, p->rows, 1,
                                (p->count + 1) * sizeof *p->rows + cells * sizeof(uint64_t)));
  uint64_t *room = (uint64_t *)(p->rows + p->count + 1);
  SG_TRY(sg_fill(context, room, 0, (size_t)cells * sizeof *room));
  for (size_t i = 0; i < p->count; room += width_of(&p->rows[i++])) p->rows[i].residues = room;
  return SG_OK;
}

/* Adds u^shift·from to the row, as far as that has room. */
static sg_status add_row(const expansion *self, const sg_coefficients *row,
                         const sg_coefficients *from, int64_t shift) {
  int64_t low = sg_max(row->low, from->low + shift),
          count = sg_min(row->high, from->high + shift) - low + 1;
  if (count <= 0) return SG_OK;
  uint64_t prime = self->prime, *restrict to = row->residues + (low - row->low);
  const uint64_t *restrict added = from->residues + (low - shift - from->low);
  int64_t i = 0;
  for (; i + 4 <= count; i += 4)
    for (int64_t k = i; k < i + 4; k++) {
      uint64_t sum = to[k] + added[k] - prime;
      to[k] = sum + (prime & -(sum >> 63));
    }
  for (; i < count; i++) {
    uint64_t sum = to[i] + added[i] - prime;
    to[i] = sum + (prime & -(sum >> 63));
  }
  return sg_tick(self->context, 1 + (uint64_t)count / 4);
}

/* The first `count` rows of p/∏(1 − f), or of p·∏(1 + f). The two differ in the order of the rows.
 */
static sg_status apply(const expansion *self, polynomial p, const sg_monomial *factors,
                       size_t factor_count, bool divides, size_t count, polynomial *out) {
  SG_TRY(new_rows(self->context, count, out));
  for (size_t i = 0; i < p.count && i < count; i++) out->rows[i] = p.rows[i];
  for (int is_filled = 0; is_filled < 2; is_filled++) {
    for (const sg_monomial *f = factors; f < factors + factor_count; f++)
      for (size_t step = (size_t)f->t; step < count; step++) {
        sg_coefficients *row = out->rows + (divides ? step : count - 1 - step + (size_t)f->t),
                        *from = row - f->t;
        if (is_filled)
          SG_TRY(add_row(self, row, from, f->u));
        else
          widen(row, from->low + f->u, from->high + f->u);
      }
    if (is_filled) break;
    SG_TRY(fill_rows(self->context, out));
    for (size_t i = 0; i < p.count && i < count; i++)
      SG_TRY(add_row(self, &out->rows[i], &p.rows[i], 0));
  }
  return SG_OK;
}

/* Expanding */

typedef struct {
  polynomial numerator; /* owned */
  size_t factor_count;
  sg_monomial factors[SG_MOST_FACTORS];
} fraction;

/* The rows that are wanted: one for each of t^first, t^(first + 1), and so on. */
typedef struct {
  sg_number first;
  const sg_coefficients *rows;
  size_t count, stride;
} wanted;

static sg_status halve(const expansion *self, const fraction *whole, int64_t parity,
                       size_t most_rows, fraction *out) {
  sg_monomial odd[SG_MOST_FACTORS];
  size_t odd_count = 0, count = whole->numerator.count;
  *out = *whole;
  for (sg_monomial *f = out->factors; f < out->factors + out->factor_count; f++) {
    if (f->t % 2) odd[odd_count++] = *f, count += (size_t)f->t;
    *f = f->t % 2 ? (sg_monomial){f->t, 2 * f->u} : (sg_monomial){f->t / 2, f->u};
  }
  polynomial *half = &out->numerator;
  SG_TRY(apply(self, whole->numerator, odd, odd_count, false, count < most_rows ? count : most_rows,
               half));
  half->count = (half->count + 1 - (size_t)parity) / 2;
  for (size_t i = 0; i < half->count; i++) half->rows[i] = half->rows[2 * i + (size_t)parity];
  return SG_OK;
}

/* Dividing takes a row for each exponent so far, and halving some numerators for each that is
 * wanted. Wide rows shrink by halving, so they gain from it longer. */
static bool is_near(const fraction *f, wanted part) {
  int64_t size = 0;
  for (size_t i = 0; i < f->factor_count; i++) size += f->factors[i].u ? 1 : f->factors[i].t;
  return sg_less(part.first, sg_word(1 + size * (int64_t)part.count));
}

static sg_status expand(expansion *self, fraction f, wanted part) {
  sg_arena *arena = &self->arena;
  sg_number two = sg_word(2);
  while (!is_near(&f, part)) {
    fraction half;
    for (size_t offset = part.count > 1 ? 2 : 1; offset--;) {
      sg_number first = sg_offset(arena, part.first, (int64_t)offset);
      size_t rows = sg_less(first, sg_word(INT32_MAX)) ? (size_t)first.low + part.count : SIZE_MAX;
      SG_TRY(halve(self, &f, (int64_t)sg_modulo(arena, first, two).low, rows, &half));
      wanted alternate = {sg_over(arena, first, two), part.rows + offset * part.stride,
                          (part.count + 1 - offset) / 2, 2 * part.stride};
      SG_TRY(sg_arena_check(arena));
      if (offset)
        SG_TRY(expand(self, half, alternate));
      else
        part = alternate;
    }
    sg_free(self->context, f.numerator.rows);
    f = half;
  }
  polynomial series;
  size_t first = (size_t)part.first.low;
  SG_TRY(apply(self, f.numerator, f.factors, f.factor_count, true, first + part.count, &series));
  for (size_t i = 0; i < part.count; i++)
    SG_TRY(add_row(self, &part.rows[i * part.stride], &series.rows[first + i], 0));
  sg_free(self->context, series.rows);
  sg_free(self->context, f.numerator.rows);
  return SG_OK;
}

static sg_status read_numerator(sg_context *context, const int64_t *terms, int64_t last,
                                polynomial *out) {
  enum { T = SG_ENTRY_KEY + 1, U };
  int64_t degree = 0;
  for (int64_t at = last; at; at = terms[at + TERM_BEFORE]) degree = sg_max(degree, terms[at + T]);
  SG_TRY(new_rows(context, (size_t)degree + 1, out));
  for (int64_t at = last; at; at = terms[at + TERM_BEFORE])
    widen(&out->rows[terms[at + T]], terms[at + U], terms[at + U]);
  SG_TRY(fill_rows(context, out));
  for (int64_t at = last; at; at = terms[at + TERM_BEFORE]) {
    const sg_coefficients *row = &out->rows[terms[at + T]];
    row->residues[terms[at + U] - row->low] = (uint64_t)terms[at + COEFFICIENT];
  }
  return SG_OK;
}

sg_status sg_fractions_expand(sg_context *context, const sg_fractions *sum, uint64_t prime,
                              sg_number first, const sg_coefficients *rows, size_t count) {
  for (int64_t *entry = NULL; (entry = sg_dictionary_next(&sum->denominators, entry, 1));) {
    expansion self = {context, prime, {context}};
    fraction f = {.factor_count = (size_t)entry[SG_ENTRY_LENGTH] / 2};
    int64_t last = entry[SG_ENTRY_KEY + entry[SG_ENTRY_LENGTH]];
    if (!last) continue;
    memcpy(f.factors, entry + SG_ENTRY_KEY, f.factor_count * sizeof *f.factors);
    SG_TRY(read_numerator(context, sum->terms.entries.items, last, &f.numerator));
    SG_TRY(expand(&self, f, (wanted){first, rows, count, 1}));
    SG_TRY(sg_arena_finish(&self.arena));
  }
  return SG_OK;
}
