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
    LU_ROLE_ROUTE,   /* the names of the machines' columns, in the job's order */
    LU_ROLE_FIXED,   /* a machine that the job is fixed to */
    LU_ROLE_AFTER,   /* the jobs that must be complete first */
    LU_ROLE_INTO,    /* the jobs that wait for this one */
    LU_ROLE_BATCH,   /* the pieces in a batch */
    LU_ROLE_STATUS,  /* some of its words mean that the job is finished */
    LU_ROLE_MADE,    /* the pieces that are done */
} LuRole;

#define LU_ROLE_COUNT (LU_ROLE_MADE + 1)

/* Whether a job keeps the column's text. */
static inline gboolean lu_role_is_detail(LuRole role)
{
    return role == LU_ROLE_DETAIL || role == LU_ROLE_QUANTITY || role >= LU_ROLE_INTO;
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

typedef enum { LU_ROW_IS_UNKNOWN, LU_ROW_IS_JOB, LU_ROW_IS_OPERATION } LuRowIs;

/* Where one table is, and what is in it. */
typedef struct {
    char *sheet; /* its name, or its number from 1 */
    LuJobDirection direction;
    LuRowIs row_is;
    char *where;      /* "Status=Open|Released": the rows that count; nullable */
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
typedef enum {
    LU_TIMES_AS_HEADED,
    LU_TIMES_PER_PIECE,
    LU_TIMES_PER_JOB,
    LU_TIMES_PER_BATCH
} LuTimesPer;

/* What 45 is in 45:00. */
typedef enum { LU_COLONS_UNKNOWN, LU_COLONS_HOURS, LU_COLONS_MINUTES } LuColons;

/* For a job's rows that could be one operation or several. */
typedef enum { LU_REPEATS_UNKNOWN, LU_REPEATS_ONCE, LU_REPEATS_ADD } LuRepeats;

/* For a job whose rows differ in their due dates. */
typedef enum { LU_DUES_UNKNOWN, LU_DUES_FIRST, LU_DUES_LAST } LuDues;

typedef enum { LU_YEAR_UNKNOWN, LU_YEAR_FIRST, LU_YEAR_LAST } LuYearPlace;

/* All zero works everything out from the file. The strings and arrays are owned. */
typedef struct {
    char *encoding; /* an iconv name */
    char separator;
    LuLayoutOptions layouts[LU_LIST_COUNT];

    gboolean no_routings; /* the list stands alone, whatever the other sheets hold */
    char *routings_path;  /* another file that holds them */
    char *join;           /* the list's column that names each job's routing */
    char *routing_join;   /* and the routings' column that has those names */
    gboolean skip_unrouted;
    gboolean rows_unordered; /* the order of a job's operations is not its route */
    gboolean mixed_routes;   /* the routes in a row per job may disagree */
    gboolean confirms;       /* the user is shown the guesses, so they stand */

    char decimal_mark; /* '.' or ',' */
    LuDateOrder date_order;
    LuYearPlace year_place; /* in 27.01.05 */
    LuSerials serials;
    LuMidnights midnights;
    guint week_day; /* that a week's number stands for, from 1 for Monday */
    LuBlanks blanks;
    LuTimesPer times_per;
    LuColons colons;
    LuRepeats repeats;
    LuDues dues;

    LuUnit unit;
    gboolean unit_is_chosen; /* for this table, and not just the plan's */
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
    LU_ASK_UNIT,
    LU_ASK_START,

    /* From here on, nothing is wrong with the file: it has two readings. */
    LU_ASK_BLANKS,
    LU_ASK_COLUMNS, /* are the guesses right? */
    LU_ASK_ROUTES,  /* may they disagree? */
    LU_ASK_COLONS,
    LU_ASK_REPEATS,
    LU_ASK_DUES,
    LU_ASK_ROW, /* is it a job? */
    LU_ASK_HIDDEN_ROWS,
    LU_ASK_MIDNIGHTS,
    LU_ASK_DECIMAL_MARK,
    LU_ASK_DATE_ORDER,
    LU_ASK_YEAR_PLACE,
    LU_ASK_SERIALS,
    LU_ASK_WEEK_DAY,
    LU_ASK_QUANTITY,
    LU_ASK_BATCHES,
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
