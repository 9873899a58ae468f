/* Orders in one table, and their routings in another. */
#include <glib/gstdio.h>
#include <locale.h>
#include <string.h>

#include "tests/core/io/reading.h"
#include "tests/support/workbooks.h"

#define ORDERS "Order,Part,Qty\nA,Pin,2\nB,Hub,3\n"
#define ROUTINGS                                                                                   \
    "Part,Step,Machine,Setup,Run (min/pc)\nPin,1,Cut,2,5\nPin,2,Weld,1,3\nHub,1,Cut,1,3\n"
#define JOINED "Cut,Weld [min] | A 12 7 | B 10 -"

typedef struct {
    Reading reading; /* its content is the first sheet */
    const char *more[2];
} Case;

/* clang-format off */
static const Case cases[] = {
    {{"operations", ORDERS, .expected = JOINED, .details = "Part=Pin Qty=2 | Part=Hub Qty=3"},
     {ROUTINGS}},
    {{"routings-first", ROUTINGS, .expected = JOINED}, {"Machine,Shifts\nCut,2\n", ORDERS}},
    {{"column-per-machine", ORDERS, .expected = "Cut,Weld [min] | A 12 7 | B 9 3"},
     {"Part,Cut (min/pc),Weld (min/pc)\nHub,3,1\nPin,6,3.5\nCap,,x\n"}},
    {{"other-headings", "WO,Article,Pallets,Qty\nA,pin,1,2\nB,HUB,4,3\n", .expected = JOINED},
     {ROUTINGS}},
    {{"material-numbers", "Order,Material,Qty\nA,4711,2\n", .expected = "Cut,Weld [min] | A 12 7"},
     {"Material,Op,Work center,Time (min/pc)\n004711,10,Cut,6\n004711,20,Weld,3.5\n"}},
    {{"by-order", "Job,Due\nB,30\nA,32\n", .expected = "Cut,Weld | B 10 13 due=30 | A 12 7 due=32"},
     {"Job,Cut,Weld\nA,12,7\nB,10,13\n"}},
    {{"family-of-the-part", ORDERS, .expected = "Cut [min] | A 12 family=Alu | B 9 family=Steel"},
     {"Part,Family,Cut (min/pc)\nPin,Alu,6\nHub,Steel,3\n"}},
    {{"unused-routing-may-differ", ORDERS, .expected = JOINED, .notice = "1 routing has no order"},
     {ROUTINGS "Cap,1,Weld,1,1\nCap,2,Cut,1,1\nCap,3,Paint,1,1\n"}},
    {{"per-piece-is-asked", ORDERS, .expected = "!Cell B1 of the routings: Is “Cut” the time for one"},
     {"Part,Cut\nPin,6\nHub,3\n"}},
    {{"per-piece-answered", ORDERS, .expected = "Cut | A 12 | B 9", .flags = "--multiply-by-quantity"},
     {"Part,Cut\nPin,6\nHub,3\n"}},
    {{"no-routing", ORDERS "C,Cap,1\nD,,1\n",
      .expected = "!Cell B4: 2 orders have no routing: “C” (Cap), “D”. To go on without them"},
     {ROUTINGS}},
    {{"no-routing-left-out", ORDERS "C,Cap,1\n", .expected = JOINED, .flags = "--skip-unrouted",
      .notice = "“C” (Cap)"}, {ROUTINGS}},
    {{"no-routing-at-all", "Order,Part,Qty\nA,X,2\n", .expected = "!“A” (X)"}, {ROUTINGS}},
    {{"part-twice", ORDERS, .expected = "!Cell A4 of the routings: “Pin” already has its times in A2"},
     {"Part,Cut (min/pc)\nPin,6\nHub,3\nPin,5\n"}},
    {{"bad-quantity", "Order,Part,Qty\nA,Pin,2\nB,Hub,\n", .expected = "!Cell C3: It is blank"},
     {ROUTINGS}},
    {{"routes-differ", ORDERS, .expected = "Cut,Weld,Cut (2)=Cut [min] | A 12 7 - | B - 4 10"},
     {ROUTINGS "Hub,0,Weld,1,1\n"}},
    {{"short-list-is-no-list-of-orders", "Job,Cut\nA,1\nB,2\nC,3\n",
      .expected = "Cut | A 1 | B 2 | C 3"}, {"Job,Due\nB,5\n"}},
    {{"whole-list-stays-alone", "Part,Qty,Cut,Due\nPin,1,2,3\n", .expected = "Cut | Pin 2 due=3"},
     {ORDERS}},
    {{"one-sheet-chosen", ORDERS, .expected = "Cut | Pin 6", .flags = "--sheet Two"},
     {"Part,Cut\nPin,6\n"}},
    {{"not-joined", ORDERS, .expected = "Cut | Pin 6", .flags = "--no-routings"},
     {"Part,Cut\nPin,6\n"}},
    {{"chosen", "Order,Was,Is\nA,Hub,Pin\n", .expected = "Foo | A 6",
      .flags = "--routing-sheet Three --join Is --routing-column Bar=detail"},
     {"Part,Cut\nPin,1\nHub,2\n", "Part,Foo,Bar\nPin,6,7\nHub,3,4\n"}},
    {{"nothing-in-common", "Order,Qty\nA,1\n", .expected = "!--join", .flags = "--routing-sheet Two"},
     {"Part,Cut\nPin,6\n"}},
};
/* clang-format on */

