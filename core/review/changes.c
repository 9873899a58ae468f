#include "core/review/changes.h"

#include <glib/gi18n-lib.h>

#include "core/model/labels.h"

#include "core/simulate/compare.h"
#include "core/simulate/issue.h"
#include "core/simulate/past.h"

/* Any delay swaps twin machines for the rest of the week, so the later jobs share a row. */
#define MOST_MACHINE_ROWS 6

static const char *const kind_names[LU_CHANGE_KIND_COUNT] = {
    N_("Down"),       N_("Cancelled"), N_("New"),   N_("New quantity"),
    N_("Make again"), N_("Now late"),  N_("Moved"), N_("Other machine")};

static const LuPlan *plan_of(const LuChanges *changes)
{
    return lu_schedule_plan(changes->schedule);
}

/* NULL for a new job, and for a stage that it has gained. */
static const LuIssuedOperation *as_issued(const LuChanges *changes, guint job, const char *stage)
{
    const LuIssued *issued = plan_of(changes)->issued;
    const LuIssuedJob *own =
        changes->issued[job] != LU_NO_JOB ? lu_issued_job(issued, changes->issued[job]) : NULL;
    for (guint step = 0; own != NULL && step < own->count; step++) {
        if (g_str_equal(lu_issued_operation(issued, own, step)->stage, stage))
            return lu_issued_operation(issued, own, step);
    }
    return NULL;
}

static gboolean is_to_come(const LuSchedule *schedule, guint position, guint stage)
{
    const LuRecord *records = lu_schedule_job(schedule, position)->records;
    return !lu_operation_is_skipped(lu_schedule_operation(schedule, position, stage)) &&
           (records == NULL || records[stage].start == LU_TIME_NONE);
}

/* The machine that an operation still to come was issued on, if that is another; else NULL. */
static const char *other_machine(const LuChanges *changes, guint position, guint stage)
{
    const LuSchedule *schedule = changes->schedule;
    const LuPlan *plan = plan_of(changes);
    if (!is_to_come(schedule, position, stage))
        return NULL;
    const LuIssuedOperation *issued =
        as_issued(changes, schedule->order[position], lu_plan_stage_name(plan, stage));
    const char *machine =
        plan->machines[lu_schedule_operation(schedule, position, stage)->machine].name;
    return issued != NULL && !g_str_equal(issued->machine, machine) ? issued->machine : NULL;
}

static gboolean was_late(const LuPlan *plan, const LuIssuedJob *job)
{
    return !lu_issued_is_on_time(plan, plan->issued, job) && job->due.kind != LU_MOMENT_NONE;
}

/* Scrap is news until a plan is issued with the work in it again. */
static void find_remade(LuChanges *changes)
{
    const LuPlan *plan = plan_of(changes);
    g_autoptr(GHashTable) jobs = lu_plan_index_jobs(plan);
    const LuTime issued_at = lu_issued_time(plan, plan->issued, plan->issued->at);
    gpointer job = NULL;
    for (guint i = 0; i < lu_history_length(plan->history); i++) {
        const LuEvent *event = lu_history_event(plan->history, i);
        if (event->kind != LU_EVENT_SCRAP ||
            !g_hash_table_lookup_extended(jobs, event->names[LU_NAME_JOB], NULL, &job))
            continue;
        const LuIssuedOperation *issued =
            as_issued(changes, GPOINTER_TO_UINT(job), event->names[LU_NAME_STAGE]);
        if (issued != NULL && MIN(issued_at, lu_issued_time(plan, plan->issued, issued->start)) <
                                  lu_event_span(plan, event).to)
            changes->kinds[GPOINTER_TO_UINT(job)] |= 1 << LU_CHANGE_REMADE;
    }
}

/* The quantity that a job was issued with, if it now has another; else NULL. */
static const char *other_quantity(const LuChanges *changes, guint job)
{
    const LuPlan *plan = plan_of(changes);
    const char *now = lu_job_detail(lu_plan_job(plan, job), plan->quantity_detail);
    const char *was = changes->issued[job] != LU_NO_JOB
                          ? lu_issued_job(plan->issued, changes->issued[job])->quantity
                          : "";
    return now != NULL && *was != '\0' && !g_str_equal(now, was) ? was : NULL;
}

