/* What the user says about a table is final, and what real exports hold. */
#include <locale.h>

#include "core/io/plan/plan-file.h"
#include "core/model/quantity.h"
#include "tests/core/io/reading.h"

#define ORDERS "Job,Status,Cut\nA,Open,1\nB,Hold,2\nC,Closed,3\nD,Canceled,4\n"
#define TWICE "Job,Machine,Time\nA,Cut,5\nA,Cut,5\n"
#define DELIVERIES "Job,Op,Machine,Time,Due\nA,1,Cut,5,40\nA,1,Cut,5,30\n"
#define COLONS "Job,Cut\nA,12:30\n"
#define BATCHES "Job,Qty,Batch size,Oven\nA,250,100,2\n"

static const Reading answers[] = {
    {"time-is-final", "Job,Cut,Weld\nA,12,7\n", .expected = "Cut | A 12",
     .flags = "--column Cut=time", .notice = "“Weld” was not named as a time"},
    {"time-of-an-operation", "Job,Machine,Hours,Run time\nA,Cut,1,9\nA,Weld,2,9\n",
     .expected = "Cut,Weld [h] | A 1 2", .flags = "--column Hours=time"},
    {"total-has-its-set-up", "Job,Machine,Setup,Run,Total\nA,Cut,1,2,3\nA,Weld,2,3,5\n",
     .expected = "Cut,Weld | A 3 5", .flags = "--column Total=time"},
    {"row-is-a-job", "Job,Machine,Time\nA,Cut,1\nA,Weld,2\n", .expected = "Time | A 1 | A (2) 2",
     .flags = "--row-is job"},
    {"row-is-an-operation", "Job,Foo,Bar,Baz\nA,X,1,7\nA,Y,2,7\nB,Z,3,8\n",
     .expected = "?X,Y,Z | A 1 2 - | B - - 3", .flags = "--row-is operation --column Bar=time"},
    {"unknown-language", "Tilaus,Kesto,Aikaraja\nA,1,5\n", .expected = "Kesto | A 1 due=5",
     .flags = "--column Kesto=time --column Aikaraja=due"},
    {"open-rows", ORDERS, .expected = "Cut | A 1 | B 2",
     .notice = "1 finished job was left out. 1 cancelled job"},
    {"where", ORDERS, .expected = "Cut | A 1", .flags = "--where status=open"},
    {"where-overrules-the-status", ORDERS, .expected = "Cut | C 3 | D 4",
     .flags = "--where 'Status=Closed|Canceled'"},
    {"where-nothing", ORDERS, .expected = "!No job is left", .flags = "--where Status=Late"},
    {"where-no-column", ORDERS, .expected = "!no column “Shop”", .flags = "--where Shop=N"},
    {"where-in-child-rows", "Job,Shop,Machine,Time\nA,N,Cut,1\n,,Weld,2\nB,S,Cut,3\n,,Pack,4\n",
     .expected = "Cut,Weld | A 1 2", .flags = "--where Shop=N"},
    {"where-by-operation", "Job,Machine,Time,State\nA,Cut,1,Done\nA,Weld,2,Ready\n",
     .expected = "Weld | A 2", .flags = "--where State=Ready"},
};

