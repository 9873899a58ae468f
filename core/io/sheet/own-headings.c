#include "core/io/sheet/own-headings.h"

#include "core/io/sheet/measure.h"

gboolean lu_heading_misleads(const char *heading)
{
    LuMeasure measure;
    g_autofree char *name = lu_heading_split(heading, &measure);
    LuWord word = lu_heading_word(name, NULL);
    gboolean is_harmless = word == LU_WORD_NONE || word == LU_WORD_OTHER ||
                           word == LU_WORD_QUANTITY || word == LU_WORD_PRIORITY ||
                           word == LU_WORD_ORDER || word == LU_WORD_PART || word == LU_WORD_DATE;

    return !is_harmless || measure.unit != LU_UNIT_NONE ||
           g_str_has_suffix(heading, LU_HEADING_DETAIL) ||
           g_str_has_prefix(heading, LU_HEADING_MACHINE_FOR) ||
           g_str_has_prefix(heading, LU_HEADING_OPERATOR_FOR) ||
           g_str_has_prefix(heading, LU_HEADING_FIXED_AT);
}
