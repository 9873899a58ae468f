#include "app/cli/solve-flags.h"

#include <glib/gi18n-lib.h>
#include <math.h>
#include <string.h>

#define DEFAULT_TOP 20
#define MAX_SECONDS 1e6
#define MAX_ITERATIONS G_GUINT64_CONSTANT(1000000000000)

/* NaN unless all of `text` is a decimal number. */
static double parse_number(const char *text)
{
    char *end;
    double number = g_ascii_strtod(text, &end);
    return end > text && !*end && !strpbrk(text, "xX") ? number : NAN;
}

static gboolean parse_whole(const char *flag, const char *text, guint64 least, guint64 most,
                            guint64 *number, GError **error)
{
    if (g_ascii_string_to_unsigned(text, 10, least, most, number, NULL))
        return TRUE;
    g_autofree char *range =
        g_strdup_printf("%" G_GUINT64_FORMAT "–%" G_GUINT64_FORMAT, least, most);
    return lu_fail(error, LU_ERROR_INVALID, _("%s takes a whole number (%s), not “%s”"), flag,
                   range, text);
}

static gboolean set_method(const char *flag, const char *text, LuSolveFlags *flags, GError **error)
{
    return lu_method_from_name(text, &flags->method) ||
           lu_fail(error, LU_ERROR_INVALID,
                   _("%s takes best, utility, edd, johnson or neh, not “%s”"), flag, text);
}

static gboolean set_objective(const char *flag, const char *text, LuSolveFlags *flags,
                              GError **error)
{
    flags->has_objective = TRUE;
    return lu_objective_from_name(text, &flags->objective) ||
           lu_fail(error, LU_ERROR_INVALID,
                   _("%s takes on-time, late-jobs, tradeoff, makespan, tardiness, max-lateness or "
                     "idle, not “%s”"),
                   flag, text);
}

static gboolean set_alpha(const char *flag, const char *text, LuSolveFlags *flags, GError **error)
{
    double alpha = parse_number(text);
    if (!(alpha >= 0 && alpha <= 1))
        return lu_fail(error, LU_ERROR_INVALID, _("%s takes a number from 0 to 1, not “%s”"), flag,
                       text);
    flags->has_alpha = TRUE;
    flags->alpha = (guint)lround(alpha * LU_ALPHA_ONE);
    flags->alpha_rounded = fabs(alpha * LU_ALPHA_ONE - flags->alpha) > 1e-9;
    return TRUE;
}

static gboolean set_time_limit(const char *flag, const char *text, LuSolveFlags *flags,
                               GError **error)
{
    flags->time_limit = parse_number(text);
    return (flags->time_limit > 0 && flags->time_limit <= MAX_SECONDS) ||
           lu_fail(error, LU_ERROR_INVALID,
                   _("%s takes seconds, above 0 and up to a million, not “%s”"), flag, text);
}

static gboolean set_iterations(const char *flag, const char *text, LuSolveFlags *flags,
                               GError **error)
{
    return parse_whole(flag, text, 1, MAX_ITERATIONS, &flags->iterations, error);
}

static gboolean set_seed(const char *flag, const char *text, LuSolveFlags *flags, GError **error)
{
    flags->has_seed = TRUE;
    return parse_whole(flag, text, 0, G_MAXUINT64, &flags->seed, error);
}

static gboolean set_threads(const char *flag, const char *text, LuSolveFlags *flags, GError **error)
{
    guint64 threads = 0;
    gboolean valid = parse_whole(flag, text, 1, LU_MAX_THREADS, &threads, error);
    flags->threads = (guint)threads;
    return valid;
}

static gboolean set_top(const char *flag, const char *text, LuSolveFlags *flags, GError **error)
{
    guint64 top = G_MAXUINT;
    if (!g_str_equal(text, "all") &&
        !g_ascii_string_to_unsigned(text, 10, 0, G_MAXUINT, &top, NULL))
        return lu_fail(error, LU_ERROR_INVALID, _("%s takes a number of rows or “all”, not “%s”"),
                       flag, text);
    flags->top = (guint)top;
    return TRUE;
}

