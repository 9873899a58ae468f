/* The parts of the plant: stages, their machines, the links between stages, and operators. */
#pragma once

#include "core/model/clock.h"
#include "core/model/error.h"

#define LU_BUFFER_UNLIMITED G_MAXUINT
#define LU_CARTS_UNLIMITED G_MAXUINT
#define LU_NO_STAGE G_MAXUINT
#define LU_NO_MACHINE G_MAXUINT
#define LU_NO_OPERATOR G_MAXUINT

/* A set of operators, with a bit for each. */
typedef guint64 LuCrew;
#define LU_CREW_OF(person) ((LuCrew)1 << (person))

/* Zeroed, it has no buffer and no transporter. */
typedef struct {
    guint buffer; /* places in front of the next stage */
    gboolean has_transporter;
    LuTime loaded, empty; /* 0 without a transporter */
    guint more_carts;     /* besides the first; LU_CARTS_UNLIMITED for a conveyor or drying time */
} LuLink;

typedef struct {
    char *from, *to; /* two different families */
    LuTime time;
} LuChangeover;

/* A planned stop. A date alone stands for its whole day, at either end. */
typedef struct {
    LuMoment from, to;
} LuStop;

typedef struct {
    char *name;
    char *listed_as; /* its name in the job list, if it has been renamed since; else NULL */
    guint stage;
    LuMoment available;
    LuTime changeover;    /* between any two different families */
    GArray *changeovers;  /* LuChangeover: the pairs that override it */
    GArray *shifts;       /* LuShift: its own hours, if any; see lu_plan_settle_hours() */
    GArray *stops;        /* LuStop */
    LuTime down_until;    /* recorded when re-planning, else LU_TIME_NONE */
    LuTime cleared_leave; /* when the last cleared-away job left it, else LU_TIME_NONE */
    char *cleared_family; /* of that job; NULL for none */

    /* On a floor. */
    gboolean unattended; /* it needs an operator to change over and load, but not to run */
    guint batch;         /* the jobs that it can take at once; at least 1 */
    LuCrew crew;         /* those who run it; with none it needs nobody */
    guint attendant;     /* who was at it when re-planning, or LU_NO_OPERATOR */
} LuMachine;

typedef struct {
    char *name;
    GArray *shifts; /* LuShift; with none, all working time */
    GArray *stops;  /* LuStop: away */
} LuOperator;

typedef struct {
    char *name;       /* NULL when the stage is its own single machine */
    char *listed_as;  /* as for a machine */
    guint first, end; /* its machines, up to but not including `end` */
    /* `first`, but for a return: a stage done on the machines of an earlier one, which begin here.
     * A return's entries among the machines only stand in for those, and hold just their names. */
    guint own;
    /* By cart of the link in front of it: when it set off with its last cleared-away job. */
    guint cleared_trip_count;
    LuTime cleared_trips[LU_MAX_CARTS];
} LuStage;

static inline guint lu_stage_size(const LuStage *stage)
{
    return stage->end - stage->first;
}

static inline gboolean lu_stage_is_return(const LuStage *stage)
{
    return stage->own != stage->first;
}

gboolean lu_stage_equal(const LuStage *a, const LuStage *b);

void lu_machine_init(LuMachine *machine, const char *name, guint stage);
void lu_machine_init_copy(LuMachine *machine, const LuMachine *source);
void lu_machine_clear(LuMachine *machine);
gboolean lu_machine_equal(const LuMachine *a, const LuMachine *b);

/* Whether the two list the same pairs of families, the same shifts, the same stops. */
gboolean lu_machine_same_changeovers(const LuMachine *a, const LuMachine *b);
gboolean lu_machine_same_shifts(const LuMachine *a, const LuMachine *b);
gboolean lu_machine_same_stops(const LuMachine *a, const LuMachine *b);

/* Gives `machine` the changeovers, hours and operators of `model`, as befits a twin beside it. */
void lu_machine_take_after(LuMachine *machine, const LuMachine *model);

/* Appends an override without looking for an earlier one; lu_plan_check() refuses repeats. */
void lu_machine_add_changeover(LuMachine *machine, const char *from, const char *to, LuTime time);

/* Sets the override for a pair of families; LU_TIME_NONE removes it. */
void lu_machine_set_changeover(LuMachine *machine, const char *from, const char *to, LuTime time);

/* The override for a pair of families, or LU_TIME_NONE. */
LuTime lu_machine_find_changeover(const LuMachine *machine, const char *from, const char *to);

/* With no shifts and no stops; or, given `source` (nullable), with those that it has. */
void lu_operator_init(LuOperator *person, const char *name, const LuOperator *source);
void lu_operator_clear(LuOperator *person);
gboolean lu_operator_equal(const LuOperator *a, const LuOperator *b);

gboolean lu_link_equal(const LuLink *a, const LuLink *b);

/* How many carts a job may have to wait for: 0 with no transporter, and for a conveyor. */
static inline guint lu_link_cart_count(const LuLink *link)
{
    return link->has_transporter && link->more_carts != LU_CARTS_UNLIMITED ? link->more_carts + 1
                                                                           : 0;
}
