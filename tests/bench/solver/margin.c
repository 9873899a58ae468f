/* What margin gains and costs, and how still an issued plan stays. */
#include <math.h>
#include <stdio.h>

#include "core/io/plan/plan-file.h"
#include "core/model/sequence.h"
#include "core/search/rules/rules.h"
#include "core/simulate/issue.h"
#include "core/simulate/risk.h"
#include "tests/bench/solver/bench.h"

#define SECONDS 2
#define FRESH_RUNS 2000
#define DAY (480 * LU_TICKS)

typedef struct {
    double late, exact_late, idle, tardiness; /* the last two over the exact order's */
    guint late_on_paper, moved;
} Outcome;

static LuSchedule *sequence(const Bench *bench, const LuPlan *plan, guint spread)
{
    g_autoptr(LuPlan) searched = lu_plan_copy(plan);

    searched->has_spread = TRUE;
    searched->spread = spread;

    g_autoptr(LuProblem) problem = lu_problem_new(searched);
    g_autoptr(LuFront) front = bench_search(bench, problem, LU_OBJECTIVE_ON_TIME, SECONDS, 0);
    g_autoptr(LuPlan) judged = lu_plan_copy(searched);

    judged->spread = LU_USUAL_SPREAD;
    lu_plan_set_order(judged, front->points[0].order);
    return lu_schedule_new_for_plan(judged);
}

/* Ten more minutes at the first stage of a job in the first half. */
static guint moved_by_small_change(const Bench *bench, const LuSchedule *issued)
{
    g_autoptr(LuPlan) plan = lu_plan_copy(lu_schedule_plan(issued));
    const guint position = (guint)(7 * bench->seed % (issued->length / 2));
    const LuStage *stage = &plan->stages[lu_schedule_first_stage(issued, position)];
    LuJob *job = lu_plan_edit_job(plan, issued->order[position]);

    lu_plan_issue(plan, issued);
    for (guint machine = stage->first; machine < stage->end; machine++)
        job->times[machine] += job->times[machine] != LU_TIME_NONE ? 10 * LU_TICKS : 0;

    g_autoptr(LuSchedule) again = sequence(bench, plan, LU_USUAL_SPREAD);

    return lu_count_moved(again, NULL);
}

static Outcome measure(const Bench *bench, const LuPlan *plan)
{
    g_autoptr(LuSchedule) exact = sequence(bench, plan, 0);
    g_autoptr(LuSchedule) found = sequence(bench, plan, LU_USUAL_SPREAD);
    g_autoptr(LuRisk) exact_risk = lu_risk_new(exact, FRESH_RUNS, NULL);
    g_autoptr(LuRisk) risk = lu_risk_new(found, FRESH_RUNS, NULL);

    return (Outcome){risk->late_jobs,
                     exact_risk->late_jobs,
                     (double)found->totals.idle / (double)exact->totals.idle,
                     (double)risk->tardiness / (double)MAX(exact_risk->tardiness, 1),
                     found->totals.late_jobs,
                     moved_by_small_change(bench, found)};
}

/* Takes the problem. Each job becomes due at the end of the day on which due-date order ends it. */
static LuPlan *with_dates_that_can_be_kept(LuProblem *taken)
{
    g_autoptr(LuProblem) problem = taken;
    g_autofree guint *order = lu_rule_edd(problem);
    g_autoptr(LuSchedule) schedule = lu_schedule_new(problem, order);
    LuPlan *plan = lu_plan_copy(problem->plan);

    for (guint position = 0; position < schedule->length; position++)
        lu_plan_edit_job(plan, order[position])->due =
            lu_moment_number((schedule->completions[position] / DAY + 1) * DAY);
    return plan;
}

static const char *const names[] = {"plain line",        "plain line",      "parallel machines",
                                    "parallel machines", "staffed-45.json", "cramped-45.json",
                                    "open-60.json"};

static LuProblem *generated(const Bench *bench, guint index)
{
    return index < 4 ? bench_generate_shop(index < 2, 50, BENCH_UNTUNED + 4 * bench->seed + index)
                     : bench_open(bench, "floors", names[index], NULL);
}

static void add_row(Outcome *sum, const char *name, Outcome outcome)
{
    printf("| %s | %u | %.2f | %.2f | %.2f | %.2f | %u |\n", name, outcome.late_on_paper,
           outcome.late, outcome.exact_late, outcome.tardiness, outcome.idle, outcome.moved);
    sum->late += outcome.late;
    sum->exact_late += outcome.exact_late;
    sum->idle += outcome.idle;
    sum->tardiness += outcome.tardiness;
    sum->late_on_paper += outcome.late_on_paper;
    sum->moved += outcome.moved;
}

static void print_heading(void)
{
    printf("| plan | late on paper | in the mean run | with a spread of 0 | tardiness over that | "
           "idle time over that | moved |\n|---|--:|--:|--:|--:|--:|--:|\n");
}

void bench_margin(Bench *bench)
{
    g_autoptr(GError) error = NULL;
    g_autoptr(LuPlan) week = lu_plan_load(
        BENCH_SOURCE_DIR "/../../../resources/examples/shop-week.lineup", NULL, &error);
    const guint count = G_N_ELEMENTS(names);
    Outcome sum = {0}, hard = {0};

    bench_check(error);
    print_heading();
    add_row(&sum, "shop-week", measure(bench, week));
    for (guint index = 0; index < count; index++) {
        g_autoptr(LuPlan) plan = with_dates_that_can_be_kept(generated(bench, index));

        add_row(&sum, names[index], measure(bench, plan));
    }
    printf("\nLate jobs %.2f and idle time %.2f of the exact order's; %.1f moved.\n\n",
           sum.late / sum.exact_late, sum.idle / (count + 1), (double)sum.moved / (count + 1));
    bench_verdict(bench,
                  sum.late <= 0.3 * sum.exact_late && sum.idle <= 1.25 * (count + 1) &&
                      sum.late_on_paper == 0 && sum.moved <= 2 * (count + 1),
                  "Target: at most 0.30, 1.25 and 2, and none late on paper.");

    print_heading();
    for (guint index = 0; index < count; index++) {
        g_autoptr(LuProblem) problem = generated(bench, index);

        add_row(&hard, names[index], measure(bench, problem->plan));
    }
    printf("\nWith their own due dates, tardiness is %.2f of the exact order's.\n",
           hard.tardiness / count);
    bench_verdict(bench, hard.tardiness <= count, "Target: at most 1.");
}
