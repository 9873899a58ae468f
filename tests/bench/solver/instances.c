/* The instances of Naderi, Ruiz and Roshanaei's collection, as plans with unlimited buffers. */
#include <stdlib.h>

#include "core/io/plan/plan-file.h"
#include "tests/bench/solver/bench.h"

/* A file's numbers, and where each part begins among them. */
typedef struct {
    InstanceFormat format;
    guint jobs, stages;
    const int *extras; /* due dates or machine counts */
    const int *times, *changeovers;
} Instance;

static GArray *read_numbers(const char *path)
{
    g_autofree char *text = NULL;
    g_autoptr(GError) error = NULL;
    GArray *numbers = g_array_new(FALSE, FALSE, sizeof(int));

    g_file_get_contents(path, &text, NULL, &error);
    bench_check(error);
    for (char *at = text, *end;; at = end) {
        int number = (int)strtol(at, &end, 10);

        if (end == at)
            return numbers;
        g_array_append_val(numbers, number);
    }
}

static void append_stage(GString *json, const Instance *instance, guint stage)
{
    gsize jobs = instance->jobs;

    g_string_append_printf(json, "{\"name\":\"S%u\"", stage);
    if (instance->format == FORMAT_PARALLEL) {
        g_string_append(json, ",\"parallel\":[");
        for (int i = 0; i < instance->extras[stage]; i++)
            g_string_append_printf(json, "%s{\"name\":\"S%u-%d\"}", i > 0 ? "," : "", stage, i);
        g_string_append_c(json, ']');
    } else if (instance->format == FORMAT_CHANGEOVERS) {
        g_string_append(json, ",\"changeovers\":[");
        for (gsize pair = 1; pair < jobs * jobs; pair++)
            if (pair / jobs != pair % jobs)
                g_string_append_printf(json, "%s{\"from\":\"%zu\",\"to\":\"%zu\",\"time\":%d}",
                                       pair > 1 ? "," : "", pair / jobs, pair % jobs,
                                       instance->changeovers[stage * jobs * jobs + pair]);
        g_string_append_c(json, ']');
    }
    g_string_append_c(json, '}');
}

static void append_job(GString *json, const Instance *instance, guint job)
{
    g_string_append_printf(json, "{\"name\":\"%u\",\"times\":[", job + 1);
    for (guint stage = 0; stage < instance->stages; stage++)
        g_string_append_printf(json, "%s%d", stage > 0 ? "," : "",
                               instance->times[job * instance->stages + stage]);
    g_string_append_c(json, ']');
    if (instance->format == FORMAT_DUE_DATES)
        g_string_append_printf(json, ",\"due\":%d", instance->extras[job]);
    else if (instance->format == FORMAT_CHANGEOVERS)
        g_string_append_printf(json, ",\"family\":\"%u\"", job);
    g_string_append_c(json, '}');
}

static GString *to_json(const Instance *instance)
{
    GString *json = g_string_new("{\"format\":\"lineup-plan\",\"version\":2,\"machines\":[");

    for (guint stage = 0; stage < instance->stages; stage++)
        append_stage(g_string_append(json, stage > 0 ? "," : ""), instance, stage);
    g_string_append(json, "],\"links\":[");
    for (guint link = 0; link + 1 < instance->stages; link++)
        g_string_append_printf(json, "%s{\"buffer\":\"unlimited\"}", link > 0 ? "," : "");
    g_string_append(json, "],\"jobs\":[");
    for (guint job = 0; job < instance->jobs; job++)
        append_job(g_string_append(json, job > 0 ? "," : ""), instance, job);
    return g_string_append(json, "]}");
}

LuProblem *bench_open_instance(const Bench *bench, const char *folder, const char *name,
                               InstanceFormat format)
{
    g_autofree char *path = g_build_filename(bench->data, folder, name, NULL);
    g_autoptr(GArray) array = read_numbers(path);
    const int *numbers = (const int *)(gpointer)array->data;
    gsize jobs = array->len >= 2 ? CLAMP(numbers[0], 0, LU_MAX_JOBS) : 0;
    gsize stages = array->len >= 2 ? CLAMP(numbers[1], 0, LU_MAX_STAGES) : 0;
    gsize extras = format == FORMAT_DUE_DATES ? jobs : format == FORMAT_PARALLEL ? stages : 0;
    gsize changeovers = format == FORMAT_CHANGEOVERS ? stages * jobs * jobs : 0;

    if (array->len != 2 + extras + jobs * stages + changeovers) {
        g_printerr("%s does not have the numbers that its size calls for.\n", path);
        exit(2);
    }

    const int *times = numbers + 2 + extras;
    g_autoptr(GString) json =
        to_json(&(Instance){format, jobs, stages, numbers + 2, times, times + jobs * stages});
    g_autoptr(GError) error = NULL;
    g_autoptr(LuPlan) plan = lu_plan_from_json(json->str, json->len, path, NULL, &error);

    bench_check(error);
    return lu_problem_new(plan);
}
