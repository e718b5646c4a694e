#include "engine/polyhedra/faces.h"

sg_face sg_whole_face(const sg_bits *rays, size_t count) {
  sg_bits tight = ~(sg_bits)0;
  for (size_t i = 0; i < count; i++) tight &= rays[i];
  return (sg_face){tight, ~tight};
}

/* An inequality cuts out a facet if each other that it makes tight cuts out the same face. Once one
 * makes a closed inequality tight, it is closed too. */
size_t sg_facets(sg_face face, const sg_bits *rays, size_t count, sg_face out[SG_BITS]) {
  sg_bits cuts[SG_BITS], open = 0;
  for (size_t k = 0; k < count; k++) open |= rays[k];
  open &= face.open;
  for (sg_bits rest = open; rest; rest &= rest - 1) cuts[sg_least_bit(rest)] = ~face.tight;
  for (size_t k = 0; k < count; k++) {
    sg_bits ray = rays[k];
    for (uint64_t rest = (uint64_t)(ray & open); rest; rest &= rest - 1)
      cuts[__builtin_ctzll(rest)] &= ray;
    for (uint64_t rest = (uint64_t)((ray & open) >> 64); rest; rest &= rest - 1)
      cuts[64 + __builtin_ctzll(rest)] &= ray;
  }
  for (sg_bits rest = open; rest; rest &= rest - 1)
    if (cuts[sg_least_bit(rest)] & ~face.open) open &= ~(rest & -rest);
  size_t found = 0;
  for (sg_bits rest = open; rest; rest &= open) {
    sg_bits added = cuts[sg_least_bit(rest)], others = added & (added - 1) ? added : 0;
    rest &= rest - 1;
    if (added & ~open) continue;
    while (others && cuts[sg_least_bit(others)] == added) others &= others - 1;
    if (others) continue;
    open &= ~added;
    out[found++] = (sg_face){face.tight | added, open};
  }
  return found;
}
