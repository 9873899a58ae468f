#include "core/io/plan/read-jobs.h"

#include <glib/gi18n-lib.h>
#include <math.h>

#include "core/model/quantity.h"

static void expect_one_per_stage(const LuValue *list, const LuPlan *plan)
{
    if (lu_value_length(list) != plan->stage_count)
        lu_value_refuse(list, LU_ERROR_INVALID,
                        _("There must be one entry per stage (entries: %u, stages: %u)"),
                        lu_value_length(list), plan->stage_count);
}

/* The stage's machine called `name`, or LU_NO_MACHINE with a refusal at `place`. */
static guint machine_of_stage(const LuValue *place, const char *name, guint stage)
{
    const LuPlan *plan = place->reader->plan;
    for (guint machine = plan->stages[stage].first; machine < plan->stages[stage].end; machine++) {
        if (g_str_equal(plan->machines[machine].name, name))
            return machine;
    }
    lu_value_refuse(place, LU_ERROR_INVALID, _("The stage “%s” has no machine named “%s”"),
                    lu_quote(lu_plan_stage_name(plan, stage)).str, lu_quote(name).str);
    return LU_NO_MACHINE;
}

static void read_time(const LuValue *time, const LuPlan *plan, LuJob *job)
{
    const LuStage *stage = &plan->stages[time->index];
    if (!lu_value_has_members(time)) {
        lu_job_set_time(job, stage, time->node ? lu_value_duration(*time) : LU_TIME_NONE);
        return;
    }
    lu_job_set_time(job, stage, LU_TIME_NONE);
    g_autoptr(GList) names = lu_value_keys(time);
    for (const GList *name = names; name; name = name->next) {
        const guint machine = machine_of_stage(time, name->data, time->index);
        const LuValue member = lu_value_optional(time, name->data);
        if (machine != LU_NO_MACHINE && member.node)
            job->times[machine] = lu_value_duration(member);
    }
    if (!lu_job_visits(job, stage))
        lu_value_refuse(time, LU_ERROR_INVALID,
                        _("This gives a time on no machine. To skip the stage, write null"));
}

static void read_fixed_machine(const LuValue *entry, const LuPlan *plan, LuJob *job)
{
    const char *name = lu_value_text(*entry);
    const guint machine = name ? lu_plan_find_machine(plan, name) : LU_NO_MACHINE;
    if (machine == LU_NO_MACHINE) {
        lu_value_refuse(entry, LU_ERROR_INVALID, _("There is no machine named “%s”"),
                        lu_quote(name ? name : "").str);
        return;
    }
    const LuStage *stage = &plan->stages[plan->machines[machine].stage];
    const guint other = lu_job_fixed_machine(job, stage);
    if (other != LU_NO_MACHINE)
        lu_value_refuse(entry, LU_ERROR_INVALID,
                        _("The job is already fixed to “%s” at that stage"),
                        lu_quote(plan->machines[other].name).str);
    const guint home = plan->machines[machine].stage;
    if (job->times[machine] == LU_TIME_NONE &&
        (lu_job_visits(job, stage) || lu_plan_next_return(plan, home, home) == LU_NO_STAGE))
        lu_value_refuse(entry, LU_ERROR_INVALID, _("“%s” cannot do this job: it has no time there"),
                        lu_quote(name).str);
    job->on[machine] = TRUE;
}

static LuRecord read_record(const LuValue *entry, const LuPlan *plan)
{
    LuRecord record = LU_RECORD_NONE;
    lu_value_is_object(entry, LU_KEYS("machine", "start", "finish", "leave", "taken", "paused",
                                      "done", "joined", "start_reported", "finish_reported",
                                      "start_guessed", "finish_guessed"));
    record.start = lu_value_time(lu_value_optional(entry, "start"));
    record.finish = lu_value_time(lu_value_optional(entry, "finish"));
    record.leave = lu_value_time(lu_value_optional(entry, "leave"));

    record.taken = lu_value_time(lu_value_of_floor(lu_value_optional(entry, "taken")));
    record.paused = lu_value_duration(lu_value_of_floor(lu_value_optional(entry, "paused")));
    record.done = lu_value_duration(lu_value_of_floor(lu_value_optional(entry, "done")));
    record.joined = lu_value_boolean(lu_value_of_floor(lu_value_optional(entry, "joined")));
    record.start_reported = lu_value_boolean(lu_value_optional(entry, "start_reported"));
    record.finish_reported = lu_value_boolean(lu_value_optional(entry, "finish_reported"));
    record.start_guessed = lu_value_boolean(lu_value_optional(entry, "start_guessed"));
    record.finish_guessed = lu_value_boolean(lu_value_optional(entry, "finish_guessed"));
    const gboolean has_time = lu_record_has_time(&record);
    const LuStage *stage = &plan->stages[entry->index];
    const LuValue machine = has_time && lu_stage_size(stage) > 1
                                ? lu_value_required(entry, "machine")
                                : lu_value_optional(entry, "machine");
    const char *name = lu_value_text(machine);
    if (name)
        record.machine = machine_of_stage(&machine, name, entry->index);
    else if (has_time)
        record.machine = stage->first;
    return record;
}

