/* Who gains and who loses: the jobs of a comparison whose outcome differs, with their end in each
 * order. */
#pragma once

#include "core/simulate/comparison.h"
#include "ui/widgets/table/row-table.h"

/* `job` is LU_NO_JOB when none is picked any more. */
typedef void (*LuJobPicked)(gpointer data, guint job);

/* Its owner keeps this in place for as long as the table lives. */
typedef struct {
    const LuComparison *comparison; /* borrowed; nullable */
    LuRowTable *table;
    LuJobPicked picked;
    gpointer data;
} LuOutcomeTable;

/* Returns the widget. */
GtkWidget *lu_outcome_table_init(LuOutcomeTable *self, LuJobPicked picked, gpointer data);
void lu_outcome_table_show(LuOutcomeTable *self, const LuComparison *comparison);

/* Selects the job's row, or none if it has none. */
void lu_outcome_table_select(LuOutcomeTable *self, guint job);
