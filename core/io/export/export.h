/* Writes the jobs in sequence with their times, as a table that reads back as the same jobs. */
#pragma once

#include "core/simulate/schedule.h"

typedef enum { LU_TABLE_CSV, LU_TABLE_XLSX } LuTableFormat;

GBytes *lu_table_to_bytes(const LuSchedule *schedule, LuTableFormat format, GError **error);

/* A failure leaves any older file whole. */
gboolean lu_export_table(const LuSchedule *schedule, const char *path, LuTableFormat format,
                         GError **error);
