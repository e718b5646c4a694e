/* The words that may stand before a list: a name, and GAP's prompt and constructors. */
#include "text/names.h"

#include <string.h>
#include <strings.h>

enum { MAX_NAME = 64 };

static bool starts_with(const char *at, const char *end, const char *word) {
  size_t length = strlen(word);
  return (size_t)(end - at) >= length && strncasecmp(at, word, length) == 0;
}

bool sg_names_other_list(const char *at, const char *end) {
  static const char *const other_lists[] = {
      "gaps",  "g(",    "apery", "ap(",   "ap ",       "ap=", "ap:",   "ap_",     "kunz",
      "holes", "betti", "type",  "genus", "frobenius", "pf",  "small", "elements"};
  for (size_t i = 0; i < sizeof other_lists / sizeof *other_lists; i++)
    if (starts_with(at, end, other_lists[i])) return true;
  return false;
}

bool sg_skip_name(sg_scanner *scanner, const char **other_name) {
  const char *at = scanner->at;
  int depth = 0;
  for (; at < scanner->end && at - scanner->at < MAX_NAME && *at != '='; at++) {
    depth += (*at == '(' || *at == '{') - (*at == ')' || *at == '}');
    if (!*at || *at == '<' || *at == '\n' || (!depth && (*at == ',' || *at == ';'))) return false;
  }
  if (at == scanner->end || *at != '=' || depth) return false;
  if (sg_names_other_list(scanner->at, at + 1)) *other_name = scanner->at;
  scanner->after = at + 1;
  return true;
}

static sg_status refuse_constructor(const sg_scanner *scanner) {
  return SG_REFUSE(scanner, scanner->at,
                   "this constructor does not list generators; see semigroup_from_gaps and the "
                   "other semigroup_from functions");
}

sg_status sg_skip_constructor(sg_scanner *scanner) {
  static const char *const names[] = {"NumericalSemigroup", "NumericalSemigroupByGenerators",
                                      "NumericalSemigroupByMinimalGenerators"};
  const char *at = scanner->at, *after = at;
  while (after < scanner->end && after - at < MAX_NAME && sg_is_letter(*after)) after++;
  for (size_t i = 0; i < sizeof names / sizeof *names; i++) {
    if ((size_t)(after - at) != strlen(names[i]) || !starts_with(at, after, names[i])) continue;
    scanner->after = after;
    return SG_OK;
  }
  return starts_with(at, after, names[0]) ? refuse_constructor(scanner) : sg_refuse_token(scanner);
}

sg_status sg_skip_tag(sg_scanner *scanner) {
  static const char *const tags[] = {"\"generators\"", "\"minimalgenerators\""};
  for (size_t i = 0; i < sizeof tags / sizeof *tags; i++) {
    if (!starts_with(scanner->at, scanner->end, tags[i])) continue;
    scanner->after = scanner->at + strlen(tags[i]);
    SG_TRY(sg_scan(scanner));
    return scanner->token == SG_TOKEN_COMMA ? SG_OK : sg_refuse_token(scanner);
  }
  return refuse_constructor(scanner);
}

bool sg_skip_prompt(sg_scanner *scanner) {
  if (!starts_with(scanner->at, scanner->end, "gap>")) return false;
  scanner->after = scanner->at + strlen("gap>");
  return true;
}
