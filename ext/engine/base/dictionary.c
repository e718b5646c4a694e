#include "engine/base/dictionary.h"

enum { FIRST_SLOT_BITS = 8, SLOTS_AN_ENTRY = 4 };

static void place(sg_dictionary *dictionary, const int64_t *entry) {
  size_t last = (size_t)(UINT64_MAX >> dictionary->shift);
  size_t slot = (size_t)(sg_hash_words(entry + SG_ENTRY_KEY, (size_t)entry[SG_ENTRY_LENGTH]) >>
                         dictionary->shift);
  while (dictionary->slots[slot]) slot = (slot + 1) & last;
  dictionary->slots[slot] = (size_t)(entry - dictionary->entries.items);
}

/* The block is resized, so that it keeps its place among the context's. */
static sg_status enlarge(sg_context *context, sg_dictionary *dictionary, size_t extra) {
  int shift = dictionary->slots ? dictionary->shift - 1 : 64 - FIRST_SLOT_BITS;
  uint64_t size = UINT64_C(1) << (64 - shift);
  SG_RESIZE(context, dictionary->slots, size);
  dictionary->shift = shift;
  SG_TRY(sg_fill(context, dictionary->slots, 0, (size_t)size * sizeof *dictionary->slots));
  for (int64_t *entry = NULL; (entry = sg_dictionary_next(dictionary, entry, extra));) {
    place(dictionary, entry);
    SG_TRY(sg_tick(context, 16));
  }
  return SG_OK;
}

sg_status sg_dictionary_add(sg_context *context, sg_dictionary *dictionary, const int64_t *key,
                            size_t length, size_t extra, int64_t **entry) {
  sg_list *entries = &dictionary->entries;
  if (!dictionary->slots) SG_TRY(sg_list_push(context, entries, 0));
  if (!dictionary->slots || dictionary->count > (UINT64_MAX >> dictionary->shift) / SLOTS_AN_ENTRY)
    SG_TRY(enlarge(context, dictionary, extra));
  size_t start = entries->count;
  SG_TRY(sg_list_append(context, entries, (int64_t[]){(int64_t)dictionary->count, (int64_t)length},
                        SG_ENTRY_KEY));
  SG_TRY(sg_list_append(context, entries, key, length));
  SG_TRY(sg_list_repeat(context, entries, 0, extra));
  dictionary->count++;
  place(dictionary, *entry = entries->items + start);
  return sg_tick(context, 32);
}

void sg_dictionary_free(sg_context *context, sg_dictionary *dictionary) {
  sg_list_free(context, &dictionary->entries);
  sg_free(context, dictionary->slots);
  *dictionary = (sg_dictionary){0};
}
