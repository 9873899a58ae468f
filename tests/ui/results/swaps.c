#include <glib/gstdio.h>

#include "tests/ui/results/fixture.h"
#include "ui/results/swap-text.h"

static const LuSwapRanking *ranking_of(const Fixture *f)
{
    return lu_results_get_swaps(f->results)->ranking;
}

static Fixture *table_six(void)
{
    Fixture *f = fixture_new(paper_five_jobs());
    adopt_names(f, "3,2,1,5,4");
    lu_results_set_shown(f->results, LU_STUDY_SWAPS);
    return f;
}

static void assert_qs(const Fixture *f, const char *expected)
{
    g_autoptr(GString) qs = g_string_new(NULL);
    for (guint place = 0; place < ranking_of(f)->rows->len; place++)
        g_string_append_printf(qs, place > 0 ? " %u" : "%u",
                               g_array_index(ranking_of(f)->rows, guint, place) + 1);
    g_assert_cmpstr(qs->str, ==, expected);
}

static void test_ranks_and_sorts(void)
{
    g_autoptr(Fixture) f = table_six();
    const LuSwapTable *table = ranking_of(f)->table;
    assert_qs(f, "1 4 6 2 3 11 7 9 10 8 5");
    lu_document_set_alpha(f->document, 0);
    assert_qs(f, "1 6 4 2 11 9 3 7 10 8 5");
    lu_results_sort_swaps(f->results, LU_SWAP_COLUMN_Q, FALSE);
    assert_qs(f, "1 2 3 4 5 6 7 8 9 10 11");
    g_assert_true(ranking_of(f)->table == table);
}

static void test_follows_edits_only_while_shown(void)
{
    g_autoptr(Fixture) f = table_six();
    edit_a_time(f);
    g_assert_cmpint(lu_swap_table_row(ranking_of(f)->table, 0, 0).tardiness, ==,
                    lu_document_get_schedule(f->document)->totals.tardiness);
    lu_results_set_shown(f->results, LU_STUDY_NONE);
    edit_a_time(f);
    g_assert_null(ranking_of(f));
    g_assert_cmpfloat(lu_results_get_progress(f->results), <, 0);
}

static void test_swap_again_leaves_the_plan(void)
{
    g_autoptr(Fixture) f = table_six();
    g_autofree guint *order = order_of(plan_of(f), "5,2,1,3,4");
    lu_results_swap_from(f->results, order);
    assert_order(f, lu_swap_table_base(ranking_of(f)->table), "5,2,1,3,4");
    assert_order(f, lu_plan_order(plan_of(f)), "3,2,1,5,4");
    lu_results_swap_from(f->results, NULL);
    assert_order(f, lu_swap_table_base(ranking_of(f)->table), "3,2,1,5,4");
}

static void test_finds_every_order(void)
{
    g_autoptr(Fixture) f = fixture_new_random(14, 3, WITH_EVERY_OPTION | WITH_PINS);
    lu_results_set_shown(f->results, LU_STUDY_SWAPS);
    for (LuSwapKind kind = LU_SWAPS_ALL_PAIRS; kind <= LU_SWAPS_NEIGHBOURS; kind++) {
        lu_results_set_swap_kind(f->results, kind);
        const LuSwapRanking *ranking = ranking_of(f);
        g_assert_cmpuint(ranking->rows->len, >, 1);
        for (guint place = 0; place < ranking->rows->len; place++) {
            g_autofree guint *order =
                lu_swap_table_order(ranking->table, g_array_index(ranking->rows, guint, place));
            g_assert_cmpuint(lu_swap_ranking_find(ranking, order), ==, place);
        }
    }
    g_autoptr(GRand) rand = g_rand_new_with_seed(1);
    g_autofree guint *other = random_order(rand, plan_of(f));
    g_assert_cmpuint(lu_swap_ranking_find(ranking_of(f), other), ==, LU_NO_ROW);
}

