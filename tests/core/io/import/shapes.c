/* What the columns hold, in tables with the jobs down, across or a row per operation. */
#include <locale.h>

#include "tests/core/io/reading.h"

#define TWO_JOBS "Cut,Weld | A 12 7 | B 10 13"
#define TWO_DUE "Cut,Weld | A 12 7 due=32 | B 10 13 due=30"

static const Reading columns[] = {
    {"any-order", "WELD,due date,JOB,cut\n7,32,A,12\n", .expected = "WELD,cut | A 7 12 due=32"},
    {"every-detail", "Job,Cut,Release,Weight,Family,Due,Pinned\nA,12,5,3,Red,32,yes\nB,10,,,,,\n",
     .expected = "Cut | A 12 due=32 release=5 weight=3 family=Red pinned | B 10"},
    {"german",
     "Lfd. "
     "Nr.;Auftragsnummer;Kunde;Stückzahl;Cut;Weld;Liefertermin;Summe\n1;A;Nord;5;12;7;32;19\n2;B;"
     "Ost;8;10;13;30;23\n",
     .expected = TWO_DUE},
    {"french", "N°;Commande;Qté;Cut;Weld;Échéance\n1;A;5;12;7;32\n2;B;8;10;13;30\n",
     .expected = TWO_DUE},
    {"spanish", "Pedido;Cantidad;Cut;Weld;Fecha de entrega\nA;5;12;7;32\nB;8;10;13;30\n",
     .expected = TWO_DUE},
    {"korean", "순번,품명,수량,Cut,Weld,납기일,비고\n1,A,5,12,7,32,급함\n2,B,8,10,13,30,\n",
     .expected = TWO_DUE},
    {"japanese", "番号,品名,数量,Cut,Weld,納期\n1,A,5,12,7,32\n2,B,8,10,13,30\n",
     .expected = TWO_DUE},
    {"camel-case", "JobID,Cut,Weld,DueDate\nA,12,7,32\nB,10,13,30\n", .expected = TWO_DUE},
    {"erp",
     "Plant,Work Order,Material No.,Description,Order Qty,Unit Price,Weight (kg),Length "
     "mm,Cut,Weld,Status,Order "
     "Date\n10,A,500123,Cap,5,1.5,2.25,300,12,7,REL,2027-01-01\n10,B,500124,Cap,8,2.5,3.5,400,10,"
     "13,REL,2027-01-02\n",
     .expected = TWO_JOBS},
    {"quantity", "Job,Qty,Cut,Weld\nA,2,12,7\nB,3,10,13\n", .expected = TWO_JOBS,
     .notice = "not multiplied"},
    {"multiplied", "Job,Qty,Cut,Weld\nA,2,12,7\nB,3 pcs,0.0005,13\n",
     .expected = "Cut,Weld | A 24 14 | B 0.002 39", .flags = "--multiply-by-quantity"},
    {"blank-quantity", "Job,Qty,Cut\nA,,12\nB,2,3\n", .expected = "!Cell B2",
     .flags = "--multiply-by-quantity"},
    {"priority", "Job,Priority,Cut,Weld\nA,1,12,7\nB,3,10,13\n", .expected = TWO_JOBS,
     .notice = "“Priority” is only a detail"},
    {"priority-as-weight", "Job,Priority,Cut\nA,3,12\n", .expected = "Cut | A 12 weight=3",
     .flags = "--column priority=weight"},
    {"weight-out-of-range", "Job,Cut,Weight\nA,12,2.5\n", .expected = "!Cell C2"},
    {"results", "Job,Cut,Weld,Start,Finish,Tardiness\nA,12,7,0,19,0\nB,10,13,12,35,5\n",
     .expected = TWO_JOBS},
    {"machine-called-finish", "Job,Cut,Finish\nA,12,7\nB,10,13\n",
     .expected = "Cut,Finish | A 12 7 | B 10 13"},
    {"machine-with-a-size", "Job,Cut to length,Press No. 2\nA,12,7\nB,10,13\n",
     .expected = "Cut to length,Press No. 2 | A 12 7 | B 10 13"},
    {"unnamed-sum", "Job,Foo,Bar,All\nA,12,7,19\nB,10,13,23\nC,1,2,3\n",
     .expected = "Foo,Bar | A 12 7 | B 10 13 | C 1 2"},
    {"times-that-count", "Job,Foo,Bar\nA,1,4\nB,2,5\nC,3,6\n",
     .expected = "Foo,Bar | A 1 4 | B 2 5 | C 3 6"},
    {"data-frame-index", ",Job,Cut,Weld\n0,A,12,7\n1,B,10,13\n", .expected = TWO_JOBS},
    {"numbers-and-names-without-header", "1,A,12,7\n2,B,10,13\n",
     .expected = "M1,M2 | A 12 7 | B 10 13"},
    {"order-numbers-without-header", "4711,12,7\n4720,10,13\n",
     .expected = "M1,M2 | 4711 12 7 | 4720 10 13"},
    {"only-times", "12,7,3\n10,13,5\n", .expected = "M1,M2,M3 | 1 12 7 3 | 2 10 13 5"},
    {"only-machines", "Cut,Weld\n12,7\n10,13\n", .expected = "Cut,Weld | 1 12 7 | 2 10 13"},
    {"one-machine", "Job,Time,Due\nA,12,32\n", .expected = "Time | A 12 due=32"},
    {"unknown-name-heading", "Widget,Cut,Weld\nA,12,7\nB,10,13\n", .expected = TWO_JOBS},
    {"sequence-and-name", "Order,Name,Cut,Weld\n1,A,12,7\n2,B,10,13\n", .expected = TWO_JOBS},
    {"empty-machine", "Job,Cut,Weld\nA,12,\nB,10,\n", .expected = "!Cell C2"},
    {"repeated-machines", "Job,Wash,Cut,Wash\nA,1,2,4\n",
     .expected = "Wash,Cut,Wash (2) | A 1 2 4"},
    {"repeats-avoid-later-names", "Job,Cut\nA,1\nA,2\nA (2),3\n",
     .expected = "Cut | A 1 | A (3) 2 | A (2) 3", .notice = "kept apart"},
    {"remark-at-the-side", "Job,Cut,Weld,,\nA,12,7,,99\nB,10,13,,\n", .expected = TWO_JOBS},
    {"overruled", "Job,Total,Due,Foo\nA,12,7,32\n", .expected = "Total,Due | A 12 7 due=32",
     .flags = "--column Total=time --column C=time --column foo=due"},
    {"no-such-column", "Job,Cut,Weld\nA,12,7\nB,10,13\n", .expected = "!no column “Paint”",
     .flags = "--column Paint=time"},
    {"says-roles", "Job,Cut,Customer\nA,12,North\n", .expected = "Cut | A 12",
     .notice = "Job name: A “Job” Machine time: B “Cut” Detail: C “Customer”"},
    {"lettered-machines", "Job,A,B,C,D\n1,1,2,4,9\n", .expected = "A,B,C,D | 1 1 2 4 9"},
    {"textbook-letters", "j,p1,p2,r,d,w\n1,12,7,0,32,2\n2,10,13,4,30,1\n",
     .expected = "p1,p2 | 1 12 7 due=32 release=0 weight=2 | 2 10 13 due=30 release=4"},
    {"length-of-cut", "Job,Cut length,Cut,Weld\nA,300,12,7\nB,400,10,13\n", .expected = TWO_JOBS},
    {"mostly-unreadable", "Job,Foo,Bar\nA,12,x\nB,10,y\nC,2,19\n", .expected = "!Cell C2"},
    {"duration-is-the-sum", "Job,Cut,Weld,Duration\nA,12,7,19\nB,10,13,23\n", .expected = TWO_JOBS},
    {"names-like-errors", "Job,Cut\n#1 rush!,1\nNULL,2\n(none),3\n",
     .expected = "Cut | #1 rush! 1 | NULL 2 | (none) 3"},
    {"hours-are-the-sum", "Job,Cut,Weld,Hours\nA,12,7,19\nB,10,13,23\n", .expected = TWO_JOBS},
};

