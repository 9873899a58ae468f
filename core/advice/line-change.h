/* The changes to a line that are worth asking about. */
#pragma once

#include "core/simulate/schedule.h"

typedef enum {
    LU_CHANGE_NONE,
    LU_CHANGE_ONE_PLACE,      /* on a link */
    LU_CHANGE_UNLIMITED_ROOM, /* on a link */
    LU_CHANGE_CART,           /* on a link */
    LU_CHANGE_MACHINE,        /* at a stage: a twin of the one that can do the most jobs */
    LU_CHANGE_LONGER_DAY,     /* at a stage: two more hours after each day's last shift */
    LU_CHANGE_SATURDAY,       /* at a stage: the hours of its first working day */
    LU_CHANGE_OPERATOR,       /* one more who is like the given one, but never away */
    LU_CHANGE_TRAINING,       /* the operator learns to run a stage */
    LU_CHANGE_PASSING,        /* the line becomes a floor */
    LU_CHANGE_EXTRA_HOURS,    /* the whole plant works two more hours, once */
    LU_CHANGE_EXTRA_SATURDAY, /* or one Saturday, with the hours of its first working day */
} LuLineChangeKind;

typedef struct {
    LuLineChangeKind kind;
    guint index; /* of the link or stage */
    guint person;
    LuWallTime day; /* the midnight before an extra shift */
} LuLineChange;

/* LuLineChange: first no change, then those that the line has room for. Hours and training are
 * tried at the busiest stage of `current`, and one more of its busiest operator. */
GArray *lu_list_line_changes(const LuSchedule *current);

/* A new checked plan with the change, or NULL when it would pass a limit. With other hours, due
 * dates, releases, availabilities and stops that were numbers become the dates that they meant. */
LuPlan *lu_plan_with_line_change(const LuPlan *plan, LuLineChange change);

/* "One more place before Mill". A new string of plain text. */
char *lu_describe_line_change(const LuPlan *plan, LuLineChange change);
