#include "core/io/open.h"

#include <glib/gi18n-lib.h>
#include <string.h>

#include "core/io/atomic-file.h"
#include "core/io/import/benchmark-file.h"
#include "core/io/import/describe.h"
#include "core/io/import/jobs.h"
#include "core/io/import/layout.h"
#include "core/io/plan/plan-file.h"
#include "core/io/sheet/encoding.h"
#include "core/io/sheet/workbook.h"
#include "core/model/clock-change.h"

#define PROBED_BYTES 4096

/* Looks at ASCII alone, so that a plan in any encoding gets the plan reader's messages. */
static gboolean is_json(GBytes *content)
{
    gsize length, kept = 0;
    const char *data = g_bytes_get_data(content, &length);
    char head[PROBED_BYTES + 1] = "";

    for (gsize i = 0; i < length && kept < PROBED_BYTES; i++) {
        if (g_ascii_isgraph(data[i]))
            head[kept++] = data[i];
    }
    if (head[0] == '{')
        return !g_ascii_isxdigit(head[1]) || strstr(head, "lineup-plan") != NULL;
    if (head[0] == '[')
        return head[1] == '\0' || strchr("[{\"", head[1]) != NULL || g_str_equal(head, "[]");
    return strstr(head, "\"format\":\"lineup-plan\"") != NULL;
}

/* The decoded text of a benchmark file, or NULL for any other content. */
static char *benchmark_text(GBytes *content)
{
    if (lu_bytes_are_workbook(content))
        return NULL;
    /* Only its ASCII matters, so there is no need to work out a code page. */
    g_autofree char *text =
        lu_decode_text(content, lu_is_unicode(content) ? NULL : "ISO-8859-1", NULL, NULL);
    return text != NULL && lu_text_is_benchmark(text) ? g_steal_pointer(&text) : NULL;
}

LuFileInfo lu_probe_bytes(GBytes *content)
{
    if (is_json(content))
        return (LuFileInfo){LU_FILE_PLAN, 1};

    g_autofree char *text = benchmark_text(content);
    return text != NULL ? (LuFileInfo){LU_FILE_BENCHMARK, lu_benchmark_count(text)}
                        : (LuFileInfo){LU_FILE_TABLE, 1};
}

gboolean lu_probe_file(const char *path, LuFileInfo *info, GError **error)
{
    g_autoptr(GBytes) content = lu_read_file(path, error);

    if (content == NULL)
        return FALSE;
    *info = lu_probe_bytes(content);
    return TRUE;
}

static LuPlan *open_benchmark(const char *text, const LuOpenOptions *options, GPtrArray *notices,
                              GError **error)
{
    LuPlan *plan = lu_benchmark_read(text, MAX(options->instance, 1), options->table.direction,
                                     notices, error);
    guint count = plan != NULL && options->instance == 0 ? lu_benchmark_count(text) : 1;

    if (count > 1)
        lu_notice(notices,
                  g_dngettext(GETTEXT_PACKAGE, "The file has %u instance; this is the first.",
                              "The file has %u instances; this is the first.", count),
                  count);
    return plan;
}

static LuPlan *open_table(GBytes *content, const LuOpenOptions *open_options, GPtrArray *notices,
                          LuTableQuestion *question, GError **error)
{
    const LuTableOptions *options = &open_options->table;
    LuTableFault fault = {0};
    g_autoptr(LuTableFile) file = lu_table_file_open(content, options, &fault, error);
    g_autoptr(LuTable) table = file != NULL ? lu_table_new(file, options, &fault, error) : NULL;
    LuPlan *plan = NULL;

    if (table != NULL) {
        lu_table_describe_source(table, notices);
        lu_table_describe_columns(table, notices);
        lu_table_describe_doubts(table, options, notices);
        if (open_options->way_out != NULL && lu_table_has_role(table, LU_ROLE_QUANTITY) &&
            !options->multiply_by_quantity)
            lu_notice(notices, "%s", open_options->way_out(LU_ASK_QUANTITY));
        plan = lu_table_read_jobs(table, options, notices, &fault, error);
    }
    *question = fault.question;
    return plan;
}

