/* What a column or a row is, where its heading alone would mislead. */
#include <locale.h>

#include "tests/core/io/reading.h"

#define TWO_JOBS "Cut,Weld | A 12 7 | B 10 13"
#define CLOCK "--start 2027-01-04T08:00 --unit min"

static const Reading machines[] = {
    {"either-or", "Job,Foo,Cut\nA,14 or 11,4\nB,16 or 12,6\n", .expected = "!Cell B2"},
    {"payment-due", "Job,Cut,Payment due,Ship date\nA,12,2027-02-05,2027-01-05\n",
     .expected = "Cut [min] | A 12 due=2027-01-05", .flags = CLOCK},
    {"known-word-in-front",
     "Job,Release coat,Finish turn,Final inspection,Temperature soak,Start "
     "test\nA,1,2,3,4,5\nB,6,7,8,9,1\n",
     .expected = "Release coat,Finish turn,Final inspection,Temperature soak,Start test | A 1 2 3 "
                 "4 5 | B 6 7 8 9 1"},
    {"unknown-word-between", "Job,Cut,Stock removal,Weld\nA,12,5,7\nB,10,6,13\n",
     .expected = "!'Stock removal=time|detail'"},
    {"unknown-word-at-the-edge", "Job,Stock removal,Cut,Weld\nA,5,12,7\nB,6,10,13\n",
     .expected = "!'Stock removal=time|detail'"},
    {"answered", "Job,Stock removal,Cut,Weld\nA,5,12,7\nB,6,10,13\n", .expected = TWO_JOBS,
     .flags = "--column @B=detail", .details = "Stock removal=5 | Stock removal=6"},
    {"wire-drawing", "Job,Wire drawing,Anneal\nA,5,12\nB,6,10\n", .expected = "!Cell B1"},
    {"unit-makes-a-machine", "Job,Colour (min),Cut (min)\nA,5,12\n",
     .expected = "Colour,Cut [min] | A 5 12"},
    {"known-word-between", "Job,Cut,Colour,Weld\nA,12,5,7\nB,10,6,13\n", .expected = "!Cell C1"},
    {"price-between", "Job,Cut,Price each,Weld\nA,12,5,7\nB,10,6,13\n", .expected = TWO_JOBS},
    {"cost-of-a-machine", "Job,Cut,Cut cost,Weld,Weld cost\nA,12,5,7,3\nB,10,6,13,4\n",
     .expected = TWO_JOBS},
    {"schedule-beside-times",
     "Job,Cut,Weld,Start Cut,End Cut,Start Weld,End Weld\nA,12,7,0,12,12,19\nB,10,13,12,22,22,35\n",
     .expected = TWO_JOBS},
    {"codes", "Job,Cut,Weld,Beleg\nA,12,7,8800123\nB,10,13,8800456\n", .expected = TWO_JOBS,
     .details = "Beleg=8800123 | Beleg=8800456"},
    {"two-columns-of-codes", "Job,Foo,Bar,Cut,Weld\nA,450012,770113,12,7\nB,450013,770114,10,13\n",
     .expected = TWO_JOBS},
    {"purchase-order", "Part,Purchase order,Cut,Weld\nA,4501,12,7\nB,4502,10,13\n",
     .expected = TWO_JOBS},
    {"large-round-numbers", "Job,Foo,Cut,Weld\nA,2000,12,7\nB,5000,10,13\n",
     .expected = "?Cut,Weld | A 12 7 | B 10 13"},
    {"slow-machine", "Job,Foo,Bar,Baz\nA,480,12,7\nB,600,10,13\n",
     .expected = "Foo,Bar,Baz | A 480 12 7 | B 600 10 13"},
    {"all-large", "Job,Foo,Bar\nA,12345,23456\nB,34567,45678\n",
     .expected = "Foo,Bar | A 12345 23456 | B 34567 45678"},
    {"apart", "Job,Rack,Customer,Cut,Weld\nA,3,North,12,7\nB,4,South,10,13\n",
     .expected = "!'Rack=time|detail'"},
    {"without-the-unit", "Job,Rack,Cut (min),Weld (min)\nA,3,12,7\nB,4,10,13\n",
     .expected = "?Cut,Weld [min] | A 12 7 | B 10 13"},
    {"text-between", "Job,Cut,Foo,Weld\nA,12,tbd,7\nB,10,later,13\n",
     .expected = "!Cell C1: Lineup is not sure of C “Foo”"},
    {"note-between", "Job,Cut,Notes,Weld\nA,12,rush,7\nB,10,,13\n", .expected = TWO_JOBS},
    {"ranges", "Job,Cut,Foo\nA,12,5-8\nB,10,6-9\n", .expected = "!Cell C2"},
    {"sums-in-cells", "Job,Foo,Cut\nA,5+3,12\nB,6+2,10\n", .expected = "!Cell B2"},
    {"part-numbers", "Job,Foo,Cut,Weld\nA,10-22334,12,7\nB,10-22335,10,13\n", .expected = TWO_JOBS},
    {"pieces-per-hour", "Job,Qty,Press (pcs/h),Weld\nA,5,120,7\n",
     .expected = "!“Press (pcs/h)” (a speed"},
    {"speed-without-brackets", "Job,Print m/min,Weld\nA,120,7\n",
     .expected = "!“Print m/min” (a speed"},
    {"speed-in-words", "Job,Units per hour,Cut\nA,120,7\nB,80,9\n",
     .expected = "!“Units per hour” (a speed"},
    {"time-per-metre", "Job,Weld (min/m)\nA,2\n",
     .expected = "!No column of times was found: the numbers of B “Weld (min/m)”"},
    {"speed-as-detail", "Job,Speed (m/min),Cut,Weld\nA,120,12,7\nB,80,10,13\n",
     .expected = TWO_JOBS},
    {"amount-due", "Job,Amount due,Cut,Weld\nA,500,12,7\nB,200,10,13\n", .expected = TWO_JOBS},
    {"dates-beat-numbers", "Job,Cut,Foo due,Ship date\nA,12,500,2027-01-05\n",
     .expected = "?"
                 "Cut [min] | A 12 due=2027-01-05",
     .flags = CLOCK},
    {"two-due-dates", "Job,Cut,Requested date,Promised date\nA,12,2027-01-05,2027-01-07\n",
     .expected = "?Cut [min] | A 12 due=2027-01-07", .flags = CLOCK},
    {"plain-due-wins", "Job,Cut,Requested date,Due date\nA,12,2027-01-05,2027-01-07\n",
     .expected = "?"
                 "Cut [min] | A 12 due=2027-01-07",
     .flags = CLOCK},
    {"dates-under-unknown-heading", "Job,Cut,Foo\nA,12,2027-01-05\n",
     .expected = "!'Foo=due|detail'", .flags = CLOCK},
};

