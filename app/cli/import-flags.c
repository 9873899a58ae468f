#include "app/cli/import-flags.h"

#include <glib/gi18n-lib.h>
#include <string.h>

#include "app/cli/way-out.h"
#include "core/io/import/options-text.h"
#include "core/model/time-text.h"

typedef struct {
    LuOpenOptions *options;
    char *transport; /* read last, since "0:06" needs the unit */
} Flags;

typedef gboolean (*ReadValue)(const char *value, Flags *flags);

static gboolean read_count(const char *text, guint least, guint most, guint *count)
{
    guint64 number;

    if (!g_ascii_string_to_unsigned(text, 10, least, most, &number, NULL))
        return FALSE;
    *count = number;
    return TRUE;
}

static gboolean read_instance(const char *value, Flags *flags)
{
    return read_count(value, 1, G_MAXINT, &flags->options->instance);
}

static gboolean read_buffer(const char *value, Flags *flags)
{
    flags->options->has_buffer = TRUE;
    flags->options->buffer = LU_BUFFER_UNLIMITED;
    return g_str_equal(value, "unlimited") ||
           read_count(value, 0, G_MAXINT, &flags->options->buffer);
}

static gboolean keep_transport(const char *value, Flags *flags)
{
    lu_set_string(&flags->transport, value);
    return TRUE;
}

static gboolean read_zone(const char *value, Flags *flags)
{
    g_autoptr(LuZone) zone = lu_zone_new(value, 0, NULL);

    lu_set_string(&flags->options->zone, value);
    return zone != NULL || g_str_equal(value, "none");
}

static gboolean read_update(G_GNUC_UNUSED const char *value, Flags *flags)
{
    flags->options->updates = TRUE;
    return TRUE;
}

static gboolean read_update_path(const char *value, Flags *flags)
{
    lu_set_string(&flags->options->update_path, value);
    return read_update(value, flags) && *value != '\0';
}

static gboolean read_remove_absent(G_GNUC_UNUSED const char *value, Flags *flags)
{
    flags->options->merge.remove_absent = TRUE;
    return TRUE;
}

static gboolean read_accept(const char *value, Flags *flags)
{
    lu_verdicts_set(&flags->options->merge.verdicts, value, TRUE);
    return TRUE;
}

static gboolean read_decline(const char *value, Flags *flags)
{
    lu_verdicts_set(&flags->options->merge.verdicts, value, FALSE);
    return TRUE;
}

static gboolean read_prefer_list(G_GNUC_UNUSED const char *value, Flags *flags)
{
    flags->options->merge.verdicts.prefers_list = TRUE;
    return TRUE;
}

#define ROLES                                                                                      \
    "job|time|setup|quantity|due|release|weight|family|pinned|machine|step|stage|unit|base|fixed|" \
    "route|after|into|batch|status|done|detail|ignore"

