/* Two samples in tests/data use every field that version 3 adds, and must always open whole. */
#include <string.h>

#include "core/io/plan/plan-file.h"
#include "core/simulate/schedule.h"
#include "tests/support/plans.h"

#define LINE "version-3.lineup"
#define FLOOR "version-3-floor.lineup"

/* The sample, with `old` (nullable) replaced. */
static LuPlan *read_sample(const char *name, const char *old, const char *new, GError **error)
{
    g_autofree char *content = NULL;
    g_assert_true(g_file_get_contents(g_test_get_filename(G_TEST_DIST, "data", name, NULL),
                                      &content, NULL, NULL));
    g_autoptr(GString) text = g_string_new(content);

    g_assert_true(old == NULL || g_string_replace(text, old, new, 1) == 1);
    return lu_plan_from_json(text->str, text->len, "sample", NULL, error);
}

static void test_opens_and_saves_whole(void)
{
    g_autoptr(LuPlan) plan = read_sample(LINE, NULL, NULL, NULL);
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
    g_assert_true(lu_plan_spread(plan) == 200 && plan->clock->extra->len == 1);
    g_assert_cmpstr(lu_issued_operation(plan->issued, lu_issued_job(plan->issued, 0), 0)->machine,
                    ==, "Weld");

    g_autofree char *json = lu_plan_to_json(plan);
    g_autoptr(LuPlan) again = lu_plan_from_json(json, strlen(json), "again", NULL, NULL);
    g_assert_nonnull(strstr(json, "\"time_zone\": \"Europe/Berlin\""));
    g_assert_true(lu_plan_equal(plan, again));
}

static void test_floor_opens_and_saves_whole(void)
{
    g_autoptr(LuPlan) plan = read_sample(FLOOR, NULL, NULL, NULL);
    g_autoptr(LuSchedule) schedule = lu_schedule_new_for_plan(plan);
    const LuTime ends[] = {UNITS(108), UNITS(60), UNITS(60), UNITS(128)};

    g_assert_cmpmem(schedule->completions, sizeof ends, ends, sizeof ends);
    g_assert_true(plan->machines[0].unattended && plan->machines[1].attendant == 0);
    g_assert_cmpuint(plan->operators[0].stops->len + plan->operators[1].shifts->len, ==, 2);
    g_assert_true(lu_plan_job(plan, 0)->records[0].finish_reported &&
                  lu_plan_job(plan, 2)->records[3].joined);

    g_autofree char *json = lu_plan_to_json(plan);
    g_autoptr(LuPlan) again = lu_plan_from_json(json, strlen(json), "again", NULL, NULL);
    g_assert_true(lu_plan_equal(plan, again));
}

static void assert_refused(const char *sample, const char *old, const char *new, const char *part)
{
    g_autoptr(GError) error = NULL;

    g_assert_null(read_sample(sample, old, new, &error));
    g_assert_cmpstr(strstr(error->message, part) != NULL ? part : error->message, ==, part);
}

static void test_refusals(void)
{
    static const char *const cases[][4] = {
        {LINE, "[30, null]", "[30]", "last_read.rows[1].times"},
        {LINE, "[60, null]", "[-60, null]", "last_read.absent[0].times[0]"},
        {LINE, "{\"name\": \"Sample\"}", "{\"name\": \"A\"}", "last_read.absent[1]"},
        {LINE, "\"bare\"", "\"Bare\"", "The nearest known key is “bare”"},
        {LINE, "0.2", "0.6", "spread: This must be a number from 0 to 0.5"},
        {LINE, "03T12:00", "03T07:00", "calendar.extra[0]: An extra shift must end after"},
        {LINE, "[[\"Weld\", ", "[[", "issued.jobs[0].operations[0]"},
        {LINE, "[[\"Weld\", ", "[[null, ", "issued.jobs[0].operations[0][0]"},
        {LINE, "T23:00", "T25:00", "issued.jobs[0].operations[0][3]"},
        {FLOOR, "true", "false", "unattended (“Laser”): This needs jobs that can pass"},
        {FLOOR, "[\"Oven\"]", "[\"Kiln\"]", "operators[1].runs[0]"},
        {FLOOR, "\"Baker\"", "\"Bender\"", "operators[1].name (“Bender”): This name is used twice"},
        {FLOOR, "\"same_as\": \"Bend\"", "\"same_as\": \"Oven\"", "machines[2].same_as"},
        {FLOOR, "\"same_as\"", "\"batch\": 2, \"same_as\"", "no settings of its own"},
        {FLOOR, "\"unlimited\"", "9", "“Bend again” returns to “Bend”, so the buffer"},
        {FLOOR, "\"batch\": 2", "\"batch\": 0", "machines[3].batch"},
        {FLOOR, "\"batch\": 2", "\"batch\": 1", "together with more jobs"},
        {FLOOR, "\"Lid\"]", "\"Lip\"]", "Job “Cabinet” comes after “Lip”, but there is no job"},
        {FLOOR, "\"Door\", \"times", "\"Door\", \"after\": [\"Cabinet\"], \"times",
         "“Door” → “Cabinet” → “Door”"},
        {FLOOR, "\"14:00\"", "\"08:00\"", "Job “Door” could never be done on “Oven”"},
        {FLOOR, "\"start\": 20", "\"start\": 41", "Job “Door”, work under way on “Brake 1”"},
    };

    for (gsize i = 0; i < G_N_ELEMENTS(cases); i++)
        assert_refused(cases[i][0], cases[i][1], cases[i][2], cases[i][3]);
}

static void test_limits_of_a_floor(void)
{
    g_autoptr(GString) people = g_string_new("\"operators\": [");
    g_autoptr(GString) jobs = g_string_new("\"jobs\": [");
    g_autoptr(GString) after =
        g_string_new("{\"name\": \"All\", \"times\": [1, 1, 1, 1], \"after\": [\"Lid\"");

    for (guint i = 2; i <= LU_MAX_OPERATORS; i++)
        g_string_append_printf(people, "{\"name\": \"%u\", \"runs\": []},", i);
    for (guint i = 0; i < LU_MAX_AFTER; i++) {
        g_string_append_printf(jobs, "{\"name\": \"%u\", \"times\": [1, 1, 1, 1]},", i);
        g_string_append_printf(after, ", \"%u\"", i);
    }
    g_string_append_printf(jobs, "%s]},", after->str);
    assert_refused(FLOOR, "\"operators\": [", people->str, "65 operators; the limit is 64");
    assert_refused(FLOOR, "\"jobs\": [", jobs->str, "201 jobs; the limit is 200");
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    g_test_add_func("/version-3/opens-and-saves-whole", test_opens_and_saves_whole);
    g_test_add_func("/version-3/refusals", test_refusals);
    g_test_add_func("/version-3/floor-opens-and-saves-whole", test_floor_opens_and_saves_whole);
    g_test_add_func("/version-3/limits-of-a-floor", test_limits_of_a_floor);
    return g_test_run();
}
