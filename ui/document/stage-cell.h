/* A job's times at one stage as the text of a single cell:
 *
 *   25              on any machine          –              skips the stage
 *   25 / 30         by machine, in order    – / 30         the first machine cannot do it
 *   25 @ Lathe 2    fixed to that machine */
#pragma once

#include "ui/document/typed-moment.h"

/* `separator` is '/', or '|' for a spreadsheet, which would take 1 / 2 for a date. */
char *lu_stage_cell_text(const LuPlan *plan, const LuJob *job, guint stage, char separator);

/* The same as it is shown: a star marks a time that was typed over one from the quantity. */
char *lu_stage_cell_label(const LuPlan *plan, const LuJob *job, guint stage);

/* Blank text skips the stage, like a dash, and "=" brings back the time for the quantity. On
 * failure the job may be half changed. */
gboolean lu_stage_cell_store(const LuPlan *plan, LuJob *job, guint stage, const char *text,
                             LuCellReading *reading, GError **error);

/* The cell in words: where its time comes from, and a line for each machine. NULL if there is
 * nothing to add. */
char *lu_stage_cell_describe(const LuPlan *plan, const LuJob *job, guint stage);
