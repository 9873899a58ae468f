#include "ui/document/stage-cell.h"

#include "core/model/labels.h"
#include "core/model/quantity.h"
#include "core/model/time-text.h"

#include <glib/gi18n-lib.h>

char *lu_stage_cell_text(const LuPlan *plan, const LuJob *job, guint stage, char separator)
{
    const LuStage *machines = &plan->stages[stage];
    const guint end = lu_job_has_one_time(job, machines) ? machines->first + 1 : machines->end;
    GString *text = g_string_new(NULL);
    for (guint machine = machines->first; machine < end; machine++) {
        const LuTime time = job->times[machine];
        if (machine > machines->first)
            g_string_append_printf(text, " %c ", separator);
        g_string_append(text,
                        time != LU_TIME_NONE ? lu_duration_to_text(time, plan->unit).str : "–");
    }
    const guint fixed = lu_job_fixed_machine(job, machines);
    if (fixed != LU_NO_MACHINE && lu_job_visits(job, machines))
        g_string_append_printf(text, " @ %s", plan->machines[fixed].name);
    return g_string_free(text, FALSE);
}

/* A machine of the stage whose time was typed over, or LU_NO_MACHINE. Work that has started keeps
 * its time whatever the quantity. */
static guint find_typed(const LuPlan *plan, const LuJob *job, guint stage)
{
    for (guint machine = plan->stages[stage].first; machine < plan->stages[stage].end; machine++) {
        if (lu_job_time_is_typed(job, machine) &&
            (job->records == NULL || !lu_record_has_time(&job->records[stage])))
            return machine;
    }
    return LU_NO_MACHINE;
}

char *lu_stage_cell_label(const LuPlan *plan, const LuJob *job, guint stage)
{
    g_autofree char *text = lu_stage_cell_text(plan, job, stage, '/');
    return g_strconcat(find_typed(plan, job, stage) != LU_NO_MACHINE ? "*" : "", text, NULL);
}

static gboolean restore_rated_times(LuJob *job, const LuStage *machines, GError **error)
{
    gboolean has_rate = FALSE;
    for (guint machine = machines->first; machine < machines->end; machine++) {
        const LuTime rated = lu_job_rated_time(job, machine);
        job->times[machine] = rated != LU_TIME_NONE ? rated : job->times[machine];
        has_rate |= rated != LU_TIME_NONE;
    }
    return has_rate ||
           lu_fail(error, LU_ERROR_INVALID, _("This time does not come from a time per piece"));
}

static gboolean read_time(const LuPlan *plan, const char *text, LuCellReading *reading,
                          LuTime *time, GError **error)
{
    static const char *const DASHES[] = {"", "-", "--", "–", "—", "−", "ㅡ", NULL};
    g_autofree char *folded = lu_fold_typed_text(text);
    *time = LU_TIME_NONE;
    return g_strv_contains(DASHES, folded) ||
           lu_read_typed_duration(plan, folded, reading, time, error);
}

static gboolean read_times(const LuPlan *plan, LuJob *job, guint stage, const char *text,
                           LuCellReading *reading, GError **error)
{
    const LuStage *machines = &plan->stages[stage];
    g_autofree char *folded = lu_fold_typed_text(text);
    if (g_str_equal(folded, "="))
        return restore_rated_times(job, machines, error);
    const gboolean is_single = lu_stage_size(machines) == 1;
    g_auto(GStrv) parts = g_strsplit_set(folded, is_single ? "|" : "|/;", -1);
    const guint count = g_strv_length(parts);
    if (count <= 1) {
        LuTime time = 0;
        if (!read_time(plan, folded, reading, &time, error))
            return FALSE;
        lu_job_set_time(job, machines, time);
        return TRUE;
    }
    if (count != lu_stage_size(machines))
        return lu_fail(error, LU_ERROR_INVALID,
                       g_dngettext(GETTEXT_PACKAGE, "“%s” gives %u times, but “%s” has %u machine",
                                   "“%s” gives %u times, but “%s” has %u machines",
                                   lu_stage_size(machines)),
                       lu_quote(folded).str, count, lu_quote(lu_plan_stage_name(plan, stage)).str,
                       lu_stage_size(machines));
    for (guint place = 0; place < count; place++) {
        const guint machine = machines->first + place;
        if (!read_time(plan, parts[place], reading, &job->times[machine], error)) {
            g_prefix_error(error, "%s: ", lu_quote(plan->machines[machine].name).str);
            return FALSE;
        }
    }
    return TRUE;
}

