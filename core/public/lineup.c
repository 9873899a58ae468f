#include "core/public/lineup.h"

#include <glib/gi18n-lib.h>
#include <math.h>
#include <stdint.h>

#include "core/io/open.h"
#include "core/search/solve.h"

#define MAX_SECONDS 1e6

struct LineupPlan {
    LuPlan *plan;
    GPtrArray *notices;
};

struct LineupResult {
    LuSchedule *schedule;
    bool proven;
};

/* The public numbers are fixed for good; the internal ones are free to change. */
static const LuMethod METHODS[] = {LU_METHOD_BEST, LU_METHOD_UTILITY, LU_METHOD_EDD,
                                   LU_METHOD_JOHNSON, LU_METHOD_NEH};
static const LuObjective OBJECTIVES[] = {
    LU_OBJECTIVE_TRADEOFF, LU_OBJECTIVE_MAKESPAN, LU_OBJECTIVE_TARDINESS, LU_OBJECTIVE_MAX_LATENESS,
    LU_OBJECTIVE_IDLE,     LU_OBJECTIVE_ON_TIME,  LU_OBJECTIVE_LATE_JOBS};

static void *fail(char **error, const char *message)
{
    if (error != NULL)
        *error = g_strdup(message);
    return NULL;
}

const char *lineup_version(void)
{
    return LU_VERSION;
}

void lineup_error_free(char *error)
{
    g_free(error);
}

void lineup_plan_free(LineupPlan *plan)
{
    if (plan == NULL)
        return;
    lu_plan_unref(plan->plan);
    g_ptr_array_unref(plan->notices);
    g_free(plan);
}

void lineup_result_free(LineupResult *result)
{
    if (result != NULL)
        lu_schedule_unref(result->schedule);
    g_free(result);
}

LineupPlan *lineup_plan_load(const char *path, char **error)
{
    bindtextdomain(GETTEXT_PACKAGE, LU_LOCALE_DIR);
    bind_textdomain_codeset(GETTEXT_PACKAGE, "UTF-8");
    g_autoptr(GPtrArray) notices = g_ptr_array_new_with_free_func(g_free);
    g_autoptr(GError) cause = NULL;
    LuPlan *loaded = lu_open_file(path, NULL, notices, &cause);
    if (loaded == NULL)
        return fail(error, cause->message);
    lu_plan_find_oddities(loaded, notices);
    LineupPlan *plan = g_new(LineupPlan, 1);
    *plan = (LineupPlan){loaded, g_steal_pointer(&notices)};
    return plan;
}

const char *lineup_plan_notice(const LineupPlan *plan, size_t index)
{
    return index < plan->notices->len ? plan->notices->pdata[index] : NULL;
}

size_t lineup_plan_job_count(const LineupPlan *plan)
{
    return lu_plan_job_count(plan->plan);
}

size_t lineup_plan_machine_count(const LineupPlan *plan)
{
    return plan->plan->stage_count;
}

const char *lineup_plan_job_name(const LineupPlan *plan, size_t job)
{
    return job < lineup_plan_job_count(plan) ? lu_plan_job(plan->plan, (guint)job)->name : NULL;
}

const char *lineup_plan_machine_name(const LineupPlan *plan, size_t machine)
{
    return machine < plan->plan->stage_count ? lu_plan_stage_name(plan->plan, (guint)machine)
                                             : NULL;
}

size_t lineup_plan_parallel_count(const LineupPlan *plan, size_t machine)
{
    return machine < plan->plan->stage_count ? lu_stage_size(&plan->plan->stages[machine])
                                             : SIZE_MAX;
}

const char *lineup_plan_parallel_name(const LineupPlan *plan, size_t machine, size_t parallel)
{
    if (machine >= plan->plan->stage_count || parallel >= lineup_plan_parallel_count(plan, machine))
        return NULL;
    return plan->plan->machines[plan->plan->stages[machine].first + parallel].name;
}

bool lineup_plan_is_floor(const LineupPlan *plan)
{
    return plan->plan->passing;
}

size_t lineup_plan_same_as(const LineupPlan *plan, size_t machine)
{
    return machine < plan->plan->stage_count ? lu_plan_home_stage(plan->plan, (guint)machine)
                                             : SIZE_MAX;
}

size_t lineup_plan_job_after(const LineupPlan *plan, size_t job, size_t index)
{
    GStrv names =
        job < lineup_plan_job_count(plan) ? lu_plan_job(plan->plan, (guint)job)->after : NULL;
    return names != NULL && index < g_strv_length(names)
               ? lu_plan_find_job(plan->plan, names[index])
               : SIZE_MAX;
}

size_t lineup_plan_operator_count(const LineupPlan *plan)
{
    return plan->plan->operator_count;
}

const char *lineup_plan_operator_name(const LineupPlan *plan, size_t person)
{
    return person < plan->plan->operator_count ? plan->plan->operators[person].name : NULL;
}

