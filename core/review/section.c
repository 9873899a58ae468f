#include "core/review/section.h"

LuSection *lu_section_new(const char *title, const char *const *headings)
{
    LuSection *section = g_new(LuSection, 1);
    *section = (LuSection){g_strdup(title), NULL, g_strdupv((char **)headings),
                           g_ptr_array_new_with_free_func((GDestroyNotify)g_strfreev)};
    return section;
}

void lu_section_add(LuSection *section, const char *const *cells)
{
    g_ptr_array_add(section->rows, g_strdupv((char **)cells));
}

void lu_section_free(LuSection *section)
{
    g_free(section->title);
    g_free(section->note);
    g_strfreev(section->headings);
    g_ptr_array_unref(section->rows);
    g_free(section);
}
