/* What the steps that give columns their roles share. */
#pragma once

#include "core/io/import/column-facts.h"

typedef struct {
    LuTable *table;
    LuTableColumn *columns;
    LuColumnFacts *facts;
    guint count;
    gboolean *done;
} LuAssigner;

void lu_assign(LuAssigner *assigner, guint column, LuRole role);
void lu_leave_out(LuAssigner *assigner, guint column, LuUnused why);

/* Keeps a column as a detail, if it has a heading to keep it under. */
void lu_keep_as_detail(LuAssigner *assigner, guint column);

/* Has the user confirm whether the column, with the role that it has by then, has `role`. */
void lu_doubt(LuAssigner *assigner, guint column, LuDoubt doubt, LuRole role);

/* The same for one that is a detail meanwhile. */
void lu_doubt_detail(LuAssigner *assigner, guint column, LuDoubt doubt, LuRole role);

/* Whether it holds something and has no role yet. */
gboolean lu_is_open(const LuAssigner *assigner, guint column);

/* The first open column headed by `word`, or LU_NOWHERE. */
guint lu_find_open(const LuAssigner *assigner, LuWord word);

/* Whether any word of the column's heading has that meaning. */
gboolean lu_heading_has(const LuTableColumn *column, LuWord word);
