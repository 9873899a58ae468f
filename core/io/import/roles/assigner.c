#include "core/io/import/roles/assigner.h"

void lu_assign(LuAssigner *assigner, guint column, LuRole role)
{
    assigner->columns[column].role = role;
    assigner->done[column] = TRUE;
}

void lu_leave_out(LuAssigner *assigner, guint column, LuUnused why)
{
    assigner->columns[column].unused = why;
    lu_assign(assigner, column, LU_ROLE_IGNORE);
}

void lu_keep_as_detail(LuAssigner *assigner, guint column)
{
    if (*assigner->columns[column].heading != '\0')
        lu_assign(assigner, column, LU_ROLE_DETAIL);
    else if (assigner->facts[column].filled == 0)
        lu_leave_out(assigner, column, LU_UNUSED_EMPTY);
    else
        lu_leave_out(assigner, column,
                     lu_facts_are_text(&assigner->facts[column]) ? LU_UNUSED_TEXT
                                                                 : LU_UNUSED_OTHER);
}

void lu_doubt(LuAssigner *assigner, guint column, LuDoubt doubt, LuRole role)
{
    if (assigner->columns[column].settled)
        return;
    assigner->columns[column].doubt = doubt;
    assigner->columns[column].doubted_role = role;
}

void lu_doubt_detail(LuAssigner *assigner, guint column, LuDoubt doubt, LuRole role)
{
    lu_assign(assigner, column, LU_ROLE_DETAIL);
    lu_doubt(assigner, column, doubt, role);
}

gboolean lu_is_open(const LuAssigner *assigner, guint column)
{
    return !assigner->done[column] && assigner->facts[column].filled > 0;
}

guint lu_find_open(const LuAssigner *assigner, LuWord word)
{
    for (guint i = 0; i < assigner->count; i++) {
        if (lu_is_open(assigner, i) && assigner->columns[i].word == word)
            return i;
    }
    return LU_NOWHERE;
}

gboolean lu_heading_has(const LuTableColumn *column, LuWord word)
{
    return lu_heading_has_word(column->name, word);
}
