/* The headings of the job lists that Lineup writes, which are the same in every language:
 *
 *   #, Job, <machines>, [Due, Release, Weight, Family, Pinned], Ends, [Late by],
 *   <Start on, Finish on each machine>, [Plan starts]
 *
 * The "Start on" headings repeat the machines' names, so the reader knows the machines by their
 * place even when one is called "Due" or "Total". */
#pragma once

#define LU_HEADING_POSITION "#"
#define LU_HEADING_JOB "Job"
#define LU_HEADING_DUE "Due"
#define LU_HEADING_RELEASE "Release"
#define LU_HEADING_WEIGHT "Weight"
#define LU_HEADING_FAMILY "Family"
#define LU_HEADING_PINNED "Pinned"
#define LU_HEADING_ENDS "Ends"
#define LU_HEADING_LATE "Late by"
#define LU_HEADING_START_ON "Start on "
#define LU_HEADING_FINISH_ON "Finish on "
#define LU_HEADING_PLAN_START "Plan starts"
