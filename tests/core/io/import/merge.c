#include <string.h>

#include "core/io/import/import.h"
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

static LuImport *merge_into(const LuPlan *plan, const char *text, LuMerge merge)
{
    g_autoptr(GBytes) content = g_bytes_new(text, strlen(text));
    LuImport *import = lu_import_new(content, NULL, plan, &(LuTableOptions){0}, merge);

    lu_import_run(import);
    return import;
}

static void check_result(const LuImport *import, const char *expected)
{
    if (*expected == '!') {
        g_assert_null(import->result);
        g_assert_nonnull(strstr(import->error->message, expected + 1));
        return;
    }
    g_assert_no_error(import->error);
    g_autofree char *summary = summary_of(import->result);
    g_assert_cmpstr(summary, ==, expected);
}

static void check_merge(LuMergeMode mode, gboolean remove_absent, const char *text,
                        const char *expected)
{
    g_autoptr(LuPlan) plan = yesterday();
    g_autoptr(LuImport) import =
        merge_into(plan, text, (LuMerge){.mode = mode, .remove_absent = remove_absent});

    check_result(import, expected);
    g_assert_true(import->result == NULL ||
                  (import->result->links[0].buffer == 2 &&
                   import->result->machines[0].changeover == 4 * LU_TICKS));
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
    g_autoptr(LuPlan) plan = yesterday();
    g_autoptr(LuImport) import = merge_into(plan, "Job,Cut,Weld\nC,7,8\nA,5,2\n", (LuMerge){0});
    g_autofree char *summary = lu_list_changes_summary(&import->changes);

    check_result(import, "Cut,Weld | B 3 4 | A 5 2 due=9 pinned | C 7 8");
    g_assert_cmpstr(summary, ==, "New: 1   Changed: 1   Not listed: 1");
    g_assert_cmpstr(g_array_index(import->changes.items, LuListChange, 2).text, ==, "Cut: 1 → 5");
    /* No list ever gave the due date, so a blank does not take it. */
    check_merge(LU_MERGE_UPDATE, TRUE, "Job,Weld,Due\nA,6,\n", "Cut,Weld | A 1 6 due=9 pinned");
}

static void test_work_under_way_stays(void)
{
    g_autoptr(LuPlan) plan = yesterday();

    plan->replanned_at = LU_TICKS;
    lu_plan_edit_job(plan, 1)->records = g_memdup2(
        (LuRecord[]){{0, LU_TIME_NONE, LU_TIME_NONE, 0, .taken = LU_TIME_NONE}, LU_RECORD_NONE},
        2 * sizeof(LuRecord));
    g_autoptr(LuImport) import =
        merge_into(plan, "Job,Cut,Weld,Due\nB,9,9,20\n", (LuMerge){.remove_absent = TRUE});
    check_result(import, "Cut,Weld | B 3 4 due=20");
    g_assert_nonnull(lu_plan_job(import->result, 0)->records);
}

static void check_on_real_line(LuMergeMode mode, const char *text, const char *expected)
{
    static const char json[] =
        "{\"format\": \"lineup-plan\", \"version\": 2, \"links\": [{\"buffer\": 2}],"
        " \"machines\": [{\"name\": \"Turn\", \"parallel\": [{\"name\": \"L1\"}, {\"name\": "
        "\"L2\"}]}, {\"name\": \"Pack\"}],"
        " \"jobs\": [{\"name\": \"A\", \"times\": [1, 2], \"on\": [\"L2\"]}, {\"name\": \"B\", "
        "\"times\": [{\"L1\": 3}, null]}]}";
    g_autoptr(GBytes) content = g_bytes_new_static(json, sizeof json - 1);
    g_autoptr(LuPlan) plan = lu_open_bytes(content, "line", NULL, NULL, NULL);
    g_autoptr(LuImport) import = merge_into(plan, text, (LuMerge){.mode = mode});

    check_result(import, expected);
}

static void test_real_line(void)
{
    check_on_real_line(LU_MERGE_UPDATE, "Job,Turn,Pack\nA,5,6\nB,7,8\nC,9,1\n",
                       "Turn=L1/L2,Pack | A 5/5* 6 | B 7/- 8 | C 9/9 1");
    check_on_real_line(LU_MERGE_UPDATE, "Job,L2,L1\nA,5,6\n",
                       "Turn=L1/L2,Pack | A 6/5* 2 | B 3/- -");
    check_on_real_line(LU_MERGE_UPDATE, "Job,Op,Machine,Time\nA,1,L1,5\nA,2,Pack,6\nC,1,L1,7\n",
                       "Turn=L1/L2,Pack | A 5/5* 6 | B 3/- - | C 7/7 -");
    check_on_real_line(LU_MERGE_UPDATE, "Job,Op,Machine,Time\nC,1,Pack,5\nC,2,L1,6\n",
                       "!The route of job “C” does not follow the line");
    check_on_real_line(LU_MERGE_REPLACE, "Job,Turn,Pack\nC,9,1\n", "Turn=L1/L2,Pack | C 9/9 1");
    check_on_real_line(LU_MERGE_REPLACE,
                       "Job,Op,Machine,Time\nC,1,Saw 1,5\nC,1,Saw 2,6\nC,2,L2,7\n",
                       "Saw=Saw 1/Saw 2,L2 | C 5/6 7");
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    g_test_add_func("/merge/replace", test_replace);
    g_test_add_func("/merge/add", test_add);
    g_test_add_func("/merge/update", test_update);
    g_test_add_func("/merge/work-under-way-stays", test_work_under_way_stays);
    g_test_add_func("/merge/real-line", test_real_line);
    return g_test_run();
}
