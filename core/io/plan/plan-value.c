#include "core/io/plan/plan-value.h"

#include <glib/gi18n-lib.h>
#include <math.h>
#include <string.h>

#include "core/model/date-text.h"
#include "core/model/time-text.h"

#define MAX_TIME_TEXT 64

void lu_plan_reader_init(LuPlanReader *reader)
{
    *reader = (LuPlanReader){
        .plan = lu_plan_new(),
        .notices = g_ptr_array_new_with_free_func(g_free),
    };
}

void lu_plan_reader_clear(LuPlanReader *reader)
{
    g_clear_pointer(&reader->plan, lu_plan_unref);
    g_clear_error(&reader->error);
    g_ptr_array_unref(reader->notices);
    g_free(reader->first_rounded_place);
}

void lu_plan_reader_report(const LuPlanReader *reader, const char *file_name, GPtrArray *notices)
{
    for (guint i = 0; i < reader->notices->len; i++)
        lu_notice(notices, "%s: %s", file_name, (const char *)reader->notices->pdata[i]);
    if (reader->rounded_count)
        lu_notice(notices,
                  g_dngettext(GETTEXT_PACKAGE, "%s: %u value was rounded to 0.001: %s",
                              "%s: %u values were rounded to 0.001, the first being %s",
                              reader->rounded_count),
                  file_name, reader->rounded_count, reader->first_rounded_place);
}

static void append_path(GString *place, const LuValue *value)
{
    if (!value->parent)
        return;
    append_path(place, value->parent);
    if (value->key)
        g_string_append_printf(place, "%s%s", place->len ? "." : "", lu_quote(value->key).str);
    else
        g_string_append_printf(place, "[%u]", value->index);
}

/* Such as: jobs[3].times[1] (“Bracket”) */
static char *describe_place(const LuValue *value)
{
    GString *place = g_string_new(NULL);
    append_path(place, value);
    while (value && !value->name)
        value = value->parent;
    if (value) {
        LuQuote name = lu_quote(value->name);
        g_string_append_printf(place, " (“%s”)", name.str);
    }
    return g_string_free(place, FALSE);
}

void lu_value_take_error(const LuValue *value, GError *cause)
{
    if (value->reader->error) {
        g_error_free(cause);
        return;
    }
    g_autofree char *place = describe_place(value);
    if (*place)
        g_prefix_error(&cause, "%s: ", place);
    value->reader->error = cause;
}

void lu_value_refuse(const LuValue *value, LuError code, const char *format, ...)
{
    va_list arguments;
    va_start(arguments, format);
    lu_value_take_error(value, g_error_new_valist(LU_ERROR, code, format, arguments));
    va_end(arguments);
}

static gboolean holds(const LuValue *value, GType type)
{
    return value->node && json_node_get_value_type(value->node) == type;
}

static gboolean is_number(const LuValue *value)
{
    return holds(value, G_TYPE_INT64) || holds(value, G_TYPE_DOUBLE);
}

/* Passes `right` on, and refuses a value that is present and not right. */
static gboolean expect(const LuValue *value, gboolean right, const char *cause)
{
    if (value->node && !right)
        lu_value_refuse(value, LU_ERROR_INVALID, "%s", _(cause));
    return right;
}

/* The letters to add, drop or replace to make `known` of `typed`, in any letter case. */
static guint edit_distance(const char *typed, const char *known)
{
    const gsize length = strlen(known);
    g_autofree guint *row = g_new(guint, length + 1);

    for (gsize i = 0; i <= length; i++)
        row[i] = i;
    for (; *typed != '\0'; typed++) {
        guint diagonal = row[0]++;
        for (gsize i = 1; i <= length; i++) {
            const guint replaced = diagonal + (g_ascii_tolower(*typed) != known[i - 1]);
            diagonal = row[i];
            row[i] = MIN(replaced, MIN(row[i - 1], row[i]) + 1);
        }
    }
    return row[length];
}

static void refuse_unknown_key(const LuValue *object, const char *key, const char *const *known)
{
    const LuQuote typed = lu_shorten(key);
    const char *nearest = *known;
    double least = G_MAXDOUBLE;

    for (; *known != NULL; known++) {
        /* Letters that are only added count for little, so that "due_date" finds "due". */
        const gsize a = strlen(typed.str), b = strlen(*known);
        const double distance =
            (edit_distance(typed.str, *known) - 0.5 * (double)(MAX(a, b) - MIN(a, b))) /
            (double)(a + b);
        if (distance < least) {
            least = distance;
            nearest = *known;
        }
    }
    lu_value_refuse(&(LuValue){.reader = object->reader, .parent = object, .key = key},
                    LU_ERROR_INVALID, _("This key is unknown. The nearest known key is “%s”"),
                    nearest);
}

