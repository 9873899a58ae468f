#include "core/simulate/risk.h"

#include <glib/gi18n-lib.h>
#include <math.h>
#include <stdlib.h>

#include "core/model/time-text.h"
#include "core/simulate/runs.h"

gboolean lu_has_risk(const LuProblem *problem)
{
    for (guint job = 0; job < problem->job_count && lu_plan_spread(problem->plan) > 0; job++) {
        if (problem->due[job] != LU_TIME_NONE)
            return TRUE;
    }
    return FALSE;
}

guint lu_risk_runs(const LuProblem *problem)
{
    enum { OPERATIONS = 1000000, FEWEST = 40, MOST = 400, ROUND = 20 };
    const guint runs = OPERATIONS / MAX(problem->job_count * problem->stage_count, 1);
    return CLAMP(runs, FEWEST, MOST) / ROUND * ROUND;
}

static int compare_times(const void *a, const void *b)
{
    return LU_COMPARE(*(const LuTime *)a, *(const LuTime *)b);
}

static void judge_job(LuRisk *risk, guint position, LuTime *ends, guint runs)
{
    const guint job = risk->schedule->order[position];
    const LuTime due = risk->schedule->problem->due[job];
    guint on_time = 0;
    qsort(ends, runs, sizeof *ends, compare_times);
    while (on_time < runs && (due == LU_TIME_NONE || ends[on_time] <= due))
        on_time++;
    risk->chances[job] = (double)on_time / runs;
    risk->late_jobs += 1 - risk->chances[job];
    risk->safe_ends[job] = MAX(ends[(9 * runs - 1) / 10], risk->schedule->completions[position]);
}

LuRisk *lu_risk_new(const LuSchedule *schedule, guint runs, GCancellable *cancellable)
{
    const guint length = schedule->length;
    g_autoptr(LuRuns) sampler = lu_runs_new(schedule->problem, 1);
    g_autofree LuTime *ends = g_new(LuTime, (gsize)length * runs + 1); /* [position][run] */
    g_autofree LuTime *completions = g_new(LuTime, length + 1);
    double tardiness = 0;
    for (guint run = 0; run < runs; run++) {
        if (g_cancellable_is_cancelled(cancellable))
            return NULL;
        lu_runs_draw(sampler, 0, LU_SHOWN_RUNS, run);
        tardiness +=
            (double)lu_runs_simulate(sampler, 0, schedule->order, length, completions).tardiness /
            runs;
        for (guint position = 0; position < length; position++)
            ends[(gsize)position * runs + run] = completions[position];
    }

    LuRisk *risk = g_atomic_rc_box_new(LuRisk);
    *risk =
        (LuRisk){lu_schedule_ref(schedule), 0, llround(tardiness / LU_THOUSANDTH) * LU_THOUSANDTH,
                 g_new0(double, schedule->problem->job_count + 1),
                 g_new0(LuTime, schedule->problem->job_count + 1)};
    for (guint position = 0; position < length; position++)
        judge_job(risk, position, ends + (gsize)position * runs, runs);
    return risk;
}

LuRisk *lu_risk_ref(const LuRisk *risk)
{
    return g_atomic_rc_box_acquire((LuRisk *)risk);
}

static void clear_risk(gpointer data)
{
    LuRisk *risk = data;
    lu_schedule_unref(risk->schedule);
    g_free(risk->chances);
    g_free(risk->safe_ends);
}

void lu_risk_unref(LuRisk *risk)
{
    g_atomic_rc_box_release_full(risk, clear_risk);
}

gboolean lu_is_at_risk(const LuRisk *risk, guint position)
{
    return risk != NULL && risk->chances[risk->schedule->order[position]] < LU_SAFE_CHANCE &&
           lu_schedule_lateness(risk->schedule, position) <= 0;
}

LuTime lu_schedule_margin(const LuSchedule *schedule, guint position)
{
    const LuProblem *problem = schedule->problem;
    const LuTime end = schedule->completions[position],
                 due = problem->due[schedule->order[position]];
    const LuHours *hours = NULL;
    if (due == LU_TIME_NONE)
        return LU_TIME_NONE;
    for (guint stage = 0; stage < problem->stage_count; stage++) {
        const LuOperation *operation = lu_schedule_operation(schedule, position, stage);
        if (operation->leave == end)
            hours = problem->hours[operation->machine];
    }
    return lu_hours_on_between(hours, end, due) - lu_hours_on_between(hours, due, end);
}

LuText lu_label_chance(double chance)
{
    /* Rounded down, so that no job at risk reads as safe. */
    const int percent = 5 * (int)(chance * 20 + 1e-9);
    LuText text;
    g_snprintf(text.str, sizeof text.str,
               chance >= LU_SURE_CHANCE ? _("over %d %%")
               : percent < 5            ? _("under %d %%")
                                        : _("%d %%"),
               CLAMP(percent, 5, 95));
    return text;
}

LuText lu_label_likely(double jobs)
{
    const LuTime step = jobs < 10 ? LU_TICKS / 10 : LU_TICKS;
    return lu_time_to_decimal(llround(jobs * LU_TICKS / (double)step) * step);
}

char *lu_describe_chance(const LuRisk *risk, guint position)
{
    if (risk == NULL || lu_schedule_lateness(risk->schedule, position) == LU_TIME_NONE)
        return NULL;
    return g_strdup_printf(_("Its chance of being on time is %s."),
                           lu_label_chance(risk->chances[risk->schedule->order[position]]).str);
}