static void find_kinds(LuChanges *changes)
{
    const LuSchedule *schedule = changes->schedule;
    const LuPlan *plan = plan_of(changes);
    g_autofree gboolean *moved = g_new0(gboolean, lu_plan_job_count(plan) + 1);
    lu_find_fewest_moved(changes->issued, schedule->order, schedule->length, moved);
    find_remade(changes);
    for (guint position = 0; position < schedule->length; position++) {
        const guint job = schedule->order[position], issued = changes->issued[job];
        gboolean has_work_to_come = FALSE, has_other_machine = FALSE;
        for (guint stage = 0; stage < plan->stage_count; stage++) {
            has_work_to_come |= is_to_come(schedule, position, stage);
            has_other_machine |= other_machine(changes, position, stage) != NULL;
        }
        const gboolean is_newly_late =
            lu_schedule_lateness(schedule, position) > 0 &&
            (issued == LU_NO_JOB || !was_late(plan, lu_issued_job(plan->issued, issued)));
        changes->kinds[job] |= (issued == LU_NO_JOB) << LU_CHANGE_NEW |
                               (other_quantity(changes, job) != NULL) << LU_CHANGE_QUANTITY |
                               is_newly_late << LU_CHANGE_LATE |
                               (moved[job] && has_work_to_come) << LU_CHANGE_MOVED |
                               has_other_machine << LU_CHANGE_MACHINE;
        if (lu_schedule_completion(schedule, position) <= plan->replanned_at)
            changes->kinds[job] = 0;
    }
}

/* "Laser, Tue 2 Mar 10:20", for the first operation that is to come. With `compares`, also when it
 * was to be. */
static char *describe_next(const LuChanges *changes, guint position, gboolean compares)
{
    const LuSchedule *schedule = changes->schedule;
    const LuPlan *plan = plan_of(changes);
    guint stage = 0;
    while (stage < plan->stage_count && !is_to_come(schedule, position, stage))
        stage++;
    if (stage == plan->stage_count)
        return g_strdup(_("Under way"));
    const LuOperation *operation = lu_schedule_operation(schedule, position, stage);
    const LuIssuedOperation *issued =
        as_issued(changes, schedule->order[position], lu_plan_stage_name(plan, stage));
    const LuQuote machine = lu_quote(plan->machines[operation->machine].name);
    const LuText start = lu_label_time(plan, operation->start, LU_EDGE_START);
    if (!compares || issued == NULL ||
        lu_issued_time(plan, plan->issued, issued->start) == operation->start)
        return g_strdup_printf("%s, %s", machine.str, start.str);
    /* Translators: a machine, when a job starts on it, and when it was to. */
    return g_strdup_printf(_("%s, %s; was %s"), machine.str, start.str,
                           lu_label_moment(plan, issued->start).str);
}

static char *describe_machines(const LuChanges *changes, guint position)
{
    const LuPlan *plan = plan_of(changes);
    GString *text = g_string_new(NULL);
    for (guint stage = 0; stage < plan->stage_count; stage++) {
        const char *old = other_machine(changes, position, stage);
        if (old == NULL)
            continue;
        const guint machine = lu_schedule_operation(changes->schedule, position, stage)->machine;
        g_string_append_printf(text, "%s%s: %s → %s", text->len > 0 ? "; " : "",
                               lu_quote(lu_plan_stage_name(plan, stage)).str, lu_quote(old).str,
                               lu_quote(plan->machines[machine].name).str);
    }
    return g_string_free(text, FALSE);
}

static char *describe(const LuChanges *changes, LuChangeKind kind, guint position)
{
    const LuSchedule *schedule = changes->schedule;
    if (kind == LU_CHANGE_MACHINE)
        return describe_machines(changes, position);
    const LuJob *job = lu_schedule_job(schedule, position);
    const char *quantity = lu_job_detail(job, plan_of(changes)->quantity_detail),
               *part = lu_job_detail(job, plan_of(changes)->part_detail);
    if (kind == LU_CHANGE_QUANTITY)
        return g_strdup_printf("%s → %s",
                               lu_quote(other_quantity(changes, schedule->order[position])).str,
                               lu_quote(quantity).str);
    if (kind == LU_CHANGE_NEW && quantity != NULL && part != NULL) {
        g_autofree char *next = describe_next(changes, position, FALSE);
        return g_strdup_printf("%s × %s; %s", lu_quote(quantity).str, lu_quote(part).str, next);
    }
    if (kind != LU_CHANGE_LATE)
        return describe_next(changes, position, kind == LU_CHANGE_MOVED);
    return g_strdup_printf(_("Ends %s; due %s"), lu_schedule_label_end(schedule, position).str,
                           lu_label_moment(plan_of(changes), job->due).str);
}

static void add_change(LuChanges *changes, LuChange change, const char *name, const char *text)
{
    g_array_append_val(changes->items, change);
    lu_section_add(changes->section, LU_CELLS(_(kind_names[change.kind]), name, text));
}