gboolean lu_value_has_members(const LuValue *value)
{
    return holds(value, JSON_TYPE_OBJECT);
}

GList *lu_value_keys(const LuValue *value)
{
    if (!expect(value, lu_value_has_members(value), N_("This must be an object, in { }")))
        return NULL;
    return json_object_get_members(json_node_get_object(value->node));
}

gboolean lu_value_is_object(const LuValue *value, const char *const *known)
{
    g_autoptr(GList) keys = lu_value_keys(value);
    for (const GList *key = keys; key; key = key->next) {
        if (!value->reader->error && !g_strv_contains(known, key->data))
            refuse_unknown_key(value, key->data, known);
    }
    return lu_value_has_members(value);
}

static LuValue child_of(const LuValue *parent, JsonNode *node)
{
    return (LuValue){
        .reader = parent->reader,
        .node = node && !JSON_NODE_HOLDS_NULL(node) ? node : NULL,
        .parent = parent,
    };
}

LuValue lu_value_optional(const LuValue *object, const char *key)
{
    JsonNode *node = holds(object, JSON_TYPE_OBJECT)
                         ? json_object_get_member(json_node_get_object(object->node), key)
                         : NULL;
    LuValue member = child_of(object, node);
    member.key = key;
    return member;
}

LuValue lu_value_required(const LuValue *object, const char *key)
{
    LuValue member = lu_value_optional(object, key);
    if (!member.node)
        lu_value_refuse(object, LU_ERROR_INVALID, _("“%s” is missing"), key);
    return member;
}

LuValue lu_value_of_floor(LuValue member)
{
    if (member.node && !member.reader->plan->passing)
        lu_value_refuse(
            &member, LU_ERROR_NEEDS_PASSING,
            _("This needs jobs that can pass each other: add \"passing\": true to the plan"));
    return member;
}

guint lu_value_length(const LuValue *array)
{
    if (!expect(array, holds(array, JSON_TYPE_ARRAY), N_("This must be a list, in [ ]")))
        return 0;
    return json_array_get_length(json_node_get_array(array->node));
}

gboolean lu_value_next_or_null(const LuValue *array, LuValue *element)
{
    guint index = element->parent ? element->index + 1 : 0;
    if (array->reader->error || index >= lu_value_length(array))
        return FALSE;
    *element = child_of(array, json_array_get_element(json_node_get_array(array->node), index));
    element->index = index;
    return TRUE;
}

gboolean lu_value_next(const LuValue *array, LuValue *element)
{
    if (!lu_value_next_or_null(array, element))
        return FALSE;
    if (!element->node)
        lu_value_refuse(element, LU_ERROR_INVALID, _("There must be a value here, not null"));
    return element->node != NULL;
}

gboolean lu_value_is_text(const LuValue *value)
{
    return holds(value, G_TYPE_STRING);
}

const char *lu_value_text(LuValue value)
{
    if (!expect(&value, lu_value_is_text(&value), N_("This must be text, in quotation marks")))
        return NULL;
    return json_node_get_string(value.node);
}

char *lu_value_copy_text(LuValue value)
{
    const char *text = lu_value_text(value);
    return text && *text ? g_strdup(text) : NULL;
}

gboolean lu_value_name(LuValue *object, GHashTable *names, const char *const *known)
{
    LuValue name = lu_value_optional(object, "name");
    if (lu_value_is_text(&name))
        object->name = lu_value_text(name);
    lu_value_is_object(object, known);
    const char *text = lu_value_text(lu_value_required(object, "name"));
    if (text && names && !g_hash_table_add(names, (gpointer)text))
        lu_value_refuse(&name, LU_ERROR_INVALID, _("This name is used twice"));
    return !object->reader->error;
}

void lu_value_fields(LuValue value, LuFields *fields)
{
    g_autoptr(GList) keys = lu_value_keys(&value);
    for (const GList *key = keys; key; key = key->next) {
        const LuValue member = lu_value_optional(&value, key->data);
        if (holds(&member, G_TYPE_INT64)) {
            g_autofree char *digits =
                g_strdup_printf("%" G_GINT64_FORMAT, json_node_get_int(member.node));
            lu_fields_set(fields, key->data, digits);
        } else {
            lu_fields_set(fields, key->data, lu_value_text(member));
        }
    }
}

