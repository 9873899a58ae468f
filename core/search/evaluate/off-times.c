#include "core/search/evaluate/off-times.h"

#define MAX_STRETCHES 4096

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

LuOffStretch *lu_off_stretches_new(const LuHours *hours, LuTime unit, LuTime until)
{
    List list = {g_array_new(FALSE, FALSE, sizeof(LuOffStretch)), unit, 0};
    LuTime time = 0;

    while (time < until && list.stretches->len < MAX_STRETCHES) {
        LuOffTime off = {until, until, FALSE};
        LuInterval stop = {.to = time - 1};

        lu_hours_next_off(hours, time, until, &off);
        while (lu_hours_next_stop(hours, stop.to, &stop) && stop.to <= off.from)
            if (stop.from == stop.to)
                add(&list, stop.from, stop.to, TRUE);
        add(&list, off.from, off.to, off.is_stop);
        time = off.to;
    }
    add(&list, time, time, FALSE);
    g_array_index(list.stretches, LuOffStretch, list.stretches->len - 1).is_end = TRUE;
    return (LuOffStretch *)(gpointer)g_array_free(list.stretches, FALSE);
}
