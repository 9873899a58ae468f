#include "core/io/plan/plan-file.h"

#include <glib/gi18n-lib.h>
#include <string.h>

#include "core/io/atomic-file.h"
#include "core/io/list-paths.h"
#include "core/io/plan/json-scan.h"
#include "core/io/plan/plan-read.h"

gboolean lu_data_looks_like_plan(const char *data, gsize length)
{
    return lu_json_opens_object(data, length);
}

static JsonParser *parse(const char *data, gsize length, GError **error)
{
    if (!lu_check_file_size(length, error))
        return NULL;
    gsize text_length;
    g_autofree char *text = lu_json_decode(data, length, &text_length, error);
    if (!text || !lu_json_scan(text, text_length, error))
        return NULL;
    g_autoptr(JsonParser) parser = json_parser_new();
    g_autoptr(GError) cause = NULL;
    if (!json_parser_load_from_data(parser, text, (gssize)text_length, &cause)) {
        lu_fail(error, LU_ERROR_INVALID, "%s", cause->message);
        return NULL;
    }
    return g_steal_pointer(&parser);
}

LuPlan *lu_plan_from_json(const char *data, gsize length, const char *display_name,
                          GPtrArray *notices, GError **error)
{
    g_auto(LuPlanReader) reader;
    lu_plan_reader_init(&reader);
    g_autoptr(JsonParser) parser = parse(data, length, &reader.error);
    if (parser)
        lu_plan_read(&reader, json_parser_get_root(parser));
    if (reader.error || !lu_plan_check(reader.plan, &reader.error)) {
        g_propagate_prefixed_error(error, g_steal_pointer(&reader.error), "%s: ", display_name);
        return NULL;
    }
    lu_plan_reader_report(&reader, display_name, notices);
    return g_steal_pointer(&reader.plan);
}

LuPlan *lu_plan_load(const char *path, GPtrArray *notices, GError **error)
{
    g_autoptr(GBytes) bytes = lu_read_file(path, error);
    if (!bytes)
        return NULL;
    g_autofree char *name = g_filename_display_name(path);
    LuPlan *plan = lu_plan_from_json(g_bytes_get_data(bytes, NULL), g_bytes_get_size(bytes), name,
                                     notices, error);
    if (plan)
        lu_plan_find_lists(plan, path);
    return plan;
}

GBytes *lu_plan_save_bytes(const LuPlan *plan, const char *path, GError **error)
{
    if (!lu_plan_check_output(plan, path, error))
        return NULL;

    g_autoptr(LuPlan) placed = lu_plan_copy(plan);
    lu_plan_relate_lists(placed, path);
    g_autofree char *json = lu_plan_to_json(placed);
    gsize length = strlen(json);
    g_autofree char *name = g_filename_display_name(path);
    g_autoptr(LuPlan) read_back = lu_plan_from_json(json, length, name, NULL, error);
    if (!read_back) {
        g_prefix_error(error, "%s\n", _("The plan was not saved, as it could not be opened again"));
        return NULL;
    }
    return lu_write_file(path, json, length, error)
               ? g_bytes_new_take(g_steal_pointer(&json), length)
               : NULL;
}

gboolean lu_plan_save(const LuPlan *plan, const char *path, GError **error)
{
    g_autoptr(GBytes) written = lu_plan_save_bytes(plan, path, error);
    return written != NULL;
}
