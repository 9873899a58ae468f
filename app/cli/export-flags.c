#include "app/cli/export-flags.h"

#include <glib/gi18n-lib.h>

#include "core/model/date-text.h"
#include "ui/chart/colouring.h"

struct LuExportFlags {
    LuExportOptions options;
    char *from, *to, *title;
    char *colour_by; /* after LU_COLOUR_BY_DETAIL, in case it is a heading */
    GPtrArray *details;
    char *joined_details;
    gboolean has_dpi, has_paper, no_details;
};

LuExportFlags *lu_export_flags_new(void)
{
    LuExportFlags *flags = g_new0(LuExportFlags, 1);
    flags->options = LU_EXPORT_OPTIONS_DEFAULT;
    flags->details = g_ptr_array_new_null_terminated(1, g_free, TRUE);
    return flags;
}

void lu_export_flags_free(LuExportFlags *flags)
{
    g_free(flags->from);
    g_free(flags->to);
    g_free(flags->title);
    g_free(flags->colour_by);
    g_ptr_array_unref(flags->details);
    g_free(flags->joined_details);
    g_free(flags);
}

static gboolean parse_number(const char *flag, const char *text, int least, int most, int *number,
                             GError **error)
{
    gint64 value;
    if (!g_ascii_string_to_signed(text, 10, least, most, &value, NULL)) {
        g_set_error(error, G_OPTION_ERROR, G_OPTION_ERROR_BAD_VALUE,
                    _("%s: “%s” is not a whole number from %d to %d"), flag, lu_quote(text).str,
                    least, most);
        return FALSE;
    }
    *number = (int)value;
    return TRUE;
}

static gboolean parse_size(const char *flag, const char *text, gpointer data, GError **error)
{
    LuExportOptions *options = &((LuExportFlags *)data)->options;
    const char *cross = strpbrk(text, "xX");
    g_autofree char *width = g_strndup(text, cross ? (gsize)(cross - text) : strlen(text));
    options->height = 0;
    return parse_number(flag, width, LU_EXPORT_MIN_WIDTH, LU_EXPORT_MAX_SIZE, &options->width,
                        error) &&
           (!cross || parse_number(flag, cross + 1, LU_EXPORT_MIN_HEIGHT, LU_EXPORT_MAX_SIZE,
                                   &options->height, error));
}

static gboolean parse_dpi(const char *flag, const char *text, gpointer data, GError **error)
{
    LuExportFlags *flags = data;
    flags->has_dpi = TRUE;
    return parse_number(flag, text, LU_EXPORT_MIN_DPI, LU_EXPORT_MAX_DPI, &flags->options.dpi,
                        error);
}

static gboolean parse_pages(const char *flag, const char *text, gpointer data, GError **error)
{
    LuExportFlags *flags = data;
    return parse_number(flag, text, 1, LU_EXPORT_MAX_PAGES, &flags->options.pages, error);
}

static gboolean parse_paper(const char *flag, const char *text, gpointer data, GError **error)
{
    LuExportFlags *flags = data;
    g_autoptr(GString) known = g_string_new(NULL);
    for (LuPaper paper = 0; paper < LU_PAPER_COUNT; paper++) {
        if (g_ascii_strcasecmp(text, lu_paper_name(paper)) == 0) {
            flags->options.paper = paper;
            flags->has_paper = TRUE;
            return TRUE;
        }
        g_string_append_printf(known, "%s%s", paper > 0 ? ", " : "", lu_paper_name(paper));
    }
    g_set_error(error, G_OPTION_ERROR, G_OPTION_ERROR_BAD_VALUE, _("%s: “%s” is none of %s"), flag,
                lu_quote(text).str, known->str);
    return FALSE;
}

static gboolean parse_detail(G_GNUC_UNUSED const char *flag, const char *text, gpointer data,
                             G_GNUC_UNUSED GError **error)
{
    LuExportFlags *flags = data;
    g_ptr_array_add(flags->details, g_strdup(text));
    g_free(flags->joined_details);
    flags->joined_details = g_strjoinv("\n", (char **)flags->details->pdata);
    return TRUE;
}

