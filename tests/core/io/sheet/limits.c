/* The largest tables open, and larger ones are refused by the name of the limit. */
#include <string.h>

#include "core/io/open.h"
#include "tests/support/workbooks.h"

static char *repeat(const char *head, const char *piece, guint count)
{
    GString *text = g_string_new(head);

    while (count-- > 0)
        g_string_append(text, piece);
    return g_string_free(text, FALSE);
}

static GBytes *bytes_of(char *text)
{
    return g_bytes_new_take(text, strlen(text));
}

static GBytes *table_of(guint jobs, guint machines, gboolean across)
{
    GString *text = g_string_new(NULL);

    for (guint row = 0; row <= (across ? machines : jobs); row++) {
        for (guint column = 0; column <= (across ? jobs : machines); column++) {
            guint job = across ? column : row, machine = across ? row : column;

            g_string_append(text, column > 0 ? "," : "");
            if (job > 0 && machine > 0)
                g_string_append_printf(text, "%u", job * machine % 97);
            else if (job + machine > 0)
                g_string_append_printf(text, job > 0 ? "J%u" : "M%u", job + machine);
        }
        g_string_append_c(text, '\n');
    }
    return g_string_free_to_bytes(text);
}

static void check_refused(GBytes *content, const char *cause)
{
    g_autoptr(GError) error = NULL;

    g_assert_null(lu_open_bytes(content, "large", NULL, NULL, &error));
    if (strstr(error->message, cause) == NULL)
        g_test_fail_printf("«%s» does not name «%s»", error->message, cause);
    g_bytes_unref(content);
}

static void test_largest_plan(void)
{
    for (gboolean across = FALSE; across <= TRUE; across++) {
        g_autoptr(GBytes) content = table_of(LU_MAX_JOBS, LU_MAX_STAGES, across);
        g_autoptr(LuPlan) plan = lu_open_bytes(content, "largest", NULL, NULL, NULL);

        g_assert_cmpuint(lu_plan_job_count(plan), ==, LU_MAX_JOBS);
        g_assert_cmpint(lu_plan_job(plan, 1999)->times[49], ==, 2000 * 50 % 97 * LU_TICKS);
    }
}

static void test_text_past_the_limits(void)
{
    check_refused(table_of(LU_MAX_JOBS + 1, 2, FALSE), "more than 2000 jobs");
    check_refused(table_of(LU_MAX_JOBS + 1, 2, TRUE), "more than 2000 jobs");
    check_refused(table_of(3, LU_MAX_STAGES + 1, FALSE), "more than 50 stages");
    check_refused(bytes_of(repeat("", "1,", 20000)), "at most 2000 jobs");
    check_refused(bytes_of(repeat("", "1\n", 200001)), "at most 2000 jobs");
    check_refused(bytes_of(repeat("Cut,Job\n1,", "x", 1001)), "Cell B2: A name is limited");
    check_refused(bytes_of(repeat("Job,Cut\nA,1\nB,", "1", 5000)), "Cell B3: Its text is too long");
}

static void check_sheet_refused(char *sheet, const char *cause)
{
    check_refused(pack_workbook(&(WorkbookParts){.sheets = {sheet}}, TRUE), cause);
    g_free(sheet);
}

static void test_details_past_the_limit(void)
{
    g_autofree char *text = repeat("<si><t>", "x", 4000);
    g_autofree char *strings = g_strconcat(
        text, "</t></si><si><t>Job</t></si><si><t>Cut</t></si><si><t>Note</t></si>", NULL);
    g_autofree char *head =
        repeat("<row><c t='s'><v>1</v></c><c t='s'><v>2</v></c>", "<c t='s'><v>3</v></c>", 20);
    g_autofree char *row =
        repeat("</row><row><c><v>7</v></c><c><v>1</v></c>", "<c t='s'><v>0</v></c>", 20);
    g_autofree char *rows = repeat(head, row, 300);
    g_autofree char *sheet = g_strconcat(rows, "</row>", NULL);

    check_refused(pack_workbook(&(WorkbookParts){.sheets = {sheet}, .strings = strings}, TRUE),
                  "details come to more than the limit");
}

static void test_xml_past_the_limits(void)
{
    GString *names = g_string_new(NULL);

    for (guint i = 0; i < 10000; i++)
        g_string_append_printf(names, "<a%u/>", i * 7919);
    check_sheet_refused(g_string_free(names, FALSE), "damaged (XML)");
    check_sheet_refused(repeat("", "<a>", 1000), "nested too deeply");
    check_sheet_refused(repeat("<a b='", "x", 2000000), "damaged");
}

static void test_a_huge_sheet_fails_alone(void)
{
    g_autofree char *huge =
        repeat("", "<a b='' c='' d='' e='' f='' g='' h='' i='' j=''/>", 1000001);
    const char *jobs = "<row><c t='str'><v>Job</v></c><c t='str'><v>Cut</v></c></row>"
                       "<row><c t='str'><v>A</v></c><c><v>5</v></c></row>";
    g_autoptr(GBytes) content = pack_workbook(&(WorkbookParts){.sheets = {huge, jobs}}, TRUE);
    g_autoptr(GError) error = NULL;
    g_autoptr(LuPlan) plan = lu_open_bytes(content, "large", NULL, NULL, &error);

    g_assert_no_error(error);
    g_assert_cmpstr(lu_plan_job(plan, 0)->name, ==, "A");
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    g_test_add_func("/limits/largest-plan", test_largest_plan);
    g_test_add_func("/limits/text", test_text_past_the_limits);
    g_test_add_func("/limits/xml", test_xml_past_the_limits);
    g_test_add_func("/limits/details", test_details_past_the_limit);
    g_test_add_func("/limits/a-huge-sheet-fails-alone", test_a_huge_sheet_fails_alone);
    return g_test_run();
}
