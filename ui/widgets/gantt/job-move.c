#include "ui/widgets/gantt/job-move.h"

#include <glib/gi18n-lib.h>

#include "core/model/sequence.h"
#include "ui/chart/hit.h"

struct LuJobMove {
    LuDocument *document;
    LuPlan *plan; /* in the order of `base` */
    LuSchedule *base, *schedule;
    char *candidate_name;
    gboolean base_is_candidate;
    guint job, origin, target;
    guint stage, machine; /* see lu_job_move_begin() and lu_job_move_get_machine() */
    GArray *positions;    /* guint: of the carried jobs in `base`, ascending */
    guint rank;           /* how many of them are ahead of `job` */
};

gboolean lu_document_shows_own_line(LuDocument *document)
{
    return lu_plan_same_problem(lu_schedule_plan(lu_document_get_shown(document)),
                                lu_document_get_plan(document));
}

gboolean lu_job_has_choice(const LuPlan *plan, guint job, guint stage)
{
    const LuJob *own = lu_plan_job(plan, job);
    guint able = 0;
    for (guint machine = plan->stages[stage].first; machine < plan->stages[stage].end; machine++)
        able += own->times[machine] != LU_TIME_NONE;
    return able > 1 && !(own->records && own->records[stage].machine != LU_NO_MACHINE);
}

static char *name_fixing(const LuPlan *plan, guint job, guint machine)
{
    const char *name = lu_plan_job(plan, job)->name;
    return machine == LU_NO_MACHINE ? g_strdup_printf(_("Release job %s from its machine"), name)
                                    : g_strdup_printf(_("Fix job %s to %s"), name,
                                                      lu_quote(plan->machines[machine].name).str);
}

void lu_document_fix_machine(LuDocument *document, guint job, guint stage, guint machine)
{
    g_autoptr(LuPlan) edited = lu_plan_copy(lu_document_get_plan(document));
    g_autofree char *action = name_fixing(edited, job, machine);
    for (guint each = 0; each < edited->stage_count; each++)
        if (each == stage || stage == LU_NO_STAGE)
            lu_job_fix_machine(lu_plan_edit_job(edited, job), &edited->stages[each], machine);
    lu_document_apply_or_tell(document, edited, action);
}

static void job_move_free(LuJobMove *move)
{
    g_object_unref(move->document);
    lu_plan_unref(move->plan);
    lu_schedule_unref(move->base);
    lu_schedule_unref(move->schedule);
    g_array_unref(move->positions);
    g_free(move->candidate_name);
    g_free(move);
}

static guint *order_for(const LuJobMove *move, guint target, GError **error)
{
    return lu_plan_order_with_move(move->plan, (const guint *)(gconstpointer)move->positions->data,
                                   move->positions->len, target - MIN(target, move->rank), error);
}

LuJobMove *lu_job_move_begin(LuDocument *document, guint job, guint stage, GError **error)
{
    LuPreviewKind kind = LU_PREVIEW_PASSING;
    const char *name = NULL;
    const LuSchedule *preview = lu_document_get_preview(document, &kind, &name);
    const LuSchedule *shown = lu_document_get_shown(document);
    if (shown->length < shown->problem->job_count) {
        lu_fail(error, LU_ERROR_INVALID,
                _("Jobs cannot be moved while only some of them are shown"));
        return NULL;
    }
    if (!lu_document_shows_own_line(document)) {
        lu_fail(error, LU_ERROR_INVALID, _("Jobs cannot be moved while another line is shown"));
        return NULL;
    }

    LuJobMove *move = g_new0(LuJobMove, 1);
    move->document = g_object_ref(document);
    move->plan = lu_plan_copy(lu_document_get_plan(document));
    lu_plan_set_order(move->plan, shown->order);
    move->base = lu_schedule_ref(shown);
    move->schedule = lu_schedule_ref(shown);
    move->base_is_candidate = preview && kind != LU_PREVIEW_PASSING;
    move->candidate_name = g_strdup(name);
    move->job = job;
    move->stage =
        stage != LU_NO_STAGE && lu_job_has_choice(move->plan, job, stage) ? stage : LU_NO_STAGE;
    move->machine = LU_NO_MACHINE;
    move->origin = move->target = lu_schedule_find_job(shown, job);
    move->positions = g_array_new(FALSE, FALSE, sizeof(guint));

    gboolean with_selection = lu_document_is_selected(document, job);
    for (guint position = 0; position < shown->length; position++) {
        guint other = shown->order[position];
        if (other == job || (with_selection && lu_document_is_selected(document, other))) {
            g_array_append_val(move->positions, position);
            move->rank += position < move->origin;
        }
    }

    /* A job that must keep its position can still change machines. */
    g_autofree guint *order =
        order_for(move, move->origin, move->stage == LU_NO_STAGE ? error : NULL);
    if (!order && move->stage == LU_NO_STAGE)
        g_clear_pointer(&move, job_move_free);
    return move;
}

const LuSchedule *lu_job_move_get_base(const LuJobMove *move)
{
    return move->base;
}

