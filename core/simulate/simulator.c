#include "core/simulate/simulator.h"

struct LuSimulator {
    LuLineState *empty, *state;
    LuOperation row[LU_MAX_STAGES];
};

LuSimulator *lu_simulator_new(const LuProblem *problem)
{
    LuSimulator *simulator = g_new(LuSimulator, 1);

    simulator->empty = lu_line_state_new(problem);
    simulator->state = lu_line_state_new(problem);
    return simulator;
}

void lu_simulator_free(LuSimulator *simulator)
{
    lu_line_state_free(simulator->empty);
    lu_line_state_free(simulator->state);
    g_free(simulator);
}

LuTotals lu_simulator_run(LuSimulator *simulator, const guint *order, guint length,
                          LuTime *completions)
{
    lu_line_state_assign(simulator->state, simulator->empty);
    for (guint position = 0; position < length; position++) {
        const LuTime completion =
            lu_line_state_place(simulator->state, order[position], simulator->row);

        if (completions != NULL)
            completions[position] = completion;
    }
    return lu_line_state_totals(simulator->state);
}