static const Reading across[] = {
    {"machine-corner", "Machine,A,B\nCut,12,10\nWeld,7,13\n", .expected = TWO_JOBS},
    {"due-row", "Job,A,B\nFoo,12,10\nBar,7,13\nDue,32,30\n",
     .expected = "Foo,Bar | A 12 7 due=32 | B 10 13 due=30"},
    {"blank-corner", ",J1,J2\nM1,12,10\nM2,7,13\n", .expected = "M1,M2 | J1 12 7 | J2 10 13"},
    {"numbered-jobs", ",1,2,3\nCut,12,10,2\nWeld,7,13,19\n",
     .expected = "Cut,Weld | 1 12 7 | 2 10 13 | 3 2 19"},
    {"numbered-jobs-unknown-machines", "Job,1,2,3\nFoo,12,10,2\nBar,7,13,19\n",
     .expected = "Foo,Bar | 1 12 7 | 2 10 13 | 3 2 19"},
    {"without-header", "M1,12,10\nM2,7,13\n", .expected = "M1,M2 | 1 12 7 | 2 10 13"},
    {"title-and-totals",
     "Plan,2027-01-04\n\nJob,A,B,Total\nCut,12,10,22\nWeld,7,13,20\nTotal,19,23,42\n\nTimes in "
     "minutes\n",
     .expected = TWO_JOBS},
    {"families", "Job,A,B\nFamily,Red,Blue\nCut,12,10\nWeld,7,13\n",
     .expected = "Cut,Weld | A 12 7 family=Red | B 10 13 family=Blue"},
    {"names-the-sheet-cell", "Job,A,B\nCut,12,10\nWeld,7,\n", .expected = "!Cell C3"},
    {"screws-stay-down", "Part,Foo,Bar\nM8,12,7\nM10,10,13\n",
     .expected = "Foo,Bar | M8 12 7 | M10 10 13"},
    {"tools-stay-down", "Job,Cut,Weld\nDrill,12,7\nSaw,10,13\n",
     .expected = "Cut,Weld | Drill 12 7 | Saw 10 13"},
    {"numbered-machines-stay-down", "Job,1,2\nA,12,7\nB,10,13\nC,2,19\n",
     .expected = "1,2 | A 12 7 | B 10 13 | C 2 19"},
    {"chosen", ",A,B\nFoo,12,10\nBar,7,13\n", .expected = "Foo,Bar | A 12 7 | B 10 13",
     .flags = "--jobs across"},
    {"lettered-jobs-stay-down", "Job,Foo\nA,1\nB,2\nC,3\nD,4\n",
     .expected = "Foo | A 1 | B 2 | C 3 | D 4"},
    {"products-stay-down", "Part,Foo,Bar\nPress plate,1,2\nSaw blade,3,4\n",
     .expected = "Foo,Bar | Press plate 1 2 | Saw blade 3 4"},
};

