/* The tokens of a spelling: plain text, GAP, JSON and LaTeX in one vocabulary. */
#ifndef SG_TEXT_TOKENS_H
#define SG_TEXT_TOKENS_H

#include "text/utf8.h"

enum { SG_MAX_DIGITS = 10000, SG_WORD_DIGITS = 18 /* so many always fit 64 bits */ };

typedef enum {
  SG_TOKEN_END,
  SG_TOKEN_DIGITS, /* the first digit of a number; sg_scan_number reads the rest */
  SG_TOKEN_COMMA,
  SG_TOKEN_SEMICOLON,
  SG_TOKEN_OPEN,
  SG_TOKEN_CLOSE,
  SG_TOKEN_QUOTE,
  SG_TOKEN_PLUS,
  SG_TOKEN_MINUS,
  SG_TOKEN_DASH,
  SG_TOKEN_POINT,
  SG_TOKEN_RANGE,
  SG_TOKEN_ELLIPSIS,
  SG_TOKEN_ARROW,
  SG_TOKEN_UNION,
  SG_TOKEN_ROW_END, /* LaTeX's \\ */
  SG_TOKEN_OTHER,
  /* The scanner skips these. */
  SG_TOKEN_SPACE,     /* an ASCII space */
  SG_TOKEN_THIN,      /* any other space, such as typography puts between groups of digits */
  SG_TOKEN_BREAK,     /* a tab or a line break */
  SG_TOKEN_MATH,      /* LaTeX's $, \( or \) */
  SG_TOKEN_INVISIBLE, /* a byte-order mark, \left, GAP's backslash at the end of a line */
} sg_token;

typedef struct {
  sg_context *context;
  const char *text, *end;  /* the whole spelling */
  sg_token token;          /* the token at hand */
  const char *at, *after;  /* its bytes */
  const char *before;      /* where the token before it ended */
  char bracket;            /* for OPEN and CLOSE, the shape: ( [ { or < */
  size_t spaces;           /* how many spaces and breaks came before it */
  sg_token widest;         /* the widest of those, if any: SPACE, THIN or BREAK */
  bool new_line, new_math; /* whether a line ended among them, and a formula began or ended */
  const char *open_math;   /* a MATH token that waits for its partner, or NULL */
  bool from_pdf; /* the list opened with h, so i closes it: a PDF gives those for ⟨ and ⟩ */
} sg_scanner;

/* Moves to the first token at or past `after`. */
sg_status sg_scan(sg_scanner *scanner);
/* Fails with the reason that the token at hand has no place here. */
sg_status sg_refuse_token(const sg_scanner *scanner);

/* Records why the text cannot be read, with the position of `at`, and yields SG_INVALID. */
#define SG_REFUSE(scanner, at, ...) (sg_set_spelling_error(scanner, at, __VA_ARGS__), SG_INVALID)
void sg_set_spelling_error(const sg_scanner *scanner, const char *at, const char *format, ...)
    __attribute__((format(printf, 3, 4), cold));

#endif
