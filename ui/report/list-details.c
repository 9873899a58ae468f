#include "ui/report/list-details.h"

#include "core/io/sheet/words.h"

static gboolean is_part_or_quantity(const char *heading)
{
    LuText key = lu_word_key(heading);
    LuWord word = lu_heading_word(heading, NULL);
    return word == LU_WORD_PART || word == LU_WORD_QUANTITY ||
           lu_word_match(&key, LU_WORD_PART) == LU_MATCH_WHOLE;
}

GPtrArray *lu_list_details(const LuPlan *plan, const char *choice)
{
    if (!choice)
        choice = lu_fields_get(&plan->view, LU_VIEW_LIST_DETAILS);
    /* A heading can have a line break of its own, so the choice is searched and not split. */
    g_autofree char *lines = choice ? g_strconcat("\n", choice, "\n", NULL) : NULL;
    GPtrArray *headings = lu_plan_detail_headings(plan);
    for (guint i = headings->len; i-- > 0;) {
        g_autofree char *line = g_strconcat("\n", headings->pdata[i], "\n", NULL);
        if (lines ? !strstr(lines, line) : !is_part_or_quantity(headings->pdata[i]))
            g_ptr_array_remove_index(headings, i);
    }
    return headings;
}
