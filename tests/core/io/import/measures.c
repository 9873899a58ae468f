/* Quantities, units and dates as headings and cells give them. */
#include <locale.h>

#include "tests/core/io/reading.h"

#define TWO_JOBS "Cut,Weld | A 12 7 | B 10 13"
#define CLOCK "--start 2027-01-04T08:00 --unit min"
#define TWO_DATED "Cut [min] | A 1 due=2027-01-05 | B 1 due=2027-01-16"

static const Reading quantities[] = {
    {"batches", "Job,Qty,Oven (h/batch)\nA,100,2\n", .expected = "Oven [h] | A 2",
     .notice = "taken as one batch"},
    {"in-words", "Job,Qty,Cut per piece (min),Weld min per unit\nA,2,6,3.5\n",
     .expected = "Cut,Weld [min] | A 12 7"},
    {"german", "Auftrag;Menge;Cut (min/Stk);Weld [Sek./Stück]\nA;2;6;210\n",
     .expected = "Cut,Weld [s] | A 720 420"},
    {"korean", "작업,수량,Cut(분/개),Weld(분/EA)\nA,2,6,3.5\n",
     .expected = "Cut,Weld [min] | A 12 7"},
    {"per-hundred", "Job,Qty,Cut (min/100 pcs)\nA,50,24\n", .expected = "Cut [min] | A 12"},
    {"per-batch", "Job,Qty,Cut (min/pc),Oven (h/batch)\nA,2,6,1.5\n",
     .expected = "Cut,Oven [min] | A 12 90", .flags = "--multiply-by-quantity"},
    {"unmarked-stays", "Job,Qty,Cut (min/pc),Oven (min)\nA,2,6,30\n",
     .expected = "Cut,Oven [min] | A 12 30"},
    {"overruled", "Job,Qty,Cut (min/pc)\nA,2,6\n", .expected = "Cut [min] | A 6",
     .flags = "--times-per-job"},
    {"no-quantity", "Job,Cut (min/pc)\nA,6\n", .expected = "Cut [min] | A 6",
     .notice = "no column gives a quantity"},
    {"unknown-quantity", "Job,Howmany,Cut (min/pc)\nA,2,6\n",
     .expected = "!'Howmany=quantity|detail'"},
    {"two-quantities", "Job,Order qty,Open qty,Cut (min/pc)\nA,5,2,6\n",
     .expected = "!'Order qty=quantity|detail' --column 'Open qty=quantity|detail'"},
    {"two-quantities-unused", "Job,Order qty,Open qty,Cut\nA,5,2,6\n", .expected = "Cut | A 6"},
    {"cycle-time", "Job,Qty,Cycle time (s)\nA,5,6\n",
     .expected = "!--multiply-by-quantity; if not, --times-per-job"},
    {"not-rounded-first", "Job,Qty,Cut (s/pc)\nA,3600,1\n", .expected = "Cut [h] | A 1",
     .flags = "--unit h"},
    {"set-ups", "Job,Qty,Cut setup,Cut run (min/pc),Weld setup,Weld run (min/pc)\nA,2,2,5,,3.5\n",
     .expected = "Cut,Weld [min] | A 12 7"},
    {"two-rows",
     "Job,Qty,Cut,,Weld,\n,,Setup (min),Run (min/pc),Setup (min),Run (min/pc)\nA,2,2,5,1,3\n",
     .expected = "Cut,Weld [min] | A 12 7"},
    {"set-up-of-nothing", "Job,Setup,Cut,Weld\nA,5,12,7\n", .expected = "!B “Setup” (a time?)"},
    {"base-quantity",
     "Order,Qty,Work center,Base quantity,Time\nA,50,Cut,100,24\nA,50,Weld,10,1.4\n",
     .expected = "Cut,Weld | A 12 7"},
    {"skips", "Job,Cut,Weld\nA,12,\nB,-,13\n", .expected = "Cut,Weld | A 12 - | B - 13",
     .flags = "--blanks-skip", .notice = "2 blank times skip"},
};

static const Reading units[] = {
    {"mm-ss", "Job,Cut [mm:ss],Weld mm:ss\nA,90:30,0:45\n",
     .expected = "Cut,Weld [min] | A 90.5 0.75"},
    {"mm-ss-in-seconds", "Job,Cut (분:초)\nA,1:30\n", .expected = "Cut [s] | A 90",
     .flags = "--unit s"},
    {"mm-ss-with-hours", "Job,Cut (min:sec)\nA,25:30:00\n", .expected = "!Cell B2"},
    {"h-mm-ss", "Job,Cut (h:mm:ss)\nA,1:30:30\n", .expected = "Cut [min] | A 90.5"},
    {"column-each", "Job,Cut,Unit,Weld,Unit\nA,12,min,0.5,h\n",
     .expected = "Cut,Weld [min] | A 12 30"},
    {"column-for-set-up", "Job,Machine,Setup,UoM,Run,UoM\nA,Cut,0.5,HR,120,SEC\nA,Weld,0,,7,MIN\n",
     .expected = "Cut,Weld [min] | A 32 7"},
    {"column-without-heading-word", "Job,Machine,Time,Foo\nA,Cut,2,hours\nA,Weld,7,minutes\n",
     .expected = "Cut,Weld [min] | A 120 7"},
    {"unknown-in-column", "Job,Machine,Time,Unit\nA,Cut,2,H\nA,Weld,7,SHIFT\n",
     .expected = "!Cell D3"},
    {"unit-of-quantity", "Job,Qty,Unit,Cut,Weld\nA,2,PCS,12,7\nB,3,KG,10,13\n",
     .expected = TWO_JOBS},
    {"in-cells", "Job,Qty,Cut\nA,2,6 min/pc\n", .expected = "Cut [min] | A 12"},
    {"elapsed", "Job,Cut,Weld\nA,\"1 day, 2:00:00\",PT7M30S\n",
     .expected = "Cut,Weld [min] | A 1560 7.5"},
};