static const Reading exports[] = {
    {"twice-is-asked", TWICE, .expected = "!Cell B3: Job “A” is already on “Cut” in B2"},
    {"twice-once", TWICE, .expected = "Cut | A 5", .flags = "--repeats once"},
    {"twice-added", TWICE, .expected = "Cut | A 10", .flags = "--repeats add"},
    {"per-material",
     "Job,Machine,Time,Material\nA,Cut,5,Bar\nA,Weld,1,Bar\nA,Cut,5,Pin\nA,Weld,1,Pin\n",
     .expected = "Cut,Weld | A 5 1"},
    {"one-step-two-times", "Job,Op,Machine,Time\nA,1,Cut,5\nA,1,Cut,6\n", .expected = "!--repeats"},
    {"equal-steps-add-up", "Job,Op,Machine,Time\nA,1,Cut,5\nA,2,Cut,5\n", .expected = "Cut | A 10"},
    {"alternatives-add-up", "Job,Op,Machine,Time\nA,1,X,1\nA,1,Y,2\nA,2,Y,3\nA,2,X,4\n",
     .expected = "X / Y=X/Y | A 5/5"},
    {"total-hours", "Job,Machine,Setup (h),Run (h),Total Hours\nA,Cut,1,0.1,3\nA,Weld,0,0.2,4\n",
     .expected = "Cut,Weld [h] | A 3 4"},
    {"total-of-the-job", "Job,Machine,Run (h),Total Hours\nA,Cut,1,3\nA,Weld,2,3\n",
     .expected = "Cut,Weld [h] | A 1 2"},
    {"deliveries", DELIVERIES, .expected = "!--several-dues"},
    {"first-delivery", DELIVERIES, .expected = "Cut | A 5 due=30", .flags = "--several-dues first"},
    {"last-delivery", DELIVERIES, .expected = "Cut | A 5 due=40", .flags = "--several-dues last"},
    {"predecessors", "Job,Cut,Predecessor\n1,5,\n2,6,\n3,7,\"1, 2, 9\"\n",
     .expected = "Cut | 1 5 | 2 6 | 3 7 after=1 after=2", .notice = "such as “9”"},
    {"goes-into", "Job,Cut,Goes into\nDoor,5,Box\nBox,6,\nLid,7,Box\n",
     .expected = "Cut | Door 5 | Box 6 after=Door after=Lid | Lid 7"},
    {"priorities", "Job,Cut,Priority\nA,1,High\nB,1,normal\nC,1,Low\nD,1,\n",
     .expected = "Cut | A 1 weight=4 | B 1 weight=2 | C 1 | D 1 weight=2",
     .flags = "--column Priority=weight"},
    {"batches-asked", BATCHES, .expected = "!--times-per-batch"},
    {"batches", BATCHES, .expected = "Oven | A 6", .flags = "--times-per-batch"},
    {"lot-size-alone", "Job,Lot size,Cut (min/pc)\nA,4,3\n", .expected = "Cut [min] | A 12"},
    {"colon-under-minutes", COLONS, .expected = "!Cell B2: “12:30” could be hours",
     .flags = "--unit min"},
    {"colon-past-a-day", "Job,Cut\nA,45:00\n", .expected = "!--before-colon"},
    {"colon-is-minutes", COLONS, .expected = "Cut [min] | A 12.5",
     .flags = "--unit min --before-colon minutes"},
    {"colon-is-hours", COLONS, .expected = "Cut [min] | A 750",
     .flags = "--unit min --before-colon hours"},
    {"families", "Job,Cut,Family\nA,1,Grün hell\nB,1,GRU\xCC\x88N  HELL\nC,1,Ｇrünhell\n",
     .expected = "Cut | A 1 family=Grün hell | B 1 family=Grün hell | C 1 family=Grün hell"},
    {"odoo-ids", "id,name,workcenter_id,time_cycle,bom_id\nop1,Trim,Cut,1,A\nop2,Seam,Weld,2,A\n",
     .expected = "Cut,Weld | A 1 2"},
    {"part-made-twice", "CaseID,Part,Machine,Time\nc1,Pin,Cut,1\nc1,Pin,Weld,2\nc2,Pin,Cut,3\n",
     .expected = "!'CaseID=job|ignore' --column 'Part=job|detail'"},
    {"hours-remaining",
     "Order,Op,Facility,Mach Hrs Remaining,Labor Hrs Remaining\nA,1,X,1,2\nA,2,Y,3,4\n",
     .expected = "!'Mach Hrs Remaining=time|detail'"},
    {"one-operation-each", "Order,Part,Machine,Time\nA,Pin,Cut,1\nB,Pin,Weld,2\n",
     .expected = "Cut,Weld | A 1 - | B - 2"},
};

static LuPlan *open_text(const char *text)
{
    g_autoptr(GBytes) content = g_bytes_new(text, strlen(text));
    g_autoptr(GError) error = NULL;
    LuPlan *plan = open_with_flags(content, NULL, NULL, &error);
    g_assert_no_error(error);
    return plan;
}

static void test_batches_follow_the_quantity(void)
{
    g_autoptr(LuPlan) read = open_text("Job,Qty,Batch size,Oven (h/batch)\nA,250,100,2\n");
    g_autofree char *saved = lu_plan_to_json(read);
    g_autoptr(LuPlan) plan = open_text(saved);
    g_assert_true(lu_job_set_detail(plan, lu_plan_edit_job(plan, 0), "Qty", "301", NULL));
    g_assert_cmpint(lu_plan_job(plan, 0)->times[0], ==, 8 * LU_TICKS);
}

static void test_history_is_past_no_limit(void)
{
    g_autoptr(GString) text = g_string_new("Job,Status,Cut\nA,Open,1\n");
    for (guint job = 0; job <= LU_MAX_JOBS; job++)
        g_string_append_printf(text, "J%u,Closed,2\n", job);
    g_autoptr(LuPlan) plan = open_text(text->str);
    g_assert_cmpuint(lu_plan_job_count(plan), ==, 1);
}

int main(int argc, char **argv)
{
    setlocale(LC_ALL, "");
    g_test_init(&argc, &argv, NULL);
    ADD_READINGS("/answers/final", answers);
    ADD_READINGS("/answers/exports", exports);
    g_test_add_func("/answers/batches-follow-the-quantity", test_batches_follow_the_quantity);
    g_test_add_func("/answers/history-is-past-no-limit", test_history_is_past_no_limit);
    return g_test_run();
}