static void list_down(LuChanges *changes)
{
    const LuPlan *plan = plan_of(changes);
    for (guint machine = 0; machine < plan->machine_count; machine++) {
        const LuTime until = plan->machines[machine].down_until;
        if (until <= MAX(plan->replanned_at, 0) || lu_plan_is_stand_in(plan, machine))
            continue;
        g_autofree char *text =
            g_strdup_printf(_("Until %s"), lu_label_time(plan, until, LU_EDGE_END).str);
        add_change(changes, (LuChange){LU_CHANGE_DOWN, LU_NO_JOB}, plan->machines[machine].name,
                   text);
    }
}

static void list_cancelled(LuChanges *changes)
{
    const LuPlan *plan = plan_of(changes);
    g_autoptr(GHashTable) known = lu_plan_index_jobs(plan);
    for (guint i = 0; i < lu_history_length(plan->history); i++) {
        const LuEvent *event = lu_history_event(plan->history, i);
        if (event->kind == LU_EVENT_FINISHED)
            g_hash_table_add(known, (gpointer)event->names[LU_NAME_JOB]);
    }
    for (guint position = 0; position < plan->issued->jobs->len; position++) {
        const char *name = lu_issued_job(plan->issued, position)->name;
        if (!g_hash_table_contains(known, name))
            add_change(changes, (LuChange){LU_CHANGE_CANCELLED, LU_NO_JOB}, name,
                       _("Do not make it"));
    }
}

static void list_kind(LuChanges *changes, LuChangeKind kind)
{
    const LuSchedule *schedule = changes->schedule;
    const LuPlan *plan = plan_of(changes);
    g_autoptr(GArray) rest = g_array_new(FALSE, FALSE, sizeof(guint));
    for (guint position = 0, listed = 0; position < schedule->length; position++) {
        const guint job = schedule->order[position];
        if (!(changes->kinds[job] & 1 << kind))
            continue;
        if (kind == LU_CHANGE_MACHINE && listed++ >= MOST_MACHINE_ROWS) {
            g_array_append_val(rest, job);
            continue;
        }
        g_autofree char *text = describe(changes, kind, position);
        add_change(changes, (LuChange){kind, job}, lu_plan_job(plan, job)->name, text);
    }
    if (rest->len == 0)
        return;
    g_autofree char *count = g_strdup_printf(_("%u more"), rest->len);
    g_autofree char *names =
        lu_describe_jobs(plan, &g_array_index(rest, guint, 0), rest->len, MOST_MACHINE_ROWS);
    add_change(changes, (LuChange){kind, LU_NO_JOB}, count, names);
}

LuChanges *lu_changes_new(const LuSchedule *schedule)
{
    const LuPlan *plan = lu_schedule_plan(schedule);
    if (plan->issued == NULL)
        return NULL;
    LuChanges *changes = g_new(LuChanges, 1);
    *changes =
        (LuChanges){lu_schedule_ref(schedule),
                    lu_section_new(_("What changed"), LU_CELLS(_("Change"), _("Job"), _("Now"))),
                    g_array_new(FALSE, FALSE, sizeof(LuChange)), lu_issued_positions(plan),
                    g_new0(guint8, lu_plan_job_count(plan) + 1)};
    if (plan->issued->at.kind != LU_MOMENT_NONE)
        changes->section->note = g_strdup_printf(_("Against the plan issued for %s"),
                                                 lu_label_moment(plan, plan->issued->at).str);
    find_kinds(changes);
    list_down(changes);
    list_cancelled(changes);
    for (LuChangeKind kind = LU_CHANGE_NEW; kind < LU_CHANGE_KIND_COUNT; kind++)
        list_kind(changes, kind);
    return changes;
}

void lu_changes_free(LuChanges *changes)
{
    lu_schedule_unref(changes->schedule);
    lu_section_free(changes->section);
    g_array_unref(changes->items);
    g_free(changes->issued);
    g_free(changes->kinds);
    g_free(changes);
}

char *lu_changes_mark(const LuChanges *changes, guint position, guint stage)
{
    GString *mark = g_string_new(NULL);
    for (LuChangeKind kind = LU_CHANGE_NEW; kind < LU_CHANGE_MACHINE; kind++) {
        if (changes->kinds[changes->schedule->order[position]] & 1 << kind)
            g_string_append(g_string_append(mark, mark->len > 0 ? " · " : ""), _(kind_names[kind]));
    }
    const char *old = other_machine(changes, position, stage);
    if (old != NULL)
        g_string_append_printf(g_string_append(mark, mark->len > 0 ? " · " : ""), _("Was on %s"),
                               lu_quote(old).str);
    return g_string_free(mark, mark->len == 0);
}
