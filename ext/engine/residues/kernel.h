/* The inner loop of building a table, once for each instruction set. */
#ifndef SG_ENGINE_RESIDUES_KERNEL_H
#define SG_ENGINE_RESIDUES_KERNEL_H

#include "engine/residues/residues.h"

/* to[i] = min(to[i], from[i] + step) over `bytes` of cells, where the sum stops at the cap and
 * step ≤ cap. The ranges may overlap, and from[i] may then be read before or after it is lowered.
 * The cells `ahead` bytes past `to` are needed next. */
typedef void sg_relax(char *to, const char *from, size_t bytes, uint64_t step, int width,
                      ptrdiff_t ahead);

/* A wide table streams from memory, and the processor's own prefetching stops at each page. A
 * prefetch outside the table is harmless. */
static inline void sg_prefetch(const char *cell, ptrdiff_t ahead) {
  /* NOLINTNEXTLINE(performance-no-int-to-ptr): pointer arithmetic may not pass the end */
  __builtin_prefetch((const char *)((uintptr_t)cell + (uintptr_t)ahead), 0, 2);
}

sg_relax sg_relax_portable, sg_relax_avx2, sg_relax_avx512, sg_relax_neon;

typedef struct {
  const char *name;
  sg_relax *relax;
} sg_kernel;

enum { SG_MAX_KERNELS = 3 };

/* The kernels that this processor runs, fastest first. Returns how many. */
size_t sg_kernels(sg_kernel out[SG_MAX_KERNELS]);

/* sg_residues_build with a chosen kernel and a least cell width. */
sg_status sg_residues_build_with(sg_context *context, sg_relax *relax, int width, int64_t modulus,
                                 const sg_list *generators, sg_residues *out, sg_list *needed);

#endif
