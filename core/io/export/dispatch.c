#include "core/io/export/dispatch.h"

#include <glib/gi18n-lib.h>

#include "core/model/labels.h"

guint lu_list_stations(const LuPlan *plan, LuStation stations[LU_MAX_STATIONS])
{
    guint count = 0;
    for (guint machine = 0; machine < plan->machine_count; machine++) {
        stations[count++] = (LuStation){FALSE, machine};
        if (machine + 1 < plan->machine_count && plan->links[machine].has_transporter)
            stations[count++] = (LuStation){TRUE, machine};
    }
    return count;
}

char *lu_station_title(const LuPlan *plan, LuStation station)
{
    const LuMachine *machine = &plan->machines[station.index];
    if (!station.is_transporter)
        return g_strdup(machine->name);
    /* Translators: a cart, and the machines that it runs between. */
    return g_strdup_printf(_("%s: %s to %s"), lu_label_transporter(plan, station.index).str,
                           machine[0].name, machine[1].name);
}

LuDispatchRow lu_dispatch_row(const LuSchedule *schedule, LuStation station, guint position)
{
    const LuPlan *plan = lu_schedule_plan(schedule);
    const LuOperation *operation = lu_schedule_operation(schedule, position, station.index);
    LuDispatchRow row = {.job = lu_plan_job(plan, schedule->order[position])};

    if (station.is_transporter) {
        row.start = operation->leave;
        row.finish = row.leave = operation->leave + plan->links[station.index].loaded;
    } else {
        row.start = operation->start;
        row.finish = operation->finish;
        row.leave = operation->leave;
        row.changeover = lu_schedule_changeover(schedule, position, station.index);
    }

    if (row.job->records) {
        LuRecord record = row.job->records[station.index];
        row.started = (station.is_transporter ? record.leave : record.start) != LU_TIME_NONE;
        row.done = row.started && row.finish <= plan->replanned_at;
    }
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
    if (row->changeover > 0 && !row->started)
        /* Translators: a family of jobs, and a duration. */
        add_remark(note, g_strdup_printf(_("Changeover to %s first: %s"), row->job->family,
                                         lu_label_duration(plan, row->changeover).str));
    if (row->leave > row->finish && row->leave > plan->replanned_at)
        add_remark(note, g_strdup_printf(_("Stays until %s"),
                                         lu_label_time(plan, row->leave, LU_EDGE_START).str));
    return g_string_free(note, FALSE);
}
