#include "app/cli/result-text.h"

#include <glib/gi18n-lib.h>

#include "app/cli/text-table.h"
#include "core/advice/goal-text.h"
#include "core/model/labels.h"
#include "core/model/time-text.h"
#include "core/simulate/compare.h"
#include "core/simulate/issue.h"

/* A longer line shows only when each job starts and ends. */
#define MAX_STAGE_COLUMNS 6
#define MAX_SEQUENCE_WIDTH 60

static void append_sequence(GString *cell, const LuPlan *plan, const guint *order)
{
    guint width = 0;
    for (guint position = 0; position < lu_plan_job_count(plan); position++) {
        const char *name = lu_plan_job(plan, order[position])->name;
        width += lu_terminal_width(name) + 2;
        if (position > 0 && width > MAX_SEQUENCE_WIDTH) {
            g_string_append(cell, ", …");
            return;
        }
        g_string_append_printf(cell, "%s%s", position ? ", " : "", name);
    }
}

static void fill_pair(GString *cell, guint row, guint column, gconstpointer data)
{
    const char *const *texts = data;
    g_string_append(cell, texts[2 * row + column]);
}

void lu_print_totals(LuOutput *output, const LuSchedule *schedule, const LuRisk *risk)
{
    const LuPlan *plan = lu_schedule_plan(schedule);
    const LuTotals *totals = &schedule->totals;
    g_autoptr(GString) sequence = g_string_new(NULL);
    append_sequence(sequence, plan, schedule->order);
    g_autofree char *late = g_strdup_printf(_("%u of %u"), totals->late_jobs, schedule->length);
    LuText tardiness = lu_label_duration(plan, totals->tardiness);
    LuText lateness = totals->max_lateness == LU_TIME_NONE
                          ? (LuText){"–"}
                          : lu_label_duration(plan, totals->max_lateness);
    LuText idle = lu_label_duration(plan, totals->idle);
    LuText end = lu_label_time(plan, totals->makespan, lu_edge_of_end(0, totals->makespan));
    LuText utilisation = lu_label_percent(lu_utilization(schedule->problem, totals));
    LuText likely = lu_label_likely(risk ? risk->late_jobs : 0);
    g_autofree char *moved =
        plan->issued ? g_strdup_printf("%u", lu_count_moved(schedule, NULL)) : NULL;
    const char *texts[][2] = {
        {_("Sequence"), sequence->str},
        {_("Late jobs"), late},
        {_("Likely late"), lu_has_risk(schedule->problem) ? likely.str : NULL},
        {_("Tardiness"), tardiness.str},
        {_("Worst lateness"), lateness.str},
        {_("Idle time"), idle.str},
        {_("Ends"), end.str},
        {_("Utilisation"), utilisation.str},
        {_("Moved since issued"), moved},
    };
    guint count = 0;
    for (gsize row = 0; row < G_N_ELEMENTS(texts); row++) {
        if (texts[row][1])
            memmove(texts[count++], texts[row], sizeof texts[row]);
    }
    const LuTextColumn columns[2] = {{NULL, FALSE}, {NULL, FALSE}};
    lu_print_table(output, columns, 2, count, fill_pair, texts);
}

static guint count_stage_columns(const LuPlan *plan)
{
    return plan->stage_count <= MAX_STAGE_COLUMNS ? plan->stage_count : 1;
}

static void append_start(GString *cell, const LuSchedule *schedule, guint position, guint stage)
{
    const LuPlan *plan = lu_schedule_plan(schedule);
    const LuOperation *operation = lu_schedule_operation(schedule, position, stage);
    if (lu_operation_is_skipped(operation)) {
        g_string_append(cell, "–");
        return;
    }
    g_string_append(cell, lu_label_time(plan, operation->start, LU_EDGE_START).str);
    if (lu_stage_size(&plan->stages[stage]) > 1)
        g_string_append_printf(cell, " (%s)", plan->machines[operation->machine].name);
}

static void fill_schedule(GString *cell, guint position, guint column, gconstpointer data)
{
    const LuSchedule *schedule = data;
    const LuPlan *plan = lu_schedule_plan(schedule);
    const LuJob *job = lu_plan_job(plan, schedule->order[position]);
    guint ends_column = 2 + count_stage_columns(plan);
    if (column == 0) {
        g_string_append_printf(cell, "%u", position + 1);
    } else if (column == 1) {
        g_string_append(cell, job->name);
    } else if (column < ends_column) {
        append_start(cell, schedule, position, column - 2);
    } else if (column == ends_column) {
        g_string_append(cell, lu_schedule_label_end(schedule, position).str);
    } else if (column == ends_column + 1) {
        g_string_append(cell, lu_label_moment(plan, job->due).str);
    } else if (lu_schedule_lateness(schedule, position) > 0) {
        g_string_append(cell,
                        lu_label_duration(plan, lu_schedule_lateness(schedule, position)).str);
    }
}

