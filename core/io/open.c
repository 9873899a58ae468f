#include "core/io/open.h"

#include <glib/gi18n-lib.h>
#include <string.h>

#include "core/io/atomic-file.h"
#include "core/io/import/benchmark/benchmark-file.h"
#include "core/io/import/describe.h"
#include "core/io/import/import.h"
#include "core/io/import/memory.h"
#include "core/io/import/read/jobs.h"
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

static LuPlan *open_benchmark(const char *text, const LuOpenOptions *options, GPtrArray *notices,
                              GError **error)
{
    LuPlan *plan =
        lu_benchmark_read(text, MAX(options->instance, 1),
                          options->table.layouts[LU_LIST_JOBS].direction, notices, error);
    guint count = plan != NULL && options->instance == 0 ? lu_benchmark_count(text) : 1;

    if (count > 1)
        lu_notice(notices,
                  g_dngettext(GETTEXT_PACKAGE, "The file has %u instance; this is the first.",
                              "The file has %u instances; this is the first.", count),
                  count);
    return plan;
}

/* A file being opened. */
typedef struct {
    GBytes *content;
    const char *path; /* nullable */
    const LuOpenOptions *options;
    GPtrArray *notices;
    LuTableFault fault;
} Opening;

/* `plan` is the one to update, or NULL. */
static LuPlan *open_table(Opening *opening, const LuPlan *plan, GError **error)
{
    const LuOpenOptions *options = opening->options;
    g_autoptr(LuImport) import =
        lu_import_new(opening->content, opening->path, plan, &options->table,
                      (LuMerge){LU_MERGE_UPDATE, options->remove_absent});

    import->recalls = TRUE;
    lu_import_run(import);
    lu_tables_describe(&import->tables, opening->notices);
    for (guint i = 0; i < import->notices->len; i++)
        lu_notice(opening->notices, "%s", (char *)import->notices->pdata[i]);
    opening->fault = import->fault;
    if (import->result == NULL) {
        g_propagate_error(error, g_steal_pointer(&import->error));
        return NULL;
    }
    if (options->way_out != NULL && import->options.times_per == LU_TIMES_AS_HEADED &&
        lu_tables_leave_quantity_open(&import->tables)) {
        g_autofree char *offer = options->way_out(&(LuTableFault){.question = LU_ASK_QUANTITY});
        lu_notice(opening->notices, "%s", offer);
    }
    if (plan != NULL)
        lu_job_changes_tell(&import->changes, import->result, opening->notices);
    return lu_plan_ref(import->result);
}

/* A checked copy. The plan keeps its calendar, and its numbers are taken in the new unit. */
static LuPlan *with_clock(const LuPlan *plan, const LuOpenOptions *all, GPtrArray *notices,
                          LuTableQuestion *question, GError **error)
{
    const LuTableOptions *options = &all->table;
    LuClockChange change = {options->unit != LU_UNIT_NONE ? options->unit : plan->unit, TRUE,
                            plan->clock};
    g_autoptr(LuClock) clock = NULL;
    g_autoptr(LuClock) zoned = NULL;

    if (options->has_start && change.unit == LU_UNIT_NONE) {
        *question = LU_ASK_UNIT;
        lu_fail_start_without_unit(error);
        return NULL;
    }
    if (options->has_start)
        change.clock = clock = lu_clock_starting_at(options->start, plan->clock);
    if (all->zone != NULL && change.clock == NULL) {
        *question = LU_ASK_START;
        lu_fail(error, LU_ERROR_NEEDS_CLOCK,
                _("A time zone needs the plan to have a start and a unit of time."));
        return NULL;
    }
    if (all->zone != NULL) {
        change.clock = zoned = lu_clock_in_zone(
            change.clock, g_str_equal(all->zone, "none") ? NULL : all->zone, error);
        if (zoned == NULL)
            return NULL;
    }
    return lu_plan_with_clock(plan, &change, notices, error);
}

static void set_links(LuPlan *plan, const LuOpenOptions *options)
{
    for (guint j = 0; j + 1 < plan->stage_count; j++) {
        LuLink *link = &plan->links[j];

        if (options->has_buffer)
            link->buffer = options->buffer;
        if (options->has_transport)
            *link = (LuLink){link->buffer, TRUE, options->loaded, options->empty, link->more_carts};
    }
}

