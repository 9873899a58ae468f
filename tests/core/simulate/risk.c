#include "core/simulate/risk.h"

#include <math.h>

#include "core/replan/replan.h"
#include "tests/support/plans.h"

#define SAMPLES 1500

/* Of mean 1 and this standard deviation, by Box and Muller. */
static double lognormal(GRand *rand, double deviation)
{
    const double variance = log(1 + deviation * deviation);
    const double normal =
        sqrt(-2 * log(1 - g_rand_double(rand))) * cos(2 * G_PI * g_rand_double(rand));
    return exp(sqrt(variance) * normal - variance / 2);
}

/* A run as a plan of its own, which shares nothing with the product's sampler. */
static LuSchedule *sample(GRand *rand, const LuPlan *plan)
{
    const double spread = plan->spread / 1000.0, week = lognormal(rand, spread / 3);
    g_autoptr(LuPlan) run = lu_plan_copy(plan);
    for (guint index = 0; index < lu_plan_job_count(plan); index++) {
        LuJob *job = lu_plan_edit_job(run, index);
        for (guint stage = 0; stage < plan->stage_count; stage++) {
            const double factor = week * lognormal(rand, spread);
            if (job->records != NULL && job->records[stage].start != LU_TIME_NONE)
                continue;
            for (guint machine = plan->stages[stage].first; machine < plan->stages[stage].end;
                 machine++) {
                if (job->times[machine] != LU_TIME_NONE)
                    job->times[machine] = llround((double)job->times[machine] * factor);
            }
        }
    }
    return lu_schedule_new_for_plan(run);
}

/* Each job is due near its end on paper. Sampled times would break up batches, so there are none.
 */
static LuPlan *tight_plan(GRand *rand, guint round)
{
    g_autoptr(LuPlan) plan =
        round % 2 ? random_floor(rand, 8, 3, 0) : random_plan(rand, 8, 3, random_features(rand));
    for (guint machine = 0; machine < plan->machine_count; machine++)
        plan->machines[machine].batch = 1;
    g_autoptr(LuSchedule) paper = lu_schedule_new_for_plan(plan);
    LuPlan *tight = round % 3 ? lu_plan_copy(plan) : lu_replan_at(plan, UNITS(50), NULL);
    tight->has_spread = TRUE;
    tight->spread = round % 4 ? 150 : 400;
    for (guint position = 0; position < paper->length; position++)
        lu_plan_edit_job(tight, paper->order[position])->due = lu_moment_number(
            paper->completions[position] + UNITS(g_rand_int_range(rand, 1, 30) - 5.5));
    return tight;
}

static void test_agrees_with_another_sampler(void)
{
    double bias = 0, in_doubt = 0;
    for (guint round = 0; round < 12; round++) {
        g_autoptr(GRand) rand = g_rand_new_with_seed(round);
        g_autoptr(LuPlan) plan = tight_plan(rand, round);
        g_autoptr(LuSchedule) paper = lu_schedule_new_for_plan(plan);
        g_autoptr(LuRisk) risk = lu_risk_new(paper, lu_risk_runs(paper->problem), NULL);
        double on_time[8] = {0}, safe[8] = {0}, late = 0, tardiness = 0;
        for (guint i = 0; i < SAMPLES; i++) {
            g_autoptr(LuSchedule) run = sample(rand, plan);
            late += (double)run->totals.late_jobs / SAMPLES;
            tardiness += (double)run->totals.tardiness / SAMPLES;
            for (guint position = 0; position < run->length; position++) {
                const guint job = run->order[position];
                on_time[job] += (double)(lu_schedule_lateness(run, position) <= 0) / SAMPLES;
                safe[job] += (double)(run->completions[position] <= risk->safe_ends[job]) / SAMPLES;
            }
        }
        for (guint job = 0; job < paper->length; job++) {
            g_assert_cmpfloat_with_epsilon(risk->chances[job], on_time[job], 0.08);
            g_assert_cmpfloat(safe[job], >, 0.84);
            bias += risk->chances[job] - on_time[job];
            in_doubt += on_time[job] > 0.2 && on_time[job] < 0.8;
        }
        g_assert_cmpfloat_with_epsilon(risk->late_jobs, late, 0.3);
        g_assert_cmpfloat_with_epsilon((double)risk->tardiness, tardiness,
                                       0.2 * tardiness + UNITS(1));
    }
    g_assert_cmpfloat(fabs(bias) / (12 * 8), <, 0.01);
    g_assert_cmpfloat(in_doubt, >, 25);
}

