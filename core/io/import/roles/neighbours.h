/* Judges each column again beside the machines: by the size of its numbers, its unit and its place.
 */
#pragma once

#include "core/io/import/roles/assigner.h"

void lu_compare_with_machines(LuAssigner *assigner);
