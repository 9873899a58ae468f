/* Opens content with command-line flags, and compares the result with a one-line summary. */
#pragma once

#include "core/model/plan.h"

typedef struct {
    const char *name;
    const char *content;
    /* "Cut,Weld [min] | A 12 7 due=32 | B 10 13", or "!" and a part of the refusal. A stage of two
     * machines is "Saw=Saw 1/Saw 2" with times such as "12/14*": * is fixed, and - is no time.
     * "?" in front: only a guess, so it is refused, and read so with the flags that are offered. */
    const char *expected;
    const char *flags;   /* nullable */
    const char *notice;  /* a part of one of the notices; nullable */
    const char *details; /* "Qty=5 Customer=North | Qty=8"; nullable */
} Reading;

char *summary_of(const LuPlan *plan);
char *details_of(const LuPlan *plan);

/* `flags` and `notices` are nullable. */
LuPlan *open_with_flags(GBytes *content, const char *flags, GPtrArray *notices, GError **error);
LuPlan *open_file_with_flags(const char *path, const char *flags, GPtrArray *notices,
                             GError **error);

/* Checks `content` in place of the reading's own. */
void check_reading(const Reading *reading, GBytes *content);

/* Registers a test for each. */
void add_readings(const char *path, const Reading *readings, gsize count);

#define ADD_READINGS(path, readings) add_readings(path, readings, G_N_ELEMENTS(readings))