static char *sheet_of(const char *text)
{
    GString *xml = g_string_new(NULL);

    for (const char *c = text; *c != '\0';) {
        int length = (int)strcspn(c, ",\n");

        g_string_append_printf(xml, "%s<c t='str'><v>%.*s</v></c>%s",
                               c == text || c[-1] == '\n' ? "<row>" : "", length, c,
                               c[length] == '\n' ? "</row>" : "");
        c += length + 1;
    }
    return g_string_free(xml, FALSE);
}

static void test_case(gconstpointer data)
{
    const Case *each = data;
    g_autofree char *first = sheet_of(each->reading.content), *second = sheet_of(each->more[0]);
    g_autofree char *third = each->more[1] != NULL ? sheet_of(each->more[1]) : NULL;
    g_autoptr(GBytes) content =
        pack_workbook(&(WorkbookParts){.sheets = {first, second, third}}, FALSE);

    check_reading(&each->reading, content);
}

static void check_files(const char *orders, const char *routings, const char *expected)
{
    g_autofree char *path = NULL;
    g_close(g_file_open_tmp(NULL, &path, NULL), NULL);
    g_autofree char *flags = g_strdup_printf("--routings '%s'", path);
    g_autoptr(GBytes) content = g_bytes_new(orders, strlen(orders));

    g_assert_true(g_file_set_contents(path, routings, -1, NULL));
    check_reading(&(Reading){"two files", .expected = expected, .flags = flags}, content);
    g_unlink(path);
}

static void test_two_files(void)
{
    check_files("Order;Part;Qty\nA;Pin;2\nB;Hub;3\n", ROUTINGS, JOINED);
    check_files(ORDERS, "<html>", "!web page");
}

static char *numbered(const char *head, const char *before, const char *after, guint count)
{
    GString *text = g_string_new(head);

    for (guint i = 0; i < count; i++)
        g_string_append_printf(text, "%s%u%s\n", before, i, after);
    return g_string_free(text, FALSE);
}

/* Two small tables can multiply into a plan past the limits. */
static void test_limits(void)
{
    g_autofree char *orders = numbered("Order,Part,Qty\n", "WO-", ",Pin,1", LU_MAX_JOBS + 1);
    g_autofree char *stages =
        numbered("Part,Machine,Time (min/pc)\n", "Pin,X", ",1", LU_MAX_STAGES + 1);
    g_autofree char *machines =
        numbered("Part,Step,Machine,Time (min/pc)\n", "Pin,1,X", ",1", LU_MAX_MACHINES + 1);
    g_autofree char *catalogue = numbered("Part,Cut (min/pc)\nPin,1\nHub,2\n", "P", ",1", 20000);

    check_files(orders, ROUTINGS, "!more than 2000 jobs");
    check_files("Order,Part,Qty\nA,Pin,2\n", stages, "!more than 50 stages");
    check_files("Order,Part,Qty\nA,Pin,2\n", machines, "!200 machines");
    check_files("Order,Part,Qty\nA,Pin,900000000\n", ROUTINGS, "!Times are limited");
    check_files(ORDERS, catalogue, "Cut [min] | A 2 | B 6");
}

int main(int argc, char **argv)
{
    setlocale(LC_ALL, "");
    g_test_init(&argc, &argv, NULL);
    for (gsize i = 0; i < G_N_ELEMENTS(cases); i++) {
        g_autofree char *name = g_strconcat("/joins/", cases[i].reading.name, NULL);

        g_test_add_data_func(name, &cases[i], test_case);
    }
    g_test_add_func("/joins/two-files", test_two_files);
    g_test_add_func("/joins/limits", test_limits);
    return g_test_run();
}
