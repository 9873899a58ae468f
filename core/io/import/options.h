/* What the user can overrule in the reading of a table, and what the reader may have to ask. */
#pragma once

#include "core/model/date-text.h"

typedef enum {
    LU_ROLE_IGNORE,
    LU_ROLE_DETAIL, /* text that is kept with the job */
    LU_ROLE_JOB,    /* the job's name; in routings, the part's */
    LU_ROLE_TIME,   /* one machine's times or, with a row per operation, the operation's */
    LU_ROLE_SETUP,  /* added to a time, whatever the quantity */
    LU_ROLE_QUANTITY,
    LU_ROLE_DUE,
    LU_ROLE_RELEASE,
    LU_ROLE_WEIGHT,
    LU_ROLE_FAMILY,
    LU_ROLE_PINNED,
    LU_ROLE_MACHINE, /* with a row per operation: the machine's name */
    LU_ROLE_STEP,    /* its number on the route */
    LU_ROLE_STAGE,   /* the name of the machine's stage */
    LU_ROLE_UNIT,    /* of the times before it */
    LU_ROLE_BASE,    /* the number of pieces that the row's times are for */
    LU_ROLE_FIXED,   /* a machine that the job is fixed to */
    LU_ROLE_AFTER,   /* the jobs that must be complete first */
    LU_ROLE_STATUS,  /* some of its words mean that the job is finished */
    LU_ROLE_MADE,    /* the pieces that are done */
} LuRole;

#define LU_ROLE_COUNT (LU_ROLE_MADE + 1)

/* Whether a job keeps the column's text. */
static inline gboolean lu_role_is_detail(LuRole role)
{
    return role == LU_ROLE_DETAIL || role == LU_ROLE_QUANTITY || role == LU_ROLE_STATUS ||
           role == LU_ROLE_MADE;
}

typedef enum { LU_JOBS_AUTO, LU_JOBS_DOWN, LU_JOBS_ACROSS } LuJobDirection;

typedef struct {
    char *column; /* its heading or its letter; with jobs across, the row's heading or number */
    LuRole role;
    gboolean if_present; /* made for an earlier file, so the column may be gone */
} LuRoleChoice;

typedef struct {
    guint row; /* from 1; with jobs across, the column */
    gboolean is_job;
} LuRowChoice;

#define LU_HEADER_NONE G_MAXUINT

typedef enum { LU_HIDDEN_UNKNOWN, LU_HIDDEN_SKIP, LU_HIDDEN_KEEP } LuHiddenRows;

/* Where one table is, and what is in it. */
typedef struct {
    char *sheet; /* its name, or its number from 1 */
    LuJobDirection direction;
    guint header_row; /* from 1, or LU_HEADER_NONE; with jobs across, the column of headings */
    guint last_row;   /* from 1; with jobs across, the last column */
    LuHiddenRows hidden_rows;
    GArray *roles; /* LuRoleChoice; nullable */
    GArray *rows;  /* LuRowChoice; nullable */
} LuLayoutOptions;

/* A list of jobs may take its times from a second table. */
typedef enum { LU_LIST_JOBS, LU_LIST_ROUTINGS, LU_LIST_COUNT } LuList;

/* What a due date such as 46391 is in a plan with a clock. */
typedef enum { LU_SERIALS_UNKNOWN, LU_SERIALS_ARE_DATES, LU_SERIALS_ARE_TIMES } LuSerials;

/* What the time 00:00 in a due date is. */
typedef enum { LU_MIDNIGHTS_UNKNOWN, LU_MIDNIGHTS_ARE_DAYS, LU_MIDNIGHTS_ARE_TIMES } LuMidnights;

typedef enum { LU_BLANKS_UNKNOWN, LU_BLANKS_SKIP, LU_BLANKS_ARE_ZERO } LuBlanks;

/* For times whose heading does not say. LU_TIMES_PER_JOB also overrules one that does. */
typedef enum { LU_TIMES_AS_HEADED, LU_TIMES_PER_PIECE, LU_TIMES_PER_JOB } LuTimesPer;

typedef enum { LU_YEAR_UNKNOWN, LU_YEAR_FIRST, LU_YEAR_LAST } LuYearPlace;

/* All zero works everything out from the file. The strings and arrays are owned. */
typedef struct {
    char *encoding; /* an iconv name */
    char separator;
    LuLayoutOptions layouts[LU_LIST_COUNT];

    gboolean no_routings; /* the list stands alone, whatever the other sheets hold */
    char *routings_path;  /* another file that holds them */
    char *join;           /* the list's column that names each job's routing */
    gboolean skip_unrouted;
    gboolean rows_unordered; /* the order of a job's operations is not its route */

    char decimal_mark; /* '.' or ',' */
    LuDateOrder date_order;
    LuYearPlace year_place; /* in 27.01.05 */
    LuSerials serials;
    LuMidnights midnights;
    guint week_day; /* that a week's number stands for, from 1 for Monday */
    LuBlanks blanks;
    LuTimesPer times_per;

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
    LU_ASK_ROUTINGS,
    LU_ASK_JOIN,
    LU_ASK_UNROUTED,
    LU_ASK_ROUTE,
    LU_ASK_UNIT,
    LU_ASK_START,

    /* From here on, nothing is wrong with the file: it has two readings. */
    LU_ASK_BLANKS,
    LU_ASK_COLUMN, /* has it the fault's role, or is it a detail? */
    LU_ASK_ROW,    /* is it a job? */
    LU_ASK_HIDDEN_ROWS,
    LU_ASK_MIDNIGHTS,
    LU_ASK_DECIMAL_MARK,
    LU_ASK_DATE_ORDER,
    LU_ASK_YEAR_PLACE,
    LU_ASK_SERIALS,
    LU_ASK_WEEK_DAY,
    LU_ASK_QUANTITY,
    LU_ASK_CONFLICTS, /* no refusal: the plan keeps its side of them */
} LuTableQuestion;

#define LU_ASK_COUNT (LU_ASK_CONFLICTS + 1)

/* What a refusal is about. */
typedef struct {
    LuTableQuestion question;
    LuList list;
    gboolean has_cell;
    guint row, column;            /* in the table's grid */
    LuText row_name, column_name; /* as the spreadsheet calls them */
    LuRole role;                  /* for LU_ASK_COLUMN */
    gboolean is_hidden;           /* the column is, so that it is to be left out rather than kept */
} LuTableFault;

/* Replaces any earlier choice for the same column. */
void lu_layout_options_set_role(LuLayoutOptions *options, const char *column, LuRole role,
                                gboolean if_present);
/* Of two choices for a row, the later counts. */
void lu_layout_options_set_row(LuLayoutOptions *options, guint row, gboolean is_job);
void lu_layout_options_clear(LuLayoutOptions *options);

LuTableOptions lu_table_options_copy(const LuTableOptions *options);
void lu_table_options_clear(LuTableOptions *options);

/* A refusal with the sentence `way_out`, which is nullable, after it. */
char *lu_add_way_out(const char *refusal, const char *way_out);

/* "job", "time", "due" and so on, as in flags. */
const char *lu_role_to_code(LuRole role);
gboolean lu_role_from_code(const char *code, LuRole *role);

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(LuTableOptions, lu_table_options_clear)