gboolean lu_value_boolean(LuValue value)
{
    return expect(&value, holds(&value, G_TYPE_BOOLEAN), N_("This must be true or false")) &&
           json_node_get_boolean(value.node);
}

guint lu_value_whole(LuValue value, guint least, guint most)
{
    double number = is_number(&value) ? json_node_get_double(value.node) : -1;
    if (number >= least && number <= most && number == floor(number))
        return (guint)number;
    if (value.node)
        lu_value_refuse(&value, LU_ERROR_INVALID, _("This must be a whole number from %u to %u"),
                        least, most);
    return least;
}

/* "N/3000" holds the times that neither decimals nor hours and minutes can. */
static gboolean parse_ticks(const char *text, LuTime *time)
{
    char *end;
    *time = g_ascii_strtoll(text, &end, 10);
    return end > text && g_str_equal(end, "/3000") && *time > -LU_TOTAL_MAX && *time < LU_TOTAL_MAX;
}

static gboolean parse_time(const char *text, LuUnit unit, LuTime *time, gboolean *rounded,
                           GError **error)
{
    if (strlen(text) <= MAX_TIME_TEXT) {
        if (parse_ticks(text, time))
            return TRUE;
        if (strchr(text, ':'))
            return lu_duration_parse(text, unit, time, rounded, error);
    }
    LuQuote shown = lu_quote(text);
    return lu_fail(error, LU_ERROR_INVALID,
                   _("“%s” is not a time. Write a number without quotation marks, or hours and "
                     "minutes such as \"1:30\""),
                   shown.str);
}

LuTime lu_value_time(LuValue value)
{
    if (!expect(&value, is_number(&value) || lu_value_is_text(&value), N_("This must be a number")))
        return LU_TIME_NONE;
    LuPlanReader *reader = value.reader;
    LuTime time = 0;
    gboolean rounded = FALSE;
    GError *error = NULL;
    if (is_number(&value))
        lu_time_from_double(json_node_get_double(value.node), &time, &rounded, &error);
    else
        parse_time(lu_value_text(value), reader->own_unit ? *reader->own_unit : reader->plan->unit,
                   &time, &rounded, &error);
    if (error) {
        lu_value_take_error(&value, error);
        return LU_TIME_NONE;
    }
    if (rounded && reader->rounded_count++ == 0)
        reader->first_rounded_place = describe_place(&value);
    return time;
}

LuTime lu_value_duration(LuValue value)
{
    LuTime time = lu_value_time(value);
    if (time == LU_TIME_NONE)
        return 0;
    gboolean negative = is_number(&value) ? json_node_get_double(value.node) < 0 : time < 0;
    return expect(&value, !negative, N_("This cannot be negative")) ? time : 0;
}

LuMoment lu_value_date(LuValue value)
{
    const char *text = lu_value_text(value);
    LuMoment date = {LU_MOMENT_NONE, 0};
    GError *error = NULL;
    if (text &&
        expect(&value, strlen(text) <= MAX_TIME_TEXT,
               N_("This must be a date, such as \"2027-01-04T08:00\"")) &&
        !lu_date_parse(text, LU_DATE_ORDER_UNKNOWN, &date, &error))
        lu_value_take_error(&value, error);
    return date;
}

LuMoment lu_value_moment(LuValue value)
{
    const char *text = lu_value_is_text(&value) ? lu_value_text(value) : NULL;
    if (text && strlen(text) <= MAX_TIME_TEXT && lu_text_is_date_like(text)) {
        if (!value.reader->plan->clock && !value.reader->own_unit)
            lu_value_refuse(&value, LU_ERROR_NEEDS_CLOCK,
                            _("A date needs the plan to have a “start” and a “unit”"));
        return lu_value_date(value);
    }
    LuTime time = lu_value_time(value);
    return time == LU_TIME_NONE ? (LuMoment){LU_MOMENT_NONE, 0} : lu_moment_number(time);
}

void lu_value_check_length(const LuValue *list, guint most)
{
    if (lu_value_length(list) > most)
        lu_value_refuse(list, LU_ERROR_LIMIT, _("There are %u entries; the limit is %u"),
                        lu_value_length(list), most);
}

void lu_value_check_range(const LuValue *place, LuTime time)
{
    if (ABS(time) > LU_TIME_MAX)
        lu_value_refuse(place, LU_ERROR_LIMIT, _("Times are limited to 1,000,000,000 units"));
}

double lu_value_number(LuValue value)
{
    return expect(&value, is_number(&value), N_("This must be a number"))
               ? json_node_get_double(value.node)
               : 0;
}
