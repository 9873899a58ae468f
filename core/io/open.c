#include "core/io/open.h"

#include <glib/gi18n-lib.h>
#include <string.h>

#include "core/io/atomic-file.h"
#include "core/io/import/benchmark/benchmark-file.h"
#include "core/io/import/describe.h"
#include "core/io/import/import.h"
#include "core/io/import/memory.h"
#include "core/io/import/read/jobs.h"
#include "core/io/list-paths.h"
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

/* A mistyped name would let through the very change that was to be declined. */
static gboolean check_verdicts(const LuImport *import, GError **error)
{
    const LuFields *given = &import->merge.verdicts.given;

    for (guint i = 0; i < given->count; i++) {
        const char *name = given->items[i].name;
        gboolean is_known = lu_plan_find_job(import->plan, name) != LU_NO_JOB;

        for (guint k = 0; k < import->changes.items->len; k++)
            is_known |=
                g_str_equal(g_array_index(import->changes.items, LuListChange, k).job, name);
        if (!is_known)
            return lu_fail(error, LU_ERROR_INVALID,
                           _("Neither the plan nor the list has a job “%s”."), lu_quote(name).str);
    }
    return TRUE;
}

/* `plan` is the one to update, or NULL. */
static LuPlan *open_table(Opening *opening, const LuPlan *plan, GError **error)
{
    const LuOpenOptions *options = opening->options;
    g_autoptr(LuImport) import =
        lu_import_new(opening->content, opening->path, plan, &options->table,
                      plan != NULL ? options->merge : (LuMerge){0});

    import->recalls = TRUE;
    lu_import_run(import);
    lu_tables_describe(&import->tables, opening->notices);
    for (guint i = 0; i < import->notices->len && import->fault.question != LU_ASK_COLUMNS; i++)
        lu_notice(opening->notices, "%s", (char *)import->notices->pdata[i]);
    if (import->result == NULL) {
        g_autofree char *way_out =
            options->way_out != NULL ? options->way_out(&import->fault, import) : NULL;
        g_autofree char *refusal = lu_add_way_out(import->error->message, way_out);
        g_set_error_literal(error, import->error->domain, import->error->code, refusal);
        return NULL;
    }
    if (options->way_out != NULL && import->options.times_per == LU_TIMES_AS_HEADED &&
        lu_tables_leave_quantity_open(&import->tables)) {
        g_autofree char *offer =
            options->way_out(&(LuTableFault){.question = LU_ASK_QUANTITY}, NULL);
        lu_notice(opening->notices, "%s", offer);
    }
    if (plan == NULL)
        return lu_plan_ref(import->result);
    if (!check_verdicts(import, error))
        return NULL;
    lu_list_changes_tell(&import->changes, opening->notices);
    if (options->way_out != NULL && lu_list_changes_have_conflict(&import->changes)) {
        g_autofree char *offer =
            options->way_out(&(LuTableFault){.question = LU_ASK_CONFLICTS}, NULL);
        lu_notice(opening->notices, "%s", offer);
    }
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
    if (options->has_start) {
        clock = lu_clock_starting_at(options->start, plan->clock);
        change.clock = clock;
    }
    if (all->zone != NULL && change.clock == NULL) {
        *question = LU_ASK_START;
        lu_fail(error, LU_ERROR_NEEDS_CLOCK,
                _("A time zone needs the plan to have a start and a unit of time."));
        return NULL;
    }
    if (all->zone != NULL) {
        zoned = lu_clock_in_zone(change.clock, g_str_equal(all->zone, "none") ? NULL : all->zone,
                                 error);
        if (zoned == NULL)
            return NULL;
        change.clock = zoned;
    }
    return lu_plan_with_clock(plan, &change, notices, error);
}

static void set_links(LuPlan *plan, const LuOpenOptions *options)
{
    for (guint j = 0; j + 1 < plan->stage_count; j++) {
        LuLink *link = &plan->links[j];

        if (options->has_buffer && !lu_stage_is_return(&plan->stages[j + 1]))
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
        opening->options->way_out != NULL ? opening->options->way_out(&opening->fault, NULL) : NULL;
    g_autofree char *refusal = lu_add_way_out(cause->message, way_out);

    g_set_error(error, cause->domain, cause->code, "%s: %s", display_name, refusal);
    return NULL;
}

static LuPlan *open_any(Opening *opening, const char *display_name, GError **error)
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
        if (opening->path != NULL)
            lu_plan_find_lists(plan, opening->path);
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
    g_autofree char *path = options->update_path != NULL ? g_strdup(options->update_path)
                                                         : lu_plan_list_path(plan, LU_LIST_JOBS);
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
    lu_notice(of_plan->notices, _("Updating from %s"), name);
    if (is_json(content))
        lu_fail(&cause, LU_ERROR_INVALID, _("This is a plan, not a job list."));
    LuPlan *updated = cause == NULL ? open_table(&opening, plan, &cause) : NULL;
    return updated != NULL ? updated : refuse(&opening, name, cause, error);
}

/* A plan may be saved over itself, but nothing else that is read may be written over. */
static gboolean check_output(const Opening *opening, const LuPlan *plan, GError **error)
{
    const char *output = opening->options->output;
    if (output == NULL)
        return TRUE;

    g_autofree char *name = g_filename_display_name(output);
    g_autofree char *lower = g_ascii_strdown(output, -1);
    return lu_plan_check_output(plan, output, error) &&
           (opening->path == NULL || !lu_is_same_file(opening->path, output) ||
            (is_json(opening->content) && g_str_has_suffix(lower, ".lineup")) ||
            lu_fail(
                error, LU_ERROR_INVALID,
                _("%s is the file that is being read, and was not replaced. Choose another name."),
                name));
}

LuPlan *lu_open_content(GBytes *content, const char *path, const char *display_name,
                        const LuOpenOptions *options, GPtrArray *notices, GError **error)
{
    const LuOpenOptions none = {0};
    Opening opening = {content, path, options != NULL ? options : &none, notices, {0}};
    g_autoptr(LuPlan) plan = open_any(&opening, display_name, error);

    if (plan == NULL || !check_output(&opening, plan, error))
        return NULL;
    if (!opening.options->updates)
        return g_steal_pointer(&plan);

    g_autoptr(LuPlan) updated = update(plan, &opening, display_name, error);
    return updated != NULL && check_output(&opening, updated, error) ? g_steal_pointer(&updated)
                                                                     : NULL;
}

LuPlan *lu_open_bytes(GBytes *content, const char *display_name, const LuOpenOptions *options,
                      GPtrArray *notices, GError **error)
{
    return lu_open_content(content, NULL, display_name, options, notices, error);
}

LuPlan *lu_open_file(const char *path, const LuOpenOptions *options, GPtrArray *notices,
                     GError **error)
{
    g_autoptr(GBytes) content = lu_read_file(path, error);
    g_autofree char *name = g_filename_display_name(path);

    return content != NULL ? lu_open_content(content, path, name, options, notices, error) : NULL;
}

void lu_open_options_clear(LuOpenOptions *options)
{
    g_clear_pointer(&options->update_path, g_free);
    g_clear_pointer(&options->zone, g_free);
    lu_merge_clear(&options->merge);
    lu_table_options_clear(&options->table);
}
