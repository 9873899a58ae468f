/* Typed reading of a plan file's values, each of which knows its place in the file.
 *
 * The first refusal is kept in the reader and later ones are dropped, so a caller reads on without
 * checking each step: a value that is absent or refused reads as zero, NULL or empty. */
#pragma once

#include <json-glib/json-glib.h>

#include "core/model/plan.h"

typedef struct {
    LuPlan *plan;           /* as far as it has been read */
    const LuUnit *own_unit; /* while a part is read that has one, and needs no clock */
    GError *error;
    GPtrArray *notices;
    char *first_rounded_place;
    guint rounded_count;
} LuPlanReader;

typedef struct LuValue {
    LuPlanReader *reader;
    JsonNode *node; /* NULL when absent or null */
    const struct LuValue *parent;
    const char *key; /* in the parent; NULL for an array's element */
    guint index;
    const char *name; /* of the job, machine or scenario that this object is; NULL for none */
} LuValue;

void lu_plan_reader_init(LuPlanReader *reader);
void lu_plan_reader_clear(LuPlanReader *reader);
/* Adds what was renamed or rounded to `notices` (nullable). */
void lu_plan_reader_report(const LuPlanReader *reader, const char *file_name, GPtrArray *notices);

void lu_value_refuse(const LuValue *value, LuError code, const char *format, ...)
    G_GNUC_PRINTF(3, 4);
/* Refuses with `cause`, which it frees. */
void lu_value_take_error(const LuValue *value, GError *cause);

#define LU_KEYS(...) ((const char *const[]){__VA_ARGS__, NULL})

gboolean lu_value_has_members(const LuValue *value);
/* The keys of an object, in a new list of borrowed strings. */
GList *lu_value_keys(const LuValue *value);
/* Whether `value` is an object; a key outside `known` (NULL-terminated) is refused. */
gboolean lu_value_is_object(const LuValue *value, const char *const *known);
/* The same for an object with a "name", which later messages then give. `names` (nullable) holds
 * those of the objects before it. FALSE once anything is refused. */
gboolean lu_value_name(LuValue *object, GHashTable *names, const char *const *known);
/* Adds the members of an object, each text or a whole number, to `fields`. */
void lu_value_fields(LuValue value, LuFields *fields);
LuValue lu_value_optional(const LuValue *object, const char *key);
LuValue lu_value_required(const LuValue *object, const char *key);

/* Passes on a member that only a floor can have, and refuses it on a line. */
LuValue lu_value_of_floor(LuValue member);

guint lu_value_length(const LuValue *array);
/* Steps `element`, which starts zeroed, through `array`; stops at the first refusal. */
gboolean lu_value_next(const LuValue *array, LuValue *element);
gboolean lu_value_next_or_null(const LuValue *array, LuValue *element);

gboolean lu_value_is_text(const LuValue *value);
const char *lu_value_text(LuValue value);
/* NULL for an empty string too. */
char *lu_value_copy_text(LuValue value);
gboolean lu_value_boolean(LuValue value);
guint lu_value_whole(LuValue value, guint least, guint most);
/* A number, "h:mm" or "N/3000", of either sign; LU_TIME_NONE when absent. */
LuTime lu_value_time(LuValue value);
/* The same, not negative; 0 when absent. */
LuTime lu_value_duration(LuValue value);
double lu_value_number(LuValue value);
LuMoment lu_value_date(LuValue value);
/* A time or a date. */
LuMoment lu_value_moment(LuValue value);

/* For what lu_plan_check() does not look at. */
void lu_value_check_length(const LuValue *list, guint most);
void lu_value_check_range(const LuValue *place, LuTime time);

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(LuPlanReader, lu_plan_reader_clear)
