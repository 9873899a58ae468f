#include "core/simulate/past.h"

LuInterval lu_event_span(const LuPlan *plan, const LuEvent *event)
{
    return (LuInterval){lu_plan_resolve_due(plan, event->from),
                        lu_plan_resolve_due(plan, event->to)};
}

void lu_add_event_spans(const LuPlan *plan, const GArray *history, LuEventKind kind, guint machine,
                        GArray *spans)
{
    for (guint i = 0; i < lu_history_length(history); i++) {
        const LuEvent *event = lu_history_event(history, i);
        if (event->kind != kind ||
            !g_str_equal(event->names[LU_NAME_MACHINE], plan->machines[machine].name))
            continue;
        LuInterval span = lu_event_span(plan, event);
        span = (LuInterval){MAX(span.from, 0), MIN(span.to, plan->replanned_at)};
        if (span.to > span.from)
            g_array_append_val(spans, span);
    }
}

GArray *lu_machine_stoppages(const LuPlan *plan, guint machine)
{
    GArray *spans = g_array_new(FALSE, FALSE, sizeof(LuInterval));
    const LuInterval present = {MAX(plan->replanned_at, 0), plan->machines[machine].down_until};
    lu_add_event_spans(plan, plan->history, LU_EVENT_STOPPAGE, machine, spans);
    if (present.to > present.from)
        g_array_append_val(spans, present);
    lu_spans_merge(spans);
    return spans;
}

static int compare_spans(gconstpointer a, gconstpointer b)
{
    return LU_COMPARE(((const LuInterval *)a)->from, ((const LuInterval *)b)->from);
}

void lu_spans_merge(GArray *spans)
{
    guint count = 0;
    g_array_sort(spans, compare_spans);
    for (guint i = 0; i < spans->len; i++) {
        const LuInterval span = g_array_index(spans, LuInterval, i);
        LuInterval *last = count > 0 ? &g_array_index(spans, LuInterval, count - 1) : NULL;
        if (last != NULL && span.from <= last->to)
            last->to = MAX(last->to, span.to);
        else
            g_array_index(spans, LuInterval, count++) = span;
    }
    g_array_set_size(spans, count);
}

LuTime lu_spans_cover(const GArray *spans, const LuHours *hours, LuTime from, LuTime to)
{
    LuTime sum = 0;
    for (guint i = 0; i < spans->len; i++) {
        const LuInterval span = g_array_index(spans, LuInterval, i);
        if (span.from < to && span.to > from)
            sum += lu_hours_on_between(hours, MAX(span.from, from), MIN(span.to, to));
    }
    return sum;
}
