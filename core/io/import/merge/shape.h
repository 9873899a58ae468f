/* The cells of a list's rows. Today's table, the listing and the plan's jobs are all put in these
 * terms, so that they can be compared: a "row" is a LuJob with times by column, in the table's
 * unit. */
#pragma once

#include "core/io/import/layout/sheets.h"
#include "core/io/import/merge/line-match.h"

/* One of the list's machines, today or earlier. */
typedef struct {
    const char *name;
    guint read, known; /* among the table's machines, and among the listing's; or LU_NO_MACHINE */
    LuTarget target;
    gboolean is_told; /* today's table speaks of it; a route does so by leaving it out */
} LuListColumn;

typedef struct {
    const LuPlan *plan; /* before the update, but with the line that it has afterwards */
    const LuPlan *imported;
    guint column_count;
    LuListColumn columns[LU_MAX_LISTED_COLUMNS];
    gboolean has[LU_ROLE_COUNT];        /* the table has such a column */
    GPtrArray *details;                 /* its headings */
    gboolean is_usual[LU_MAX_MACHINES]; /* it can do half of the jobs at its stage, or more */
} LuListShape;

/* The plans must outlive it. */
LuListShape *lu_list_shape_new(const LuPlan *plan, const LuPlan *imported, const LuTables *tables,
                               const LuLineMatch *match);
void lu_list_shape_free(LuListShape *shape);

/* New rows: one of the plan's listing, a job of the plan, and a job of the table. For the last, the
 * cells that the table does not have are those of `earlier` (nullable). */
LuJob *lu_row_from_listing(const LuListShape *shape, const LuJob *listed);
LuJob *lu_row_from_plan(const LuListShape *shape, const LuJob *job);
LuJob *lu_row_from_table(const LuListShape *shape, const LuJob *read, const LuJob *earlier);

/* How many of the table's cells two rows do not have alike, up to `most`. */
guint lu_rows_count_differences(const LuListShape *shape, const LuJob *a, const LuJob *b,
                                guint most);
guint lu_shape_cell_count(const LuListShape *shape);

/* A row's time or moment in the plan's unit. */
LuTime lu_shape_time(const LuListShape *shape, LuTime time);
LuMoment lu_shape_moment(const LuListShape *shape, LuMoment moment);

/* What a row keeps of a detail (nullable): enough to tell whether it changes. */
LuText lu_detail_gist(const char *text);

G_DEFINE_AUTOPTR_CLEANUP_FUNC(LuListShape, lu_list_shape_free)
