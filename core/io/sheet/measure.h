/* What a heading or a cell says about how times are counted: "min", "h/batch", "mm:ss", "m/min". */
#pragma once

#include "core/io/sheet/words.h"

typedef struct {
    LuUnit unit;            /* may be LU_UNIT_DAY */
    guint pieces;           /* the time is for this many; 0 where that is not said */
    gboolean per_job;       /* whatever the quantity */
    gboolean minutes_first; /* 12:30 is twelve and a half minutes */
    gboolean is_rate;       /* a speed, or a time for each metre or kilogram */
} LuMeasure;

/* Whether all of `text` is a measure. */
gboolean lu_measure_parse(const char *text, LuMeasure *measure);

/* A copy of `heading` without the measure at its end, as in "Saw (min/pc)". */
char *lu_heading_split(const char *heading, LuMeasure *measure);
