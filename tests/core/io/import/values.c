/* Numbers, durations and dates in the conventions of many countries. */
#include <locale.h>

#include "tests/core/io/reading.h"

#define CLOCK "--start 2027-01-04T08:00 --unit min"

static const Reading numbers[] = {
    {"comma-file", "Job,Cut\nA,\"1,200\"\n", .expected = "Cut | A 1200",
     .notice = "mark thousands"},
    {"semicolon-file", "Job;Cut\nA;1,200\n", .expected = "Cut | A 1.2", .notice = "mark decimals"},
    {"tab-file", "Job\tCut\nA\t1,200\n",
     .expected = "!Cell B2: In “1,200”, the “,” could mark thousands or decimals. Settle it with "
                 "--decimal"},
    {"answered", "Job\tCut\nA\t1,200\n", .expected = "Cut | A 1.2", .flags = "--decimal comma"},
    {"others-before-separator", "Job;Cut\nA;1,200\nB;2.5\n", .expected = "Cut | A 1200 | B 2.5"},
    {"others-in-comma-file", "Job,Cut\nA,\"1,200\"\nB,\"2,5\"\n",
     .expected = "Cut | A 1.2 | B 2.5"},
    {"unused-column-settles", "Job\tCut\tPrice\nA\t1,200\t3,50\n", .expected = "Cut | A 1.2"},
    {"point-for-thousands", "Job;Cut\nA;1.200\nB;2,5\n", .expected = "Cut | A 1200 | B 2.5"},
    {"point-in-semicolon-file", "Job;Cut\nA;6.667\n",
     .expected = "!could mark thousands or decimals"},
    {"point-in-tab-file", "Job\tCut\nA\t6.667\n", .expected = "Cut | A 6.667"},
    {"both-marks", "Job;Cut\nA;1,200\nB;2,5\nC;3.5\n", .expected = "!Cell B2"},
    {"grouped", "Job;Cut\nA;1.234,5\nB;1 200\nC;1'200\nD;1 200,5\n",
     .expected = "Cut | A 1234.5 | B 1200 | C 1200 | D 1200.5"},
    {"against-the-choice", "Job;Cut\nA;12,5\n", .expected = "!Cell B2", .flags = "--decimal point"},
    {"other-spellings", "Job,Cut\nA,1.2E+02\nB,+5\nC,.5\nD,１２\nE,'7\nF,3.\n",
     .expected = "Cut | A 120 | B 5 | C 0.5 | D 12 | E 7 | F 3"},
    {"rounded", "Job,Cut\nA,1.23456\n", .expected = "Cut | A 1.235",
     .notice = "rounded to 0.001: “1.23456” in B2"},
    {"negative", "Job,Cut\nA,-3\n", .expected = "!Cell B2: “-3” is negative"},
    {"negative-due", "Job,Cut,Due\nA,3,-5\n", .expected = "Cut | A 3 due=-5"},
    {"too-large", "Job,Cut\nA,1e10\n", .expected = "!Cell B2: Times are limited"},
    {"not-finite", "Job,Cut\nA,inf\nB,2\n", .expected = "!Cell B2"},
    {"two-values", "Job,Cut\nA,12/15\nB,2\n", .expected = "!Cell B2"},
    {"percent", "Job,Cut\nA,12%\nB,2\n", .expected = "!Cell B2"},
    {"error", "Job,Cut\nA,#DIV/0!\n",
     .expected = "!Cell B2: It holds the spreadsheet error #DIV/0!"},
    {"dash", "Job,Cut,Weld\nA,12,-\n",
     .expected = "!Cell C2: The time is blank. If the job skips that stage, add --blanks-skip"},
    {"blanks-as-zero", "Job,Cut,Weld\nA,12,-\nB,,13\n", .expected = "Cut,Weld | A 12 0 | B 0 13",
     .flags = "--blanks-as-zero", .notice = "2 blank times"},
    {"text-is-never-zero", "Job,Cut,Weld\nA,12,tbd\nB,1,13\n", .expected = "!Cell C2",
     .flags = "--blanks-as-zero"},
    {"unreadable-due", "Job,Cut,Due\nA,3,asap\nB,3,5\n", .expected = "!Cell C2"},
    {"number-turned-date", "Job,Cut\nA,12.05.2027\nB,2\n", .expected = "!is a date, not a time"},
};

