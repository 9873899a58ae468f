#include "core/model/job.h"

#include <string.h>

LuJob *lu_job_new(guint id, const char *name, guint stage_count, guint machine_count)
{
    LuJob *job = g_new0(LuJob, 1);
    g_atomic_ref_count_init(&job->references);
    job->id = id;
    job->stage_count = stage_count;
    job->machine_count = machine_count;
    job->name = g_strdup(name);
    job->times = g_new0(LuTime, machine_count);
    job->on = g_new0(gboolean, machine_count);
    job->weight = 1;
    return job;
}

LuJob *lu_job_copy(const LuJob *job)
{
    LuJob *copy = lu_job_new(job->id, job->name, job->stage_count, job->machine_count);
    for (guint machine = 0; machine < job->machine_count; machine++) {
        copy->times[machine] = job->times[machine];
        copy->on[machine] = job->on[machine];
    }
    copy->rates = g_memdup2(job->rates, job->machine_count * sizeof(LuRate));
    copy->quantity = job->quantity;
    copy->is_done = job->is_done;
    copy->listed_as = g_strdup(job->listed_as);
    copy->family = g_strdup(job->family);
    copy->after = g_strdupv(job->after);
    copy->due = job->due;
    copy->release = job->release;
    copy->weight = job->weight;
    copy->pinned = job->pinned;
    copy->records = g_memdup2(job->records, job->stage_count * sizeof(LuRecord));
    copy->details = lu_fields_copy(&job->details);
    copy->colour = job->colour;
    return copy;
}

LuJob *lu_job_ref(LuJob *job)
{
    g_atomic_ref_count_inc(&job->references);
    return job;
}

void lu_job_unref(LuJob *job)
{
    if (!g_atomic_ref_count_dec(&job->references))
        return;
    g_free(job->name);
    g_free(job->listed_as);
    g_free(job->family);
    g_free(job->times);
    g_free(job->rates);
    g_free(job->on);
    g_strfreev(job->after);
    g_free(job->records);
    lu_fields_clear(&job->details);
    g_free(job);
}

static gboolean same_times(const LuJob *a, const LuJob *b)
{
    gboolean same = a->machine_count == b->machine_count && a->stage_count == b->stage_count;
    for (guint machine = 0; same && machine < a->machine_count; machine++)
        same = a->times[machine] == b->times[machine] && a->on[machine] == b->on[machine];
    if (a->rates == NULL || b->rates == NULL)
        return same && a->rates == b->rates;
    return same && a->quantity == b->quantity &&
           memcmp(a->rates, b->rates, a->machine_count * sizeof(LuRate)) == 0;
}

static gboolean same_records(const LuJob *a, const LuJob *b)
{
    if (a->records == NULL || b->records == NULL)
        return a->records == b->records;
    for (guint stage = 0; stage < a->stage_count; stage++) {
        const LuRecord left = a->records[stage], right = b->records[stage];
        if (left.start != right.start || left.finish != right.finish || left.leave != right.leave ||
            left.machine != right.machine || left.taken != right.taken ||
            left.paused != right.paused || left.done != right.done || left.joined != right.joined ||
            left.start_reported != right.start_reported ||
            left.finish_reported != right.finish_reported ||
            left.start_guessed != right.start_guessed ||
            left.finish_guessed != right.finish_guessed)
            return FALSE;
    }
    return TRUE;
}

static gboolean same_after(const LuJob *a, const LuJob *b)
{
    if (a->after == NULL || b->after == NULL)
        return a->after == b->after;
    return g_strv_equal((const char *const *)a->after, (const char *const *)b->after);
}

gboolean lu_job_equal(const LuJob *a, const LuJob *b)
{
    return a == b || (g_str_equal(a->name, b->name) && g_strcmp0(a->listed_as, b->listed_as) == 0 &&
                      g_strcmp0(a->family, b->family) == 0 && lu_moment_equal(a->due, b->due) &&
                      lu_moment_equal(a->release, b->release) && a->weight == b->weight &&
                      !a->pinned == !b->pinned && same_times(a, b) && same_records(a, b) &&
                      same_after(a, b) && lu_fields_equal(&a->details, &b->details));
}

gboolean lu_job_visits(const LuJob *job, const LuStage *stage)
{
    return lu_job_least_time(job, stage) != LU_TIME_NONE;
}

LuTime lu_job_least_time(const LuJob *job, const LuStage *stage)
{
    LuTime least = LU_TIME_NONE;
    for (guint machine = stage->first; machine < stage->end; machine++) {
        const LuTime time = job->times[machine];
        if (time != LU_TIME_NONE && (least == LU_TIME_NONE || time < least))
            least = time;
    }
    return least;
}

gboolean lu_job_has_one_time(const LuJob *job, const LuStage *stage)
{
    for (guint machine = stage->first + 1; machine < stage->end; machine++) {
        if (job->times[machine] != job->times[stage->first])
            return FALSE;
    }
    return TRUE;
}

void lu_job_set_time(LuJob *job, const LuStage *stage, LuTime time)
{
    for (guint machine = stage->first; machine < stage->end; machine++)
        job->times[machine] = time;
    if (time == LU_TIME_NONE && !lu_stage_is_return(stage))
        lu_job_fix_machine(job, stage, LU_NO_MACHINE);
}

guint lu_job_fixed_machine(const LuJob *job, const LuStage *stage)
{
    for (guint machine = stage->first; machine < stage->end; machine++) {
        if (job->on[machine - stage->first + stage->own])
            return machine;
    }
    return LU_NO_MACHINE;
}

void lu_job_fix_machine(LuJob *job, const LuStage *stage, guint machine)
{
    for (guint each = stage->first; each < stage->end; each++)
        job->on[each - stage->first + stage->own] = each == machine;
}

void lu_job_take_after(LuJob *job, GStrv names)
{
    g_strfreev(job->after);
    job->after = names;
    if (names != NULL && *names == NULL)
        g_clear_pointer(&job->after, g_strfreev);
}

gboolean lu_job_is_after(const LuJob *job, const char *name)
{
    return job->after != NULL && g_strv_contains((const char *const *)job->after, name);
}

char *lu_names_to_text(const char *const *names)
{
    GString *text = g_string_new(NULL);
    for (; names != NULL && *names != NULL; names++) {
        g_autoptr(GString) name = g_string_new(*names);
        const gboolean is_quoted = strpbrk(name->str, ",;\"") != NULL ||
                                   g_ascii_isspace(*name->str) ||
                                   g_ascii_isspace(name->str[MAX(name->len, 1) - 1]);
        g_string_replace(name, "\"", "\"\"", 0);
        g_string_append_printf(text, is_quoted ? "%s\"%s\"" : "%s%s", text->len > 0 ? ", " : "",
                               name->str);
    }
    return g_string_free(text, FALSE);
}

GStrv lu_names_from_text(const char *text)
{
    g_autoptr(GStrvBuilder) names = g_strv_builder_new();
    for (text += strspn(text, ",; \t\r\n"); *text != '\0'; text += strspn(text, ",; \t\r\n")) {
        g_autoptr(GString) name = g_string_new(NULL);
        if (*text == '"') {
            for (text++; *text != '\0' && (*text != '"' || *++text == '"'); text++)
                g_string_append_c(name, *text);
        } else {
            g_strchomp(g_string_append_len(name, text, (gssize)strcspn(text, ",;"))->str);
            text += name->len;
        }
        g_strv_builder_add(names, name->str);
    }
    return g_strv_builder_end(names);
}

void lu_set_string(char **field, const char *text)
{
    char *copy = g_strdup(text);
    g_free(*field);
    *field = copy;
}
