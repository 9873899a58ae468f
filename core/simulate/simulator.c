#include "core/simulate/simulator.h"

#include <string.h>

#include "core/simulate/floor/floor.h"
#include "core/simulate/line-state.h"

struct LuSimulator {
    const LuProblem *problem;
    LuTime *completions;

    LuFloor *floor;
    LuOperation *operations; /* NULL until they are asked for */

    LuLineState *kept, *state;
    guint kept_length;
    LuOperation row[LU_MAX_STAGES];
};

LuSimulator *lu_simulator_new(const LuProblem *problem)
{
    LuSimulator *simulator = g_new0(LuSimulator, 1);

    simulator->problem = problem;
    simulator->completions = g_new0(LuTime, problem->job_count + 1);
    if (problem->plan->passing) {
        simulator->floor = lu_floor_new(problem);
    } else {
        simulator->kept = lu_line_state_new(problem);
        simulator->state = lu_line_state_new(problem);
    }
    return simulator;
}

void lu_simulator_free(LuSimulator *simulator)
{
    g_clear_pointer(&simulator->floor, lu_floor_free);
    g_clear_pointer(&simulator->kept, lu_line_state_free);
    g_clear_pointer(&simulator->state, lu_line_state_free);
    g_free(simulator->operations);
    g_free(simulator->completions);
    g_free(simulator);
}

static void place_behind_kept(LuSimulator *simulator, LuLineState *state, const guint *order,
                              guint length)
{
    if (state != simulator->kept)
        lu_line_state_assign(state, simulator->kept);
    for (guint position = simulator->kept_length; position < length; position++)
        simulator->completions[position] =
            lu_line_state_place(state, order[position], simulator->row);
}

void lu_simulator_keep(LuSimulator *simulator, const guint *order, guint length)
{
    if (simulator->floor == NULL)
        place_behind_kept(simulator, simulator->kept, order, length);
    simulator->kept_length = length;
}

LuTotals lu_simulator_run(LuSimulator *simulator, const guint *order, guint length,
                          LuTime *completions)
{
    if (simulator->floor != NULL)
        return lu_floor_run(simulator->floor, order, length,
                            (LuFloorTrace){.completions = completions});
    place_behind_kept(simulator, simulator->state, order, length);
    if (completions != NULL)
        memcpy(completions, simulator->completions, length * sizeof(LuTime));
    return lu_line_state_totals(simulator->state);
}

LuTime lu_simulator_completion(LuSimulator *simulator, const guint *order, guint position)
{
    if (simulator->floor != NULL)
        return lu_floor_run_until(simulator->floor, order, simulator->problem->job_count, position);
    place_behind_kept(simulator, simulator->state, order, position + 1);
    return simulator->completions[position];
}

LuTime lu_simulator_inspect(LuSimulator *simulator, const guint *order, guint length,
                            LuOperation *row, LuTime *stage_idle, LuTime *link_idle)
{
    const gsize stages = simulator->problem->stage_count;
    const guint last = MAX(length, 1) - 1;
    LuFloor *floor = simulator->floor;

    if (floor != NULL && simulator->operations == NULL)
        simulator->operations = g_new0(LuOperation, (simulator->problem->job_count + 1) * stages);
    if (floor != NULL)
        lu_floor_run(floor, order, length,
                     (LuFloorTrace){simulator->completions, .operations = simulator->operations});
    else
        place_behind_kept(simulator, simulator->state, order, length);
    for (guint stage = 0; stage < stages; stage++) {
        row[stage] =
            floor != NULL ? simulator->operations[last * stages + stage] : simulator->row[stage];
        stage_idle[stage] = floor != NULL ? lu_floor_stage_idle(floor, stage)
                                          : lu_line_state_stage_idle(simulator->state, stage);
        link_idle[stage] = floor != NULL ? lu_floor_link_idle(floor, stage)
                                         : lu_line_state_link_idle(simulator->state, stage);
    }
    return length > 0 ? simulator->completions[last] : 0;
}
