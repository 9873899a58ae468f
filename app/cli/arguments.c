#include "app/cli/arguments.h"

#include <glib/gi18n-lib.h>
#include <math.h>

#include "app/cli/help.h"
#include "app/cli/import-flags.h"
#include "app/cli/save.h"

static const struct {
    const char *name, *parameters, *summary;
} commands[] = {
    [LU_COMMAND_EVALUATE] = {"evaluate", N_("FILE"),
                             N_("Show the schedule and totals of a sequence")},
    [LU_COMMAND_SOLVE] = {"solve", N_("FILE"), N_("Find a good sequence")},
    [LU_COMMAND_EXPORT] = {"export", N_("FILE -o OUT"),
                           N_("Write a chart, a report, a job list or a plan")},
};

static char *general_help(void)
{
    GString *help = g_string_new(_("Usage:\n  lineup-cli COMMAND FILE [OPTION…]\n\n"
                                   "Sequence jobs on a line with little or no room between "
                                   "machines.\n\nCommands:\n"));
    for (guint i = 0; i < G_N_ELEMENTS(commands); i++)
        g_string_append_printf(help, "  %-10s %s\n", commands[i].name, _(commands[i].summary));
    g_string_append_printf(
        help,
        "\n%s\n\n%s\n"
        "  lineup-cli evaluate monday.lineup --order 3,2,1,5,4\n"
        "  lineup-cli solve jobs.xlsx --buffer 1 --transport 6,5 -o monday.pdf\n"
        "  lineup-cli solve monday.lineup --objective makespan --time-limit 10 --json\n"
        "  lineup-cli export monday.lineup -o chart.png\n\n%s\n",
        _("FILE is a plan, a job list (CSV, TSV, XLSX) or a benchmark file.\n"
          "“lineup-cli COMMAND --help” lists the options of a command."),
        _("Examples:"),
        _("Exit status: 0 done, 1 the input was refused or the output could not be\n"
          "written, 2 wrong usage."));
    return g_string_free(help, FALSE);
}

static GOptionContext *new_context(LuArguments *arguments, gboolean *help, char **spread)
{
    const GOptionEntry common[] = {
        {"json", 0, 0, G_OPTION_ARG_NONE, &arguments->json, N_("Print the result as JSON"), NULL},
        {"spread", 0, 0, G_OPTION_ARG_STRING, spread,
         N_("How far off the times usually are, from 0 to 0.5"), "S"},
        {"help", 'h', 0, G_OPTION_ARG_NONE, help, N_("Show this help"), NULL},
        G_OPTION_ENTRY_NULL,
    };
    const GOptionEntry order[] = {
        {"order", 0, 0, G_OPTION_ARG_STRING, &arguments->order,
         N_("The sequence, as job names with commas between"), "3,2,1,…"},
        G_OPTION_ENTRY_NULL,
    };
    const GOptionEntry output[] = {
        {"output", 'o', 0, G_OPTION_ARG_FILENAME, &arguments->output,
         N_("Write a .png, .svg, .pdf, .csv, .xlsx or .lineup file"), N_("OUT")},
        {"issue", 0, 0, G_OPTION_ARG_NONE, &arguments->issue,
         N_("Issue the schedule, and save it in OUT if that is a plan, else in FILE"), NULL},
        G_OPTION_ENTRY_NULL,
    };
    LuCommand command = arguments->command;
    GOptionContext *context = g_option_context_new(commands[command].parameters);
    g_option_context_set_translation_domain(context, GETTEXT_PACKAGE);
    g_option_context_set_summary(context, commands[command].summary);
    g_option_context_set_help_enabled(context, FALSE);
    if (command == LU_COMMAND_SOLVE)
        g_option_context_set_main_group(context, lu_solve_flags_group(&arguments->solve));
    else
        g_option_context_add_main_entries(context, order, GETTEXT_PACKAGE);
    if (command != LU_COMMAND_EVALUATE)
        g_option_context_add_main_entries(context, output, GETTEXT_PACKAGE);
    g_option_context_add_main_entries(context, common, GETTEXT_PACKAGE);
    g_option_context_add_group(context, lu_import_flags_new(&arguments->open));
    if (command != LU_COMMAND_EVALUATE)
        g_option_context_add_group(context, lu_export_flags_group(arguments->export_flags));
    return context;
}