LineupObjective lineup_plan_goal(const LineupPlan *plan)
{
    size_t objective = 0;
    while (OBJECTIVES[objective] != lu_plan_goal(plan->plan))
        objective++;
    return (LineupObjective)objective;
}

static LineupResult *result_new(LuSchedule *schedule, bool proven)
{
    LineupResult *result = g_new(LineupResult, 1);
    *result = (LineupResult){schedule, proven};
    return result;
}

static gboolean set_order(LuPlan *plan, const size_t *order, GError **error)
{
    const guint count = lu_plan_job_count(plan);
    g_autofree gboolean *placed = g_new0(gboolean, count);
    for (guint position = 0; position < count; position++) {
        if (order[position] >= count || placed[order[position]])
            return lu_fail(error, LU_ERROR_INVALID, _("The order must hold each job once"));
        placed[order[position]] = TRUE;
        g_array_index(plan->sequence, guint, position) = (guint)order[position];
    }
    return lu_plan_check(plan, error);
}

LineupResult *lineup_evaluate(const LineupPlan *plan, const size_t *order, char **error)
{
    g_autoptr(LuPlan) ordered = lu_plan_copy(plan->plan);
    g_autoptr(GError) cause = NULL;
    if (order != NULL && !set_order(ordered, order, &cause))
        return fail(error, cause->message);
    return result_new(lu_schedule_new_for_plan(ordered), false);
}

LineupResult *lineup_solve(const LineupPlan *plan, LineupMethod method, LineupObjective objective,
                           double seconds, char **error)
{
    if ((size_t)method >= G_N_ELEMENTS(METHODS) || (size_t)objective >= G_N_ELEMENTS(OBJECTIVES))
        return fail(error, _("This release has no such method or objective"));
    if (!(seconds >= 0 && seconds <= MAX_SECONDS))
        return fail(error, _("The time limit must be from 0 to a million seconds"));
    g_autoptr(LuProblem) problem = lu_problem_new(plan->plan);
    LuSolveOptions options = lu_solve_options_default(problem);
    options.method = METHODS[method];
    options.search.objective = OBJECTIVES[objective];
    if (seconds > 0)
        options.search.time_limit = seconds;
    g_autoptr(LuSolution) solution = lu_solve(problem, &options);
    return result_new(lu_schedule_ref(solution->schedule), solution->proven);
}

size_t lineup_result_job(const LineupResult *result, size_t position)
{
    return position < result->schedule->length ? result->schedule->order[position] : SIZE_MAX;
}

double lineup_result_total(const LineupResult *result, LineupTotal total)
{
    const LuTotals *totals = &result->schedule->totals;
    switch (total) {
    case LINEUP_TOTAL_IDLE:
        return lu_time_to_double(totals->idle);
    case LINEUP_TOTAL_TARDINESS:
        return lu_time_to_double(totals->tardiness);
    case LINEUP_TOTAL_MAKESPAN:
        return lu_time_to_double(totals->makespan);
    case LINEUP_TOTAL_MAX_LATENESS:
        return totals->max_lateness != LU_TIME_NONE ? lu_time_to_double(totals->max_lateness) : NAN;
    case LINEUP_TOTAL_LATE_JOBS:
        return totals->late_jobs;
    case LINEUP_TOTAL_UTILIZATION:
        return lu_utilization(result->schedule->problem, totals);
    }
    return NAN;
}

/* NULL out of range, and where the job skips the stage. */
static const LuOperation *find_operation(const LuSchedule *schedule, size_t position, size_t stage)
{
    if (position >= schedule->length || stage >= schedule->problem->stage_count)
        return NULL;
    const LuOperation *operation = lu_schedule_operation(schedule, (guint)position, (guint)stage);
    return lu_operation_is_skipped(operation) ? NULL : operation;
}

size_t lineup_result_parallel(const LineupResult *result, size_t position, size_t machine)
{
    const LuOperation *operation = find_operation(result->schedule, position, machine);
    return operation != NULL ? operation->machine - result->schedule->problem->stages[machine].first
                             : SIZE_MAX;
}

double lineup_result_time(const LineupResult *result, size_t position, size_t machine,
                          LineupEvent event)
{
    const LuOperation *operation = find_operation(result->schedule, position, machine);
    if (operation == NULL)
        return NAN;
    const LuTime times[] = {operation->start, operation->finish, operation->leave};
    return (size_t)event < G_N_ELEMENTS(times) ? lu_time_to_double(times[event]) : NAN;
}

size_t lineup_result_operator(const LineupResult *result, size_t position, size_t machine,
                              size_t turn)
{
    if (find_operation(result->schedule, position, machine) == NULL)
        return SIZE_MAX;
    g_autofree const char **names =
        lu_schedule_operators(result->schedule, (guint)position, (guint)machine);
    return turn < g_strv_length((char **)names)
               ? lu_plan_find_operator(lu_schedule_plan(result->schedule), names[turn])
               : SIZE_MAX;
}

bool lineup_result_is_proven(const LineupResult *result)
{
    return result->proven;
}
