#include "ui/document/line-shape.h"

#include "core/model/clock-change.h"
#include "core/simulate/compare.h"
#include "ui/document/line-edits.h"
#include "ui/document/numbering.h"

#include <glib/gi18n-lib.h>

#define MOST_JOBS_NAMED 6

/* Machines bring their own hours into the plan's clock, and take them away again. */
static gboolean apply(LuDocument *document, LuPlan *edited, const char *action)
{
    g_autoptr(GError) error = NULL;
    lu_plan_name_stand_ins(edited);
    if (lu_plan_settle_hours(edited, NULL, &error))
        return lu_document_apply_or_tell(document, edited, action);
    lu_document_tell(document, FALSE, "%s", error->message);
    return FALSE;
}

static gboolean check_room(LuDocument *document, gboolean has_room)
{
    if (has_room)
        return TRUE;
    lu_document_tell(document, FALSE, _("A line is limited to %d machines"), LU_MAX_MACHINES);
    return FALSE;
}

void lu_line_add_stage(LuDocument *document)
{
    g_autoptr(LuPlan) edited = lu_plan_copy(lu_document_get_plan(document));
    if (edited->stage_count == LU_MAX_STAGES) {
        lu_document_tell(document, FALSE, _("A line is limited to %d stages"), LU_MAX_STAGES);
        return;
    }
    if (!check_room(document, edited->machine_count < LU_MAX_MACHINES))
        return;
    g_autofree char *name =
        lu_next_numbered_name(edited, "M", edited->stage_count, lu_line_has_name);
    lu_plan_add_stage(edited, name);
    /* On a floor there is as much room as before the last stage. */
    if (edited->passing)
        edited->links[edited->stage_count - 2].buffer =
            edited->stage_count > 2 ? edited->links[edited->stage_count - 3].buffer
                                    : LU_BUFFER_UNLIMITED;
    apply(document, edited, _("Add a stage"));
}

static gboolean check_no_return(LuDocument *document, guint stage)
{
    const LuPlan *plan = lu_document_get_plan(document);
    const guint again = lu_plan_next_return(plan, stage, stage);
    if (again != LU_NO_STAGE)
        lu_document_tell(document, FALSE,
                         _("“%s” is done on the machines of “%s”. Change that first"),
                         lu_quote(lu_plan_stage_name(plan, again)).str,
                         lu_quote(lu_plan_stage_name(plan, stage)).str);
    return again == LU_NO_STAGE;
}

static gboolean check_no_records(LuDocument *document, guint stage)
{
    const LuPlan *plan = lu_document_get_plan(document);
    for (guint index = 0; index < lu_plan_job_count(plan); index++) {
        const LuJob *job = lu_plan_job(plan, index);
        if (job->records != NULL && job->records[stage].machine != LU_NO_MACHINE) {
            lu_document_tell(document, FALSE,
                             _("“%s” has work recorded at “%s”. Clear or forget the records first, "
                               "under Progress"),
                             lu_quote(job->name).str,
                             lu_quote(lu_plan_stage_name(plan, stage)).str);
            return FALSE;
        }
    }
    return TRUE;
}

void lu_line_set_return(LuDocument *document, guint stage, guint home)
{
    g_autoptr(LuPlan) edited = lu_plan_copy(lu_document_get_plan(document));
    const guint size = home != LU_NO_STAGE ? lu_stage_size(&edited->stages[home]) : 1;
    if (!check_no_return(document, stage) || !check_no_records(document, stage) ||
        !check_room(document,
                    edited->machine_count + size - lu_stage_size(&edited->stages[stage]) <=
                        LU_MAX_MACHINES))
        return;
    lu_plan_set_return(edited, stage, home);
    if (apply(document, edited, _("Change the line")) && home != LU_NO_STAGE)
        lu_document_tell(document, TRUE,
                         _("“%s” is now done on the machines of “%s”, in place of its own."),
                         lu_quote(lu_plan_stage_name(edited, stage)).str,
                         lu_quote(lu_plan_stage_name(edited, home)).str);
}

