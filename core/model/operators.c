/* Adding and removing the operators of a plan. */
#include "core/model/plan.h"

#include <glib/gi18n-lib.h>
#include <string.h>

LuOperator *lu_plan_add_operator(LuPlan *plan, const char *name)
{
    g_assert(plan->operator_count < LU_MAX_OPERATORS);
    lu_operator_init(&plan->operators[plan->operator_count], name, NULL);
    return &plan->operators[plan->operator_count++];
}

void lu_plan_remove_operator(LuPlan *plan, guint person)
{
    const LuCrew before = LU_CREW_OF(person) - 1;
    lu_operator_clear(&plan->operators[person]);
    memmove(&plan->operators[person], &plan->operators[person + 1],
            (--plan->operator_count - person) * sizeof(LuOperator));
    for (LuMachine *machine = plan->machines; machine < plan->machines + plan->machine_count;
         machine++) {
        machine->crew = (machine->crew & before) | (machine->crew >> 1 & ~before);
        if (machine->attendant != LU_NO_OPERATOR && machine->attendant >= person)
            machine->attendant =
                machine->attendant > person ? machine->attendant - 1 : LU_NO_OPERATOR;
    }
}

guint lu_plan_find_operator(const LuPlan *plan, const char *name)
{
    for (guint person = 0; person < plan->operator_count; person++) {
        if (g_str_equal(plan->operators[person].name, name))
            return person;
    }
    return LU_NO_OPERATOR;
}

char *lu_plan_unused_operator_name(const LuPlan *plan)
{
    for (guint number = plan->operator_count + 1;; number++) {
        g_autofree char *name = g_strdup_printf(_("Operator %u"), number);
        if (lu_plan_find_operator(plan, name) == LU_NO_OPERATOR)
            return g_steal_pointer(&name);
    }
}

gboolean lu_plan_has_operator_shifts(const LuPlan *plan)
{
    for (guint person = 0; person < plan->operator_count; person++) {
        if (plan->operators[person].shifts->len > 0)
            return TRUE;
    }
    return FALSE;
}
