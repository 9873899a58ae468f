#include "core/simulate/floor/turns.h"

typedef struct {
    LuTime until;
    gboolean is_on;
} Stretch;

static gboolean is_on_now(LuFloor *floor, LuTurns *turns, const LuHours *hours)
{
    if (hours == NULL)
        return TRUE;
    if (turns->stretches == NULL)
        turns->stretches = g_array_new(FALSE, FALSE, sizeof(Stretch));
    GArray *known = turns->stretches;
    for (turns->current = floor->now > floor->outset ? turns->current : 0;; turns->current++) {
        if (turns->current == known->len) {
            Stretch next;
            next.is_on =
                lu_hours_is_on(hours,
                               known->len > 0 ? g_array_index(known, Stretch, known->len - 1).until
                                              : floor->outset,
                               &next.until);
            g_array_append_val(known, next);
        }
        const Stretch *stretch = &g_array_index(known, Stretch, turns->current);
        if (stretch->until > floor->now) {
            floor->next_turn = MIN(floor->next_turn, stretch->until);
            return stretch->is_on;
        }
    }
}

void lu_floor_turn(LuFloor *floor)
{
    const LuProblem *problem = floor->problem;
    floor->next_turn = LU_NOT_DUE;
    for (guint machine = 0; machine < problem->machine_count; machine++) {
        const LuTime usable = MAX(problem->origin[machine], problem->not_before[machine]);
        if (floor->own[machine] != machine)
            continue;
        floor->machines[machine].is_on =
            is_on_now(floor, &floor->machine_turns[machine], problem->hours[machine]) &&
            usable <= floor->now;
        if (usable > floor->now)
            floor->next_turn = MIN(floor->next_turn, usable);
    }
    floor->on_duty = 0;
    for (guint person = 0; person < floor->plan->operator_count; person++) {
        if (is_on_now(floor, &floor->operator_turns[person], problem->operator_hours[person]))
            floor->on_duty |= LU_CREW_OF(person);
    }
}