void lu_line_remove_stage(LuDocument *document, guint stage)
{
    if (!check_no_return(document, stage))
        return;
    g_autoptr(LuPlan) edited = lu_plan_copy(lu_document_get_plan(document));
    const LuQuote name = lu_quote(lu_plan_stage_name(edited, stage));
    lu_plan_remove_stage(edited, stage);
    if (stage > 0 && stage < edited->stage_count && lu_stage_is_return(&edited->stages[stage]))
        edited->links[stage - 1].buffer = LU_BUFFER_UNLIMITED;
    if (apply(document, edited, _("Remove a stage")))
        lu_document_tell(document, TRUE, _("Removed “%s” and its times"), name.str);
}

void lu_line_swap_stages(LuDocument *document, guint a, guint b)
{
    g_autoptr(LuPlan) edited = lu_plan_copy(lu_document_get_plan(document));
    lu_plan_swap_stages(edited, a, b);
    apply(document, edited, _("Move a stage"));
}

/* "Lathe " for "Lathe 2", or NULL for a name that does not count machines. */
static char *counting_prefix(const char *name)
{
    gsize length = strlen(name);
    while (length > 0 && g_ascii_isdigit(name[length - 1]))
        length--;
    const gboolean counts =
        length > 1 && name[length] != '\0' && (name[length - 1] == ' ' || name[length - 1] == '-');
    return counts ? g_strndup(name, length) : NULL;
}

/* "Lathe 1", but "M1-1". */
static char *prefix_for_stage(const char *name)
{
    return g_strconcat(name, g_ascii_isdigit(name[strlen(name) - 1]) ? "-" : " ", NULL);
}

/* Names the stage apart from its one machine. */
static void open_up(LuPlan *plan, LuStage *stage)
{
    char **machine_name = &plan->machines[stage->first].name;
    g_autofree char *counted = counting_prefix(*machine_name);
    if (counted != NULL) {
        counted[strlen(counted) - 1] = '\0';
        stage->name = g_strdup(lu_line_has_name(plan, counted) ? *machine_name : counted);
        lu_plan_follow_name(plan, LU_NAME_STAGE, *machine_name, stage->name);
        return;
    }
    g_autofree char *prefix = prefix_for_stage(*machine_name);
    char *numbered = lu_next_numbered_name(plan, prefix, 0, lu_line_has_name);
    lu_plan_follow_name(plan, LU_NAME_MACHINE, *machine_name, numbered);
    stage->name = *machine_name;
    *machine_name = numbered;
}

gboolean lu_line_add_machine(LuDocument *document, guint stage)
{
    if (!check_room(document, lu_plan_has_room_for_machine(lu_document_get_plan(document), stage)))
        return FALSE;
    g_autoptr(LuPlan) edited = lu_plan_copy(lu_document_get_plan(document));
    if (edited->stages[stage].name == NULL)
        open_up(edited, &edited->stages[stage]);
    const guint last = edited->stages[stage].end - 1;
    g_autofree char *prefix = counting_prefix(edited->machines[last].name);
    if (prefix == NULL)
        prefix = prefix_for_stage(edited->stages[stage].name);
    g_autofree char *name = lu_next_numbered_name(
        edited, prefix, lu_stage_size(&edited->stages[stage]), lu_line_has_name);
    LuMachine *twin = lu_plan_add_machine(edited, stage, name);
    lu_machine_take_after(twin, &edited->machines[last]);
    return apply(document, edited, _("Add a machine"));
}

typedef gboolean (*JobTest)(const LuJob *job, const LuPlan *plan, guint machine);

static gboolean is_stranded(const LuJob *job, const LuPlan *plan, guint machine)
{
    const LuStage *stage = &plan->stages[plan->machines[machine].stage];
    for (guint each = stage->first; each < stage->end; each++) {
        if ((job->times[each] != LU_TIME_NONE) != (each == machine))
            return FALSE;
    }
    return TRUE;
}

