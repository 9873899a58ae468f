/* Changes to the operators. Each is one undo step, and tells the user of a refusal. */
#pragma once

#include "ui/document/document.h"

/* The first runs every machine, and each one after it those of the last. */
void lu_operators_add(LuDocument *document);
void lu_operators_remove(LuDocument *document, guint person);
void lu_operators_set_runs(LuDocument *document, guint person, guint machine, gboolean runs);

/* These take a plan with a clock, in which today is the day of the moment of re-planning. It
 * becomes the document's. Coming back ends a longer absence for today alone. */
gboolean lu_operator_is_away_today(const LuPlan *plan, guint person);
void lu_operators_set_away_today(LuDocument *document, const LuPlan *plan, guint person,
                                 gboolean is_away);