static const Reading operations[] = {
    {"by-machine", "Job,Machine,Time\nA,Cut,12\nB,Cut,10\nA,Weld,7\nB,Weld,13\n",
     .expected = TWO_JOBS},
    {"steps-give-the-route",
     "Order,Op,Work Center,Qty,Setup,Run "
     "time\nA,20,Weld,1,5,7\nA,10,Cut,1,5,12\nB,10,Cut,1,5,10\nB,20,Weld,1,5,13\n",
     .expected = "Cut,Weld | A 17 12 | B 15 18"},
    {"set-up-added", "Job,Machine,Setup,Run\nA,Cut,5,12\n", .expected = "Cut | A 17",
     .flags = "--column Setup=time --column Run=time"},
    {"name-only-once", "Job,Operation,Minutes,Due\nA,Cut,12,32\n,Weld,7,\nB,Cut,10,30\n,Weld,13,\n",
     .expected = "Cut,Weld [min] | A 12 7 due=32 | B 10 13 due=30"},
    {"korean", "작업,공정,가공시간\nA,Cut,12\nA,Weld,7\nB,Cut,10\nB,Weld,13\n",
     .expected = TWO_JOBS},
    {"numbered", "job,machine,duration\n1,1,12\n1,2,7\n2,1,10\n2,2,13\n",
     .expected = "1,2 | 1 12 7 | 2 10 13"},
    {"missing", "Job,Machine,Time\nA,Cut,12\nA,Weld,7\nB,Cut,10\n",
     .expected = "Cut,Weld | A 12 7 | B 10 -"},
    {"missing-as-zero", "Job,Machine,Time\nA,Cut,1\nA,Pack,3\nB,Cut,4\nB,Weld,5\nB,Pack,6\n",
     .expected = "Cut,Weld,Pack | A 1 0 3 | B 4 5 6", .flags = "--blanks-as-zero"},
    {"twice", "Job,Machine,Time\nA,Cut,12\nA,Cut,7\n", .expected = "Cut | A 19"},
    {"two-routes", "Job,Step,Machine,Time\nA,1,Cut,1\nA,2,Weld,2\nB,1,Weld,3\nB,2,Cut,4\n",
     .expected = "Cut,Weld,Cut (2)=Cut | A 1 2 - | B - 3 4"},
    {"shuffled", "Job,Machine,Time\nA,Cut,12\nB,Weld,13\nA,Weld,7\nB,Cut,10\n",
     .expected = TWO_JOBS, .flags = "--unordered-rows"},
    {"two-due-dates", "Job,Machine,Time,Due\nA,Cut,12,32\nA,Weld,7,40\n", .expected = "!Cell D3"},
    {"line-column-is-no-operation", "Job,Machine,Cut,Weld\nA,Line 1,12,7\nB,Line 1,10,13\n",
     .expected = TWO_JOBS},
    {"without-header", "A,Cut,12\nA,Weld,7\nB,Cut,10\nB,Weld,13\n", .expected = "?" TWO_JOBS,
     .flags = "--column A=job"},
};

int main(int argc, char **argv)
{
    setlocale(LC_ALL, "");
    g_test_init(&argc, &argv, NULL);
    ADD_READINGS("/table/columns", columns);
    ADD_READINGS("/table/across", across);
    ADD_READINGS("/table/operations", operations);
    return g_test_run();
}