static LuRecord *read_records(LuValue list, const LuPlan *plan)
{
    if (!list.node)
        return NULL;
    expect_one_per_stage(&list, plan);
    LuRecord *records = g_new0(LuRecord, plan->stage_count);
    for (LuValue entry = {0}; lu_value_next(&list, &entry);)
        records[entry.index] = read_record(&entry, plan);
    return records;
}

static GStrv read_names(LuValue list)
{
    g_autoptr(GStrvBuilder) names = g_strv_builder_new();
    if (lu_value_length(&list) > LU_MAX_AFTER)
        lu_value_refuse(&list, LU_ERROR_LIMIT, _("There are %u jobs; the limit is %d"),
                        lu_value_length(&list), LU_MAX_AFTER);
    for (LuValue entry = {0}; lu_value_next(&list, &entry);) {
        if (lu_value_text(entry))
            g_strv_builder_add(names, lu_value_text(entry));
    }
    return g_strv_builder_end(names);
}

void lu_read_job_values(const LuValue *entry, LuJob *job)
{
    lu_job_take_after(job, read_names(lu_value_optional(entry, "after")));
    job->listed_as = g_strdup(lu_value_text(lu_value_optional(entry, "listed_as")));
    job->due = lu_value_moment(lu_value_optional(entry, "due"));
    job->release = lu_value_moment(lu_value_optional(entry, "release"));
    job->weight = lu_value_whole(lu_value_optional(entry, "weight"), 1, LU_MAX_WEIGHT);
    job->family = lu_value_copy_text(lu_value_optional(entry, "family"));
    lu_value_fields(lu_value_optional(entry, "details"), &job->details);
}

static LuRate read_rate(const LuValue *entry)
{
    LuValue parts[3] = {0};
    const guint count = lu_value_length(entry);
    if (count < 2 || count > G_N_ELEMENTS(parts))
        lu_value_refuse(entry, LU_ERROR_INVALID,
                        _("This must be a set-up and a time for one piece"));
    for (LuValue part = {0}; lu_value_next(entry, &part);)
        parts[part.index] = part;
    if (entry->reader->error)
        return LU_RATE_NONE;
    const LuTime setup = lu_value_duration(parts[0]);
    const double each = lu_value_number(parts[1]) * LU_RATE_ONE;
    lu_value_check_range(&parts[0], setup);
    const LuTime batch = count > 2 ? lu_value_duration(parts[2]) : 0;
    if (count > 2)
        lu_value_check_range(&parts[2], batch);
    if (each >= 0 && each <= LU_RATE_MAX)
        return (LuRate){setup, llround(each), batch};
    lu_value_refuse(&parts[1], LU_ERROR_LIMIT,
                    _("A time for one piece must be from 0 to 1,000,000"));
    return LU_RATE_NONE;
}

static void read_rates(const LuValue *entry, LuJob *job)
{
    const LuValue list = lu_value_optional(entry, "rates");
    if (!list.node)
        return;
    job->quantity = lu_value_duration(lu_value_required(entry, "quantity"));
    lu_value_check_range(entry, job->quantity);
    if (lu_value_length(&list) != job->machine_count)
        lu_value_refuse(&list, LU_ERROR_INVALID, _("There must be one entry per machine"));
    for (LuValue rate = {0}; lu_value_next_or_null(&list, &rate);)
        lu_job_set_rate(job, rate.index, rate.node ? read_rate(&rate) : LU_RATE_NONE);
}

static void read_job(const LuValue *entry, LuPlan *plan)
{
    LuJob *job = lu_plan_add_job(plan, entry->name);
    const LuValue times = lu_value_required(entry, "times");
    const LuValue on = lu_value_optional(entry, "on");
    const LuValue colour = lu_value_optional(entry, "colour");
    expect_one_per_stage(&times, plan);
    for (LuValue time = {0}; lu_value_next_or_null(&times, &time);)
        read_time(&time, plan, job);
    for (LuValue machine = {0}; lu_value_next(&on, &machine);)
        read_fixed_machine(&machine, plan, job);
    lu_value_of_floor(lu_value_optional(entry, "after"));
    lu_read_job_values(entry, job);
    read_rates(entry, job);
    job->pinned = lu_value_boolean(lu_value_optional(entry, "pinned"));
    job->records = read_records(lu_value_optional(entry, "records"), plan);
    if (colour.node)
        job->colour = lu_value_whole(colour, 0, G_MAXUINT);
}

void lu_read_jobs(LuValue list, LuPlan *plan)
{
    if (lu_value_length(&list) > LU_MAX_JOBS)
        lu_value_refuse(&list, LU_ERROR_LIMIT, _("There are %u jobs; the limit is %d"),
                        lu_value_length(&list), LU_MAX_JOBS);
    g_autoptr(GHashTable) names = g_hash_table_new(g_str_hash, g_str_equal);
    for (LuValue entry = {0}; lu_value_next(&list, &entry);) {
        if (lu_value_name(&entry, names,
                          LU_KEYS(LU_JOB_KEYS, "pinned", "records", "colour", "quantity", "rates")))
            read_job(&entry, plan);
    }
}
