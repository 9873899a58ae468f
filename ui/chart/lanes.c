#include "ui/chart/lanes.h"

#include <glib/gi18n-lib.h>

#include "core/model/labels.h"

static LuLane link_lane(LuLaneKind kind, guint link, guint cart)
{
    return (LuLane){.kind = kind, .stage = link, .machine = LU_NO_MACHINE, .cart = cart};
}

guint lu_list_lanes(const LuPlan *plan, guint first_machine, guint machine_count,
                    gboolean operators, LuLane lanes[LU_MAX_LANES])
{
    guint end = machine_count ? first_machine + machine_count : G_MAXUINT;
    guint count = 0;
    for (guint machine = first_machine; machine < MIN(end, plan->machine_count); machine++) {
        guint stage = plan->machines[machine].stage;
        const LuLink *link = &plan->links[stage];
        if (!lu_stage_is_return(&plan->stages[stage]))
            lanes[count++] = (LuLane){.kind = LU_LANE_MACHINE,
                                      .stage = stage,
                                      .machine = machine,
                                      .beside = lu_stage_size(&plan->stages[stage]) - 1};
        if (machine + 1 < plan->stages[stage].end || stage + 1 == plan->stage_count)
            continue;
        for (guint cart = 0; cart < lu_link_cart_count(link); cart++)
            lanes[count++] = link_lane(LU_LANE_CART, stage, cart);
        if (link->has_transporter && lu_link_cart_count(link) == 0)
            lanes[count++] = link_lane(LU_LANE_CONVEYOR, stage, 0);
        if (link->buffer > 0)
            lanes[count++] = link_lane(LU_LANE_BUFFER, stage, 0);
    }
    for (guint person = 0; operators && end >= plan->machine_count && person < plan->operator_count;
         person++)
        lanes[count++] = link_lane(LU_LANE_OPERATOR, plan->stage_count, person);
    return count;
}

char *lu_lane_name(const LuPlan *plan, const LuLane *lane)
{
    if (lane->kind == LU_LANE_MACHINE)
        return g_strdup(plan->machines[lane->machine].name);
    if (lane->kind == LU_LANE_OPERATOR)
        return g_strdup(plan->operators[lane->cart].name);
    if (lane->kind != LU_LANE_CART)
        return g_strdup(lane->kind == LU_LANE_BUFFER ? _("Buffer") : _("Conveyor"));

    LuText cart = lu_label_transporter(plan, lane->stage);
    guint carts = lu_link_cart_count(&plan->links[lane->stage]);
    return carts > 1 ? g_strdup_printf(_("%s (%u of %u)"), cart.str, lane->cart + 1, carts)
                     : g_strdup(cart.str);
}

double lu_lane_names_width(const LuPlan *plan, gboolean operators, LuTypesetter *typesetter)
{
    LuLane lanes[LU_MAX_LANES];
    guint count = lu_list_lanes(plan, 0, 0, operators, lanes);
    double widest = lu_text_width(typesetter, _("Due"), LU_TEXT_SMALL);
    for (const LuLane *lane = lanes; lane < lanes + count; lane++) {
        g_autofree char *name = lu_lane_name(plan, lane);
        double width = lu_text_width(typesetter, name,
                                     lane->kind == LU_LANE_MACHINE ? LU_TEXT_BOLD : LU_TEXT_SMALL);
        if (lu_lane_is_parallel(plan, lane))
            width +=
                LU_BRACKET_ROOM * lu_typesetter_em(typesetter) +
                lu_text_width(typesetter, lu_plan_stage_name(plan, lane->stage), LU_TEXT_SMALL);
        widest = MAX(widest, width);
    }
    return widest;
}
