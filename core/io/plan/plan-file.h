/* The plan file, *.lineup. docs/plan-file.md describes the format. */
#pragma once

#include "core/model/plan.h"

#define LU_PLAN_FORMAT "lineup-plan"
/* What is written. Earlier versions are migrated as they are read. */
#define LU_PLAN_VERSION 3

/* Whether the bytes open as a JSON object does, in any encoding that a plan may have. */
gboolean lu_data_looks_like_plan(const char *data, gsize length);

/* A checked plan. Errors and `notices` (nullable) begin with `display_name`. */
LuPlan *lu_plan_from_json(const char *data, gsize length, const char *display_name,
                          GPtrArray *notices, GError **error);

/* UTF-8 text that reads back as an equal plan. */
char *lu_plan_to_json(const LuPlan *plan);

LuPlan *lu_plan_load(const char *path, GPtrArray *notices, GError **error);

/* Saves as lu_write_file() does. Refuses a plan too large to be opened again. */
gboolean lu_plan_save(const LuPlan *plan, const char *path, GError **error);
/* The same, and returns what it wrote. */
GBytes *lu_plan_save_bytes(const LuPlan *plan, const char *path, GError **error);