static const Reading headings[] = {
    {"corner-with-backslash", "Job\\Machine,1,2\nA,12,7\nB,10,13\n",
     .expected = "1,2 | A 12 7 | B 10 13"},
    {"corner-across", "Machine/Job,1,2,3\n1,12,10,2\n2,7,13,19\n",
     .expected = "1,2 | 1 12 7 | 2 10 13 | 3 2 19"},
    {"unknown-corner", "Widget,1,2,3\nW1,12,7,3\nW2,10,13,4\n",
     .expected = "1,2,3 | W1 12 7 3 | W2 10 13 4"},
    {"operation-numbers", "Work piece no,10,20\nA,12,7\nB,10,13\n",
     .expected = "10,20 | A 12 7 | B 10 13"},
    {"first-job-counts", "A,1,2,3\nB,10,13,4\n", .expected = "M1,M2,M3 | A 1 2 3 | B 10 13 4"},
};

static const Reading rows[] = {
    {"skipping-job-like-a-note", "Job,Cut,Weld\nA,12,7\nRush: the big frame,10,-\n",
     .expected = "Cut,Weld | A 12 7 | Rush: the big frame 10 -", .flags = "--blanks-skip"},
    {"hours", "Job,Cut,Weld\nA,12,7\nB,10,13\nHours,0.37,0.33\n", .expected = TWO_JOBS},
    {"total-in-hours", "Job,Cut,Weld\nA,12,7\nB,10,13\nGesamt in Std.,0.4,0.3\n",
     .expected = TWO_JOBS},
    {"total-cost", "Job,Cut,Weld\nA,12,7\nB,10,13\nTotal cost,880,1100\n", .expected = TWO_JOBS},
    {"sum-under-any-name", "Job,Cut,Weld,Pack\nA,1,2,3\nB,4,5,6\nC,7,8,10\nAlle,12,15,19\n",
     .expected = "Cut,Weld,Pack | A 1 2 3 | B 4 5 6 | C 7 8 10"},
    {"capacity-below", "Job,Cut,Weld\nA,12,7\nB,10,13\nCapacity per day,480,480\n",
     .expected = "!--keep-rows 4 or --skip-rows 4"},
    {"capacity-above", "Job,Cut,Weld\nAvailable,480,480\nA,12,7\nB,10,13\n",
     .expected = "!Cell A2"},
    {"set-apart", "Job,Cut,Weld\nWO-1,12,7\nWO-2,10,13\n\nHeads,2,3\n", .expected = "!Cell A5"},
    {"kept", "Job,Cut,Weld\nWO-1,12,7\nWO-2,10,13\n\nHeads,2,3\n",
     .expected = "Cut,Weld | WO-1 12 7 | WO-2 10 13 | Heads 2 3", .flags = "--keep-rows 5"},
    {"job-after-a-gap", "Job,Cut,Weld\nWO-1,12,7\nWO-2,10,13\n\nWO-3,2,3\n",
     .expected = "Cut,Weld | WO-1 12 7 | WO-2 10 13 | WO-3 2 3"},
    {"large-last-job", "Job,Cut,Weld\nCap,12,7\nPin,10,13\nFrame,200,300\n",
     .expected = "Cut,Weld | Cap 12 7 | Pin 10 13 | Frame 200 300"},
};

static const Reading others[] = {
    {"changeovers", "From,Red,Blue\nRed,0,5\nBlue,9,0\n", .expected = "!table of changeovers"},
    {"machines", "Machine,Capacity,Efficiency\nSaw,480,0.9\nLathe,960,0.8\n",
     .expected = "!No column of times"},
    {"log", "Timestamp,Foo,Bar\n2027-01-04 08:00,1,2\n2027-01-04 09:00,3,4\n",
     .expected = "!'Foo=time|detail' --column 'Bar=time|detail'"},
    {"price-list", "Item,Price,Stock,Reorder\nA,5,100,20\nB,6,200,30\n",
     .expected = "!'Reorder=time|detail'"},
    {"orders-alone", "Order,Part,Qty,Due\nA,Pin,5,30\n", .expected = "!--routings"},
    {"overruled", "From,Red,Blue\nRed,0,5\nBlue,9,0\n", .expected = "Red,Blue | Red 0 5 | Blue 9 0",
     .flags = "--column Red=time --column Blue=time"},
};

int main(int argc, char **argv)
{
    setlocale(LC_ALL, "");
    g_test_init(&argc, &argv, NULL);
    ADD_READINGS("/structure/machines", machines);
    ADD_READINGS("/structure/headings", headings);
    ADD_READINGS("/structure/rows", rows);
    ADD_READINGS("/structure/others", others);
    return g_test_run();
}
