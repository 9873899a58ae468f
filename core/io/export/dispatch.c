#include "core/io/export/dispatch.h"

#include <glib/gi18n-lib.h>

#include "core/model/labels.h"

guint lu_list_stations(const LuPlan *plan, gboolean operators, LuStation stations[LU_MAX_STATIONS])
{
    guint count = 0;
    for (guint index = 0; index < plan->stage_count; index++) {
        const LuStage *stage = &plan->stages[index];
        for (guint machine = stage->first; machine < stage->end && !lu_stage_is_return(stage);
             machine++)
            stations[count++] = (LuStation){LU_STATION_MACHINE, machine, 0};
        for (guint cart = 0; cart < lu_link_cart_count(&plan->links[index]); cart++)
            stations[count++] = (LuStation){LU_STATION_CART, index, cart};
    }
    for (guint person = 0; operators && person < plan->operator_count; person++)
        stations[count++] = (LuStation){LU_STATION_OPERATOR, person, 0};
    return count;
}

const LuQueue *lu_station_queue(const LuSchedule *schedule, LuStation station)
{
    if (station.kind == LU_STATION_OPERATOR)
        return lu_schedule_operator_queue(schedule, station.index);
    if (station.kind == LU_STATION_MACHINE)
        return lu_schedule_machine_queue(schedule, station.index);
    return lu_link_cart_count(&lu_schedule_plan(schedule)->links[station.index]) > 0
               ? lu_schedule_cart_queue(schedule, station.index, station.cart)
               : lu_schedule_link_queue(schedule, station.index);
}

char *lu_station_title(const LuPlan *plan, LuStation station)
{
    if (station.kind == LU_STATION_OPERATOR)
        return g_strdup(plan->operators[station.index].name);
    if (station.kind == LU_STATION_MACHINE)
        return g_strdup(plan->machines[station.index].name);

    LuText label = lu_label_transporter(plan, station.index);
    guint carts = lu_link_cart_count(&plan->links[station.index]);
    /* Translators: one of several carts between the same two stages. */
    g_autofree char *cart =
        carts > 1 ? g_strdup_printf(_("%s (%u of %u)"), label.str, station.cart + 1, carts)
                  : g_strdup(label.str);
    /* Translators: a cart, and the machines that it runs between. */
    return g_strdup_printf(_("%s: %s to %s"), cart, lu_plan_stage_name(plan, station.index),
                           lu_plan_stage_name(plan, station.index + 1));
}

static gboolean follows_a_stop(const LuSchedule *schedule, const LuOperation *operation)
{
    const LuQueue *queue = lu_schedule_machine_queue(schedule, operation->machine);
    const LuTime free_at =
        operation->turn > 0 ? lu_queue_operation(schedule, queue, operation->turn - 1)->finish : 0;
    LuInterval stop;
    return lu_hours_next_stop(schedule->problem->hours[operation->machine], free_at, &stop) &&
           stop.to <= operation->start;
}

static LuWallTime end_after_hours(const LuSchedule *schedule, const LuTurn *turn,
                                  const LuOperation *operation)
{
    const LuPlan *plan = lu_schedule_plan(schedule);
    const LuTime time =
        lu_problem_time(schedule->problem, schedule->order[turn->position], operation->machine);
    if (plan->clock == NULL ||
        !plan->machines[lu_plan_own_machine(plan, operation->machine)].unattended ||
        lu_advance_by_wall(plan, operation->start, time) != operation->finish)
        return 0;
    const LuInstant end =
        lu_clock_instant(plan->clock, plan->unit, operation->start, LU_EDGE_START) +
        time * lu_unit_seconds(plan->unit);
    return time > 0 &&
                   end > lu_clock_instant(plan->clock, plan->unit, operation->finish, LU_EDGE_END)
               ? lu_zone_wall(plan->clock->zone, end)
               : 0;
}

static LuDispatchRow machine_row(const LuSchedule *schedule, const LuTurn *turn)
{
    const LuPlan *plan = lu_schedule_plan(schedule);
    const LuOperation *operation = lu_schedule_operation(schedule, turn->position, turn->stage);
    const LuJob *job = lu_schedule_job(schedule, turn->position);
    guint first;
    LuDispatchRow row = {
        .job = job,
        .start = operation->start,
        .finish = operation->finish,
        .leave = operation->leave,
        .changeover = lu_schedule_changeover(schedule, turn->position, turn->stage),
        .after_stop = follows_a_stop(schedule, operation),
        .started = job->records && job->records[turn->stage].start != LU_TIME_NONE,
        .visit =
            lu_stage_is_return(&plan->stages[turn->stage]) ? plan->stages[turn->stage].name : NULL,
        .batch = lu_queue_batch(schedule, lu_schedule_machine_queue(schedule, operation->machine),
                                operation->turn, &first),
        .unattended_end = end_after_hours(schedule, turn, operation),
    };
    g_autofree const char **people = lu_schedule_operators(schedule, turn->position, turn->stage);
    g_autofree char *names = g_strjoinv(", ", (char **)people);
    g_strlcpy(row.people, lu_shorten(names).str, sizeof row.people);
    return row;
}

