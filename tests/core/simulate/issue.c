#include "core/simulate/issue.h"

#include "core/io/plan/plan-file.h"
#include "core/model/clock-change.h"
#include "core/model/sequence.h"
#include "tests/support/clocks.h"
#include "tests/support/plans.h"

/* Tries every set of jobs as those that stay. */
static double cheapest_by_trying(const guint *positions, const guint *order, guint length,
                                 const double *prices)
{
    double least = G_MAXDOUBLE;
    for (guint staying = 0; staying < 1U << length; staying++) {
        double price = 0;
        guint next = 0;
        for (guint i = 0; i < length; i++) {
            const guint position = positions[order[i]];
            if (position == LU_NO_JOB)
                continue;
            price += (staying >> i & 1) == 0 ? prices[order[i]] : position < next ? G_MAXFLOAT : 0;
            next = staying >> i & 1 ? position + 1 : next;
        }
        least = MIN(least, price);
    }
    return least;
}

static void test_price_of_moving(void)
{
    g_autoptr(GRand) rand = g_rand_new_with_seed(1);
    for (guint round = 0; round < 300; round++) {
        const guint length = 1 + round % 8;
        g_autoptr(LuPlan) plan = random_plan(rand, length, 1, 0);
        g_autofree guint *positions = random_order(rand, plan);
        double prices[8];
        for (guint job = 0; job < length; job++) {
            prices[job] = g_rand_int_range(rand, 1, 4);
            positions[job] = g_rand_int_range(rand, 0, 6) > 0 ? 2 * positions[job] : LU_NO_JOB;
        }
        g_assert_cmpfloat(lu_price_of_moving(positions, lu_plan_order(plan), length, prices), ==,
                          cheapest_by_trying(positions, lu_plan_order(plan), length, prices));
    }
}

static guint moved_in(const LuPlan *plan, const char *names)
{
    g_autoptr(LuProblem) problem = lu_problem_new(plan);
    g_autofree guint *order = order_of(plan, names);
    g_autoptr(LuSchedule) schedule = lu_schedule_new(problem, order);
    return lu_count_moved(schedule, NULL);
}

static void test_moved_follows_the_jobs(void)
{
    g_autoptr(LuPlan) plan = paper_five_jobs();
    g_autoptr(LuSchedule) schedule = lu_schedule_new_for_plan(plan);
    g_autoptr(LuPlan) issued = lu_plan_copy(plan);
    lu_plan_issue(issued, schedule);
    g_assert_cmpuint(moved_in(issued, "2,1,3,4,5"), ==, 1);
    g_assert_cmpuint(moved_in(issued, "5,2,3,4,1"), ==, 2);
    lu_plan_rename_job(issued, 0, "First");
    lu_plan_remove_job(issued, 1);
    lu_plan_add_job(issued, "New");
    g_assert_cmpuint(moved_in(issued, "New,First,3,4,5"), ==, 0);
    g_assert_cmpuint(moved_in(issued, "3,4,New,5,First"), ==, 1);
}

static void test_no_edit_changes_it(void)
{
    g_autoptr(LuPlan) plan =
        plan_from_keys("'unit': 'min', 'start': '2027-03-01T08:00', 'links': [{'buffer': 0}],"
                       "'machines': [{'name': 'Saw'}, {'name': 'Turn', 'parallel': [{'name': "
                       "'L1'}, {'name': 'L2'}]}],"
                       "'jobs': [{'name': 'A', 'times': [30, {'L2': 45}], 'due': 120}]",
                       NULL);
    g_autoptr(LuSchedule) schedule = lu_schedule_new_for_plan(plan);
    g_autoptr(LuPlan) issued = lu_plan_copy(plan);
    lu_plan_issue(issued, schedule);
    lu_plan_edit_job(issued, 0)->times[0] = UNITS(600);
    lu_plan_rename_machine(issued, 2, "Lathe");
    g_autoptr(LuPlan) edited =
        lu_plan_with_clock(issued, &(LuClockChange){LU_UNIT_HOUR, FALSE, NULL}, NULL, NULL);
    g_autofree char *json = lu_plan_to_json(edited);
    g_autoptr(LuPlan) opened = lu_plan_from_json(json, strlen(json), "saved", NULL, NULL);

    const LuIssuedJob *job = lu_issued_job(opened->issued, 0);
    const LuIssuedOperation *turning = lu_issued_operation(opened->issued, job, 1);
    g_assert_true(lu_plan_equal(edited, opened));
    g_assert_true(lu_moment_equal(job->due, date_of("2027-03-01 10:00")));
    g_assert_cmpstr(turning->machine, ==, "Lathe");
    g_assert_true(lu_moment_equal(turning->start, date_of("2027-03-01 08:30")));
    g_assert_true(lu_moment_equal(turning->finish, date_of("2027-03-01 09:15")));
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    g_test_add_func("/issue/price-of-moving", test_price_of_moving);
    g_test_add_func("/issue/moved-follows-the-jobs", test_moved_follows_the_jobs);
    g_test_add_func("/issue/no-edit-changes-it", test_no_edit_changes_it);
    return g_test_run();
}
