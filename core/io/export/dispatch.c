#include "core/io/export/dispatch.h"

#include <glib/gi18n-lib.h>

#include "core/model/labels.h"

guint lu_list_stations(const LuPlan *plan, LuStation stations[LU_MAX_STATIONS])
{
    guint count = 0;
    for (guint stage = 0; stage < plan->stage_count; stage++) {
        for (guint machine = plan->stages[stage].first; machine < plan->stages[stage].end;
             machine++)
            stations[count++] = (LuStation){FALSE, machine, 0};
        for (guint cart = 0; cart < lu_link_cart_count(&plan->links[stage]); cart++)
            stations[count++] = (LuStation){TRUE, stage, cart};
    }
    return count;
}

const LuQueue *lu_station_queue(const LuSchedule *schedule, LuStation station)
{
    if (!station.is_transporter)
        return lu_schedule_machine_queue(schedule, station.index);
    return lu_link_cart_count(&lu_schedule_plan(schedule)->links[station.index]) > 0
               ? lu_schedule_cart_queue(schedule, station.index, station.cart)
               : lu_schedule_link_queue(schedule, station.index);
}

char *lu_station_title(const LuPlan *plan, LuStation station)
{
    if (!station.is_transporter)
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

static gboolean follows_a_stop(const LuSchedule *schedule, guint stage, guint position)
{
    const LuOperation *operation = lu_schedule_operation(schedule, position, stage);
    const guint before =
        lu_queue_previous(lu_schedule_machine_queue(schedule, operation->machine), position);
    const LuTime free_at =
        before != LU_NO_JOB ? lu_schedule_operation(schedule, before, stage)->finish : 0;
    LuInterval stop;
    return lu_hours_next_stop(schedule->problem->hours[operation->machine], free_at, &stop) &&
           stop.to <= operation->start;
}

static LuDispatchRow machine_row(const LuSchedule *schedule, guint stage, guint position)
{
    const LuOperation *operation = lu_schedule_operation(schedule, position, stage);
    const LuJob *job = lu_schedule_job(schedule, position);

    return (LuDispatchRow){
        .job = job,
        .start = operation->start,
        .finish = operation->finish,
        .leave = operation->leave,
        .changeover = lu_schedule_changeover(schedule, position, stage),
        .after_stop = follows_a_stop(schedule, stage, position),
        .started = job->records && job->records[stage].start != LU_TIME_NONE,
    };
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

LuDispatchRow lu_dispatch_row(const LuSchedule *schedule, LuStation station, guint position)
{
    const LuPlan *plan = lu_schedule_plan(schedule);
    LuDispatchRow row = station.is_transporter
                            ? trip_row(schedule, station.index, position)
                            : machine_row(schedule, plan->machines[station.index].stage, position);

    row.done = row.started && row.finish <= plan->replanned_at;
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
