#include "core/search/evaluate/off-times.h"

typedef struct {
    GArray *stretches;
    LuTime unit, lost;
} List;

static void add(List *list, LuTime from, LuTime to, gboolean is_stop)
{
    LuOffStretch stretch = {from / list->unit, to / list->unit, list->lost / list->unit, is_stop,
                            FALSE};

    g_array_append_val(list->stretches, stretch);
    list->lost += to - from;
}

/* lu_hours_next_off() bisects, which is slow, and shifts mostly last as long as the one before. */
static void find_next_off(const LuHours *hours, LuTime from, LuTime until, LuTime likely_on,
                          LuOffTime *off)
{
    LuTime begin = from + likely_on;
    LuInterval stop;

    if (begin < until && lu_hours_on_between(hours, from, begin) == likely_on &&
        lu_hours_on_between(hours, begin, begin + 1) == 0) {
        LuTime end = lu_hours_first_start(hours, begin, 0);

        if (!lu_hours_next_stop(hours, begin, &stop) || stop.from >= end) {
            *off = (LuOffTime){begin, MIN(end, until), FALSE};
            return;
        }
    }
    lu_hours_next_off(hours, from, until, off);
}

LuOffStretch *lu_off_stretches_new(const LuHours *hours, LuTime unit, LuTime until, guint most)
{
    List list = {g_array_new(FALSE, FALSE, sizeof(LuOffStretch)), unit, 0};
    LuTime time = 0, last_on = 0;

    while (time < until && list.stretches->len < most) {
        LuOffTime off = {until, until, FALSE};
        LuInterval stop = {.to = time - 1};

        find_next_off(hours, time, until, last_on, &off);
        while (lu_hours_next_stop(hours, stop.to, &stop) && stop.to <= off.from)
            if (stop.from == stop.to)
                add(&list, stop.from, stop.to, TRUE);
        add(&list, off.from, off.to, off.is_stop);
        last_on = off.from - time;
        time = off.to;
    }
    add(&list, time, time, FALSE);
    g_array_index(list.stretches, LuOffStretch, list.stretches->len - 1).is_end = TRUE;
    return (LuOffStretch *)(gpointer)g_array_free(list.stretches, FALSE);
}
