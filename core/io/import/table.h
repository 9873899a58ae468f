/* How a sheet is laid out: where the jobs are, and what each column holds. No value is read yet.
 *
 * Rows and columns here are the grid's, in which the jobs always run down. */
#pragma once

#include "core/io/import/grid.h"
#include "core/io/import/options.h"
#include "core/io/sheet/table-file.h"
#include "core/io/sheet/words.h"

#define LU_NOWHERE G_MAXUINT

typedef enum {
    LU_ROW_JOB,
    LU_ROW_HEADING,
    LU_ROW_NOTE, /* a title, a remark, a footer */
    LU_ROW_TOTAL,
    LU_ROW_SKIPPED, /* as the user chose */
} LuRowKind;

/* Why a column is left out. */
typedef enum {
    LU_UNUSED_CHOSEN,
    LU_UNUSED_EMPTY,
    LU_UNUSED_TEXT,
    LU_UNUSED_ROW_NUMBERS,
    LU_UNUSED_TOTAL,
    LU_UNUSED_COMPUTED,
    LU_UNUSED_PRIORITY,
    LU_UNUSED_NO_HEADING,
    LU_UNUSED_OTHER,
} LuUnused;

typedef struct {
    char *heading; /* "" for none */
    char *name;    /* the heading without its unit */
    LuUnit unit;   /* may be LU_UNIT_DAY */
    LuWord word;
    LuRole role;
    LuUnused unused;
    gboolean settled; /* by the user, or by the layout of Lineup's own export */
} LuTableColumn;

typedef struct {
    const LuTableFile *file;
    const LuSheet *sheet;
    LuGrid grid;
    guint header; /* its first row, or LU_NOWHERE */
    guint body;   /* the first row after it */
    LuTableColumn *columns;
    guint8 *rows; /* LuRowKind */
    gboolean is_own_export;
    guint start_column; /* where that export gives the plan's start, or LU_NOWHERE */
} LuTable;

void lu_table_free(LuTable *table);

/* The first column with that role, or LU_NOWHERE. */
guint lu_table_find_role(const LuTable *table, LuRole role);
guint lu_table_count_role(const LuTable *table, LuRole role);
guint lu_table_count_jobs(const LuTable *table);

static inline gboolean lu_table_has_role(const LuTable *table, LuRole role)
{
    return lu_table_find_role(table, role) != LU_NOWHERE;
}

/* Whether it has a row per operation rather than per job. */
static inline gboolean lu_table_lists_operations(const LuTable *table)
{
    return lu_table_has_role(table, LU_ROLE_MACHINE) || lu_table_has_role(table, LU_ROLE_STEP);
}

G_DEFINE_AUTOPTR_CLEANUP_FUNC(LuTable, lu_table_free)
