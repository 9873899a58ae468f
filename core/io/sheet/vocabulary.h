/* The words themselves, as lu_word_key() spells them, each between two bars. */
#pragma once

#include "core/model/time.h"

typedef enum {
    LU_WORD_NONE,
    LU_WORD_JOB,    /* "Job" */
    LU_WORD_ORDER,  /* "Work order", "ID": names the job unless it only counts the rows */
    LU_WORD_PART,   /* "Part name", "Description" */
    LU_WORD_NUMBER, /* "No.", "#" */
    LU_WORD_DUE,
    LU_WORD_RELEASE,
    LU_WORD_WEIGHT,
    LU_WORD_PRIORITY,
    LU_WORD_FAMILY,
    LU_WORD_PINNED,
    LU_WORD_QUANTITY,
    LU_WORD_MACHINE, /* "Work centre" */
    LU_WORD_STEP,    /* "Operation" */
    LU_WORD_TIME,    /* "Duration" */
    LU_WORD_DATE,
    LU_WORD_SETUP,
    LU_WORD_TOTAL,
    LU_WORD_START,
    LU_WORD_FINISH, /* a result next to a start, and otherwise a stage of the line */
    LU_WORD_RESULT, /* "Tardiness" */
    LU_WORD_OTHER,  /* "Customer", "Price" */
    LU_WORD_STAGE,  /* "Weld", "Station 2" */

    /* These label rows rather than columns. */
    LU_WORD_STATISTIC, /* "Average" */
    LU_WORD_FOOTER,    /* "Printed by" */

    /* These only qualify a heading. */
    LU_WORD_UNIT,    /* "UoM" */
    LU_WORD_WEEK,    /* "KW" */
    LU_WORD_COLOUR,  /* the family, where no column is headed so */
    LU_WORD_PIECE,   /* after "per" */
    LU_WORD_BATCH,   /* after "per" */
    LU_WORD_MEASURE, /* "Price", "kg": no machine, whatever else the heading says */

    LU_WORD_STATUS,   /* "State" */
    LU_WORD_FINISHED, /* "Done": as a status, and in "Qty done" */
    LU_WORD_CANCELLED,
    LU_WORD_AFTER,      /* "Predecessor" */
    LU_WORD_INTO,       /* "Goes into" */
    LU_WORD_COMPONENT,  /* "Material": an operation's row may be repeated for each */
    LU_WORD_BATCH_SIZE, /* "Lot size" */
    LU_WORD_YES,
    LU_WORD_NO,
} LuWord;

/* Days can head a column, but are no unit of a plan: a working day has no fixed length. */
#define LU_UNIT_DAY ((LuUnit)(LU_UNIT_HOUR + 1))

typedef struct {
    const char *whole; /* the entire heading */
    const char *words; /* any word of it; nullable */
    const char *parts; /* anywhere in it, for compounds and scripts without spaces; nullable */
} LuVocabulary;

const LuVocabulary *lu_vocabulary(LuWord word);
const char *lu_unit_vocabulary(LuUnit unit);
