#include "core/search/effort/monitor.h"

gboolean lu_monitor_stopped(const LuMonitor *monitor)
{
    if (monitor == NULL)
        return FALSE;
    return g_cancellable_is_cancelled(monitor->cancellable) ||
           (monitor->abandoned != NULL && g_atomic_int_get(monitor->abandoned)) ||
           (monitor->deadline != 0 && g_get_monotonic_time() >= monitor->deadline);
}

void lu_monitor_report(const LuMonitor *monitor, double fraction)
{
    if (monitor != NULL && monitor->progress != NULL)
        monitor->progress(CLAMP(fraction, 0.0, 1.0), monitor->user_data);
}

static void report_part(double fraction, gpointer user_data)
{
    const LuMonitorPart *part = user_data;

    lu_monitor_report(part->whole, part->from + fraction * (part->to - part->from));
}

const LuMonitor *lu_monitor_part(LuMonitorPart *part, const LuMonitor *whole, double from,
                                 double to)
{
    *part = (LuMonitorPart){
        .monitor = {whole->cancellable, whole->deadline, report_part, part, whole->abandoned},
        .whole = whole,
        .from = from,
        .to = to,
    };
    return &part->monitor;
}
