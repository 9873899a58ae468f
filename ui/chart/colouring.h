/* What the colours of jobs stand for. A job has the same colour in the chart, the tables and on
 * paper. */
#pragma once

#include "core/simulate/schedule.h"
#include "ui/chart/palette.h"

/* A choice of colouring is one of these texts, or LU_COLOUR_BY_DETAIL followed by a heading. The
 * plan keeps it among its `view` settings. */
#define LU_VIEW_COLOURING "colour"
#define LU_COLOUR_BY_JOB "job"
#define LU_COLOUR_BY_LATENESS "lateness"
#define LU_COLOUR_BY_FAMILY "family"
#define LU_COLOUR_BY_DETAIL "detail:"

/* New strings: the choices that mean something for this plan. */
GPtrArray *lu_colouring_choices(const LuPlan *plan);

/* "Family" for a choice; it may borrow from `choice`. */
const char *lu_colouring_title(const char *choice);

/* A line of the legend. */
typedef struct {
    const char *name;
    guint slot; /* for lu_theme_fill() */
} LuColourKey;

/* Immutable. */
typedef struct {
    LuSchedule *schedule;
    char *choice; /* the one in effect */
    gboolean by_job;
    guint *slots; /* by job */
    GArray *keys; /* LuColourKey; none when each job has a colour of its own */
} LuColouring;

/* A NULL `choice` is that of the schedule's plan. Where that is missing, or means nothing for the
 * plan, families with colours of their own show them; else a handful of jobs get a colour each, and
 * more are coloured by family or by lateness. */
LuColouring *lu_colouring_new(const LuSchedule *schedule, const char *choice);
void lu_colouring_free(LuColouring *self);

/* The choice that the plan holds; "" for none. */
const char *lu_plan_colouring(const LuPlan *plan);

/* `job` is an index into the job list. */
static inline LuColor lu_colouring_fill(const LuColouring *self, const LuTheme *theme, guint job)
{
    return lu_theme_fill(theme, self->slots[job]);
}

G_DEFINE_AUTOPTR_CLEANUP_FUNC(LuColouring, lu_colouring_free)
