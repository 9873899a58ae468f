/* Writes a job list as a workbook: names as text, times as numbers, dates as dates. */
#pragma once

#include "core/io/export/export-layout.h"

GBytes *lu_xlsx_write(const LuExportLayout *list, GError **error);
