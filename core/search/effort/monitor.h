/* How a caller follows and stops a long computation. */
#pragma once

#include <gio/gio.h>

/* `fraction` grows from 0 to 1. Called on a computing thread, one call at a time. */
typedef void (*LuProgressFunc)(double fraction, gpointer user_data);

/* Every field may be left zero, and a NULL monitor is one with all of them zero. */
typedef struct {
    GCancellable *cancellable;
    gint64 deadline; /* in g_get_monotonic_time(); passing it is the same as being cancelled */
    LuProgressFunc progress;
    gpointer user_data;
    const int *abandoned; /* read atomically; once it is TRUE, the same as being cancelled */
} LuMonitor;

gboolean lu_monitor_stopped(const LuMonitor *monitor);
void lu_monitor_report(const LuMonitor *monitor, double fraction);

/* One stage of a longer computation. */
typedef struct {
    LuMonitor monitor;
    const LuMonitor *whole;
    double from, to;
} LuMonitorPart;

/* A monitor, kept in `part`, that stops with `whole` and reports to it from `from` to `to`. Its
 * user data is `part`. */
const LuMonitor *lu_monitor_part(LuMonitorPart *part, const LuMonitor *whole, double from,
                                 double to);
