/* The rows that the user left out, or took as jobs against the guess. Their numbers change from day
 * to day, so the plan remembers them by a checksum of the cells that count. */
#pragma once

#include "core/io/import/table.h"
#include "core/model/fields.h"

void lu_remember_rows(const LuTable *table, const LuLayoutOptions *options, LuFields *memory);

/* Puts the remembered choices in front of those that `options` has, and says whether there are any.
 */
gboolean lu_recall_rows(const LuTable *table, const LuFields *memory, LuLayoutOptions *options);

/* New sets of the names in the rows that are left out by choice, and in those that `memory` has as
 * left out and are now jobs. */
GHashTable *lu_names_left_out(const LuTable *table);
GHashTable *lu_names_let_in(const LuTable *table, const LuFields *memory);
