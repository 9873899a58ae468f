#include "app/cli/commands.h"

#include "app/cli/order-flag.h"
#include "app/cli/result-json.h"
#include "app/cli/result-text.h"
#include "app/cli/save.h"
#include "core/model/sequence.h"
#include "core/simulate/issue.h"

/* One command as it runs. */
typedef struct {
    const LuArguments *arguments;
    gint64 began;
    GPtrArray *notices;
    GError *error;
    gboolean failed;
    LuOutput output;
} Run;

/* Tells the notices and the error of the last step; FALSE if it had one. */
static gboolean conclude_step(Run *run)
{
    for (guint i = 0; i < run->notices->len; i++)
        lu_tell(run->notices->pdata[i]);
    g_ptr_array_set_size(run->notices, 0);
    if (!run->error)
        return TRUE;
    lu_tell(run->error->message);
    g_clear_error(&run->error);
    run->failed = TRUE;
    return FALSE;
}

static LuPlan *open_plan(Run *run)
{
    const LuArguments *arguments = run->arguments;
    LuOpenOptions options = arguments->open;
    options.output = arguments->output;
    g_autoptr(LuPlan) plan = lu_open_file(arguments->file, &options, run->notices, &run->error);
    if (plan)
        lu_plan_find_oddities(plan, run->notices);
    if (plan && arguments->has_spread) {
        plan->has_spread = TRUE;
        plan->spread = arguments->spread;
    }
    if (plan && arguments->order)
        lu_apply_order_flag(plan, arguments->order, &run->error);
    return conclude_step(run) ? g_steal_pointer(&plan) : NULL;
}

/* A schedule is issued only once the lists that give it out are written. */
static gboolean save(Run *run, const LuPlan *plan, const LuSchedule *schedule)
{
    const LuArguments *arguments = run->arguments;
    g_autoptr(LuPlan) saved = lu_plan_copy(plan);
    if (arguments->issue)
        lu_plan_issue(saved, schedule);
    if (arguments->output)
        lu_save_output(saved, arguments->output, arguments->export_flags, run->notices,
                       &run->error);
    if (arguments->issue && !run->error && !lu_is_plan_name(arguments->output))
        lu_save_output(saved, arguments->file, arguments->export_flags, run->notices, &run->error);
    return conclude_step(run);
}

static void print(Run *run, const LuSchedule *schedule, const LuCandidates *candidates)
{
    g_autoptr(LuRisk) risk = lu_plan_spread(lu_schedule_plan(schedule)) > 0
                                 ? lu_risk_new(schedule, lu_risk_runs(schedule->problem), NULL)
                                 : NULL;
    if (run->arguments->json)
        lu_print_json(&run->output, schedule, risk, candidates);
    else if (run->arguments->command == LU_COMMAND_EXPORT)
        lu_print_totals(&run->output, schedule, risk);
    else
        lu_print_result(&run->output, schedule, risk, candidates);
}

static void evaluate(Run *run, const LuPlan *plan)
{
    g_autoptr(LuSchedule) schedule = lu_schedule_new_for_plan(plan);
    if (save(run, plan, schedule))
        print(run, schedule, NULL);
}

static void solve(Run *run, const LuPlan *plan)
{
    const LuSolveFlags *flags = &run->arguments->solve;
    g_autoptr(LuProblem) problem = lu_problem_new(plan);
    LuSolveOptions options = lu_solve_flags_resolve(flags, problem, run->notices);
    conclude_step(run);
    /* The limit is for the whole command, but slow reading leaves the search half of it. */
    double spent = (double)(g_get_monotonic_time() - run->began) / G_USEC_PER_SEC;
    options.search.time_limit -= MIN(spent, options.search.time_limit / 2);
    g_autoptr(LuSolution) solution = lu_solve(problem, &options);

    g_autoptr(LuPlan) solved = lu_plan_copy(plan);
    lu_plan_set_order(solved, solution->schedule->order);
    solved->alpha = solution->alpha;
    /* The result is printed even if it cannot be saved, so that a long search is not lost. */
    save(run, solved, solution->schedule);
    g_auto(LuCandidates) candidates;
    lu_candidates_init(&candidates, solution, flags->top);
    print(run, solution->schedule, &candidates);
}

LuExitStatus lu_run_command(const LuArguments *arguments)
{
    g_autoptr(GPtrArray) notices = g_ptr_array_new_with_free_func(g_free);
    Run run = {.arguments = arguments, .began = g_get_monotonic_time(), .notices = notices};
    lu_output_begin(&run.output);
    if (arguments->command == LU_COMMAND_INFORM) {
        g_string_append(run.output.text, arguments->information);
    } else {
        g_autoptr(LuPlan) plan = open_plan(&run);
        if (plan && arguments->command == LU_COMMAND_SOLVE)
            solve(&run, plan);
        else if (plan)
            evaluate(&run, plan);
    }
    lu_output_end(&run.output, &run.error);
    conclude_step(&run);
    return run.failed ? LU_EXIT_FAILED : LU_EXIT_DONE;
}
