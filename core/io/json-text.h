/* Writing JSON by hand, for a layout and for number formats that json-glib's generator lacks. */
#pragma once

#include "core/model/plan.h"

void lu_json_append_string(GString *json, const char *text);
/* An array of the texts up to NULL. */
void lu_json_append_strings(GString *json, const char *const *texts);

/* `"key": `, after a comma unless it begins its object or its line. */
void lu_json_append_key(GString *json, const char *key);

/* The same on a new line, for the members of the outermost object. */
void lu_json_append_top_key(GString *json, const char *key);

/* Starts the element `index` of an array on a new line, at `depth` levels of indentation. */
void lu_json_begin_line(GString *json, guint index, guint depth);

/* Closes an array of `count` elements that were begun at `depth`. */
void lu_json_end_lines(GString *json, guint count, guint depth);

/* An array of the names of the jobs in `order`. */
void lu_json_append_order(GString *json, const LuPlan *plan, const guint *order);
