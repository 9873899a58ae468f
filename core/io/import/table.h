/* How a sheet is laid out: where the jobs are, and what each column holds. No value is read yet.
 *
 * Rows and columns here are the grid's, in which the jobs always run down. */
#pragma once

#include "core/io/import/grid.h"
#include "core/io/import/options.h"
#include "core/io/sheet/measure.h"
#include "core/io/sheet/table-file.h"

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
    LU_UNUSED_VARIES, /* between the operations of one job */
    LU_UNUSED_ROW_NUMBERS,
    LU_UNUSED_TOTAL,
    LU_UNUSED_COMPUTED,
    LU_UNUSED_NO_HEADING,
    LU_UNUSED_HIDDEN,
    LU_UNUSED_OTHER,
} LuUnused;

/* Whether a column's role has to be confirmed. */
typedef enum {
    LU_DOUBT_NONE,
    LU_DOUBT_GUESS, /* something speaks for the role that it has */
    LU_DOUBT_OPEN,  /* nothing settles it */
} LuDoubt;

typedef struct {
    char *heading; /* "" for none */
    char *name;    /* the heading without its measure */
    char *stage;   /* where Lineup's own export names the machine's stage; else NULL */
    LuMeasure measure;
    LuWord word, subject;
    LuMatch match; /* of `word` */
    LuRole role;
    LuUnused unused;
    LuDoubt doubt;
    LuRole doubted_role;     /* what it may be, if it is no detail */
    gboolean is_passed_over; /* it looks like times, but the user named others */
    gboolean settled;        /* by the user, or by the layout of Lineup's own export */
} LuTableColumn;

typedef struct {
    LuList list;
    const LuTableFile *file;
    const LuSheet *sheet;
    LuGrid grid;
    guint header; /* its first row, or LU_NOWHERE */
    guint body;   /* the first row after it */
    LuTableColumn *columns;
    guint8 *rows;       /* LuRowKind */
    guint doubtful_row; /* a job that may be a total or a note, or LU_NOWHERE */
    guint hidden_row;   /* a job that the sheet hides and nobody has decided on, or LU_NOWHERE */
    LuRowIs row_is;     /* as the user said */
    gboolean has_named_times; /* so that no other column is taken for one */
    guint filter;             /* the column that says which rows count, or LU_NOWHERE */
    GStrv counted;            /* its values in those */
    gboolean is_own_export;
    guint start_column; /* where that export gives the plan's start, or LU_NOWHERE */
} LuTable;

void lu_table_free(LuTable *table);

/* The column with that heading or else that letter, or LU_NOWHERE. "@C" is column C even where
 * another is headed "C". */
guint lu_table_find_column(const LuTable *table, const char *wanted);
/* A new string by which lu_table_find_column() finds the column: its heading, if that will do. */
char *lu_table_column_label(const LuTable *table, guint column);

typedef struct {
    char str[sizeof(LuQuote) + sizeof(LuText)];
} LuColumnName;

/* B “Cut”, for a sentence. */
LuColumnName lu_table_name_column(const LuTable *table, guint column);

/* The first column with that role, or LU_NOWHERE. */
guint lu_table_find_role(const LuTable *table, LuRole role);
guint lu_table_count_role(const LuTable *table, LuRole role);
guint lu_table_count_jobs(const LuTable *table);

static inline gboolean lu_table_has_role(const LuTable *table, LuRole role)
{
    return lu_table_find_role(table, role) != LU_NOWHERE;
}

static inline gboolean lu_table_hides_row(const LuTable *table, guint row)
{
    return g_hash_table_contains(table->grid.turned ? table->sheet->hidden_columns
                                                    : table->sheet->hidden_rows,
                                 GUINT_TO_POINTER(table->grid.sheet_rows[row]));
}

static inline gboolean lu_table_hides_column(const LuTable *table, guint column)
{
    return g_hash_table_contains(table->grid.turned ? table->sheet->hidden_rows
                                                    : table->sheet->hidden_columns,
                                 GUINT_TO_POINTER(table->grid.sheet_columns[column]));
}

/* Whether it has a row per operation rather than per job. */
static inline gboolean lu_table_lists_operations(const LuTable *table)
{
    return lu_table_has_role(table, LU_ROLE_MACHINE) || lu_table_has_role(table, LU_ROLE_STEP) ||
           lu_table_has_role(table, LU_ROLE_STAGE);
}

/* Whether each job names its own machines, in its own order. */
static inline gboolean lu_table_has_routes(const LuTable *table)
{
    return lu_table_lists_operations(table) || lu_table_has_role(table, LU_ROLE_ROUTE);
}

/* Whether a job's row passes the filter or, without one, is not cancelled. */
gboolean lu_table_row_counts(const LuTable *table, guint row);

/* Sets an error that starts with the cell's name, notes the fault, and returns FALSE. */
gboolean lu_table_refuse(const LuTable *table, guint row, guint column, LuTableQuestion question,
                         LuTableFault *fault, GError **error, const char *cause);

G_DEFINE_AUTOPTR_CLEANUP_FUNC(LuTable, lu_table_free)
