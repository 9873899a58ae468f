#define _DEFAULT_SOURCE /* NOLINT(bugprone-reserved-identifier): declares madvise() */

#include "core/search/effort/memory.h"

#ifdef __linux__
#include <sys/mman.h>
#endif

#define HUGE_PAGE ((gsize)2 * 1024 * 1024)

gpointer lu_large_alloc(gsize count, gsize size)
{
    char *memory = g_malloc_n(count, size);

#ifdef MADV_HUGEPAGE
    gsize skip = -(guintptr)memory % HUGE_PAGE;

    if (count * size >= skip + HUGE_PAGE)
        madvise(memory + skip, (count * size - skip) / HUGE_PAGE * HUGE_PAGE, MADV_HUGEPAGE);
#endif
    return memory;
}