static LuClock *clock_starting_at(LuWallTime start, const LuClock *old, GError **error)
{
    if (old == NULL)
        return lu_clock_new(start, NULL, 0, NULL, 0, error);
    return lu_clock_new(start, (gconstpointer)old->shifts->data, old->shifts->len,
                        (gconstpointer)old->closed->data, old->closed->len, error);
}

/* A checked copy. The plan keeps its calendar, and its numbers are taken in the new unit. */
static LuPlan *with_clock(const LuPlan *plan, const LuTableOptions *options, GPtrArray *notices,
                          LuTableQuestion *question, GError **error)
{
    LuClockChange change = {options->unit != LU_UNIT_NONE ? options->unit : plan->unit, TRUE,
                            plan->clock};
    g_autoptr(LuClock) clock = NULL;

    if (options->has_start) {
        if (change.unit == LU_UNIT_NONE) {
            *question = LU_ASK_UNIT;
            lu_fail_start_without_unit(error);
            return NULL;
        }
        change.clock = clock = clock_starting_at(options->start, plan->clock, error);
        if (clock == NULL)
            return NULL;
    }
    return lu_plan_with_clock(plan, &change, notices, error);
}

static void set_links(LuPlan *plan, const LuOpenOptions *options)
{
    for (guint j = 0; j + 1 < plan->machine_count; j++) {
        LuLink *link = &plan->links[j];

        if (options->has_buffer)
            link->buffer = options->buffer;
        if (options->has_transport)
            *link = (LuLink){link->buffer, TRUE, options->loaded, options->empty, 0};
    }
}

static gboolean check_single(const LuOpenOptions *options, GError **error)
{
    return options->instance <= 1 ||
           lu_fail(error, LU_ERROR_INVALID, _("There is no instance %u: the file holds one plan."),
                   options->instance);
}

static LuPlan *open_other(GBytes *content, const LuOpenOptions *options, GPtrArray *notices,
                          LuTableQuestion *question, GError **error)
{
    g_autofree char *text = options->table.separator == 0 ? benchmark_text(content) : NULL;

    if (text != NULL)
        return open_benchmark(text, options, notices, error);
    if (!check_single(options, error))
        return NULL;
    return open_table(content, options, notices, question, error);
}

LuPlan *lu_open_bytes(GBytes *content, const char *display_name, const LuOpenOptions *options,
                      GPtrArray *notices, GError **error)
{
    const LuOpenOptions none = {0};
    LuTableQuestion question = LU_ASK_NOTHING;
    g_autoptr(GError) cause = NULL;
    g_autoptr(LuPlan) plan = NULL;

    if (options == NULL)
        options = &none;
    if (!is_json(content)) {
        plan = open_other(content, options, notices, &question, &cause);
    } else if (check_single(options, &cause)) {
        gsize length;
        const char *data = g_bytes_get_data(content, &length);

        plan = lu_plan_from_json(data, length, display_name, notices, error);
        if (plan == NULL)
            return NULL;
    }
    if (plan != NULL) {
        set_links(plan, options);
        LuPlan *clocked = with_clock(plan, &options->table, notices, &question, &cause);
        if (clocked != NULL)
            return clocked;
    }
    g_autofree char *refusal = lu_add_way_out(
        cause->message, options->way_out != NULL ? options->way_out(question) : NULL);
    g_set_error(error, cause->domain, cause->code, "%s: %s", display_name, refusal);
    return NULL;
}

LuPlan *lu_open_file(const char *path, const LuOpenOptions *options, GPtrArray *notices,
                     GError **error)
{
    g_autoptr(GBytes) content = lu_read_file(path, error);
    g_autofree char *name = g_filename_display_name(path);

    return content != NULL ? lu_open_bytes(content, name, options, notices, error) : NULL;
}
