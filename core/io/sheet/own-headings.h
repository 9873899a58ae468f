/* The headings of the job lists that Lineup writes, which are the same in every language:
 *
 *   #, Job, <machines>, [Due, Release, Weight, Family, Pinned, After], Ends, [Late by],
 *   <Start on, Finish on each stage>, [Plan starts],
 *   <Machine for each stage of several>, <Operator for each stage that has any>,
 *   <Fixed at each stage where some job is>, <details>
 *
 * The "Start on" headings repeat the stages' names, so the reader knows the machines by their
 * place even when one is called "Due" or "Total". A machine in a stage of another name is headed
 * "Turn: Lathe 1", and a stage that repeats the machines of an earlier one is a return to it. */
#pragma once

#include <glib.h>

#define LU_HEADING_POSITION "#"
#define LU_HEADING_JOB "Job"
#define LU_HEADING_DUE "Due"
#define LU_HEADING_RELEASE "Release"
#define LU_HEADING_WEIGHT "Weight"
#define LU_HEADING_FAMILY "Family"
#define LU_HEADING_PINNED "Pinned"
#define LU_HEADING_AFTER "After"
#define LU_HEADING_ENDS "Ends"
#define LU_HEADING_LATE "Late by"
#define LU_HEADING_START_ON "Start on "
#define LU_HEADING_FINISH_ON "Finish on "
#define LU_HEADING_PLAN_START "Plan starts"
#define LU_HEADING_MACHINE_FOR "Machine for "
#define LU_HEADING_OPERATOR_FOR "Operator for "
#define LU_HEADING_FIXED_AT "Fixed at "
#define LU_HEADING_IN_STAGE ": "
#define LU_HEADING_DETAIL " (detail)"

#define LU_OWN_CSV_START LU_HEADING_POSITION "," LU_HEADING_JOB ","

/* For a machine that cannot do a job. A hyphen would need a formula's guard. */
#define LU_NO_TIME_TEXT "–"

/* Whether a detail under this heading needs LU_HEADING_DETAIL after it to be read back as one. */
gboolean lu_heading_misleads(const char *heading);