static void test_large_table_settles_on_the_last_alpha(void)
{
    g_autoptr(Fixture) f = fixture_new_random(300, 2, WITH_TRANSPORTERS);
    lu_results_set_shown(f->results, LU_STUDY_SWAPS);
    g_assert_null(ranking_of(f));
    WAIT_UNTIL(ranking_of(f));
    for (guint alpha = 100; alpha <= 900; alpha += 100) {
        lu_document_set_alpha(f->document, alpha);
        g_main_context_iteration(NULL, FALSE);
    }
    WAIT_UNTIL(!lu_results_get_swaps(f->results)->sorting);

    const LuSwapRanking *ranking = ranking_of(f);
    g_assert_cmpuint(ranking->sort.alpha, ==, 900);
    g_assert_cmpuint(ranking->rows->len, ==, 300 * 299 / 2 + 1);
    g_assert_cmpuint(g_array_index(ranking->rows, guint, 0), ==, ranking->winner);
}

static void test_text(void)
{
    g_autoptr(Fixture) f = table_six();
    g_autoptr(LuPlan) edited = lu_plan_copy(plan_of(f));
    lu_set_string(&lu_plan_edit_job(edited, 4)->name, "=5");
    g_assert_true(lu_document_apply(f->document, edited, "Rename", NULL));

    g_autoptr(GString) text = g_string_new(NULL);
    lu_swap_ranking_append_text(ranking_of(f), text, 2, ',', 1000);
    g_assert_cmpstr(
        text->str, ==,
        "q,position_1,job_1,position_2,job_2,sequence,idle,tardiness,u_idle,u_tardiness,cr\r\n"
        "1,,,,,\"3, 2, 1, =5, 4\",67,75,1.0000,1.0000,1.0000\r\n"
        "4,1,3,4,'=5,\"'=5, 2, 1, 3, 4\",67,78,1.0000,0.9697,0.9848\r\n");

    g_string_truncate(text, 0);
    lu_swap_ranking_append_text(ranking_of(f), text, 2, ',', 10);
    g_assert_nonnull(strstr(text->str, "\r\n1,,,,,\"3, 2, 1, =5, 4\",67,"));
    g_assert_nonnull(strstr(text->str, "\r\n4,1,3,4,'=5,,67,78,"));
}

/* Saves the table with its rows repeated up to `count`, and returns the number of notices. */
static guint save_rows(const Fixture *f, guint count, const char *path, GString *expected)
{
    g_autoptr(GArray) rows = g_array_new(FALSE, FALSE, sizeof(guint));
    g_autoptr(GPtrArray) notices = g_ptr_array_new_with_free_func(g_free);
    LuSwapRanking ranking = *ranking_of(f);
    for (guint i = 0; i < count; i++)
        g_array_append_val(rows, g_array_index(ranking.rows, guint, i % ranking.rows->len));
    ranking.rows = rows;
    g_assert_true(lu_swap_ranking_save(&ranking, path, NULL, notices, NULL));
    if (expected)
        lu_swap_ranking_append_text(&ranking, expected, count, ',', G_MAXSIZE);
    return notices->len;
}

static void test_file(void)
{
    g_autoptr(Fixture) f = table_six();
    g_autoptr(GString) expected = g_string_new("\uFEFF");
    g_autofree char *path = NULL, *written = NULL;
    g_close(g_file_open_tmp(NULL, &path, NULL), NULL);

    g_assert_cmpuint(save_rows(f, 5000, path, expected), ==, 0);
    g_assert_true(g_file_get_contents(path, &written, NULL, NULL));
    g_assert_cmpstr(written, ==, expected->str);
    g_assert_no_errno(g_unlink(path));

    /* With its header, this is one row more than a spreadsheet holds. */
    g_assert_cmpuint(save_rows(f, 1048576, "/dev/null", NULL), ==, 1);
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    g_test_add_func("/swaps/ranks-and-sorts", test_ranks_and_sorts);
    g_test_add_func("/swaps/follows-edits", test_follows_edits_only_while_shown);
    g_test_add_func("/swaps/swap-again", test_swap_again_leaves_the_plan);
    g_test_add_func("/swaps/finds-every-order", test_finds_every_order);
    g_test_add_func("/swaps/large-table", test_large_table_settles_on_the_last_alpha);
    g_test_add_func("/swaps/text", test_text);
    g_test_add_func("/swaps/file", test_file);
    return g_test_run();
}