/* A switch has no `value`, and an option of the table no `read`. */
static const struct {
    const char *name, *value, *help;
    ReadValue read;
} known_flags[] = {
    {"buffer", "N|unlimited", N_("Set the buffer places of every link"), read_buffer},
    {"transport", "LOADED,EMPTY", N_("Give every link a transporter with these times"),
     keep_transport},
    {"instance", "K", N_("Pick from a file with several instances, from 1"), read_instance},
    {"start", "YYYY-MM-DDTHH:MM", N_("Set when the plan starts"), NULL},
    {"unit", "s|min|h", N_("Set the unit of the times"), NULL},
    {"time-zone", "AREA/CITY|none",
     N_("Follow the daylight saving of this zone (default for --start: the computer’s)"),
     read_zone},
    {"update", NULL, N_("Update the plan’s jobs from the list that it was made from"), read_update},
    {"update-from", "FILE", N_("Update the plan’s jobs from this list, read the same way"),
     read_update_path},
    {"remove-absent", NULL, N_("When updating, remove the jobs that have left the list"),
     read_remove_absent},
    {"accept", "JOB", N_("When updating, make this job what the list says; may be repeated"),
     read_accept},
    {"decline", "JOB", N_("When updating, leave this job as the plan has it; may be repeated"),
     read_decline},
    {"prefer-list", NULL, N_("When updating, take the list’s values in place of typed ones"),
     read_prefer_list},
    {"sheet", "NAME|N", N_("Read this sheet of a workbook"), NULL},
    {"encoding", "NAME", N_("Read text in this encoding, such as UTF-8, CP949 or WINDOWS-1252"),
     NULL},
    {"separator", "comma|semicolon|tab|space|bar", N_("Split text at this mark"), NULL},
    {"jobs", "down|across", N_("Say whether each job is a row or a column"), NULL},
    {"header-row", "N|none", N_("Take the headings from this row"), NULL},
    {"last-row", "N", N_("Read no further than this row"), NULL},
    {"skip-rows", "N,N-N", N_("Leave these rows out"), NULL},
    {"keep-rows", "N,N-N", N_("Take these rows as jobs, though they look like totals or notes"),
     NULL},
    {"hidden-rows", "skip|keep", N_("Say whether the rows that a workbook hides are jobs"), NULL},
    {"row-is", "job|operation", N_("Say what a row is"), NULL},
    {"where", "COLUMN=VALUE|VALUE", N_("Count only the rows that have one of these values"), NULL},
    {"column", "COLUMN=" ROLES,
     N_("Say what the column with this heading or letter holds; may be repeated"), NULL},
    {"routings", "FILE", N_("Take the times from the routings in this file"), NULL},
    {"routing-sheet", "NAME|N", N_("Take the times from the routings on this sheet"), NULL},
    {"routing-jobs", "down|across", N_("The same as --jobs, for the routings"), NULL},
    {"routing-row-is", "job|operation", N_("The same as --row-is, for the routings"), NULL},
    {"routing-header-row", "N|none", N_("The same as --header-row, for the routings"), NULL},
    {"routing-skip-rows", "N,N-N", N_("The same as --skip-rows, for the routings"), NULL},
    {"routing-column", "COLUMN=ROLE", N_("The same as --column, for the routings"), NULL},
    {"join", "COLUMN", N_("Find each order’s routing by this column"), NULL},
    {"routing-join", "COLUMN", N_("Look for it in this column of the routings"), NULL},
    {"no-routings", NULL, N_("Read one sheet only"), NULL},
    {"skip-unrouted", NULL, N_("Leave out the orders that have no routing"), NULL},
    {"unordered-rows", NULL, N_("Say that the order of a job’s rows is not its route"), NULL},
    {"mixed-routes", NULL,
     N_("Say that the machines in each job’s row are its route, whatever the others’"), NULL},
    {"repeats", "once|add",
     N_("Say whether a job’s rows on one machine are one operation, or add up"), NULL},
    {"several-dues", "first|last", N_("Choose among the due dates in one job’s rows"), NULL},
    {"blanks-skip", NULL, N_("Let a job skip the stage where its time is blank"), NULL},
    {"blanks-as-zero", NULL, N_("Treat blank times as 0"), NULL},
    {"multiply-by-quantity", NULL, N_("Multiply each job’s times by its quantity"), NULL},
    {"times-per-job", NULL, N_("Multiply no time by the quantity"), NULL},
    {"times-per-batch", NULL, N_("Multiply each job’s times by its batches"), NULL},
    {"before-colon", "hours|minutes", N_("Say what the 45 is in a time such as 45:00"), NULL},
    {"decimal", "point|comma", N_("Set the decimal mark"), NULL},
    {"date-order", "dmy|mdy|ymd", N_("Say whether 1/4/27 has the day, the month or the year first"),
     NULL},
    {"day-numbers", "dates|times",
     N_("Say whether a due date such as 46391 is a spreadsheet’s date or working time"), NULL},
    {"midnights", "days|times",
     N_("Say whether a due date at 00:00 means that whole day, or its first minute"), NULL},
    {"week-day", "mon|tue|wed|thu|fri|sat|sun", N_("Say which day the number of a week stands for"),
     NULL},
};

