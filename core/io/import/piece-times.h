/* A list may give whole times while another sheet of its workbook has each part's times per piece.
 */
#pragma once

#include "core/io/import/layout/sheets.h"
#include "core/model/plan.h"

/* Gives the jobs that were read from such a list their rates; what a time has beyond its pieces is
 * its set-up. No time changes. */
void lu_add_piece_times(LuPlan *read, LuTableFile *file, const LuTables *tables,
                        const LuTableOptions *options);
