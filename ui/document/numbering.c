#include "ui/document/numbering.h"

char *lu_next_numbered_name(const LuPlan *plan, const char *prefix, guint count,
                            LuNameTakenFunc is_taken)
{
    for (guint number = count + 1;; number++) {
        g_autofree char *name = g_strdup_printf("%s%u", prefix, number);
        if (!is_taken(plan, name))
            return g_steal_pointer(&name);
    }
}
