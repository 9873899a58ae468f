/* The columns of the job table: what each shows, and how typed text gets into the plan. */
#pragma once

#include "core/simulate/risk.h"
#include "ui/document/typed-moment.h"

typedef enum {
    LU_COLUMN_NAME,
    LU_COLUMN_TIME,
    LU_COLUMN_RELEASE,
    LU_COLUMN_WEIGHT,
    LU_COLUMN_FAMILY,
    LU_COLUMN_AFTER,
    LU_COLUMN_DETAIL,
    LU_COLUMN_DUE,
    LU_COLUMN_ENDS,
    LU_COLUMN_LATE,
    LU_COLUMN_MARGIN, /* in its place, in a plan with a spread */
} LuColumnKind;

typedef struct {
    LuColumnKind kind;
    guint stage;         /* of LU_COLUMN_TIME */
    const char *heading; /* of LU_COLUMN_DETAIL; interned */
} LuColumn;

#define LU_COMPUTED_COLUMNS 2
#define LU_MAX_OPTIONAL_COLUMNS (LU_COLUMN_DETAIL - LU_COLUMN_RELEASE + LU_MAX_DETAILS)
#define LU_MAX_COLUMNS (2 + LU_MAX_STAGES + LU_MAX_OPTIONAL_COLUMNS + LU_COMPUTED_COLUMNS)

typedef struct {
    guint count;
    LuColumn at[LU_MAX_COLUMNS]; /* the computed ones come last */
} LuColumns;

/* The index of `column`, or -1. */
int lu_columns_find(const LuColumns *columns, LuColumn column);

static inline guint lu_columns_editable_count(const LuColumns *columns)
{
    return columns->count - LU_COMPUTED_COLUMNS;
}

static inline gboolean lu_column_is_text(LuColumn column)
{
    return column.kind == LU_COLUMN_NAME || column.kind == LU_COLUMN_FAMILY ||
           column.kind == LU_COLUMN_AFTER || column.kind == LU_COLUMN_DETAIL;
}

const char *lu_column_title(LuColumn column, const LuPlan *plan);
char *lu_column_explanation(LuColumn column, const LuPlan *plan);

/* A cell as it is shown, and as it is edited or copied. */
char *lu_column_label(LuColumn column, const LuSchedule *schedule, guint position);
char *lu_column_text(LuColumn column, const LuSchedule *schedule, guint position);

/* The label with the job's chance, where `risk` (nullable) shows that to be in doubt. */
char *lu_column_label_with_risk(LuColumn column, const LuSchedule *schedule, const LuRisk *risk,
                                guint position);

/* A date or a stage's times in full, where the cell alone may not be plain; else NULL. */
char *lu_column_describe(LuColumn column, const LuPlan *plan, guint job);
/* What else can be typed into such a cell, or NULL. */
char *lu_column_typing_help(LuColumn column, const LuPlan *plan);

/* Reads `text` into an editable cell of `plan`; lu_plan_check() has the last word. A NULL
 * `reading` takes nothing for granted. */
gboolean lu_column_store(LuColumn column, LuPlan *plan, guint job, const char *text,
                         LuCellReading *reading, GError **error);