const LuSchedule *lu_job_move_get_schedule(const LuJobMove *move)
{
    return move->schedule;
}

guint lu_job_move_get_job(const LuJobMove *move)
{
    return move->job;
}

guint lu_job_move_get_position(const LuJobMove *move)
{
    return lu_schedule_find_job(move->schedule, move->job);
}

static gboolean has_order(const LuSchedule *schedule, const guint *order)
{
    return memcmp(schedule->order, order, schedule->length * sizeof(guint)) == 0;
}

static char *name_move(const LuJobMove *move)
{
    guint count = move->positions->len;
    if (move->machine != LU_NO_MACHINE)
        return name_fixing(move->plan, move->job, move->machine);
    if (count > 1)
        return g_strdup_printf(ngettext("Move %u job", "Move %u jobs", count), count);
    return g_strdup_printf(_("Move job %s to position %u"),
                           lu_quote(lu_plan_job(move->plan, move->job)->name).str,
                           lu_job_move_get_position(move) + 1);
}

static void show_base(const LuJobMove *move)
{
    lu_document_set_preview(move->document, move->base_is_candidate ? move->base : NULL,
                            LU_PREVIEW_CANDIDATE, move->candidate_name);
}

static gboolean has_moved(const LuJobMove *move)
{
    return move->machine != LU_NO_MACHINE || !has_order(move->base, move->schedule->order);
}

static void simulate(LuJobMove *move, const LuProblem *problem, const guint *order)
{
    G_GNUC_UNUSED g_autoptr(LuSchedule) former = move->schedule;
    move->schedule = lu_schedule_new(problem, order);
    g_autofree char *name = name_move(move);
    if (has_moved(move))
        lu_document_set_preview(move->document, move->schedule, LU_PREVIEW_PASSING, name);
    else
        show_base(move);
}

/* The plan with the job fixed where it is being carried. */
static LuPlan *fixed_plan(const LuJobMove *move)
{
    LuPlan *plan = lu_plan_copy(move->plan);
    lu_job_fix_machine(lu_plan_edit_job(plan, move->job), &plan->stages[move->stage],
                       move->machine);
    return plan;
}

guint lu_job_move_get_machine(const LuJobMove *move)
{
    return move->machine;
}

static guint home_machine(const LuJobMove *move)
{
    return lu_schedule_operation(move->base, move->origin, move->stage)->machine;
}

gboolean lu_job_move_to_machine(LuJobMove *move, guint machine)
{
    if (move->stage == LU_NO_STAGE || move->plan->machines[machine].stage != move->stage ||
        lu_plan_job(move->plan, move->job)->times[machine] == LU_TIME_NONE)
        return FALSE;
    guint fixed = machine == home_machine(move) ? LU_NO_MACHINE : machine;
    if (fixed == move->machine)
        return TRUE;
    move->machine = fixed;
    g_autoptr(LuPlan) plan = fixed == LU_NO_MACHINE ? NULL : fixed_plan(move);
    g_autoptr(LuProblem) problem =
        plan ? lu_problem_new(plan) : lu_problem_ref(move->base->problem);
    simulate(move, problem, move->schedule->order);
    return TRUE;
}

void lu_job_move_step_machine(LuJobMove *move, int direction)
{
    if (move->stage == LU_NO_STAGE)
        return;
    const LuStage *stage = &move->plan->stages[move->stage];
    int machine = (int)(move->machine == LU_NO_MACHINE ? home_machine(move) : move->machine);
    do
        machine += direction;
    while (machine >= (int)stage->first && machine < (int)stage->end &&
           !lu_job_move_to_machine(move, machine));
}

void lu_job_move_to(LuJobMove *move, guint position)
{
    position = MIN(position, move->base->length - 1);
    if (position == move->target)
        return;
    move->target = position;

    /* Back where it began, a scattered selection is scattered again. */
    g_autofree guint *moved = position == move->origin ? NULL : order_for(move, position, NULL);
    const guint *order = moved ? moved : move->base->order;
    if (!has_order(move->schedule, order))
        simulate(move, move->schedule->problem, order);
}

void lu_job_move_step(LuJobMove *move, int direction)
{
    guint before = lu_job_move_get_position(move);
    for (int target = (int)before + direction; target >= 0 && target < (int)move->base->length &&
                                               lu_job_move_get_position(move) == before;
         target += direction)
        lu_job_move_to(move, target);
}

static void put_down(const LuJobMove *move)
{
    g_autofree char *action = name_move(move);
    if (move->machine == LU_NO_MACHINE) {
        lu_document_adopt(move->document, move->schedule->order, action);
        return;
    }
    g_autoptr(LuPlan) plan = fixed_plan(move);
    lu_plan_set_order(plan, move->schedule->order);
    if (!lu_document_apply_or_tell(move->document, plan, action))
        show_base(move);
}

void lu_job_move_end(LuJobMove *move, LuMoveEnding ending)
{
    if (has_moved(move) && ending == LU_MOVE_DROP)
        put_down(move);
    else if (has_moved(move) && ending == LU_MOVE_CANCEL)
        show_base(move);
    job_move_free(move);
}
