#include "core/io/import/merge/changes.h"

#include <glib/gi18n-lib.h>

#include "core/model/labels.h"

#define SHOWN_DETAILS 3
#define TOLD_JOBS 10

void lu_verdicts_set(LuVerdicts *verdicts, const char *key, gboolean is_taken)
{
    lu_fields_set(&verdicts->given, key, is_taken ? "yes" : "no");
}

static void clear_change(gpointer data)
{
    LuListChange *change = data;

    g_free(change->job);
    g_free(change->key);
    g_free(change->text);
}

LuListChanges lu_list_changes_new(const LuVerdicts *verdicts)
{
    GArray *items = g_array_new(FALSE, FALSE, sizeof(LuListChange));

    g_array_set_clear_func(items, clear_change);
    return (LuListChanges){verdicts, items, 0};
}

void lu_list_changes_clear(LuListChanges *changes)
{
    g_clear_pointer(&changes->items, g_array_unref);
}

gboolean lu_list_changes_add(LuListChanges *changes, LuListChangeKind kind, const char *job,
                             const char *cell, const char *text)
{
    const LuVerdicts *verdicts = changes->verdicts;
    LuListChange change = {kind, g_strdup(job), NULL, g_strdup(text),
                           kind == LU_LIST_REMOVED || kind == LU_LIST_FINISHED ||
                               kind == LU_LIST_ADDED || kind == LU_LIST_CHANGED};

    if (cell != NULL) {
        change.key = g_strdup_printf("%s\n%s", job, cell);
        const char *verdict = lu_fields_get(&verdicts->given, change.key);

        if (verdict == NULL)
            verdict = lu_fields_get(&verdicts->given, job);
        change.is_taken = verdict != NULL
                              ? *verdict == 'y'
                              : change.is_taken || (verdicts->prefers_list && *cell != '\0');
    }
    g_array_append_val(changes->items, change);
    return change.is_taken;
}

char *lu_describe_listed_job(const LuPlan *plan, const LuJob *job, gboolean is_under_way)
{
    GString *text = g_string_new(is_under_way ? _("Under way") : "");

    if (job->due.kind != LU_MOMENT_NONE)
        g_string_append_printf(text, "%s%s: %s", text->len > 0 ? "; " : "", _("Due date"),
                               lu_label_moment(plan, job->due).str);
    for (guint i = 0; i < MIN(job->details.count, SHOWN_DETAILS); i++)
        g_string_append_printf(text, "%s%s: %s", text->len > 0 ? "; " : "",
                               lu_quote(job->details.items[i].name).str,
                               lu_quote(job->details.items[i].text).str);
    return g_string_free(text, FALSE);
}

const char *lu_list_change_label(LuListChangeKind kind)
{
    static const char *const labels[LU_LIST_KIND_COUNT] = {
        N_("Conflict"), N_("Removed"),   N_("Finished"),      N_("Not listed"), N_("New"),
        N_("Changed"),  N_("Under way"), N_("Kept as typed"), N_("Left out")};

    return _(labels[kind]);
}

/* What a change amounts to, once it is taken or not. */
static LuListChangeKind outcome_of(const LuListChange *change)
{
    switch (change->kind) {
    case LU_LIST_REMOVED:
    case LU_LIST_NOT_LISTED:
        return change->is_taken ? LU_LIST_REMOVED : LU_LIST_NOT_LISTED;
    case LU_LIST_ADDED:
    case LU_LIST_LEFT_OUT:
        return change->is_taken ? LU_LIST_ADDED : LU_LIST_LEFT_OUT;
    case LU_LIST_FINISHED:
        return change->is_taken ? LU_LIST_FINISHED : LU_LIST_KEPT;
    case LU_LIST_CHANGED:
    case LU_LIST_KEPT:
        return change->is_taken ? LU_LIST_CHANGED : LU_LIST_KEPT;
    case LU_LIST_CONFLICT:
        return !change->is_taken                     ? LU_LIST_CONFLICT
               : g_str_has_suffix(change->key, "\n") ? LU_LIST_ADDED
                                                     : LU_LIST_CHANGED;
    default:
        return change->kind;
    }
}

/* A line for each job that has changes with this outcome. */
static GPtrArray *lines_of(const LuListChanges *changes, LuListChangeKind outcome)
{
    GPtrArray *lines = g_ptr_array_new_with_free_func(g_free);

    for (guint i = 0; i < changes->items->len;) {
        const char *job = g_array_index(changes->items, LuListChange, i).job;
        g_autoptr(GString) text = NULL;

        for (; i < changes->items->len &&
               g_str_equal(g_array_index(changes->items, LuListChange, i).job, job);
             i++) {
            const LuListChange *change = &g_array_index(changes->items, LuListChange, i);

            if (outcome_of(change) == outcome)
                text = g_string_append(
                    text != NULL ? g_string_append(text, "; ") : g_string_new(NULL), change->text);
        }
        if (text != NULL)
            g_ptr_array_add(lines, g_strdup_printf(text->len > 0 ? "%s: “%s” (%s)" : "%s: “%s”%s",
                                                   lu_list_change_label(outcome), lu_quote(job).str,
                                                   text->str));
    }
    return lines;
}

char *lu_list_changes_summary(const LuListChanges *changes)
{
    static const LuListChangeKind order[] = {
        LU_LIST_ADDED,      LU_LIST_CHANGED,   LU_LIST_FINISHED, LU_LIST_REMOVED, LU_LIST_CONFLICT,
        LU_LIST_NOT_LISTED, LU_LIST_UNDER_WAY, LU_LIST_KEPT,     LU_LIST_LEFT_OUT};
    GString *summary = g_string_new(NULL);

    for (gsize i = 0; i < G_N_ELEMENTS(order); i++) {
        g_autoptr(GPtrArray) lines = lines_of(changes, order[i]);

        if (lines->len > 0)
            g_string_append_printf(summary, "%s: %u   ", lu_list_change_label(order[i]),
                                   lines->len);
    }
    if (changes->unchanged > 0)
        g_string_append_printf(summary, "%s: %u", _("Unchanged"), changes->unchanged);
    return g_strchomp(g_string_free(summary, FALSE));
}

gboolean lu_list_changes_have_conflict(const LuListChanges *changes)
{
    g_autoptr(GPtrArray) lines = lines_of(changes, LU_LIST_CONFLICT);

    return lines->len > 0;
}

void lu_list_changes_tell(const LuListChanges *changes, GPtrArray *notices)
{
    g_autofree char *summary = lu_list_changes_summary(changes);

    lu_notice(notices, "%s", summary);
    for (LuListChangeKind kind = LU_LIST_KIND_COUNT; kind-- > 0;) {
        g_autoptr(GPtrArray) lines = lines_of(changes, kind);
        const guint most = kind == LU_LIST_CONFLICT ? lines->len
                           : kind == LU_LIST_KEPT   ? 0
                                                    : TOLD_JOBS;

        for (guint i = 0; i < MIN(lines->len, most); i++)
            lu_notice(notices, "%s", (char *)lines->pdata[i]);
    }
}
