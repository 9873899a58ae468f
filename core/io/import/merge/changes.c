#include "core/io/import/merge/changes.h"

#include <glib/gi18n-lib.h>

#include "core/model/labels.h"

#define SHOWN_DETAILS 3
#define TOLD_JOBS 10

static void add(LuJobChanges *changes, LuJobChangeKind kind, const LuJob *before,
                const LuJob *after)
{
    g_array_append_val(changes->of[kind], ((LuJobChange){before, after}));
}

LuJobChanges lu_job_changes_find(const LuPlan *before, const LuPlan *after, const LuPlan *listed)
{
    LuJobChanges changes;

    for (LuJobChangeKind kind = 0; kind < LU_JOB_CHANGE_COUNT; kind++)
        changes.of[kind] = g_array_new(FALSE, FALSE, sizeof(LuJobChange));
    for (guint i = 0; i < lu_plan_job_count(after); i++) {
        const LuJob *job = lu_plan_job(after, i);
        guint index = lu_plan_find_job_by_id(before, job->id);
        const LuJob *old = index != LU_NO_JOB ? lu_plan_job(before, index) : NULL;

        add(&changes,
            old == NULL                                                          ? LU_JOB_ADDED
            : !lu_job_equal(old, job)                                            ? LU_JOB_CHANGED
            : listed != NULL && lu_plan_find_job(listed, job->name) == LU_NO_JOB ? LU_JOB_NOT_LISTED
                                                                                 : LU_JOB_UNCHANGED,
            old, job);
    }
    for (guint i = 0; i < lu_plan_job_count(before); i++) {
        if (lu_plan_find_job_by_id(after, lu_plan_job(before, i)->id) == LU_NO_JOB)
            add(&changes, LU_JOB_REMOVED, lu_plan_job(before, i), NULL);
    }
    return changes;
}

void lu_job_changes_clear(LuJobChanges *changes)
{
    for (LuJobChangeKind kind = 0; kind < LU_JOB_CHANGE_COUNT; kind++)
        g_clear_pointer(&changes->of[kind], g_array_unref);
}

const char *lu_job_change_label(LuJobChangeKind kind)
{
    static const char *const labels[] = {N_("New"), N_("Changed"), N_("Removed"), N_("Not listed"),
                                         N_("Unchanged")};

    return _(labels[kind]);
}

char *lu_job_changes_summary(const LuJobChanges *changes)
{
    GString *summary = g_string_new(NULL);

    for (LuJobChangeKind kind = 0; kind < LU_JOB_CHANGE_COUNT; kind++) {
        if (changes->of[kind]->len > 0)
            g_string_append_printf(summary, "%s%s: %u", summary->len > 0 ? "   " : "",
                                   lu_job_change_label(kind), changes->of[kind]->len);
    }
    return g_string_free(summary, FALSE);
}

static LuQuote or_dash(const char *text)
{
    return lu_quote(text != NULL && *text != '\0' ? text : "–");
}

static void append_difference(GString *text, const char *what, const char *before,
                              const char *after)
{
    if (g_strcmp0(before, after) != 0)
        g_string_append_printf(text, "%s%s: %s → %s", text->len > 0 ? "; " : "", lu_quote(what).str,
                               or_dash(before).str, or_dash(after).str);
}

static LuText time_label(const LuPlan *plan, LuTime time)
{
    return time != LU_TIME_NONE ? lu_label_duration(plan, time) : (LuText){""};
}

static void append_differences(GString *text, const LuPlan *plan, const LuJob *before,
                               const LuJob *after)
{
    g_autofree char *old_weight = g_strdup_printf("%u", before->weight);
    g_autofree char *weight = g_strdup_printf("%u", after->weight);
    guint new_details = 0;

    append_difference(text, _("Due date"), lu_label_moment(plan, before->due).str,
                      lu_label_moment(plan, after->due).str);
    append_difference(text, _("Release"), lu_label_moment(plan, before->release).str,
                      lu_label_moment(plan, after->release).str);
    append_difference(text, _("Weight"), old_weight, weight);
    append_difference(text, _("Family"), before->family, after->family);
    for (guint i = 0; i < before->details.count; i++) {
        const LuNamedText *detail = &before->details.items[i];

        append_difference(text, detail->name, detail->text,
                          lu_fields_get(&after->details, detail->name));
    }
    for (guint machine = 0; machine < plan->machine_count; machine++) {
        const char *name = plan->machines[machine].name;

        append_difference(text, name, time_label(plan, before->times[machine]).str,
                          time_label(plan, after->times[machine]).str);
        append_difference(text, _("Fixed machine"), before->on[machine] ? name : NULL,
                          after->on[machine] ? name : NULL);
    }
    for (guint i = 0; i < after->details.count && new_details < SHOWN_DETAILS; i++) {
        const LuNamedText *detail = &after->details.items[i];

        if (lu_fields_get(&before->details, detail->name) == NULL) {
            append_difference(text, detail->name, NULL, detail->text);
            new_details++;
        }
    }
}

char *lu_job_change_describe(const LuPlan *plan, LuJobChange change)
{
    GString *text = g_string_new(NULL);
    const LuJob *job = change.after != NULL ? change.after : change.before;

    g_assert(job != NULL);
    if (change.before != NULL && change.after != NULL)
        append_differences(text, plan, change.before, change.after);
    if (text->len > 0)
        return g_string_free(text, FALSE);
    if (job->records != NULL)
        g_string_append(text, _("Under way"));
    if (job->due.kind != LU_MOMENT_NONE)
        g_string_append_printf(text, "%s%s: %s", text->len > 0 ? "; " : "", _("Due date"),
                               lu_label_moment(plan, job->due).str);
    for (guint i = 0; i < MIN(job->details.count, SHOWN_DETAILS); i++)
        g_string_append_printf(text, "%s%s: %s", text->len > 0 ? "; " : "",
                               lu_quote(job->details.items[i].name).str,
                               lu_quote(job->details.items[i].text).str);
    return g_string_free(text, FALSE);
}

void lu_job_changes_tell(const LuJobChanges *changes, const LuPlan *plan, GPtrArray *notices)
{
    g_autofree char *summary = lu_job_changes_summary(changes);

    lu_notice(notices, "%s", summary);
    for (LuJobChangeKind kind = 0; kind < LU_JOB_UNCHANGED; kind++) {
        for (guint i = 0; i < MIN(changes->of[kind]->len, TOLD_JOBS); i++) {
            LuJobChange change = g_array_index(changes->of[kind], LuJobChange, i);
            g_autofree char *text = lu_job_change_describe(plan, change);

            lu_notice(
                notices, *text != '\0' ? "%s: “%s” (%s)" : "%s: “%s”%s", lu_job_change_label(kind),
                lu_quote((change.after != NULL ? change.after : change.before)->name).str, text);
        }
    }
}