static void print_schedule(LuOutput *output, const LuSchedule *schedule)
{
    const LuPlan *plan = lu_schedule_plan(schedule);
    g_autoptr(GPtrArray) headings = g_ptr_array_new_with_free_func(g_free);
    gboolean right = !plan->clock;
    LuTextColumn columns[MAX_STAGE_COLUMNS + 5] = {{"#", TRUE}, {_("Job"), FALSE}};
    guint count = 2;
    for (guint stage = 0; stage < count_stage_columns(plan); stage++) {
        /* Translators: a column of the times at which jobs start at the stage named. */
        g_ptr_array_add(headings, g_strdup_printf(_("On %s"), lu_plan_stage_name(plan, stage)));
        columns[count++] = (LuTextColumn){headings->pdata[stage], right};
    }
    columns[count++] = (LuTextColumn){_("Ends"), right};
    if (schedule->totals.max_lateness != LU_TIME_NONE) {
        columns[count++] = (LuTextColumn){_("Due"), right};
        columns[count++] = (LuTextColumn){_("Late by"), TRUE};
    }
    lu_print_table(output, columns, count, schedule->length, fill_schedule, schedule);
}

enum { Q, SWAP, IDLE, TARDINESS, U_IDLE, U_TARDINESS, CR, SEQUENCE, CANDIDATE_COLUMNS };

static void fill_candidate(GString *cell, guint rank, guint column, gconstpointer data)
{
    const LuCandidates *candidates = data;
    const LuPlan *plan = lu_schedule_plan(candidates->solution->schedule);
    LuSwapRow row = lu_candidates_figures(candidates, rank);
    const double utilities[] = {row.utilities.idle, row.utilities.tardiness, row.utilities.cr};
    char digits[G_ASCII_DTOSTR_BUF_SIZE];
    if (column == Q) {
        g_string_append_printf(cell, "%u", lu_candidates_q(candidates, rank));
    } else if (column == SWAP) {
        if (row.first != LU_NO_JOB)
            g_string_append_printf(cell, "%u, %u", row.first + 1, row.second + 1);
    } else if (column <= TARDINESS) {
        g_string_append(cell,
                        lu_label_duration(plan, column == IDLE ? row.idle : row.tardiness).str);
    } else if (column <= CR) {
        g_string_append(cell,
                        g_ascii_formatd(digits, sizeof digits, "%.4f", utilities[column - U_IDLE]));
    } else {
        g_autofree guint *order = lu_candidates_order(candidates, rank);
        append_sequence(cell, plan, order);
    }
}

static void print_candidates(LuOutput *output, const LuCandidates *candidates)
{
    const LuSolution *solution = candidates->solution;
    LuText alpha = lu_time_to_decimal(solution->alpha * LU_TICKS / LU_ALPHA_ONE);
    g_string_append_c(output->text, '\n');
    g_string_append_printf(output->text,
                           solution->swaps ? _("Swaps, best first at α = %s (%u of %u)")
                                           : _("Trade-offs, best first at α = %s (%u of %u)"),
                           alpha.str, candidates->rows->len, candidates->total);
    g_string_append_c(output->text, '\n');
    const LuTextColumn columns[CANDIDATE_COLUMNS] = {
        {"q", TRUE},
        {solution->swaps ? _("Swap") : "", FALSE},
        {_("Idle time"), TRUE},
        {_("Tardiness"), TRUE},
        {"U(SI)", TRUE},
        {"U(SL)", TRUE},
        {"CR", TRUE},
        {_("Sequence"), FALSE},
    };
    lu_print_table(output, columns, CANDIDATE_COLUMNS, candidates->rows->len, fill_candidate,
                   candidates);
}

static void print_proof(LuOutput *output, const LuFront *front)
{
    g_autofree char *known = lu_describe_certainty(front);
    if (!front->proven)
        g_string_append_printf(output->text, "\n%s",
                               _("The best found in the time allowed; not proven."));
    if (known)
        g_string_append_printf(output->text, "\n%s", known);
    g_string_append_c(output->text, '\n');
}

void lu_print_result(LuOutput *output, const LuSchedule *schedule, const LuRisk *risk,
                     const LuCandidates *candidates)
{
    lu_print_totals(output, schedule, risk);
    g_string_append_c(output->text, '\n');
    print_schedule(output, schedule);
    if (candidates && candidates->rows->len)
        print_candidates(output, candidates);
    if (candidates && candidates->solution->front)
        print_proof(output, candidates->solution->front);
}
