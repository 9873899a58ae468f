#include "app/cli/import-flags.h"

#include <glib/gi18n-lib.h>
#include <string.h>

#include "core/io/sheet/encoding.h"
#include "core/model/time-text.h"

#define MAX_ROW 100000000
#define MAX_LISTED_ROWS 100000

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

/* A row's number or, for tables with the jobs across, a column's letters. */
static gboolean read_place(const char *text, guint *place)
{
    gsize letters = strspn(text, G_CSET_A_2_Z);

    if (letters == 0 || letters > 3 || text[letters] != '\0')
        return read_count(text, 1, MAX_ROW, place);
    for (*place = 0; *text != '\0'; text++)
        *place = *place * 26 + (*text - 'A' + 1);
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

static gboolean read_start(const char *value, Flags *flags)
{
    LuMoment start;

    if (!lu_date_parse(value, LU_DATE_ORDER_UNKNOWN, &start, NULL))
        return FALSE;
    flags->options->table.has_start = TRUE;
    flags->options->table.start = start.value;
    return TRUE;
}

static gboolean read_unit(const char *value, Flags *flags)
{
    return lu_unit_from_code(value, &flags->options->table.unit);
}

static gboolean read_encoding(const char *value, Flags *flags)
{
    lu_set_string(&flags->options->table.encoding, value);
    return lu_encoding_is_known(value);
}

static gboolean read_separator(const char *value, Flags *flags)
{
    static const char *const words[] = {"comma", "semicolon", "tab", "\\t", "space", "bar"};
    static const char marks[] = ",;\t\t |";

    flags->options->table.separator = *value;
    for (gsize i = 0; i < G_N_ELEMENTS(words); i++) {
        if (g_str_equal(value, words[i])) {
            flags->options->table.separator = marks[i];
            return TRUE;
        }
    }
    return strlen(value) == 1 && strchr(",;\t |:~^", *value) != NULL;
}

static gboolean read_sheet(const char *value, Flags *flags)
{
    lu_set_string(&flags->options->table.sheet, value);
    return *value != '\0';
}

static gboolean read_direction(const char *value, Flags *flags)
{
    flags->options->table.direction = g_str_equal(value, "down") ? LU_JOBS_DOWN : LU_JOBS_ACROSS;
    return g_str_equal(value, "down") || g_str_equal(value, "across");
}

static gboolean read_header_row(const char *value, Flags *flags)
{
    flags->options->table.header_row = LU_HEADER_NONE;
    return g_str_equal(value, "none") || read_place(value, &flags->options->table.header_row);
}

static gboolean read_last_row(const char *value, Flags *flags)
{
    return read_place(value, &flags->options->table.last_row);
}

static gboolean read_rows(const char *value, Flags *flags, gboolean are_jobs)
{
    g_auto(GStrv) ranges = g_strsplit(value, ",", -1);

    for (char **range = ranges; *range != NULL; range++) {
        g_auto(GStrv) ends = g_strsplit(*range, "-", 2);
        guint first, last;

        if (ends[0] == NULL || !read_place(ends[0], &first) ||
            !read_place(ends[ends[1] != NULL], &last) || last - first > MAX_LISTED_ROWS)
            return FALSE;
        for (guint row = first; row <= last; row++)
            lu_table_options_set_row(&flags->options->table, row, are_jobs);
    }
    return *ranges != NULL;
}

static gboolean read_skipped_rows(const char *value, Flags *flags)
{
    return read_rows(value, flags, FALSE);
}

static gboolean read_kept_rows(const char *value, Flags *flags)
{
    return read_rows(value, flags, TRUE);
}

static gboolean read_column(const char *value, Flags *flags)
{
    const char *equals = strrchr(value, '=');
    LuRole role;

    if (equals == NULL || equals == value || !lu_role_from_code(equals + 1, &role))
        return FALSE;
    g_autofree char *column = g_strndup(value, equals - value);
    lu_table_options_set_role(&flags->options->table, column, role);
    return TRUE;
}

static gboolean read_decimal(const char *value, Flags *flags)
{
    gboolean comma = g_str_equal(value, "comma") || g_str_equal(value, ",");

    flags->options->table.decimal_mark = comma ? ',' : '.';
    return comma || g_str_equal(value, "point") || g_str_equal(value, ".");
}

static gboolean read_date_order(const char *value, Flags *flags)
{
    gboolean day_first = g_ascii_strcasecmp(value, "dmy") == 0;

    flags->options->table.date_order = day_first ? LU_DATE_ORDER_DMY : LU_DATE_ORDER_MDY;
    return day_first || g_ascii_strcasecmp(value, "mdy") == 0;
}

static gboolean read_serials(const char *value, Flags *flags)
{
    flags->options->table.serials =
        g_str_equal(value, "dates") ? LU_SERIALS_ARE_DATES : LU_SERIALS_ARE_TIMES;
    return g_str_equal(value, "dates") || g_str_equal(value, "times");
}

static const struct {
    const char *name, *value, *help;
    ReadValue read;
} value_flags[] = {
    {"buffer", "N|unlimited", N_("Set the buffer places of every link"), read_buffer},
    {"transport", "LOADED,EMPTY", N_("Give every link a transporter with these times"),
     keep_transport},
    {"instance", "K", N_("Pick from a file with several instances, from 1"), read_instance},
    {"start", "YYYY-MM-DDTHH:MM", N_("Set when the plan starts"), read_start},
    {"unit", "s|min|h", N_("Set the unit of the times"), read_unit},
    {"sheet", "NAME|N", N_("Read this sheet of a workbook"), read_sheet},
    {"encoding", "NAME", N_("Read text in this encoding, such as UTF-8, CP949 or WINDOWS-1252"),
     read_encoding},
    {"separator", "comma|semicolon|tab|space|bar", N_("Split text at this mark"), read_separator},
    {"jobs", "down|across", N_("Say whether each job is a row or a column"), read_direction},
    {"header-row", "N|none", N_("Take the headings from this row"), read_header_row},
    {"last-row", "N", N_("Read no further than this row"), read_last_row},
    {"skip-rows", "N,N-N", N_("Leave these rows out"), read_skipped_rows},
    {"keep-rows", "N,N-N", N_("Take these rows as jobs, though they look like totals or notes"),
     read_kept_rows},
    {"column", "COLUMN=job|time|due|release|weight|family|pinned|quantity|machine|step|ignore",
     N_("Say what the column with this heading or letter holds; may be repeated"), read_column},
    {"decimal", "point|comma", N_("Set the decimal mark"), read_decimal},
    {"date-order", "dmy|mdy", N_("Say whether 1/4/2027 has the day or the month first"),
     read_date_order},
    {"day-numbers", "dates|times",
     N_("Say whether a due date such as 46391 is a spreadsheet’s date or working time"),
     read_serials},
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
    for (gsize i = 0; i < G_N_ELEMENTS(value_flags); i++) {
        if (g_str_equal(flag + strlen("--"), value_flags[i].name))
            return value_flags[i].read(value, flags) ||
                   fail_value(value_flags[i].name, value_flags[i].value, value, error);
    }
    /* GLib also accepts a flag with the group's name in front. */
    return fail_value(flag + strlen("--"), "", value, error);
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

    if (flags->transport == NULL)
        return TRUE;
    g_auto(GStrv) trips = g_strsplit(flags->transport, ",", -1);
    options->has_transport = TRUE;
    return (g_strv_length(trips) == 2 &&
            read_trip(trips[0], options->table.unit, &options->loaded) &&
            read_trip(trips[1], options->table.unit, &options->empty)) ||
           fail_value("transport", "LOADED,EMPTY", flags->transport, error);
}

static const char *way_out(LuTableQuestion question)
{
    static const char *const sentences[] = {
        [LU_ASK_ENCODING] = N_("Name the encoding with --encoding."),
        [LU_ASK_SHEET] = N_("Choose another sheet with --sheet."),
        [LU_ASK_ROLES] = N_(
            "Say what a column holds with --column, as in --column C=time or --column C=ignore."),
        [LU_ASK_ROWS] = N_("If the row is no job, leave it out with --skip-rows; to treat blank "
                           "times as 0, add --blanks-as-zero."),
        [LU_ASK_BLANKS] = N_("To treat blanks as 0, add --blanks-as-zero."),
        [LU_ASK_DECIMAL_MARK] = N_("Settle it with --decimal point or --decimal comma."),
        [LU_ASK_DATE_ORDER] = N_("Settle it with --date-order dmy or --date-order mdy."),
        [LU_ASK_QUANTITY] = N_("If the times are for one piece, add --multiply-by-quantity."),
        [LU_ASK_SERIALS] = N_("Settle it with --day-numbers dates or --day-numbers times."),
        [LU_ASK_UNIT] = N_("Give the unit with --unit s, min or h."),
        [LU_ASK_START] = N_("Give them as in --start 2027-01-04T08:00 --unit min."),
    };

    return question != LU_ASK_NOTHING ? _(sentences[question]) : NULL;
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
    const GOptionEntry switches[] = {
        {"blanks-as-zero", 0, 0, G_OPTION_ARG_NONE, &options->table.blanks_as_zero,
         N_("Treat blank times as 0"), NULL},
        {"multiply-by-quantity", 0, 0, G_OPTION_ARG_NONE, &options->table.multiply_by_quantity,
         N_("Multiply each job’s times by its quantity"), NULL},
        G_OPTION_ENTRY_NULL,
    };

    flags->options = options;
    options->way_out = way_out;
    for (gsize i = 0; i < G_N_ELEMENTS(value_flags); i++) {
        const GOptionEntry entries[] = {
            {value_flags[i].name, 0, 0, G_OPTION_ARG_CALLBACK, on_value, value_flags[i].help,
             value_flags[i].value},
            G_OPTION_ENTRY_NULL,
        };
        g_option_group_add_entries(group, entries);
    }
    g_option_group_add_entries(group, switches);
    g_option_group_set_translation_domain(group, GETTEXT_PACKAGE);
    g_option_group_set_parse_hooks(group, NULL, on_parsed);
    return group;
}