static const Reading dates[] = {
    {"month-and-day-as-digits", "Job,Cut,Due\nA,1,0105\n", .expected = "!“0105” is not a date",
     .flags = CLOCK},
    {"year-first", "Job,Cut,Due\nA,1,27/01/05\nB,1,27/01/16\n", .expected = TWO_DATED,
     .flags = CLOCK},
    {"year-last", "Job,Cut,Due\nA,1,05.01.27\nB,1,16.01.27\n", .expected = TWO_DATED,
     .flags = CLOCK},
    {"korean-short", "Job,Cut,Due\nA,1,27년 1월 5일\nB,1,27년 1월 16일\n", .expected = TWO_DATED,
     .flags = CLOCK},
    {"six-digits-day-first", "Job,Cut,Due\nA,1,050127\nB,1,160127\n", .expected = TWO_DATED,
     .flags = CLOCK},
    {"month-name-first", "Job,Cut,Due\nA,1,Jan 5\nB,1,Jan 16th\n", .expected = TWO_DATED,
     .flags = CLOCK},
    {"german-month", "Job,Cut,Due\nA,1,5. Jan.\nB,1,16. Jan.\n", .expected = TWO_DATED,
     .flags = CLOCK},
    {"korean-no-year", "Job,Cut,Due\nA,1,1월 5일\nB,1,1월 16일 (토)\n", .expected = TWO_DATED,
     .flags = CLOCK},
    {"slashes-no-year", "Job,Cut,Due\nA,1,1/5\nB,1,1/16\n", .expected = TWO_DATED, .flags = CLOCK},
    {"dots-no-year", "Job,Cut,Due\nA,1,05.01.\nB,1,16.01.\n", .expected = TWO_DATED,
     .flags = CLOCK},
    {"year-either-way", "Job,Cut,Due\nA,1,26.12.27\n", .expected = "Cut [min] | A 1 due=2026-12-27",
     .flags = CLOCK, .notice = "year first"},
    {"year-unclear", "Job,Cut,Due\nA,1,28.01.26\n", .expected = "!--date-order ymd",
     .flags = CLOCK},
    {"year-chosen", "Job,Cut,Due\nA,1,28.01.26\n", .expected = "Cut [min] | A 1 due=2028-01-26",
     .flags = CLOCK " --date-order ymd"},
    {"last-year", "Job,Cut,Due\nA,1,28-Dec\n", .expected = "Cut [min] | A 1 due=2026-12-28",
     .flags = CLOCK, .notice = "has no year"},
    {"no-year-unclear", "Job,Cut,Due\nA,1,1/5\n", .expected = "!--date-order", .flags = CLOCK},
    {"no-year-no-start", "Job,Cut,Due\nA,1,5-Jan\n", .expected = "!--start"},
    {"long-working-time", "Job,Cut,Due\nA,1,123456\n", .expected = "Cut [min] | A 1 due=123456",
     .flags = CLOCK},
    {"placeholders",
     "Job,Cut,Due\nA,1,0000-00-00\nB,1,9999-12-31\nC,1,01.01.1900\nD,1,0\nE,1,2027-01-05\n",
     .expected = "Cut [min] | A 1 | B 1 | C 1 | D 1 | E 1 due=2027-01-05", .flags = CLOCK,
     .notice = "stands for no date"},
    {"due-at-once", "Job,Cut,Due\nA,1,0\nB,1,5\n", .expected = "Cut [min] | A 1 due=0 | B 1 due=5",
     .flags = CLOCK},
    {"weeks", "Job,Cut,Due\nA,1,KW 4\n", .expected = "!Cell C2: “KW 4” is the number of a week",
     .flags = CLOCK},
    {"weeks-without-clock", "Job,Cut,Delivery week\nA,1,4\n", .expected = "!--week-day"},
    {"weeks-answered", "Job,Cut,Due week\nA,1,4\nB,1,2027-W05\nC,1,52\nD,1,202706\n",
     .expected = "Cut [min] | A 1 due=2027-01-29 | B 1 due=2027-02-05 | C 1 due=2026-12-25 | D 1 "
                 "due=2027-02-12",
     .flags = CLOCK " --week-day fri"},
    {"no-such-week", "Job,Cut,Due\nA,1,2027-W53\n", .expected = "!no such week",
     .flags = CLOCK " --week-day fri"},
};

int main(int argc, char **argv)
{
    setlocale(LC_ALL, "");
    g_test_init(&argc, &argv, NULL);
    ADD_READINGS("/measures/quantities", quantities);
    ADD_READINGS("/measures/units", units);
    ADD_READINGS("/measures/dates", dates);
    return g_test_run();
}
