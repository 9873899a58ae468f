#include <stdio.h>

#include "tests/bench/solver/bench.h"

/* The heuristic comes first, since it reads the process's peak memory. */
static const struct {
    const char *name, *title;
    void (*run)(Bench *bench);
} sections[] = {
    {"heuristic", "The utility heuristic on a 2,000-job cell", bench_heuristic},
    {"evaluation", "Evaluating candidates", bench_evaluation},
    {"real-lines", "Evaluating candidates on real lines", bench_real_lines},
    {"families", "Many families", bench_families},
    {"limit", "Keeping the time limit", bench_time_limit},
    {"proofs", "Exact fronts", bench_proofs},
    {"fronts", "Fronts for the cell", bench_fronts},
    {"taillard", "Makespan with no buffers", bench_taillard},
    {"tardiness", "Tardiness with no buffers", bench_tardiness},
    {"buffers", "Makespan with small buffers", bench_buffers},
    {"shops", "Shops", bench_shops},
    {"other-shops", "Other shops", bench_other_shops},
    {"floors", "Floors", bench_floors},
    {"margin", "Margin and steadiness", bench_margin},
    {"changeovers", "Makespan with changeovers", bench_changeovers},
    {"due-dates", "Tardiness with unlimited buffers", bench_due_dates},
    {"parallel", "Makespan with parallel machines", bench_parallel},
    {"methods", "What each method earns", bench_methods},
    {"records", "Records", bench_records},
};

static gboolean is_section(const char *name)
{
    for (guint i = 0; i < G_N_ELEMENTS(sections); i++)
        if (g_str_equal(name, sections[i].name))
            return TRUE;
    return FALSE;
}

static int usage(GOptionContext *context)
{
    g_autofree char *help = g_option_context_get_help(context, TRUE, NULL);

    g_printerr("%s", help);
    return 2;
}

int main(int argc, char **argv)
{
    int seed = 1, instance = 1;
    g_auto(GStrv) without = NULL;
    const GOptionEntry entries[] = {
        {"seed", 0, 0, G_OPTION_ARG_INT, &seed, "Seed of the searches and generated plans", "N"},
        {"instance", 0, 0, G_OPTION_ARG_INT, &instance, "Taillard instance of each size", "1-10"},
        {"without", 0, 0, G_OPTION_ARG_STRING_ARRAY, &without,
         "Switch a method off; may be repeated", "METHOD"},
        G_OPTION_ENTRY_NULL,
    };
    g_autoptr(GOptionContext) context = g_option_context_new("DATA-FOLDER [SECTION...]");

    g_option_context_add_main_entries(context, entries, NULL);
    g_option_context_set_summary(
        context,
        "Sections: heuristic evaluation real-lines families limit proofs\n"
        "fronts taillard tardiness buffers shops other-shops floors margin\n"
        "changeovers due-dates parallel methods records.\nExits with 1 if a target is missed.");
    if (!g_option_context_parse(context, &argc, &argv, NULL) || argc < 2 || instance < 1 ||
        instance > 10)
        return usage(context);
    for (int i = 2; i < argc; i++)
        if (!is_section(argv[i]))
            return usage(context);

    Bench bench = {.data = argv[1], .seed = seed, .instance = instance};

    for (char **name = without; name != NULL && *name != NULL; name++) {
        if (lu_search_method_from_name(*name) == 0)
            return usage(context);
        bench.without |= lu_search_method_from_name(*name);
    }
    (void)setvbuf(stdout, NULL, _IOLBF, 0);
    for (guint i = 0; i < G_N_ELEMENTS(sections); i++) {
        if (argc == 2 || g_strv_contains((const char *const *)argv + 2, sections[i].name)) {
            printf("### %s\n\n", sections[i].title);
            sections[i].run(&bench);
            printf("\n");
        }
    }
    return bench.missed > 0;
}
