/* A known word in a longer heading is weak evidence: "End mill" is no end, and "Balance due" no due
 * date. */
#pragma once

#include "core/io/import/roles/assigner.h"

/* Corrects the `word` of such columns. */
void lu_reconsider_headings(LuAssigner *assigner);