/* `words` is what the options have left over. */
static gboolean take_file(LuArguments *arguments, char **words, GError **error)
{
    if (g_strcmp0(words[0], "--") == 0)
        words++;
    if (!words[0])
        return lu_fail(error, LU_ERROR_INVALID, _("Name the file to read"));
    if (words[1]) {
        g_autofree char *extra = g_filename_display_name(words[1]);
        return lu_fail(error, LU_ERROR_INVALID, _("Name one file only; “%s” is one too many"),
                       extra);
    }
    arguments->file = g_strdup(words[0]);
    return TRUE;
}

static gboolean read_spread(LuArguments *arguments, const char *text, GError **error)
{
    char *end = NULL;
    const double spread = g_ascii_strtod(text, &end);
    if (end == text || *end != '\0' || !(spread >= 0 && spread * 1000 <= LU_MAX_SPREAD))
        return lu_fail(error, LU_ERROR_INVALID, _("--spread: “%s” is not a number from 0 to 0.5"),
                       lu_quote(text).str);
    arguments->has_spread = TRUE;
    arguments->spread = (guint)lround(spread * 1000);
    return TRUE;
}

static gboolean parse_options(LuArguments *arguments, char **argv, GError **error)
{
    gboolean help = FALSE;
    g_autofree char *spread = NULL;
    g_autoptr(GOptionContext) context = new_context(arguments, &help, &spread);
    g_auto(GStrv) words = g_strdupv(argv);
    if (!g_option_context_parse_strv(context, &words, error)) {
        /* The parser has freed what it had stored. */
        arguments->order = arguments->output = spread = NULL;
        return FALSE;
    }
    if (help) {
        g_autofree char *name = g_strconcat("lineup-cli ", argv[0], NULL);
        g_set_prgname(name);
        arguments->command = LU_COMMAND_INFORM;
        arguments->information = lu_command_help(context);
        return TRUE;
    }
    if (!take_file(arguments, words + 1, error) ||
        (spread && !read_spread(arguments, spread, error)))
        return FALSE;
    if (arguments->issue && !lu_is_plan_name(arguments->file) &&
        !lu_is_plan_name(arguments->output))
        return lu_fail(error, LU_ERROR_INVALID,
                       _("--issue needs a plan to keep it in: FILE or OUT must end in .lineup"));
    if (arguments->command == LU_COMMAND_EXPORT && !arguments->output)
        return lu_fail(error, LU_ERROR_INVALID, _("Name the file to write with -o"));
    if (arguments->solve.time_limit > 0 && arguments->solve.iterations)
        return lu_fail(error, LU_ERROR_INVALID, _("Give --time-limit or --iterations, not both"));
    return !arguments->output || lu_check_output_name(arguments->output, error);
}

gboolean lu_arguments_parse(LuArguments *arguments, int argc, char **argv, GError **error)
{
    *arguments = (LuArguments){.export_flags = lu_export_flags_new()};
    if (argc < 2)
        return lu_fail(error, LU_ERROR_INVALID, _("Give a command: evaluate, solve or export"));
    for (guint i = 0; i < G_N_ELEMENTS(commands); i++) {
        if (g_str_equal(argv[1], commands[i].name)) {
            arguments->command = i;
            return parse_options(arguments, argv + 1, error);
        }
    }
    arguments->command = LU_COMMAND_INFORM;
    if (g_strv_contains((const char *const[]){"--help", "-h", "help", NULL}, argv[1]))
        arguments->information = general_help();
    else if (g_str_equal(argv[1], "--version"))
        arguments->information = g_strdup("lineup-cli " LU_VERSION "\n");
    g_autofree char *word = g_filename_display_name(argv[1]);
    return arguments->information ||
           lu_fail(error, LU_ERROR_INVALID,
                   _("“%s” is not a command. The commands are evaluate, solve and export"), word);
}

void lu_arguments_clear(LuArguments *arguments)
{
    g_free(arguments->information);
    g_free(arguments->file);
    g_free(arguments->output);
    g_free(arguments->order);
    lu_open_options_clear(&arguments->open);
    lu_export_flags_free(arguments->export_flags);
}
