#include "ui/document/column-choice.h"

#include <glib/gi18n-lib.h>

/* An export can bring dozens of details. */
#define DETAILS_SHOWN_AT_FIRST 6
#define DETAIL_KEY "column-detail:"

static char *view_key(LuColumn column)
{
    static const char *const KEYS[] = {[LU_COLUMN_RELEASE] = "column-release",
                                       [LU_COLUMN_WEIGHT] = "column-weight",
                                       [LU_COLUMN_FAMILY] = "column-family",
                                       [LU_COLUMN_AFTER] = "column-after",
                                       [LU_COLUMN_DETAIL] = DETAIL_KEY};
    return g_strconcat(KEYS[column.kind], column.heading, NULL);
}

static void add_detail(LuColumns *columns, const char *heading)
{
    const LuColumn column = {LU_COLUMN_DETAIL, .heading = g_intern_string(heading)};
    if (columns->count < LU_MAX_OPTIONAL_COLUMNS && lu_columns_find(columns, column) < 0)
        columns->at[columns->count++] = column;
}

LuColumns lu_optional_columns(const LuPlan *plan)
{
    LuColumns columns = {0};
    for (LuColumnKind kind = LU_COLUMN_RELEASE; kind < LU_COLUMN_DETAIL; kind++)
        columns.at[columns.count++] = (LuColumn){.kind = kind};
    g_autoptr(GPtrArray) headings = lu_plan_detail_headings(plan);
    g_autoptr(GPtrArray) added = g_ptr_array_new();
    for (guint i = 0; i < plan->view.count; i++) {
        const LuNamedText *field = &plan->view.items[i];
        if (g_str_has_prefix(field->name, DETAIL_KEY) && g_str_equal(field->text, "added")) {
            g_ptr_array_add(added, field->name + strlen(DETAIL_KEY));
            guint index = 0;
            if (g_ptr_array_find_with_equal_func(headings, field->name + strlen(DETAIL_KEY),
                                                 g_str_equal, &index))
                g_ptr_array_remove_index(headings, index);
        } else if (g_str_has_prefix(field->name, DETAIL_KEY) && g_str_equal(field->text, "shown")) {
            g_ptr_array_add(added, field->name + strlen(DETAIL_KEY));
        }
    }
    /* Added ones keep their place at the end, whichever job gets a value first. */
    g_ptr_array_extend(headings, added, NULL, NULL);
    for (guint i = 0; i < headings->len; i++)
        add_detail(&columns, headings->pdata[i]);
    return columns;
}

static gboolean has_value(const LuJob *job, LuColumn column)
{
    switch (column.kind) {
    case LU_COLUMN_RELEASE:
        return job->release.kind != LU_MOMENT_NONE;
    case LU_COLUMN_WEIGHT:
        return job->weight != 1;
    case LU_COLUMN_FAMILY:
        return job->family != NULL;
    case LU_COLUMN_AFTER:
        return job->after != NULL;
    default:
        return lu_fields_get(&job->details, column.heading) != NULL;
    }
}

static gboolean is_in_use(const LuPlan *plan, LuColumn column)
{
    for (guint job = 0; job < lu_plan_job_count(plan); job++) {
        if (has_value(lu_plan_job(plan, job), column))
            return TRUE;
    }
    return FALSE;
}

LuColumns lu_columns_for_plan(const LuPlan *plan)
{
    LuColumns columns = {.count = 1, .at = {{.kind = LU_COLUMN_NAME}}};
    for (guint stage = 0; stage < plan->stage_count; stage++)
        columns.at[columns.count++] = (LuColumn){LU_COLUMN_TIME, .stage = stage};
    const LuColumns optional = lu_optional_columns(plan);
    guint details = 0;
    for (guint i = 0; i < optional.count; i++) {
        g_autofree char *key = view_key(optional.at[i]);
        const char *choice = lu_fields_get(&plan->view, key);
        details += optional.at[i].kind == LU_COLUMN_DETAIL;
        if (choice != NULL ? !g_str_equal(choice, "hidden")
                           : details <= DETAILS_SHOWN_AT_FIRST && is_in_use(plan, optional.at[i]))
            columns.at[columns.count++] = optional.at[i];
    }
    columns.at[columns.count++] = (LuColumn){.kind = LU_COLUMN_DUE};
    columns.at[columns.count++] = (LuColumn){.kind = LU_COLUMN_ENDS};
    columns.at[columns.count++] =
        (LuColumn){.kind = lu_plan_spread(plan) > 0 ? LU_COLUMN_MARGIN : LU_COLUMN_LATE};
    return columns;
}

static void choose(LuDocument *document, LuColumn column, const char *choice)
{
    g_autoptr(LuPlan) edited = lu_plan_copy(lu_document_get_plan(document));
    g_autofree char *key = view_key(column);
    lu_fields_set(&edited->view, key, choice);
    lu_document_apply_or_tell(document, edited, _("Choose the columns"));
}

void lu_columns_show(LuDocument *document, LuColumn column, gboolean shown)
{
    const gboolean in_use = is_in_use(lu_document_get_plan(document), column);
    choose(document, column, shown ? "shown" : in_use ? "hidden" : NULL);
}

gboolean lu_columns_add_detail(LuDocument *document, const char *heading, GError **error)
{
    const LuPlan *plan = lu_document_get_plan(document);
    g_autofree char *name = g_strstrip(g_strdup(heading));
    if (*name == '\0')
        return lu_fail(error, LU_ERROR_INVALID, _("The name is empty"));
    if (g_utf8_strlen(name, -1) > LU_MAX_NAME_CHARACTERS)
        return lu_fail(error, LU_ERROR_LIMIT, _("Names are limited to 1,000 characters"));
    const LuColumns shown = lu_columns_for_plan(plan);
    for (guint i = 0; i < shown.count; i++) {
        if (g_str_equal(lu_column_title(shown.at[i], plan), name))
            return lu_fail(error, LU_ERROR_INVALID, _("There is a column “%s” already"),
                           lu_quote(name).str);
    }
    if (lu_optional_columns(plan).count == LU_MAX_OPTIONAL_COLUMNS)
        return lu_fail(error, LU_ERROR_LIMIT, _("A job is limited to %d details"), LU_MAX_DETAILS);
    choose(document, (LuColumn){LU_COLUMN_DETAIL, .heading = name}, "added");
    return TRUE;
}