static gboolean parse_colour_by(G_GNUC_UNUSED const char *flag, const char *text, gpointer data,
                                G_GNUC_UNUSED GError **error)
{
    LuExportFlags *flags = data;
    g_free(flags->colour_by);
    flags->colour_by = g_strconcat(LU_COLOUR_BY_DETAIL, text, NULL);
    return TRUE;
}

GOptionGroup *lu_export_flags_group(LuExportFlags *flags)
{
    LuExportOptions *options = &flags->options;
    const GOptionEntry entries[] = {
        {"size", 0, 0, G_OPTION_ARG_CALLBACK, parse_size,
         N_("Size of a PNG or SVG, in pixels at 96 dpi"), N_("WIDTH[xHEIGHT]")},
        {"dpi", 0, 0, G_OPTION_ARG_CALLBACK, parse_dpi, N_("Resolution of a PNG (default: 192)"),
         "N"},
        {"paper", 0, 0, G_OPTION_ARG_CALLBACK, parse_paper,
         N_("Paper of a PDF: A0 to A4, Letter, Legal or Tabloid (default: A4)"), N_("NAME")},
        {"portrait", 0, 0, G_OPTION_ARG_NONE, &options->portrait, N_("Turn the paper upright"),
         NULL},
        {"pages", 0, 0, G_OPTION_ARG_CALLBACK, parse_pages,
         N_("Spread a PDF's chart over this many pages"), "N"},
        {"chart-only", 0, 0, G_OPTION_ARG_NONE, &options->chart_only,
         N_("Leave the dispatch lists out of a PDF"), NULL},
        {"review", 0, 0, G_OPTION_ARG_NONE, &options->review,
         N_("Make the PDF one page on how the week went"), NULL},
        {"operators", 0, 0, G_OPTION_ARG_NONE, &options->operators,
         N_("Give each operator a lane, and in a PDF a list"), NULL},
        {"detail", 0, G_OPTION_FLAG_FILENAME, G_OPTION_ARG_CALLBACK, parse_detail,
         N_("Show this detail in a PDF's lists; repeat it for several"), N_("HEADING")},
        {"no-details", 0, 0, G_OPTION_ARG_NONE, &flags->no_details,
         N_("Show no details in a PDF's lists"), NULL},
        {"from", 0, 0, G_OPTION_ARG_FILENAME, &flags->from, N_("Begin at this time or date"),
         N_("TIME")},
        {"to", 0, 0, G_OPTION_ARG_FILENAME, &flags->to, N_("End at this time or date"), N_("TIME")},
        {"title", 0, 0, G_OPTION_ARG_FILENAME, &flags->title,
         N_("The title, in place of the plan's; empty for none"), N_("TEXT")},
        {"no-legend", 0, G_OPTION_FLAG_REVERSE, G_OPTION_ARG_NONE, &options->legend,
         N_("Leave the legend out"), NULL},
        {"no-totals", 0, G_OPTION_FLAG_REVERSE, G_OPTION_ARG_NONE, &options->totals,
         N_("Leave the totals out"), NULL},
        {"colour-by", 0, G_OPTION_FLAG_FILENAME, G_OPTION_ARG_CALLBACK, parse_colour_by,
         N_("Colour by job, lateness, family or the heading of a detail"), N_("WHAT")},
        {"black-and-white", 0, 0, G_OPTION_ARG_NONE, &options->monochrome, N_("Use no colour"),
         NULL},
        {"shade", 0, G_OPTION_FLAG_REVERSE, G_OPTION_ARG_NONE, &options->fold,
         N_("Shade non-working time instead of folding it away"), NULL},
        G_OPTION_ENTRY_NULL,
    };
    GOptionGroup *group = g_option_group_new("chart", N_("Chart and report options:"),
                                             N_("Show the chart and report options"), flags, NULL);
    g_option_group_set_translation_domain(group, GETTEXT_PACKAGE);
    g_option_group_add_entries(group, entries);
    return group;
}

static gboolean read_moment(const char *flag, const char *text, const LuPlan *plan,
                            LuMoment *moment, GError **error)
{
    if (!text)
        return TRUE;
    /* On a clock, a bare 14:00 must not pass for 14 working hours. */
    if (plan->clock && strchr(text, ':')
            ? lu_date_parse(text, LU_DATE_ORDER_UNKNOWN, moment, error)
            : lu_moment_parse(text, plan->unit, LU_DATE_ORDER_UNKNOWN, moment, error))
        return TRUE;
    g_prefix_error(error, "%s: ", flag);
    return FALSE;
}

