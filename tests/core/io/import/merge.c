#include "core/io/import/merge.h"
#include "core/io/import/layout.h"

#include <string.h>

#include "core/io/import/jobs.h"
#include "core/io/open.h"
#include "tests/core/io/reading.h"

static LuPlan *yesterday(void)
{
    static const char text[] =
        "{\"format\": \"lineup-plan\", \"version\": 1, \"links\": [{\"buffer\": 2}],"
        " \"machines\": [{\"name\": \"Cut\", \"changeover\": 4}, {\"name\": \"Weld\"}],"
        " \"jobs\": [{\"name\": \"A\", \"times\": [1, 2], \"due\": 9, \"pinned\": true},"
        " {\"name\": \"B\", \"times\": [3, 4]}], \"sequence\": [\"B\", \"A\"]}";
    g_autoptr(GBytes) content = g_bytes_new_static(text, sizeof text - 1);

    return lu_open_bytes(content, "yesterday", NULL, NULL, NULL);
}

static LuPlan *merge_into(const LuPlan *plan, const char *text, LuMerge merge,
                          LuMergeCounts *counts, GError **error)
{
    const LuTableOptions options = {0};
    LuTableFault fault;
    g_autoptr(GBytes) content = g_bytes_new(text, strlen(text));
    g_autoptr(LuTableFile) file = lu_table_file_open(content, &options, &fault, NULL);
    g_autoptr(LuTable) table = lu_table_new(file, &options, &fault, NULL);
    g_autoptr(LuPlan) imported = lu_table_read_jobs(table, &options, NULL, &fault, NULL);

    return lu_merge_jobs(plan, imported, table, merge, counts, NULL, error);
}

static LuMergeCounts check_merge(LuMergeMode mode, gboolean remove_absent, const char *text,
                                 const char *expected)
{
    g_autoptr(LuPlan) plan = yesterday();
    g_autoptr(GError) error = NULL;
    LuMergeCounts counts;
    g_autoptr(LuPlan) merged =
        merge_into(plan, text, (LuMerge){mode, remove_absent}, &counts, &error);

    if (*expected == '!') {
        g_assert_null(merged);
        g_assert_nonnull(strstr(error->message, expected + 1));
        return counts;
    }
    g_autofree char *summary = summary_of(merged);
    g_assert_cmpstr(summary, ==, expected);
    g_assert_cmpuint(merged->links[0].buffer, ==, 2);
    g_assert_cmpint(merged->machines[0].changeover, ==, 4 * LU_TICKS);
    return counts;
}

static void test_replace(void)
{
    check_merge(LU_MERGE_REPLACE, FALSE, "Job,weld,cut\nC,6,5\n", "Cut,Weld | C 5 6");
    check_merge(LU_MERGE_REPLACE, FALSE, "C,5,6\n", "Cut,Weld | C 5 6");
    check_merge(LU_MERGE_REPLACE, FALSE, "Job,Cut,Mill,Pack\nC,5,6,7\n", "Cut,Mill,Pack | C 5 6 7");
}

static void test_add(void)
{
    check_merge(LU_MERGE_ADD, FALSE, "Job,M1,M2\nA,5,6\n",
                "Cut,Weld | B 3 4 | A 1 2 due=9 pinned | A (2) 5 6");
    check_merge(LU_MERGE_ADD, FALSE, "Job,Weld,Pack\nC,5,6\n", "!are not the line’s");
    check_merge(LU_MERGE_ADD, FALSE, "Job,Weld\nC,5\n", "!no time for it");
}

static void test_update(void)
{
    LuMergeCounts counts = check_merge(LU_MERGE_UPDATE, FALSE, "Job,Cut,Weld\nC,7,8\nA,5,6\n",
                                       "Cut,Weld | B 3 4 | A 5 6 due=9 pinned | C 7 8");

    g_assert_true(counts.added == 1 && counts.changed == 1 && counts.absent == 1 &&
                  counts.removed == 0);
    check_merge(LU_MERGE_UPDATE, TRUE, "Job,Weld,Due\nA,6,\n", "Cut,Weld | A 1 6 pinned");
}

static void test_work_under_way_stays(void)
{
    g_autoptr(LuPlan) plan = yesterday();
    LuMergeCounts counts;

    plan->replanned_at = LU_TICKS;
    lu_plan_edit_job(plan, 1)->records = g_memdup2(
        (LuRecord[]){{0, LU_TIME_NONE, LU_TIME_NONE, 0}, LU_RECORD_NONE}, 2 * sizeof(LuRecord));
    g_autoptr(LuPlan) merged = merge_into(plan, "Job,Cut,Weld,Due\nB,9,9,20\n",
                                          (LuMerge){LU_MERGE_UPDATE, TRUE}, &counts, NULL);
    g_autofree char *summary = summary_of(merged);
    g_assert_cmpstr(summary, ==, "Cut,Weld | B 3 4 due=20");
    g_assert_nonnull(lu_plan_job(merged, 0)->records);
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    g_test_add_func("/merge/replace", test_replace);
    g_test_add_func("/merge/add", test_add);
    g_test_add_func("/merge/update", test_update);
    g_test_add_func("/merge/work-under-way-stays", test_work_under_way_stays);
    return g_test_run();
}
