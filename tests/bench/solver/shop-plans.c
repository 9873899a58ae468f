/* Generated plans of the two kinds in the data folder's `shops`. */
#include "core/io/plan/plan-file.h"
#include "tests/bench/solver/bench.h"

#define PICK(rand, ...)                                                                            \
    ((const int[]){__VA_ARGS__})[g_rand_int_range(rand, 0, G_N_ELEMENTS(((int[]){__VA_ARGS__})))]
#define DAY 480

typedef struct {
    GRand *rand;
    GString *json;
    gboolean is_plain;
    int stages, machines[6];
    int span; /* about how long the plan takes */
} Draft;

static void append_stage(Draft *draft, int stage)
{
    GRand *rand = draft->rand;
    int machines = draft->machines[stage] = draft->is_plain ? 1 : PICK(rand, 1, 2, 2, 3);

    g_string_append_printf(draft->json, "%s{\"name\":\"S%d\",\"changeover\":%d",
                           stage > 0 ? "," : "", stage,
                           draft->is_plain ? PICK(rand, 10, 20, 30, 45) : PICK(rand, 0, 5, 20));
    for (int i = 0; machines > 1 && i < machines; i++) {
        int stop = g_rand_int_range(rand, 0, draft->span / 2);

        g_string_append_printf(draft->json, "%s{\"name\":\"S%d-%d\"",
                               i > 0 ? "," : ",\"parallel\":[", stage, i);
        if (PICK(rand, 0, 0, 1))
            g_string_append_printf(draft->json, ",\"down\":[{\"from\":%d,\"to\":%d}]", stop,
                                   stop + PICK(rand, 30, 60, 120));
        g_string_append(draft->json, i + 1 < machines ? "}" : "}]");
    }
    g_string_append_c(draft->json, '}');
}

static void append_link(Draft *draft, int link)
{
    static const char *const buffers[] = {"0", "0", "1", "2", "\"unlimited\"", "\"unlimited\""};
    GRand *rand = draft->rand;

    g_string_append_printf(draft->json, "%s{\"buffer\":%s", link > 0 ? "," : "",
                           buffers[g_rand_int_range(rand, 0, draft->is_plain ? 4 : 6)]);
    if (!draft->is_plain && PICK(rand, 0, 0, 1)) {
        int loaded = g_rand_int_range(rand, 2, 7);

        g_string_append_printf(draft->json, ",\"transporter\":{\"loaded\":%d,\"empty\":%d}", loaded,
                               g_rand_int_range(rand, 0, 10));
    }
    g_string_append_c(draft->json, '}');
}

static void append_time(Draft *draft, int stage)
{
    GRand *rand = draft->rand;
    int machines = draft->machines[stage];
    int time = draft->is_plain ? 5 * g_rand_int_range(rand, 2, 22)
                               : g_rand_int_range(rand, 5 * machines, 45 * machines);

    g_string_append(draft->json, stage > 0 ? "," : "");
    if (!draft->is_plain && stage > 0 && g_rand_int_range(rand, 0, 10) == 0)
        g_string_append(draft->json, "null");
    else if (machines > 1 && PICK(rand, 0, 0, 0, 1))
        g_string_append_printf(draft->json, "{\"S%d-%d\":%d}", stage,
                               g_rand_int_range(rand, 0, machines), time);
    else
        g_string_append_printf(draft->json, "%d", time);
}

static void append_job(Draft *draft, int job)
{
    GRand *rand = draft->rand;
    int grain = draft->is_plain ? DAY : 1;
    int due = g_rand_int_range(rand, draft->span / 5, draft->span * 23 / 25) / grain * grain;
    int release = PICK(rand, 0, 0, 0, 0, 1) * g_rand_int_range(rand, 0, due * 3 / 4 + 1);
    int family = g_rand_int_range(rand, 0, draft->is_plain ? 6 : 4);

    g_string_append_printf(draft->json,
                           "%s{\"name\":\"%d\",\"due\":%d,\"release\":%d,\"family\":\"%d\","
                           "\"weight\":%d,\"times\":[",
                           job > 0 ? "," : "", job, due, release / grain * grain, family,
                           draft->is_plain ? PICK(rand, 1, 1, 1, 2, 5) : PICK(rand, 1, 1, 1, 3));
    for (int stage = 0; stage < draft->stages; stage++)
        append_time(draft, stage);
    g_string_append(draft->json, "]}");
}

LuProblem *bench_generate_shop(gboolean is_plain, int jobs, guint32 seed)
{
    g_autoptr(GRand) rand = g_rand_new_with_seed(seed);
    g_autoptr(GString) json =
        g_string_new("{\"format\":\"lineup-plan\",\"version\":2,\"machines\":[");
    g_autoptr(GError) error = NULL;
    Draft draft = {rand, json, is_plain, PICK(rand, 5, 6), .span = jobs * (is_plain ? 80 : 29)};

    for (int stage = 0; stage < draft.stages; stage++)
        append_stage(&draft, stage);
    g_string_append(json, "],\"links\":[");
    for (int link = 0; link + 1 < draft.stages; link++)
        append_link(&draft, link);
    g_string_append(json, "],\"jobs\":[");
    for (int job = 0; job < jobs; job++)
        append_job(&draft, job);
    g_string_append(json, "]}");

    g_autoptr(LuPlan) plan = lu_plan_from_json(json->str, json->len, "generated", NULL, &error);

    bench_check(error);
    return lu_problem_new(plan);
}
