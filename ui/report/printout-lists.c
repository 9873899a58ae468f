/* How the lists of a report, those of the changes and the late jobs and the dispatch lists, divide
 * into pages. A list starts a new page unless all of it fits on the last, and one of several pages
 * keeps them to itself. */
#include "ui/report/printout-private.h"

#define LIST_GAP 1.6 /* em */

guint lu_printout_rows_per_page(const LuPrintout *self)
{
    double room = self->size.height - 2 * self->margin - lu_printout_head_height(self);
    return (guint)MAX(room / lu_printout_row_height(self), 2);
}

static void add_list(LuPrintout *self, LuListPart part, const GArray *rows, double *y)
{
    const double head = lu_printout_head_height(self), height = lu_printout_row_height(self);
    const guint per_page = lu_printout_rows_per_page(self);
    const LuListRow *next = (const LuListRow *)(gconstpointer)rows->data, *day = NULL;

    for (guint left = rows->len; left > 0;) {
        /* A day that goes on over the page is named again. */
        guint repeated = day && next->position != LU_NO_JOB ? 1 : 0;
        if (*y + head + (left + repeated) * height > self->size.height - self->margin) {
            self->list_pages++;
            *y = self->margin;
        }
        guint count = MIN(left, per_page - repeated);
        count -= next[count - 1].position == LU_NO_JOB;

        part.page = self->list_pages - 1;
        part.y = *y;
        part.first = self->list_rows->len;
        part.count = repeated + count;
        g_array_append_val(self->list_parts, part);
        g_array_append_vals(self->list_rows, day, repeated);
        g_array_append_vals(self->list_rows, next, count);
        for (left -= count; count > 0; count--, next++)
            day = next->position == LU_NO_JOB ? next : day;
        *y = rows->len > per_page ? self->size.height
                                  : *y + head + part.count * height + LIST_GAP * self->em;
    }
}

static void add_section(LuPrintout *self, const LuSection *section, double *y)
{
    g_autoptr(GArray) rows = g_array_new(FALSE, FALSE, sizeof(LuListRow));
    for (guint row = 0; row < section->rows->len; row++)
        g_array_append_vals(rows, &(LuListRow){0, 0, row}, 1);
    add_list(self, (LuListPart){.section = section}, rows, y);
}

void lu_printout_plan_review(LuPrintout *self)
{
    const GPtrArray *sections = self->review->sections;
    double height = 2 * self->margin;
    for (guint i = 0; i < sections->len; i++)
        height += lu_printout_head_height(self) + LIST_GAP * self->em +
                  ((const LuSection *)sections->pdata[i])->rows->len * lu_printout_row_height(self);
    const double shrink = MIN(1, self->size.height / height);
    self->scale *= shrink;
    self->size = (LuSize){self->size.width / shrink, self->size.height / shrink};
    double y = self->size.height;
    for (guint i = 0; i < sections->len; i++)
        add_section(self, sections->pdata[i], &y);
    self->front_pages = self->list_pages;
}

/* A list has the work that is left, or with a time range the work that reaches into that. */
static GArray *rows_of_station(const LuPrintout *self, LuStation station)
{
    const LuPlan *plan = self->plan;
    const LuQueue *queue = lu_station_queue(self->schedule, station);
    LuTime earliest = lu_plan_resolve_earliest(plan, self->options.from);
    LuTime latest = lu_plan_resolve_due(plan, self->options.to);
    GArray *rows = g_array_new(FALSE, FALSE, sizeof(LuListRow));
    LuWallTime day = G_MININT64;

    for (guint i = 0; i < queue->count; i++) {
        LuDispatchRow row = lu_dispatch_row(self->schedule, station, i);
        if ((self->options.from.kind == LU_MOMENT_NONE && row.done) ||
            (earliest > 0 && row.finish <= earliest) ||
            (latest != LU_TIME_NONE && row.start >= latest))
            continue;
        if (self->timeline.clock) {
            LuWallTime start = lu_clock_to_wall(plan->clock, plan->unit, row.start, LU_EDGE_START);
            LuWallTime midnight = lu_floor_div(start, LU_WALL_DAY) * LU_WALL_DAY;
            if (midnight != day)
                g_array_append_vals(rows, &(LuListRow){LU_NO_JOB, midnight, 0}, 1);
            day = midnight;
        }
        g_array_append_vals(rows, &(LuListRow){queue->turns[i].position, day, i}, 1);
    }
    return rows;
}

void lu_printout_plan_lists(LuPrintout *self)
{
    double y = self->size.height;
    self->changes = lu_changes_new(self->schedule);
    if (self->changes)
        add_section(self, self->changes->section, &y);
    self->front_pages = self->list_pages;
    y = self->size.height;

    g_autoptr(GArray) late = g_array_new(FALSE, FALSE, sizeof(LuListRow));
    for (guint position = 0; position < self->schedule->length; position++)
        if (lu_schedule_lateness(self->schedule, position) > 0)
            g_array_append_vals(late, &(LuListRow){position, 0, 0}, 1);
    add_list(self, (LuListPart){.is_late_list = TRUE}, late, &y);

    LuStation stations[LU_MAX_STATIONS];
    guint count = lu_list_stations(self->plan, self->options.operators, stations);
    for (guint i = 0; i < count; i++) {
        g_autoptr(GArray) rows = rows_of_station(self, stations[i]);
        add_list(self, (LuListPart){.station = stations[i]}, rows, &y);
    }
}