static const Reading units[] = {
    {"in-headings", "Job,Cut (min),Weld [min],Due\nA,12,7,32\n",
     .expected = "Cut,Weld [min] | A 12 7 due=32"},
    {"without-brackets", "Job,cut_hours,Weld in h\nA,12,7\n", .expected = "cut,Weld [h] | A 12 7"},
    {"korean", "작업,절단(분),용접 시간\nA,12,7\n", .expected = "절단,용접 시간 [min] | A 12 7"},
    {"mixed", "Job,Cut (min),Oven (h)\nA,12,1.5\n", .expected = "Cut,Oven [min] | A 12 90"},
    {"mixed-and-bare", "Job,Cut (min),Oven (h),Due\nA,12,1.5,3\n", .expected = "!--unit"},
    {"into-the-plans", "Job,Cut (min)\nA,80\n", .expected = "Cut [h] | A 1:20",
     .flags = "--unit h"},
    {"days", "Job,Cut (min),Due (days)\nA,12,3\n", .expected = "!no fixed length"},
    {"durations", "Job,Cut,Weld\nA,1:30,1h30\nB,45 min,0:00:30\n",
     .expected = "Cut,Weld [min] | A 90 90 | B 45 0.5"},
    {"durations-in-hours", "Job,Cut,Weld\nA,1:20,1h30\n", .expected = "Cut,Weld [h] | A 1:20 1.5",
     .flags = "--unit h"},
    {"durations-and-numbers", "Job,Cut,Weld\nA,1:30,20\n", .expected = "!--unit"},
    {"durations-multiplied", "Job,Qty,Cut\nA,3,0:20\n", .expected = "Cut [h] | A 1",
     .flags = "--unit h --multiply-by-quantity"},
    {"no-such-duration", "Job,Cut\nA,1:75\nB,1:30\n", .expected = "!Cell B2"},
};