/* Text is taken as bytes, so that UTF-8 passes in the C locale too. */
static gboolean check_utf8(const char *flag, const char *text, GError **error)
{
    return !text || g_utf8_validate(text, -1, NULL) ||
           lu_fail(error, LU_ERROR_INVALID, _("%s: the text is not UTF-8"), flag);
}

/* A detail whose heading is one of the other words is given as "detail:family". */
static gboolean read_colouring(const LuExportFlags *flags, const LuPlan *plan,
                               const char **colouring, GError **error)
{
    if (!flags->colour_by)
        return TRUE;
    const char *given = flags->colour_by + strlen(LU_COLOUR_BY_DETAIL);
    g_autoptr(GPtrArray) choices = lu_colouring_choices(plan);
    g_autoptr(GString) known = g_string_new(NULL);
    for (guint i = 0; i < choices->len; i++) {
        const char *choice = choices->pdata[i];
        *colouring = g_str_equal(choice, given) ? given : flags->colour_by;
        if (g_str_equal(choice, *colouring))
            return TRUE;
        g_string_append_printf(
            known, "%s%s", i > 0 ? ", " : "",
            g_str_has_prefix(choice, LU_COLOUR_BY_DETAIL) ? lu_colouring_title(choice) : choice);
    }
    return lu_fail(error, LU_ERROR_INVALID, _("%s: “%s” is none of %s"), "--colour-by",
                   lu_quote(given).str, known->str);
}

static gboolean read_details(const LuExportFlags *flags, const LuPlan *plan, GError **error)
{
    if (flags->details->len > 0 && flags->no_details)
        return lu_fail(error, LU_ERROR_INVALID, _("--detail and --no-details exclude each other"));
    g_autoptr(GPtrArray) headings = lu_plan_detail_headings(plan);
    for (char **detail = (char **)flags->details->pdata; *detail; detail++) {
        if (!check_utf8("--detail", *detail, error))
            return FALSE;
        if (!g_ptr_array_find_with_equal_func(headings, *detail, g_str_equal, NULL))
            return lu_fail(error, LU_ERROR_INVALID, _("--detail: no job has a detail called “%s”"),
                           lu_quote(*detail).str);
    }
    return TRUE;
}

static void note_unused(GPtrArray *notices, const char *flag, gboolean unused,
                        LuExportFormat format)
{
    if (unused)
        lu_notice(notices, _("%s has no effect on a .%s file"), flag,
                  lu_export_format_suffix(format));
}

gboolean lu_export_flags_resolve(const LuExportFlags *flags, const LuPlan *plan,
                                 LuExportFormat format, LuExportOptions *options,
                                 GPtrArray *notices, GError **error)
{
    gboolean is_pdf = format == LU_EXPORT_PDF;
    *options = flags->options;
    options->title = flags->title;
    options->portrait |= options->review;
    if (!check_utf8("--title", flags->title, error) || !check_utf8("--from", flags->from, error) ||
        !check_utf8("--to", flags->to, error) ||
        !read_moment("--from", flags->from, plan, &options->from, error) ||
        !read_moment("--to", flags->to, plan, &options->to, error) ||
        !check_utf8("--colour-by", flags->colour_by, error) ||
        !read_colouring(flags, plan, &options->colouring, error) ||
        !read_details(flags, plan, error))
        return FALSE;
    options->details = flags->no_details ? "" : flags->joined_details;
    options->printed = (LuMoment){LU_MOMENT_DATE_TIME, lu_wall_now()};

    note_unused(notices, "--size", options->width != 0 && is_pdf, format);
    note_unused(notices, "--dpi", flags->has_dpi && format != LU_EXPORT_PNG, format);
    note_unused(notices, "--paper", flags->has_paper && !is_pdf, format);
    note_unused(notices, "--portrait", options->portrait && !is_pdf, format);
    note_unused(notices, "--pages", options->pages != 0 && !is_pdf, format);
    note_unused(notices, "--detail", flags->details->len > 0 && !is_pdf, format);
    return TRUE;
}
