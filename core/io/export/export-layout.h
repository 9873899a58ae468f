/* A schedule as the rows and columns of an exported job list, in no file format yet. */
#pragma once

#include "core/simulate/schedule.h"

/* Text, or else a number, a date or nothing. */
typedef struct {
    const char *text;
    LuMoment value;
} LuField;

typedef struct {
    GArray *fields; /* LuField, row by row; the first row has the headings */
    guint width;
    LuUnit unit;
    GStringChunk *texts; /* those that the plan does not hold */
} LuExportLayout;

/* The schedule must outlive the list. */
LuExportLayout *lu_export_layout_new(const LuSchedule *schedule);
void lu_export_layout_free(LuExportLayout *list);

G_DEFINE_AUTOPTR_CLEANUP_FUNC(LuExportLayout, lu_export_layout_free)
