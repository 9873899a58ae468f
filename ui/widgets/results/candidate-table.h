/* A table whose rows are orders: selecting one previews it, activating it adopts it, and ticking
 * it adds it to the comparison. The selection follows its order through any re-sorting. */
#pragma once

#include "core/search/basics/order.h"
#include "ui/results/results.h"
#include "ui/widgets/table/row-table.h"

typedef struct {
    /* Rows get their names, tooltips, ticks and activation from here on. `select` is called once
     * the row is previewed. */
    LuTableSource rows;
    /* A new order, or NULL for a row that is not known yet. */
    guint *(*order)(guint row, gpointer data);
    char *(*name)(guint row, gpointer data);
    /* The row of an order. When this is NULL, every row is tried. */
    guint (*find)(const guint *order, gpointer data);
} LuCandidateSource;

/* The first member of its owner's struct, which is the data that the source is given. */
typedef struct {
    LuResults *results;
    LuDocument *document;
    LuRowTable *table;
    LuSchedule *chosen; /* the selected row's; nullable */
    const LuCandidateSource *source;
    LuTableSource rows;
} LuCandidateTable;

void lu_candidate_table_init(LuCandidateTable *self, LuResults *results,
                             const char *accessible_name, const LuCandidateSource *source);
void lu_candidate_table_clear(gpointer data);

/* Call it whenever the results change. */
void lu_candidate_table_refresh(LuCandidateTable *self);

/* As a click on the row. */
void lu_candidate_table_choose(LuCandidateTable *self, guint row);

static inline const LuPlan *lu_candidate_table_plan(const LuCandidateTable *self)
{
    return lu_document_get_plan(self->document);
}

/* A copy of an order of the plan's jobs. */
static inline guint *lu_candidate_table_copy_order(const LuCandidateTable *self, const guint *order)
{
    return lu_order_copy(lu_document_get_schedule(self->document)->problem, order);
}
