/* The options as names and values: the flags of lineup-cli, and what a plan remembers. */
#pragma once

#include "core/io/import/options.h"
#include "core/model/fields.h"

/* `name` is the flag's, without its dashes; a switch has the value "yes". Those about a table's
 * layout apply to the routings when they start with "routing-". FALSE for an unknown name or value.
 */
gboolean lu_table_options_set(LuTableOptions *options, const char *name, const char *value);

/* Adds the options that would hold for another day's file. Numbers of rows do not, the plan has its
 * own clock, and the roles of columns are left to the caller. */
void lu_table_options_write(const LuTableOptions *options, LuFields *fields);

/* "routing-" or "". */
const char *lu_list_prefix(LuList list);
