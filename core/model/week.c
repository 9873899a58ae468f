#include "core/model/week.h"

#define DAY_MINUTES (24 * 60)
#define WORDS (LU_WEEK_MINUTES / 32)

/* No shifts are the whole week. */
static void add_shifts(LuWeek *week, const GArray *shifts)
{
    for (guint word = 0; shifts->len == 0 && word < WORDS; word++)
        week->bits[word] = G_MAXUINT32;
    for (guint i = 0; i < shifts->len; i++) {
        const LuShift *shift = &g_array_index(shifts, LuShift, i);
        const guint end = shift->to + (shift->to <= shift->from ? DAY_MINUTES : 0);
        for (guint day = 0; day < 7; day++) {
            for (guint at = shift->from; (shift->days >> day & 1) != 0 && at < end; at++) {
                const guint minute = (day * DAY_MINUTES + at) % LU_WEEK_MINUTES;
                week->bits[minute / 32] |= 1U << minute % 32;
            }
        }
    }
}

LuWeek lu_operator_week(const LuPlan *plan, guint person)
{
    LuWeek working = {0}, there = {0};
    add_shifts(&working, plan->clock->shifts);
    for (guint machine = 0; machine < plan->machine_count; machine++) {
        if (plan->machines[machine].shifts->len > 0)
            add_shifts(&working, plan->machines[machine].shifts);
    }
    add_shifts(&there, plan->operators[person].shifts);
    for (guint word = 0; word < WORDS; word++)
        there.bits[word] &= working.bits[word];
    return there;
}

void lu_count_staffed_minutes(const LuPlan *plan, guint minutes[LU_MAX_MACHINES])
{
    g_autofree LuWeek *people = g_new0(LuWeek, plan->operator_count + 1);
    for (guint person = 0; person < plan->operator_count; person++)
        add_shifts(&people[person], plan->operators[person].shifts);
    for (guint index = 0; index < plan->machine_count; index++) {
        const LuMachine *machine = &plan->machines[lu_plan_own_machine(plan, index)];
        LuWeek on = {0};
        add_shifts(&on, machine->shifts->len > 0 ? machine->shifts : plan->clock->shifts);
        minutes[index] = 0;
        for (guint word = 0; word < WORDS; word++) {
            guint32 staffed = machine->crew == 0 ? G_MAXUINT32 : 0;
            for (LuCrew crew = machine->crew; crew != 0; crew &= crew - 1)
                staffed |= people[__builtin_ctzll(crew)].bits[word];
            minutes[index] += (guint)__builtin_popcount(on.bits[word] & staffed);
        }
    }
}

GArray *lu_week_to_shifts(const LuWeek *week)
{
    GArray *shifts = g_array_new(FALSE, FALSE, sizeof(LuShift));
    gboolean was_on = FALSE;
    for (guint minute = 0; minute < LU_WEEK_MINUTES; minute++) {
        const gboolean is_on = (week->bits[minute / 32] >> minute % 32 & 1) != 0;
        const guint at = minute % DAY_MINUTES;
        if (is_on && was_on && at > 0)
            g_array_index(shifts, LuShift, shifts->len - 1).to++;
        else if (is_on)
            g_array_append_vals(shifts, &(LuShift){1U << minute / DAY_MINUTES, at, at + 1}, 1);
        was_on = is_on;
    }
    return shifts;
}
