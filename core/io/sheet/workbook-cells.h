/* Reads the two parts of a workbook that hold cells: the shared strings and a worksheet. */
#pragma once

#include "core/io/sheet/workbook-styles.h"

/* What a workbook says about the results of its formulas. */
typedef enum { LU_CALCULATION_UNKNOWN, LU_CALCULATION_PENDING, LU_CALCULATION_DONE } LuCalculation;

/* What the cells of every sheet refer to. */
typedef struct {
    LuPackage *package;
    LuCellPool *pool;
    GArray *strings; /* LuCell */
    GArray *styles;  /* LuCellStyle */
    gboolean counts_from_1904;
    LuCalculation calculation;
} LuWorkbook;

gboolean lu_workbook_read_strings(LuWorkbook *workbook, const char *part, GError **error);
gboolean lu_workbook_read_sheet(LuWorkbook *workbook, const char *part, LuSheet *sheet,
                                GError **error);