static gboolean check_single(const LuOpenOptions *options, GError **error)
{
    return options->instance <= 1 ||
           lu_fail(error, LU_ERROR_INVALID, _("There is no instance %u: the file holds one plan."),
                   options->instance);
}

static LuPlan *open_other(Opening *opening, GError **error)
{
    const LuOpenOptions *options = opening->options;
    g_autofree char *text = options->table.separator == 0 && options->table.routings_path == NULL
                                ? benchmark_text(opening->content)
                                : NULL;

    if (text != NULL)
        return open_benchmark(text, options, opening->notices, error);
    return check_single(options, error) ? open_table(opening, NULL, error) : NULL;
}

static LuPlan *refuse(const Opening *opening, const char *display_name, const GError *cause,
                      GError **error)
{
    g_assert(cause != NULL);
    g_autofree char *way_out =
        opening->options->way_out != NULL ? opening->options->way_out(&opening->fault) : NULL;
    g_autofree char *refusal =
        way_out != NULL ? lu_add_way_out(cause->message, way_out) : g_strdup(cause->message);

    g_set_error(error, cause->domain, cause->code, "%s: %s", display_name, refusal);
    return NULL;
}

static LuPlan *open_content(Opening *opening, const char *display_name, GError **error)
{
    const LuOpenOptions *options = opening->options;
    g_autoptr(GError) cause = NULL;
    g_autoptr(LuPlan) plan = NULL;

    if (!is_json(opening->content)) {
        plan = open_other(opening, &cause);
    } else if (check_single(options, &cause)) {
        gsize length;
        const char *data = g_bytes_get_data(opening->content, &length);

        plan = lu_plan_from_json(data, length, display_name, opening->notices, error);
        if (plan == NULL)
            return NULL;
    }
    if (plan != NULL) {
        set_links(plan, options);
        LuPlan *clocked =
            with_clock(plan, options, opening->notices, &opening->fault.question, &cause);
        if (clocked != NULL)
            return clocked;
    }
    return refuse(opening, display_name, cause, error);
}

static LuPlan *update(const LuPlan *plan, const Opening *of_plan, const char *display_name,
                      GError **error)
{
    const LuOpenOptions *options = of_plan->options;
    g_autofree char *path = options->update_path != NULL
                                ? g_strdup(options->update_path)
                                : lu_import_remembered_file(plan, of_plan->path);
    g_autoptr(GError) cause = NULL;

    if (path == NULL) {
        lu_fail(error, LU_ERROR_INVALID,
                _("%s: The plan does not remember a job list to update from."), display_name);
        return NULL;
    }
    g_autoptr(GBytes) content = lu_read_file(path, error);
    if (content == NULL)
        return NULL;

    Opening opening = {content, path, options, of_plan->notices, {0}};
    g_autofree char *name = g_filename_display_name(path);
    if (is_json(content))
        lu_fail(&cause, LU_ERROR_INVALID, _("This is a plan, not a job list."));
    LuPlan *updated = cause == NULL ? open_table(&opening, plan, &cause) : NULL;
    return updated != NULL ? updated : refuse(&opening, name, cause, error);
}

static LuPlan *open_and_update(Opening opening, const char *display_name, GError **error)
{
    const LuOpenOptions none = {0};

    if (opening.options == NULL)
        opening.options = &none;
    g_autoptr(LuPlan) plan = open_content(&opening, display_name, error);
    return plan != NULL && opening.options->updates ? update(plan, &opening, display_name, error)
                                                    : g_steal_pointer(&plan);
}

LuPlan *lu_open_bytes(GBytes *content, const char *display_name, const LuOpenOptions *options,
                      GPtrArray *notices, GError **error)
{
    return open_and_update((Opening){content, NULL, options, notices, {0}}, display_name, error);
}

LuPlan *lu_open_file(const char *path, const LuOpenOptions *options, GPtrArray *notices,
                     GError **error)
{
    g_autoptr(GBytes) content = lu_read_file(path, error);
    g_autofree char *name = g_filename_display_name(path);

    return content != NULL
               ? open_and_update((Opening){content, path, options, notices, {0}}, name, error)
               : NULL;
}

void lu_open_options_clear(LuOpenOptions *options)
{
    g_clear_pointer(&options->update_path, g_free);
    g_clear_pointer(&options->zone, g_free);
    lu_table_options_clear(&options->table);
}
