#include "tests/core/io/reading.h"

#include <string.h>

#include "app/cli/import-flags.h"
#include "core/io/atomic-file.h"
#include "core/model/time-text.h"

#define OFFER "is right, add: "

static void summarise_job(GString *out, const LuPlan *plan, const LuJob *job)
{
    g_string_append_printf(out, " | %s", job->name);
    for (guint j = 0; j < plan->machine_count; j++)
        g_string_append_printf(
            out, "%c%s%s", plan->stages[plan->machines[j].stage].first == j ? ' ' : '/',
            job->times[j] != LU_TIME_NONE ? lu_duration_to_text(job->times[j], plan->unit).str
                                          : "-",
            job->on[j] ? "*" : "");
    if (job->due.kind != LU_MOMENT_NONE)
        g_string_append_printf(out, " due=%s", lu_moment_to_text(job->due, plan->unit).str);
    if (job->release.kind != LU_MOMENT_NONE)
        g_string_append_printf(out, " release=%s", lu_moment_to_text(job->release, plan->unit).str);
    if (job->weight != 1)
        g_string_append_printf(out, " weight=%u", job->weight);
    if (job->family != NULL)
        g_string_append_printf(out, " family=%s", job->family);
    if (job->pinned)
        g_string_append(out, " pinned");
    for (char **name = job->after; name != NULL && *name != NULL; name++)
        g_string_append_printf(out, " after=%s", *name);
}

char *details_of(const LuPlan *plan)
{
    GString *out = g_string_new(NULL);

    for (guint position = 0; position < lu_plan_job_count(plan); position++) {
        const LuFields *details = &lu_plan_job_at(plan, position)->details;

        g_string_append(out, position > 0 ? " |" : "");
        for (guint i = 0; i < details->count; i++)
            g_string_append_printf(out, out->len > 0 ? " %s=%s" : "%s=%s", details->items[i].name,
                                   details->items[i].text);
    }
    return g_string_free(out, FALSE);
}

char *summary_of(const LuPlan *plan)
{
    GString *out = g_string_new(NULL);

    for (guint j = 0; j < plan->machine_count; j++) {
        const LuStage *stage = &plan->stages[plan->machines[j].stage];

        g_string_append(out, j > stage->first ? "/" : j > 0 ? "," : "");
        if (j == stage->first && stage->name != NULL)
            g_string_append_printf(out, "%s=", stage->name);
        g_string_append(out, plan->machines[j].name);
    }
    if (plan->unit != LU_UNIT_NONE)
        g_string_append_printf(out, " [%s]", lu_unit_to_code(plan->unit));
    for (guint position = 0; position < lu_plan_job_count(plan); position++)
        summarise_job(out, plan, lu_plan_job_at(plan, position));
    return g_string_free(out, FALSE);
}

static LuPlan *open_content(GBytes *content, const char *path, const char *flags,
                            GPtrArray *notices, GError **error)
{
    g_autoptr(GOptionContext) context = g_option_context_new(NULL);
    g_autofree char *command = g_strconcat("test ", flags, NULL);
    g_auto(GStrv) arguments = NULL;
    LuOpenOptions options = {0};
    LuPlan *plan = NULL;

    g_option_context_add_group(context, lu_import_flags_new(&options));
    g_assert_true(g_shell_parse_argv(command, NULL, &arguments, NULL));
    if (g_option_context_parse_strv(context, &arguments, error))
        plan = lu_open_content(content, path, "jobs", &options, notices, error);
    lu_open_options_clear(&options);
    return plan;
}

LuPlan *open_with_flags(GBytes *content, const char *flags, GPtrArray *notices, GError **error)
{
    return open_content(content, NULL, flags, notices, error);
}

LuPlan *open_file_with_flags(const char *path, const char *flags, GPtrArray *notices,
                             GError **error)
{
    g_autoptr(GBytes) content = lu_read_file(path, error);

    return content != NULL ? open_content(content, path, flags, notices, error) : NULL;
}

void check_reading(const Reading *reading, GBytes *content)
{
    g_autoptr(GPtrArray) notices = g_ptr_array_new_with_free_func(g_free);
    g_autoptr(GError) error = NULL;
    g_autoptr(LuPlan) plan = open_with_flags(content, reading->flags, notices, &error);
    const char *offer =
        plan == NULL && *reading->expected == '?' ? strstr(error->message, OFFER) : NULL;
    if (offer != NULL) {
        g_autofree char *flags = g_strconcat(offer + strlen(OFFER), " ", reading->flags, NULL);
        Reading confirmed = *reading;
        confirmed.expected++;
        confirmed.flags = flags;
        check_reading(&confirmed, content);
        return;
    }
    g_autofree char *result =
        plan != NULL ? summary_of(plan) : g_strconcat("!", error->message, NULL);

    g_ptr_array_add(notices, NULL);
    g_autofree char *said = g_strjoinv(" ", (char **)notices->pdata);
    gboolean as_expected = *reading->expected == '!'
                               ? plan == NULL && strstr(result, reading->expected + 1) != NULL
                               : g_str_equal(result, reading->expected);
    if (as_expected && plan != NULL && reading->details != NULL) {
        g_free(result);
        result = details_of(plan);
        as_expected = g_str_equal(result, reading->details);
    }
    if (!as_expected || (reading->notice != NULL && strstr(said, reading->notice) == NULL))
        g_test_fail_printf("%s: expected «%s», got «%s» with the notices «%s»", reading->name,
                           reading->expected, result, said);
}

static void test_reading(gconstpointer data)
{
    const Reading *reading = data;
    g_autoptr(GBytes) content = g_bytes_new(reading->content, strlen(reading->content));

    check_reading(reading, content);
}

void add_readings(const char *path, const Reading *readings, gsize count)
{
    for (gsize i = 0; i < count; i++) {
        g_autofree char *name = g_strconcat(path, "/", readings[i].name, NULL);

        g_test_add_data_func(name, &readings[i], test_reading);
    }
}
