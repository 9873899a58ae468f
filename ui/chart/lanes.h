/* The lanes of a line, and the room that their names take. */
#pragma once

#include "core/io/export/dispatch.h"
#include "ui/chart/typesetter.h"

typedef enum {
    LU_LANE_MACHINE,
    LU_LANE_OPERATOR,
    LU_LANE_CART,
    LU_LANE_CONVEYOR,
    LU_LANE_BUFFER,
    LU_LANE_KIND_COUNT,
} LuLaneKind;

#define LU_MAX_LANES (LU_MAX_STATIONS + LU_MAX_STAGES)

typedef struct {
    LuLaneKind kind;
    guint stage;   /* of the machine; for the other kinds the one before, which numbers the link */
    guint machine; /* LU_NO_MACHINE for the other kinds */
    guint cart;    /* or the operator */
    guint beside;  /* the other machines of its stage */

    /* Set by the layout. */
    guint places; /* how many jobs fill the lane of a buffer or conveyor */
    double y, height;
    guint first_piece, piece_count; /* none for a lane out of view */
} LuLane;

/* The lanes of `machine_count` machines (0 for all), with those of a link after the last machine
 * of its stage, and on request the operators' after all. Returns how many. */
guint lu_list_lanes(const LuPlan *plan, guint first_machine, guint machine_count,
                    gboolean operators, LuLane lanes[LU_MAX_LANES]);

/* A new string: "M1", "Cart", "Cart (1 of 2)", "Conveyor", "Buffer". */
char *lu_lane_name(const LuPlan *plan, const LuLane *lane);

/* Of any lane but a buffer's. */
static inline LuStation lu_lane_station(const LuLane *lane)
{
    if (lane->kind == LU_LANE_OPERATOR)
        return (LuStation){LU_STATION_OPERATOR, lane->cart, 0};
    return lane->kind == LU_LANE_MACHINE ? (LuStation){LU_STATION_MACHINE, lane->machine, 0}
                                         : (LuStation){LU_STATION_CART, lane->stage, lane->cart};
}

/* Whether the lane is that of a machine with others beside it. */
static inline gboolean lu_lane_is_parallel(const LuPlan *plan, const LuLane *lane)
{
    return lane->kind == LU_LANE_MACHINE && lu_stage_size(&plan->stages[lane->stage]) > 1;
}

/* The width of the widest name of a lane, with that of its stage where it has one. */
double lu_lane_names_width(const LuPlan *plan, gboolean operators, LuTypesetter *typesetter);

/* In em, between the name of a stage and those of its machines. */
#define LU_BRACKET_ROOM 1.2