static gboolean is_recorded(const LuJob *job, const LuPlan *plan, guint machine)
{
    return job->records != NULL && job->records[plan->machines[machine].stage].machine == machine;
}

static gboolean is_fixed(const LuJob *job, const LuPlan *plan G_GNUC_UNUSED, guint machine)
{
    return job->on[machine];
}

/* The names of the jobs that pass `test` at any stage that the machine serves, or NULL for none. */
static char *name_jobs(const LuPlan *plan, guint machine, JobTest test)
{
    g_autofree guint *jobs = g_new0(guint, lu_plan_job_count(plan) + 1);
    guint count = 0;
    for (guint job = 0; job < lu_plan_job_count(plan); job++) {
        gboolean passes = FALSE;
        for (guint each = machine; each < plan->machine_count; each++)
            passes |= lu_plan_own_machine(plan, each) == machine &&
                      test(lu_plan_job(plan, job), plan, each);
        if (passes)
            jobs[count++] = job;
    }
    return count > 0 ? lu_describe_jobs(plan, jobs, count, MOST_JOBS_NAMED) : NULL;
}

char *lu_line_removal_warning(const LuPlan *plan, guint machine, gboolean *has_stranded)
{
    g_autofree char *stranded = name_jobs(plan, machine, is_stranded);
    g_autofree char *recorded = name_jobs(plan, machine, is_recorded);
    g_autoptr(GPtrArray) parts = g_ptr_array_new_null_terminated(2, g_free, TRUE);
    if (stranded != NULL)
        lu_notice(parts,
                  _("No other machine of the stage can do %s. These jobs can take their times to "
                    "the other machines, or skip the stage."),
                  stranded);
    if (recorded != NULL)
        lu_notice(parts, _("The work recorded on it will be forgotten: %s."), recorded);
    *has_stranded = stranded != NULL;
    return parts->len > 0 ? g_strjoinv("\n\n", (char **)parts->pdata) : NULL;
}

/* Takes back what open_up() did, if the user has not named the machine since. */
static void close_up(LuPlan *plan, LuStage *stage)
{
    g_autofree char *prefix = prefix_for_stage(stage->name);
    g_autofree char *first_name = g_strconcat(prefix, "1", NULL);
    char **machine_name = &plan->machines[stage->first].name;
    if (lu_stage_size(stage) > 1 || !g_str_equal(*machine_name, first_name) ||
        lu_plan_find_machine(plan, stage->name) != LU_NO_MACHINE)
        return;
    g_free(*machine_name);
    *machine_name = g_steal_pointer(&stage->name);
}

void lu_line_remove_machine(LuDocument *document, guint machine, LuStranded stranded)
{
    g_autoptr(LuPlan) plan = lu_plan_ref(lu_document_get_plan(document));
    g_autoptr(LuPlan) edited = lu_plan_copy(plan);
    const LuMachine *removed = &plan->machines[machine];
    for (guint index = 0; index < lu_plan_job_count(plan); index++) {
        const LuJob *job = lu_plan_job(plan, index);
        for (guint each = machine; stranded == LU_STRANDED_MOVE && each < plan->machine_count;
             each++) {
            if (lu_plan_own_machine(plan, each) == machine && is_stranded(job, plan, each))
                lu_job_set_time(lu_plan_edit_job(edited, index),
                                &plan->stages[plan->machines[each].stage], job->times[each]);
        }
    }
    lu_plan_remove_machine(edited, machine);
    close_up(edited, &edited->stages[removed->stage]);
    if (!apply(document, edited, _("Remove a machine")))
        return;

    lu_document_tell(document, TRUE,
                     removed->shifts->len + removed->stops->len > 0
                         ? _("Removed “%s” with its times, hours and stops.")
                         : _("Removed “%s” with its times."),
                     lu_quote(removed->name).str);
    g_autofree char *released = name_jobs(plan, machine, is_fixed);
    if (released != NULL)
        lu_document_tell(document, TRUE, _("No longer fixed to a machine there: %s."), released);
}