static LuRisk *risk_of(const char *keys)
{
    g_autoptr(LuPlan) plan = plan_from_keys(keys, NULL);
    g_autoptr(LuSchedule) schedule = lu_schedule_new_for_plan(plan);
    return lu_risk_new(schedule, lu_risk_runs(schedule->problem), NULL);
}

/* One operation is lognormal, with a log variance of ln 1.09 + ln 1.01. */
static void test_one_operation(void)
{
    g_autoptr(LuRisk) risk = risk_of("'spread': 0.3, 'machines': [{'name': 'M'}], 'jobs': "
                                     "[{'name': 'A', 'times': [100], 'due': 120}]");
    g_assert_cmpfloat_with_epsilon(risk->chances[0], 0.771, 0.03);
    g_assert_cmpfloat_with_epsilon(lu_time_to_double(risk->safe_ends[0]), 141.8, 5);
    g_assert_true(lu_is_at_risk(risk, 0));
}

static void test_luck_belongs_to_the_job(void)
{
    g_autoptr(LuRisk) alone = risk_of(
        "'spread': 0.2, 'machines': [{'name': 'M'}], 'jobs': [{'name': 'A', 'times': [100]}]");
    g_autoptr(LuRisk) second =
        risk_of("'spread': 0.2, 'machines': [{'name': 'M'}], 'sequence': ['A', 'B'],"
                "'jobs': [{'name': 'B', 'times': [100]}, {'name': 'A', 'times': [100]}]");
    g_assert_cmpint(alone->safe_ends[0], ==, second->safe_ends[1]);
}

static void test_batches_hold(void)
{
    g_autoptr(LuRisk) risk = risk_of(
        "'spread': 0.1, 'passing': true, 'machines': [{'name': 'Oven', 'batch': 2}],"
        "'jobs': [{'name': 'A', 'times': [100]}, {'name': 'B', 'times': [100], 'due': 160}]");
    g_assert_cmpfloat(risk->chances[1], ==, 1);
    g_assert_cmpint(risk->safe_ends[0], ==, risk->safe_ends[1]);
}

/* Saw works two hours a day longer than Pack. */
static void test_margin_is_in_the_last_machines_hours(void)
{
    g_autoptr(LuRisk) risk = risk_of(
        "'unit': 'h', 'start': '2027-03-01T08:00', 'links': [{'buffer': 0}],"
        "'calendar': {'shifts': [{'days': ['mon', 'tue'], 'from': '08:00', 'to': '16:00'}]},"
        "'machines': [{'name': 'Saw', 'shifts': [{'days': ['mon', 'tue'], 'from': '08:00', 'to': "
        "'18:00'}]}, {'name': 'Pack'}],"
        "'jobs': [{'name': 'A', 'times': [5, 2], 'due': '2027-03-02T09:00'}]");
    g_assert_cmpuint(lu_plan_spread(lu_schedule_plan(risk->schedule)), ==, 150);
    g_assert_cmpint(lu_schedule_lateness(risk->schedule, 0), ==, UNITS(-4));
    g_assert_cmpint(lu_schedule_margin(risk->schedule, 0), ==, UNITS(2));
}

static void test_round_figures(void)
{
    g_assert_cmpstr(lu_label_chance(0.899).str, ==, "85 %");
    g_assert_cmpstr(lu_label_chance(0.9).str, ==, "90 %");
    g_assert_cmpstr(lu_label_chance(1).str, ==, "over 95 %");
    g_assert_cmpstr(lu_label_chance(0.04).str, ==, "under 5 %");
    g_assert_cmpstr(lu_label_likely(0.349).str, ==, "0.3");
    g_assert_cmpstr(lu_label_likely(12.6).str, ==, "13");
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    g_test_add_func("/risk/agrees-with-another-sampler", test_agrees_with_another_sampler);
    g_test_add_func("/risk/one-operation", test_one_operation);
    g_test_add_func("/risk/luck-belongs-to-the-job", test_luck_belongs_to_the_job);
    g_test_add_func("/risk/batches-hold", test_batches_hold);
    g_test_add_func("/risk/margin-in-own-hours", test_margin_is_in_the_last_machines_hours);
    g_test_add_func("/risk/round-figures", test_round_figures);
    return g_test_run();
}
