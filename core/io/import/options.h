/* What the user can overrule in the reading of a table, and what the reader may have to ask. */
#pragma once

#include "core/model/date-text.h"

typedef enum {
    LU_ROLE_IGNORE,
    LU_ROLE_JOB,  /* the job's name */
    LU_ROLE_TIME, /* one machine's times or, with a row per operation, the operation's */
    LU_ROLE_DUE,
    LU_ROLE_RELEASE,
    LU_ROLE_WEIGHT,
    LU_ROLE_FAMILY,
    LU_ROLE_PINNED,
    LU_ROLE_QUANTITY,
    LU_ROLE_MACHINE, /* with a row per operation: the machine's name */
    LU_ROLE_STEP,    /* with a row per operation: its number on the route */
} LuRole;

#define LU_ROLE_COUNT (LU_ROLE_STEP + 1)

typedef enum { LU_JOBS_AUTO, LU_JOBS_DOWN, LU_JOBS_ACROSS } LuJobDirection;

typedef struct {
    char *column; /* its heading or its letter; with jobs across, the row's heading or number */
    LuRole role;
} LuRoleChoice;

typedef struct {
    guint row; /* from 1; with jobs across, the column */
    gboolean is_job;
} LuRowChoice;

/* What a due date such as 46391 is in a plan with a clock. */
typedef enum { LU_SERIALS_UNKNOWN, LU_SERIALS_ARE_DATES, LU_SERIALS_ARE_TIMES } LuSerials;

#define LU_HEADER_NONE G_MAXUINT

/* All zero works everything out from the file. The strings and arrays are owned. */
typedef struct {
    char *encoding; /* an iconv name */
    char separator;
    char *sheet; /* its name, or its number from 1 */

    LuJobDirection direction;
    guint header_row; /* from 1, or LU_HEADER_NONE; with jobs across, the column of headings */
    guint last_row;   /* from 1; with jobs across, the last column */
    GArray *roles;    /* LuRoleChoice; nullable */
    GArray *rows;     /* LuRowChoice; nullable */

    char decimal_mark; /* '.' or ',' */
    LuDateOrder date_order;
    LuSerials serials;
    gboolean blanks_as_zero;
    gboolean multiply_by_quantity;

    LuUnit unit;
    gboolean has_start;
    LuWallTime start;
} LuTableOptions;

/* The option that would lift a refusal. */
typedef enum {
    LU_ASK_NOTHING,
    LU_ASK_ENCODING,
    LU_ASK_SHEET,
    LU_ASK_ROLES,
    LU_ASK_ROWS,
    LU_ASK_BLANKS,
    LU_ASK_DECIMAL_MARK,
    LU_ASK_DATE_ORDER,
    LU_ASK_SERIALS,
    LU_ASK_UNIT,
    LU_ASK_START,
    LU_ASK_QUANTITY, /* an offer; nothing is refused for it */
} LuTableQuestion;

#define LU_ASK_COUNT (LU_ASK_QUANTITY + 1)

/* What a refusal is about. */
typedef struct {
    LuTableQuestion question;
    gboolean has_cell;
    guint row, column; /* in the table's grid */
} LuTableFault;

/* Replaces any earlier choice for the same `column`. */
void lu_table_options_set_role(LuTableOptions *options, const char *column, LuRole role);
/* Of two choices for a row, the later counts. */
void lu_table_options_set_row(LuTableOptions *options, guint row, gboolean is_job);
LuTableOptions lu_table_options_copy(const LuTableOptions *options);
void lu_table_options_clear(LuTableOptions *options);

/* A refusal with the sentence `way_out`, which is nullable, after it. */
char *lu_add_way_out(const char *refusal, const char *way_out);

/* "job", "time", "due" and so on, as in flags. */
gboolean lu_role_from_code(const char *code, LuRole *role);

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(LuTableOptions, lu_table_options_clear)
