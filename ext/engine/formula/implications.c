#include "engine/formula/implications.h"

enum { KEY_WORDS = 2, ROWS = SG_ENTRY_KEY + KEY_WORDS };

static sg_bits set_of(const int64_t *entry) {
  return (uint64_t)entry[SG_ENTRY_KEY] | (sg_bits)(uint64_t)entry[SG_ENTRY_KEY + 1] << 64;
}

sg_status sg_observe(sg_context *context, sg_observations *seen, sg_bits properties, bool *is_new) {
  int64_t key[KEY_WORDS] = {(int64_t)properties, (int64_t)(properties >> 64)};
  int64_t *entry = sg_dictionary_find(&seen->sets, key, KEY_WORDS);
  if ((*is_new = !entry))
    SG_TRY(sg_dictionary_add(context, &seen->sets, key, KEY_WORDS, 1, &entry));
  entry[ROWS]++;
  return SG_OK;
}

sg_status sg_implication_of(sg_context *context, const sg_observations *seen, int premise,
                            int conclusion, sg_implication *out) {
  *out = (sg_implication){.first_failure = -1};
  for (int64_t *entry = NULL; (entry = sg_dictionary_next(&seen->sets, entry, 1));) {
    if (!(set_of(entry) & sg_bit(premise))) continue;
    out->cases += entry[ROWS];
    if (set_of(entry) & sg_bit(conclusion)) continue;
    if (!out->failures) out->first_failure = entry[SG_ENTRY_NUMBER];
    out->failures += entry[ROWS];
  }
  return sg_tick(context, seen->sets.count);
}

sg_status sg_consequences(sg_context *context, const sg_observations *seen, sg_bits out[SG_BITS]) {
  for (int i = 0; i < SG_BITS; i++) out[i] = 0;
  for (int64_t *entry = NULL; (entry = sg_dictionary_next(&seen->sets, entry, 1));) {
    for (sg_bits set = set_of(entry), rest = set; rest; rest &= rest - 1) {
      sg_bits *implied = &out[sg_least_bit(rest)];
      *implied = *implied ? *implied & set : set;
    }
    SG_TRY(sg_tick(context, 32));
  }
  return SG_OK;
}