/* By its name, or by a part of it that no other machine of the stage has. */
static guint find_machine(const LuPlan *plan, const LuStage *machines, const char *name)
{
    g_autofree char *part = g_utf8_casefold(name, -1);
    guint found = LU_NO_MACHINE;
    guint count = 0;
    for (guint machine = machines->first; *name != '\0' && machine < machines->end; machine++) {
        g_autofree char *whole = g_strstrip(g_strdup(plan->machines[machine].name));
        g_autofree char *folded = g_utf8_casefold(whole, -1);
        if (g_str_equal(whole, name))
            return machine;
        if (strstr(folded, part) != NULL) {
            found = machine;
            count++;
        }
    }
    return count == 1 ? found : LU_NO_MACHINE;
}

gboolean lu_stage_cell_store(const LuPlan *plan, LuJob *job, guint stage, const char *text,
                             LuCellReading *reading, GError **error)
{
    const LuStage *machines = &plan->stages[stage];
    g_auto(GStrv) halves = g_strsplit(text, "@", 2);
    const char *name = halves[0] != NULL && halves[1] != NULL ? g_strstrip(halves[1]) : NULL;
    const guint fixed = name != NULL ? find_machine(plan, machines, name) : LU_NO_MACHINE;
    if (name != NULL && fixed == LU_NO_MACHINE)
        return lu_fail(error, LU_ERROR_INVALID,
                       _("After the @, name one machine of “%s”, such as “%s”"),
                       lu_quote(lu_plan_stage_name(plan, stage)).str,
                       lu_quote(plan->machines[machines->first].name).str);
    /* "@ Lathe 2" alone leaves the times as they are. */
    const char *times = halves[0] != NULL ? g_strstrip(halves[0]) : "";
    if ((name == NULL || *times != '\0') && !read_times(plan, job, stage, times, reading, error))
        return FALSE;
    if (!lu_stage_is_return(machines) || lu_job_visits(job, machines))
        lu_job_fix_machine(job, machines, fixed);
    return TRUE;
}

static char *describe_machines(const LuPlan *plan, const LuJob *job, guint stage)
{
    const LuStage *machines = &plan->stages[stage];
    if (!lu_job_visits(job, machines))
        return g_strdup_printf(_("Skips %s"), lu_plan_stage_name(plan, stage));
    if (lu_stage_size(machines) == 1)
        return NULL;
    enum { MOST_LINES = 12 }; /* more would not fit a small screen */
    GString *text = g_string_new(NULL);
    for (guint machine = machines->first; machine < machines->end; machine++) {
        if (machine == machines->first + MOST_LINES) {
            g_string_append(text, "\n…");
            break;
        }
        const LuTime time = job->times[machine];
        g_string_append_printf(text, "%s%s: %s", machine > machines->first ? "\n" : "",
                               lu_quote(plan->machines[machine].name).str,
                               time != LU_TIME_NONE ? lu_label_in_unit(plan, time).str
                                                    : _("cannot do it"));
        if (job->on[machine])
            g_string_append_printf(text, ", %s", _("fixed to this machine"));
    }
    return g_string_free(text, FALSE);
}

char *lu_stage_cell_describe(const LuPlan *plan, const LuJob *job, guint stage)
{
    const guint typed = find_typed(plan, job, stage);
    const guint machine = typed != LU_NO_MACHINE ? typed : plan->stages[stage].first;
    g_autofree char *machines = describe_machines(plan, job, stage);
    if (lu_job_rated_time(job, machine) == LU_TIME_NONE)
        return g_steal_pointer(&machines);
    g_autofree char *sum =
        g_strdup_printf("%s + %s × %s = %s", lu_time_to_decimal(job->rates[machine].setup).str,
                        lu_time_to_decimal(lu_job_rated_count(job, machine)).str,
                        lu_rate_to_decimal(job->rates[machine].each).str,
                        lu_label_in_unit(plan, lu_job_rated_time(job, machine)).str);
    g_autofree char *origin = g_strdup_printf(
        typed != LU_NO_MACHINE ? _("Typed, so it does not follow the quantity. Type = for %s")
        : job->rates[machine].batch > 0 ? _("Set-up and batches: %s")
                                        : _("Set-up and pieces: %s"),
        sum);
    return g_strjoin("\n", origin, machines, NULL);
}
