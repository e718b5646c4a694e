/* SG_ASSERT states a fact that the code relies on and that no input can break. The tests define
 * SG_ASSERTIONS, and a false one then aborts. Other builds compile the condition but never run it.
 */
#ifndef SG_ENGINE_BASE_ASSERT_H
#define SG_ENGINE_BASE_ASSERT_H

#ifdef SG_ASSERTIONS
#undef NDEBUG
#include <assert.h>
#define SG_ASSERT(condition) assert(condition)
#else
#define SG_ASSERT(condition) ((void)sizeof(!(condition)))
#endif

#endif
