/* tests/data/version-3.lineup uses every field that version 3 adds, and must always open whole. */
#include <string.h>

#include "core/io/plan/plan-file.h"
#include "tests/support/plans.h"

/* The sample, with `old` (nullable) replaced. */
static LuPlan *read_sample(const char *old, const char *new, GError **error)
{
    g_autofree char *content = NULL;
    g_assert_true(g_file_get_contents(
        g_test_get_filename(G_TEST_DIST, "data", "version-3.lineup", NULL), &content, NULL, NULL));
    g_autoptr(GString) text = g_string_new(content);

    g_assert_true(old == NULL || g_string_replace(text, old, new, 1) == 1);
    return lu_plan_from_json(text->str, text->len, "sample", NULL, error);
}

static void test_opens_and_saves_whole(void)
{
    g_autoptr(LuPlan) plan = read_sample(NULL, NULL, NULL);
    const LuListing *listing = plan->listing;
    const LuJob *row = listing->rows->pdata[0];

    g_assert_cmpstr(plan->machines[0].listed_as, ==, "Weld");
    g_assert_cmpstr(plan->stages[1].listed_as, ==, "Turn");
    g_assert_cmpstr(lu_plan_job(plan, 0)->listed_as, ==, "A");
    g_assert_true(listing->is_bare && listing->unit == LU_UNIT_MINUTE);
    g_assert_cmpuint(listing->present_count, ==, 2);
    g_assert_cmpuint(listing->rows->len, ==, 4);
    g_assert_true(row->times[0] == UNITS(300) && row->on[1] && row->weight == 2);
    g_assert_cmpint(row->release.value, ==, UNITS(30));

    g_autofree char *json = lu_plan_to_json(plan);
    g_autoptr(LuPlan) again = lu_plan_from_json(json, strlen(json), "again", NULL, NULL);
    g_assert_nonnull(strstr(json, "\"time_zone\": \"Europe/Berlin\""));
    g_assert_true(lu_plan_equal(plan, again));
}

static void test_refusals(void)
{
    static const char *const cases[][3] = {
        {"[30, null]", "[30]", "last_read.rows[1].times"},
        {"[60, null]", "[-60, null]", "last_read.absent[0].times[0]"},
        {"{\"name\": \"Sample\"}", "{\"name\": \"A\"}", "last_read.absent[1]"},
        {"\"bare\"", "\"Bare\"", "The nearest known key is “bare”"},
    };

    for (gsize i = 0; i < G_N_ELEMENTS(cases); i++) {
        g_autoptr(GError) error = NULL;

        g_assert_null(read_sample(cases[i][0], cases[i][1], &error));
        g_assert_cmpstr(strstr(error->message, cases[i][2]) != NULL ? cases[i][2] : error->message,
                        ==, cases[i][2]);
    }
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    g_test_add_func("/version-3/opens-and-saves-whole", test_opens_and_saves_whole);
    g_test_add_func("/version-3/refusals", test_refusals);
    return g_test_run();
}