/* Its times are the operator's own, and take in the changeover. */
static LuDispatchRow operator_row(const LuSchedule *schedule, const LuTurn *turn)
{
    const LuPlan *plan = lu_schedule_plan(schedule);
    const LuStint *stint = &g_array_index(schedule->stints, LuStint, turn->stint);
    const LuOperation *operation = lu_schedule_operation(schedule, turn->position, turn->stage);
    const LuMachine *machine = &plan->machines[lu_plan_own_machine(plan, operation->machine)];
    LuDispatchRow row = machine_row(schedule, turn);
    row.machine = machine->name;
    row.only_loads = machine->unattended;
    row.changeover = stint->from < operation->ready ? row.changeover : 0;
    row.start = stint->from;
    row.finish = row.leave = stint->to;
    *row.people = '\0';
    return row;
}

static LuDispatchRow trip_row(const LuSchedule *schedule, guint link, guint position)
{
    const LuPlan *plan = lu_schedule_plan(schedule);
    const LuOperation *next = lu_schedule_operation(schedule, position, link + 1);
    const LuOperation *last = lu_schedule_operation(schedule, position, next->from_stage);
    LuDispatchRow row = {.job = lu_schedule_job(schedule, position), .start = last->leave};

    row.finish = row.leave = row.start + plan->links[link].loaded;
    row.started = row.job->records && row.job->records[next->from_stage].leave != LU_TIME_NONE;
    if (next->from_stage != link || lu_stage_size(&plan->stages[link]) > 1)
        row.from = plan->machines[last->machine].name;
    if (lu_stage_size(&plan->stages[link + 1]) > 1)
        row.to = plan->machines[next->machine].name;
    return row;
}

LuDispatchRow lu_dispatch_row(const LuSchedule *schedule, LuStation station, guint index)
{
    const LuTurn *turn = &lu_station_queue(schedule, station)->turns[index];
    LuDispatchRow row = station.kind == LU_STATION_CART
                            ? trip_row(schedule, station.index, turn->position)
                        : station.kind == LU_STATION_MACHINE ? machine_row(schedule, turn)
                                                             : operator_row(schedule, turn);
    row.done = row.started && row.finish <= lu_schedule_plan(schedule)->replanned_at;
    return row;
}

static void add_remark(GString *note, char *remark)
{
    g_string_append(note, note->len > 0 ? " · " : "");
    g_string_append(note, remark);
    g_free(remark);
}

char *lu_dispatch_note(const LuPlan *plan, const LuDispatchRow *row)
{
    GString *note = g_string_new(row->done ? _("Done") : row->started ? _("Under way") : "");
    if (row->visit)
        add_remark(note, g_strdup(row->visit));
    if (*row->people != '\0')
        add_remark(note, g_strdup(row->people));
    if (row->batch > 1)
        add_remark(note, g_strdup_printf(_("In a batch of %u"), row->batch));
    if (row->only_loads)
        add_remark(note, g_strdup(_("Load only")));
    if (row->unattended_end != 0)
        add_remark(note, g_strdup_printf(_("Runs on by itself until %s"),
                                         lu_label_clock_time(plan, row->unattended_end).str));
    if (row->from)
        /* Translators: the machine at which a cart picks a job up. */
        add_remark(note, g_strdup_printf(_("From %s"), row->from));
    if (row->to)
        /* Translators: the machine to which a cart takes a job. */
        add_remark(note, g_strdup_printf(_("To %s"), row->to));
    if (row->after_stop && !row->started)
        add_remark(note, g_strdup(_("After the planned stop")));
    if (row->changeover > 0 && !row->started)
        /* Translators: a family of jobs, and a duration. */
        add_remark(note, g_strdup_printf(_("Changeover to %s first: %s"), row->job->family,
                                         lu_label_duration(plan, row->changeover).str));
    if (row->leave > row->finish && row->leave > plan->replanned_at)
        add_remark(note, g_strdup_printf(_("Stays until %s"),
                                         lu_label_time(plan, row->leave, LU_EDGE_START).str));
    return g_string_free(note, FALSE);
}
