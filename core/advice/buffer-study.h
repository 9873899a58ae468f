/* What would more buffer places buy? Each link in turn is re-optimised with 0, 1, 2 and unlimited
 * places, while the other links stay as they are. */
#pragma once

#include "core/search/best.h"

#define LU_BUFFER_STUDY_SIZES 4

/* Immutable and reference-counted. */
typedef struct {
    guint link;
    guint buffer; /* 0, 1, 2 or LU_BUFFER_UNLIMITED */
    /* Its problem is the plan with this buffer. lu_front_recommended() picks the order for an α,
     * and lu_schedule_new(front->problem, order) gives that order's totals. */
    LuFront *front;
    /* The least found. Neither is worse than in the link's row before. */
    LuTime least_tardiness, least_makespan;
    guint *least_makespan_order;
    gboolean proven; /* both the front and the least makespan */
} LuBufferRow;

/* Given each row as it is finished, on the thread that runs the study, with the monitor's user
 * data. Take a reference to keep the row. */
typedef void (*LuBufferRowFunc)(const LuBufferRow *row, gpointer user_data);

/* Returns the rows (LuBufferRow) by link, then by size: LU_BUFFER_STUDY_SIZES for each link, or
 * those finished when stopped. The time limit or iterations in `options` are for each row; its
 * objective and `improved` are ignored. `on_row` may be NULL. */
GPtrArray *lu_buffer_study(const LuProblem *problem, const LuSearchOptions *options,
                           LuBufferRowFunc on_row);

LuBufferRow *lu_buffer_row_ref(const LuBufferRow *row);
void lu_buffer_row_unref(LuBufferRow *row);

G_DEFINE_AUTOPTR_CLEANUP_FUNC(LuBufferRow, lu_buffer_row_unref)