static const Reading dates[] = {
    {"forms",
     "Job,Cut,Due\nA,1,2027-01-04\nB,1,4.1.2027\nC,1,2027년 1월 "
     "4일\nD,1,2027-01-04T14:00\nE,1,20270104\nF,1,90\n",
     .expected = "Cut [min] | A 1 due=2027-01-04 | B 1 due=2027-01-04 | C 1 due=2027-01-04 | D 1 "
                 "due=2027-01-04 14:00 | E 1 due=2027-01-04 | F 1 due=90",
     .flags = CLOCK},
    {"no-clock", "Job,Cut,Due\nA,1,2027-01-04\n",
     .expected = "!Cell C2: “2027-01-04” is a date, so the plan needs a start and a unit of time. "
                 "Give them as in --start"},
    {"no-unit", "Job,Cut,Due\nA,1,2027-01-04\n", .expected = "!--unit",
     .flags = "--start 2027-01-04T08:00"},
    {"ambiguous", "Job,Cut,Due\nA,1,1/4/2027\nB,1,2/4/2027\n", .expected = "!--date-order",
     .flags = CLOCK},
    {"answered", "Job,Cut,Due\nA,1,1/4/2027\n", .expected = "Cut [min] | A 1 due=2027-04-01",
     .flags = "--start 2027-01-04 --unit min --date-order dmy"},
    {"day-first", "Job,Cut,Due\nA,1,1/4/2027\nB,1,13/4/2027\n",
     .expected = "Cut [min] | A 1 due=2027-04-01 | B 1 due=2027-04-13", .flags = CLOCK},
    {"month-first", "Job,Cut,Due\nA,1,1/4/2027 2:00 PM\nB,1,1/13/2027\n",
     .expected = "Cut [min] | A 1 due=2027-01-04 14:00 | B 1 due=2027-01-13", .flags = CLOCK},
    {"same-either-way", "Job,Cut,Due\nA,1,4/4/2027\n", .expected = "Cut [min] | A 1 due=2027-04-04",
     .flags = CLOCK},
    {"another-column-settles", "Job,Cut,Due,Order date\nA,1,1/4/2027,12/28/2026\n",
     .expected = "Cut [min] | A 1 due=2027-01-04", .flags = CLOCK},
    {"both-orders", "Job,Cut,Due\nA,1,13/1/2027\nB,1,1/13/2027\n", .expected = "!Cell C3",
     .flags = CLOCK},
    {"no-such-day", "Job,Cut,Due\nA,1,2027-02-30\n", .expected = "!Cell C2: There is no such date",
     .flags = CLOCK},
    {"midnights", "Job,Cut,Due\nA,1,2027-01-04 00:00:00\n",
     .expected = "Cut [min] | A 1 due=2027-01-04", .flags = CLOCK, .notice = "whole day"},
    {"one-midnight", "Job,Cut,Due\nA,1,2027-01-04 00:00\nB,1,2027-01-04 10:00\n",
     .expected = "!Cell C2: “2027-01-04 00:00” could mean that whole day", .flags = CLOCK},
    {"midnight-is-a-time", "Job,Cut,Due\nA,1,2027-01-04 00:00\nB,1,2027-01-04 10:00\n",
     .expected = "Cut [min] | A 1 due=2027-01-04 00:00 | B 1 due=2027-01-04 10:00",
     .flags = CLOCK " --midnights times"},
    {"mostly-midnights",
     "Job,Cut,Due\nA,1,1/14/2027 12:00 AM\nB,1,1/15/2027 12:00 AM\nC,1,1/15/2027 10:00:00 AM\n",
     .expected = "Cut [min] | A 1 due=2027-01-14 | B 1 due=2027-01-15 | C 1 due=2027-01-15 10:00",
     .flags = CLOCK},
    {"time-in-its-own-column", "Job,Cut,Due date,Due time\nA,1,2027-01-04,14:00\nB,1,2027-01-05,\n",
     .expected = "Cut [min] | A 1 due=2027-01-04 14:00 | B 1 due=2027-01-05", .flags = CLOCK},
    {"time-of-day-alone", "Job,Cut,Due\nA,1,14:00\n", .expected = "!time of day", .flags = CLOCK},
    {"without-header", "A,1,2027-01-04\nB,2,2027-01-05\n",
     .expected = "M1 [min] | A 1 due=2027-01-04 | B 2 due=2027-01-05", .flags = CLOCK},
    {"serial-numbers", "Job,Cut,Due\nA,1,46391\n", .expected = "Cut | A 1 due=46391",
     .notice = "format the column as dates"},
    {"day-numbers", "Job,Cut,Due\nA,1,46391\n", .expected = "!--day-numbers", .flags = CLOCK},
    {"day-numbers-as-dates", "Job,Cut,Due\nA,1,46391\nB,1,46391.5\n",
     .expected = "Cut [h] | A 1 due=2027-01-04 | B 1 due=2027-01-04 12:00",
     .flags = "--start 2027-01-04 --unit h --day-numbers dates"},
};

static const Reading wrong_flags[] = {
    {"buffer", "Job,Cut\nA,1\n", .expected = "!--buffer takes", .flags = "--buffer -1"},
    {"transport", "Job,Cut\nA,1\n", .expected = "!--transport takes", .flags = "--transport 6"},
    {"instance", "Job,Cut\nA,1\n", .expected = "!--instance takes", .flags = "--instance 0"},
    {"start", "Job,Cut\nA,1\n", .expected = "!--start takes", .flags = "--start 1/4/2027"},
    {"unit", "Job,Cut\nA,1\n", .expected = "!--unit takes", .flags = "--unit days"},
    {"encoding", "Job,Cut\nA,1\n", .expected = "!--encoding takes", .flags = "--encoding nonsense"},
    {"column", "Job,Cut\nA,1\n", .expected = "!--column takes", .flags = "--column Cut=colour"},
    {"rows", "Job,Cut\nA,1\n", .expected = "!--skip-rows takes", .flags = "--skip-rows 5-2"},
};

int main(int argc, char **argv)
{
    setlocale(LC_ALL, "");
    g_test_init(&argc, &argv, NULL);
    ADD_READINGS("/table/numbers", numbers);
    ADD_READINGS("/table/units", units);
    ADD_READINGS("/table/dates", dates);
    ADD_READINGS("/table/wrong_flags", wrong_flags);
    return g_test_run();
}
