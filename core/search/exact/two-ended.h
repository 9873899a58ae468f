/* An exact search for the makespan of a flow shop with nothing but unlimited buffers. It fixes jobs
 * at whichever end of the order leaves fewer choices, and bounds each machine by itself. Where one
 * machine is the bottleneck, that often settles a plan of any size at once. */
#pragma once

#include "core/search/effort/budget.h"
#include "core/search/ranking/archive.h"

gboolean lu_two_ended_suits(const LuArchive *archive);

/* Offers the better orders that it finds to `archive`, and returns whether there are no more. */
gboolean lu_two_ended_search(LuArchive *archive, LuBudget *budget);
