/* The columns of the job table: what each shows, and how typed text gets into the plan. */
#pragma once

#include "core/simulate/schedule.h"
#include "ui/document/typed-moment.h"

typedef enum {
    LU_COLUMN_NAME,
    LU_COLUMN_TIME,
    LU_COLUMN_DUE,
    LU_COLUMN_RELEASE,
    LU_COLUMN_WEIGHT,
    LU_COLUMN_FAMILY,
    LU_COLUMN_ENDS,
    LU_COLUMN_LATE,
} LuColumnKind;

typedef struct {
    LuColumnKind kind;
    guint machine; /* of LU_COLUMN_TIME */
} LuColumn;

/* Sets of kinds, for the columns that appear on request. */
#define LU_COLUMN_BIT(kind) (1U << (kind))
#define LU_COMPUTED_COLUMNS 2

typedef struct {
    guint count;
    LuColumn at[LU_MAX_STAGES + LU_COLUMN_LATE]; /* the computed ones come last */
} LuColumns;

LuColumns lu_columns_for_plan(const LuPlan *plan, guint requested);

/* The optional columns in which some job has a value. */
guint lu_columns_in_use(const LuPlan *plan);

static inline guint lu_columns_editable_count(const LuColumns *columns)
{
    return columns->count - LU_COMPUTED_COLUMNS;
}

static inline gboolean lu_column_is_text(LuColumn column)
{
    return column.kind == LU_COLUMN_NAME || column.kind == LU_COLUMN_FAMILY;
}

const char *lu_column_title(LuColumn column, const LuPlan *plan);
char *lu_column_explanation(LuColumn column, const LuPlan *plan);

/* A cell as it is shown, and as it is edited or copied. */
char *lu_column_label(LuColumn column, const LuSchedule *schedule, guint position);
char *lu_column_text(LuColumn column, const LuSchedule *schedule, guint position);

/* Reads `text` into an editable cell of `plan`; lu_plan_check() has the last word. A NULL
 * `reading` takes nothing for granted. */
gboolean lu_column_store(LuColumn column, LuPlan *plan, guint job, const char *text,
                         LuCellReading *reading, GError **error);
