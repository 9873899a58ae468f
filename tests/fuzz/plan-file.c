/* A plan that opens can be simulated, and saves as an equal plan. */
#include "core/io/plan/plan-file.h"

#include <string.h>

#include "core/simulate/schedule.h"
#include "tests/fuzz/target.h"

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size)
{
    g_autoptr(GPtrArray) notices = g_ptr_array_new_with_free_func(g_free);
    g_autoptr(GError) error = NULL;
    g_autoptr(LuPlan) plan = lu_plan_from_json((const char *)data, size, "input", notices, &error);

    if (plan == NULL) {
        g_assert_true(g_utf8_validate(error->message, -1, NULL));
        return 0;
    }
    g_autoptr(LuSchedule) schedule = lu_schedule_new_for_plan(plan);
    if (plan->clock != NULL)
        lu_clock_to_wall(plan->clock, plan->unit, schedule->totals.makespan, LU_EDGE_END);

    g_autofree char *saved = lu_plan_to_json(plan);
    g_autoptr(LuPlan) again = lu_plan_from_json(saved, strlen(saved), "saved", NULL, &error);
    g_assert_no_error(error);
    g_assert_true(lu_plan_equal(again, plan));
    return 0;
}
