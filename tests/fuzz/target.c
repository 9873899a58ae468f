#include "tests/fuzz/target.h"

#include "core/io/export/export.h"

LuOpenOptions options_for(size_t size)
{
    LuOpenOptions options = {0};

    options.table.blanks = size % 3;
    options.table.times_per = size / 3 % 4;
    options.table.confirms = options.table.mixed_routes = size % 13 > 2;
    options.table.repeats = size / 2 % 3;
    options.table.dues = size / 5 % 3;
    options.table.colons = size / 7 % 3;
    options.table.week_day = size % 8;
    options.table.skip_unrouted = options.table.rows_unordered = size % 4 == 0;
    options.table.unit = size % 5 < 4 ? size % 5 : LU_UNIT_NONE;
    options.table.has_start = options.table.unit != LU_UNIT_NONE;
    options.table.start = 20000 * LU_WALL_DAY;
    options.table.layouts[LU_LIST_JOBS].direction = size % 7 == 0 ? LU_JOBS_ACROSS : LU_JOBS_AUTO;
    options.table.layouts[LU_LIST_JOBS].header_row = size % 11 == 0 ? 2 : 0;
    return options;
}

LuPlan *open_and_check(GBytes *content, const LuOpenOptions *options)
{
    g_autoptr(GPtrArray) notices = g_ptr_array_new_with_free_func(g_free);
    g_autoptr(GError) error = NULL;
    LuPlan *plan = lu_open_bytes(content, "input", options, notices, &error);

    g_assert_true((plan == NULL) != (error == NULL));
    for (guint i = 0; i < notices->len; i++)
        g_assert_true(g_utf8_validate(g_ptr_array_index(notices, i), -1, NULL));
    if (plan == NULL)
        g_assert_true(g_utf8_validate(error->message, -1, NULL));
    else
        lu_schedule_unref(lu_schedule_new_for_plan(plan));
    return plan;
}

/* An export has the details in one order for all jobs, and whole times. */
static void check_same_job(const LuJob *read, const LuJob *written)
{
    LuJob *job = lu_job_copy(read);

    g_assert_cmpuint(read->details.count, ==, written->details.count);
    job->rates = g_memdup2(written->rates, written->machine_count * sizeof(LuRate));
    job->quantity = written->quantity;
    lu_fields_clear(&job->details);
    for (guint i = 0; i < written->details.count; i++) {
        const char *heading = written->details.items[i].name;

        lu_fields_set(&job->details, heading, lu_fields_get(&read->details, heading));
    }
    g_assert_true(lu_job_equal(job, written));
    lu_job_unref(job);
}

void check_export(const LuPlan *plan)
{
    g_autoptr(LuSchedule) schedule = lu_schedule_new_for_plan(plan);
    g_autoptr(GBytes) exported = lu_table_to_bytes(schedule, LU_TABLE_CSV, NULL);
    g_autoptr(GError) error = NULL;
    g_autoptr(LuPlan) again = lu_open_bytes(exported, "export", NULL, NULL, &error);

    g_assert_no_error(error);
    g_assert_cmpuint(again->machine_count, ==, plan->machine_count);
    g_assert_cmpuint(lu_plan_job_count(again), ==, lu_plan_job_count(plan));
    for (guint j = 0; j < plan->machine_count; j++)
        g_assert_cmpstr(again->machines[j].name, ==, plan->machines[j].name);
    for (guint i = 0; i < lu_plan_job_count(plan); i++)
        check_same_job(lu_plan_job(again, i), lu_plan_job_at(plan, i));
}