GOptionGroup *lu_solve_flags_group(LuSolveFlags *flags)
{
    *flags = (LuSolveFlags){.top = DEFAULT_TOP};
    const GOptionEntry entries[] = {
        {"method", 0, 0, G_OPTION_ARG_CALLBACK, set_method,
         N_("best (the default), utility, edd, johnson or neh"), N_("NAME")},
        {"objective", 0, 0, G_OPTION_ARG_CALLBACK, set_objective,
         N_("on-time, late-jobs, tradeoff, makespan, tardiness, max-lateness or idle (default: the "
            "plan's goal, else on-time)"),
         N_("NAME")},
        {"alpha", 0, 0, G_OPTION_ARG_CALLBACK, set_alpha,
         N_("The weight of idle time against tardiness, 0 to 1 (default: the plan's)"), "A"},
        {"time-limit", 0, 0, G_OPTION_ARG_CALLBACK, set_time_limit,
         N_("Search for this long (default: 2)"), N_("SECONDS")},
        {"iterations", 0, 0, G_OPTION_ARG_CALLBACK, set_iterations,
         N_("Search for this many steps instead, which can be repeated exactly"), "N"},
        {"seed", 0, 0, G_OPTION_ARG_CALLBACK, set_seed,
         N_("The seed of the search's random choices (default: 1)"), "N"},
        {"threads", 0, 0, G_OPTION_ARG_CALLBACK, set_threads,
         N_("Use this many threads (default: all cores)"), "N"},
        {"top", 0, 0, G_OPTION_ARG_CALLBACK, set_top, N_("List this many candidates (default: 20)"),
         "N|all"},
        {"neighbours", 0, 0, G_OPTION_ARG_NONE, &flags->neighbours,
         N_("With --method utility, swap only neighbouring jobs"), NULL},
        G_OPTION_ENTRY_NULL,
    };
    GOptionGroup *group = g_option_group_new(NULL, NULL, NULL, flags, NULL);
    g_option_group_set_translation_domain(group, GETTEXT_PACKAGE);
    g_option_group_add_entries(group, entries);
    return group;
}

static void note_unused(const LuSolveFlags *flags, GPtrArray *notices)
{
    gboolean searches = flags->method == LU_METHOD_BEST;
    const struct {
        const char *flag;
        gboolean unused;
    } uses[] = {
        {"--objective", !searches && flags->objective != LU_OBJECTIVE_TRADEOFF},
        {"--time-limit", !searches && flags->time_limit > 0},
        {"--iterations", !searches && flags->iterations},
        {"--seed", !searches && flags->has_seed},
        {"--neighbours", flags->method != LU_METHOD_UTILITY && flags->neighbours},
    };
    for (guint i = 0; i < G_N_ELEMENTS(uses); i++) {
        if (uses[i].unused)
            lu_notice(notices, _("%s has no effect with --method %s"), uses[i].flag,
                      lu_method_name(flags->method));
    }
}

LuSolveOptions lu_solve_flags_resolve(const LuSolveFlags *flags, const LuProblem *problem,
                                      GPtrArray *notices)
{
    LuSolveOptions options = lu_solve_options_default(problem);
    options.method = flags->method;
    options.swaps = flags->neighbours ? LU_SWAPS_NEIGHBOURS : LU_SWAPS_ALL_PAIRS;
    if (flags->has_objective)
        options.search.objective = flags->objective;
    options.search.iterations = flags->iterations;
    options.search.threads = flags->threads;
    if (flags->has_alpha)
        options.search.alpha = flags->alpha;
    if (flags->has_seed)
        options.search.seed = flags->seed;
    if (flags->time_limit > 0)
        options.search.time_limit = flags->time_limit;
    if (flags->alpha_rounded)
        lu_notice(notices, _("--alpha was rounded to 0.001"));
    if (flags->has_alpha && flags->method == LU_METHOD_BEST &&
        options.search.objective != LU_OBJECTIVE_TRADEOFF)
        lu_notice(notices,
                  _("--alpha has no effect on the goal %s. To weigh idle time against tardiness, "
                    "add --objective tradeoff"),
                  lu_objective_to_name(options.search.objective));
    note_unused(flags, notices);
    return options;
}