static gboolean fail_value(const char *name, const char *expected, const char *value,
                           GError **error)
{
    g_set_error(error, G_OPTION_ERROR, G_OPTION_ERROR_BAD_VALUE, _("--%s takes %s, not “%s”"), name,
                expected, lu_quote(value).str);
    return FALSE;
}

static gboolean on_value(const char *flag, const char *value, gpointer flags, GError **error)
{
    for (gsize i = 0; i < G_N_ELEMENTS(known_flags); i++) {
        const char *name = known_flags[i].name;

        if (!g_str_equal(flag + strlen("--"), name))
            continue;
        return (known_flags[i].read != NULL
                    ? known_flags[i].read(value, flags)
                    : lu_table_options_set(&((Flags *)flags)->options->table, name,
                                           value != NULL ? value : "yes")) ||
               fail_value(name, known_flags[i].value, value, error);
    }
    /* GLib also accepts a flag with the group's name in front. */
    return fail_value(flag + strlen("--"), "", value != NULL ? value : "", error);
}

static gboolean read_trip(const char *text, LuUnit unit, LuTime *time)
{
    return lu_duration_parse(text, unit, time, NULL, NULL) && *time >= 0;
}

static gboolean on_parsed(G_GNUC_UNUSED GOptionContext *context, G_GNUC_UNUSED GOptionGroup *group,
                          gpointer data, GError **error)
{
    Flags *flags = data;
    LuOpenOptions *options = flags->options;

    const LuVerdicts *verdicts = &options->merge.verdicts;
    if (!options->updates &&
        (options->merge.remove_absent || verdicts->given.count > 0 || verdicts->prefers_list)) {
        g_set_error_literal(error, G_OPTION_ERROR, G_OPTION_ERROR_FAILED,
                            _("--remove-absent, --accept, --decline and --prefer-list need "
                              "--update or --update-from"));
        return FALSE;
    }
    if (flags->transport == NULL)
        return TRUE;
    g_auto(GStrv) trips = g_strsplit(flags->transport, ",", -1);
    options->has_transport = TRUE;
    return (g_strv_length(trips) == 2 &&
            read_trip(trips[0], options->table.unit, &options->loaded) &&
            read_trip(trips[1], options->table.unit, &options->empty)) ||
           fail_value("transport", "LOADED,EMPTY", flags->transport, error);
}

static void free_flags(gpointer flags)
{
    g_free(((Flags *)flags)->transport);
    g_free(flags);
}

GOptionGroup *lu_import_flags_new(LuOpenOptions *options)
{
    Flags *flags = g_new0(Flags, 1);
    GOptionGroup *group = g_option_group_new(
        "input", _("Reading FILE:"), _("Show the options for reading FILE"), flags, free_flags);

    flags->options = options;
    options->way_out = lu_way_out;
    for (gsize i = 0; i < G_N_ELEMENTS(known_flags); i++) {
        const char *value = known_flags[i].value;
        int kind = value == NULL                ? G_OPTION_FLAG_NO_ARG
                   : g_str_equal(value, "FILE") ? G_OPTION_FLAG_FILENAME
                                                : 0;
        const GOptionEntry entries[] = {
            {known_flags[i].name, 0, kind, G_OPTION_ARG_CALLBACK, on_value, known_flags[i].help,
             value},
            G_OPTION_ENTRY_NULL,
        };
        g_option_group_add_entries(group, entries);
    }
    g_option_group_set_translation_domain(group, GETTEXT_PACKAGE);
    g_option_group_set_parse_hooks(group, NULL, on_parsed);
    return group;
}
