#include "ui/chart/layout.h"

#include <glib/gi18n-lib.h>
#include <math.h>

#include "core/model/labels.h"
#include "ui/chart/job-names.h"
#include "ui/chart/pieces.h"

/* Sizes, in em. */
typedef struct {
    double lanes[3]; /* by LuLaneKind */
    double gap;
} LaneSizes;

static const LaneSizes least_sizes = {{1.55, 1.05, 0.5}, 0.16};
static const LaneSizes natural_sizes = {{3.1, 1.35, 0.95}, 0.38};
static const LaneSizes most_sizes = {{5.0, 1.9, 1.3}, 0.7};
static const LaneSizes least_compact_sizes = {{1.15, 0.5, 0.35}, 0.1};
static const LaneSizes natural_compact_sizes = {{1.55, 0.95, 0.5}, 0.16};

#define EDGE_ROOM 0.72 /* over and under the lanes, for the marks of pinned and late jobs */
#define COMPACT_EDGE_ROOM 0.47
#define DUE_ROW 1.3
#define AXIS_ROW 1.6
#define BAND_ROW 1.35
#define RIGHT_MARGIN 1.2
#define NAME_PADDING 1.4

gboolean lu_chart_spec_equal(const LuChartSpec *a, const LuChartSpec *b)
{
    return a->width == b->width && a->height == b->height && a->range.from == b->range.from &&
           a->range.to == b->range.to && a->fold == b->fold && a->compact == b->compact &&
           a->compared == b->compared && a->hide_axis == b->hide_axis && a->scroll == b->scroll &&
           a->pixel == b->pixel && a->first_machine == b->first_machine &&
           a->machine_count == b->machine_count;
}

static guint list_lanes(const LuPlan *plan, const LuChartSpec *spec, LuLane *lanes)
{
    guint end = spec->machine_count ? spec->first_machine + spec->machine_count : G_MAXUINT;
    guint count = 0;
    for (guint machine = spec->first_machine; machine < MIN(end, plan->machine_count); machine++) {
        lanes[count++] = (LuLane){.kind = LU_LANE_MACHINE, .index = machine};
        if (machine + 1 == plan->machine_count)
            break;
        if (plan->links[machine].has_transporter)
            lanes[count++] = (LuLane){.kind = LU_LANE_TRANSPORTER, .index = machine};
        if (plan->links[machine].buffer > 0)
            lanes[count++] = (LuLane){.kind = LU_LANE_BUFFER, .index = machine};
    }
    return count;
}

static double edge_room(const LuChartSpec *spec, double em)
{
    return em * (spec->compact ? COMPACT_EDGE_ROOM : EDGE_ROOM);
}

static double due_row_height(const LuPlan *plan, const LuChartSpec *spec, double em)
{
    for (guint job = 0; job < lu_plan_job_count(plan) && !spec->compact; job++)
        if (lu_plan_job(plan, job)->due.kind != LU_MOMENT_NONE)
            return round(em * DUE_ROW);
    return 0;
}

static double axis_height(const LuPlan *plan, const LuChartSpec *spec, double em)
{
    return spec->hide_axis ? 0 : round(em * (AXIS_ROW + (plan->clock ? BAND_ROW : 0)));
}

static double stack_height(const LuLane *lanes, guint count, const LaneSizes *sizes, double em)
{
    double height = -sizes->gap;
    for (guint i = 0; i < count; i++)
        height += sizes->lanes[lanes[i].kind] + sizes->gap;
    return height * em;
}

/* The least, natural and greatest sizes. */
static const LaneSizes *sizes_at(const LuChartSpec *spec, guint step)
{
    static const LaneSizes *const sizes[2][3] = {
        {&least_sizes, &natural_sizes, &most_sizes},
        {&least_compact_sizes, &natural_compact_sizes, &natural_sizes},
    };
    return sizes[spec->compact ? 1 : 0][step];
}

LuChartHeights lu_chart_heights(const LuPlan *plan, const LuChartSpec *spec, double em)
{
    LuLane lanes[3 * LU_MAX_STAGES];
    guint count = list_lanes(plan, spec, lanes);
    double rest =
        2 * edge_room(spec, em) + due_row_height(plan, spec, em) + axis_height(plan, spec, em);
    return (LuChartHeights){ceil(rest + stack_height(lanes, count, sizes_at(spec, 0), em)),
                            ceil(rest + stack_height(lanes, count, sizes_at(spec, 1), em)),
                            ceil(rest + stack_height(lanes, count, sizes_at(spec, 2), em))};
}

/* The sizes at which the lanes fill `room`, within their limits. */
static LaneSizes fit_sizes(const LuChartLayout *layout, double room)
{
    const LuLane *lanes = layout->lanes;
    guint count = layout->lane_count;
    guint step = room > stack_height(lanes, count, sizes_at(&layout->spec, 1), layout->em);
    const LaneSizes *low = sizes_at(&layout->spec, step), *high = sizes_at(&layout->spec, step + 1);
    double least = stack_height(lanes, count, low, layout->em);
    double share = (room - least) / (stack_height(lanes, count, high, layout->em) - least);
    share = CLAMP(share, 0, 1);

    LaneSizes sizes = {.gap = low->gap + share * (high->gap - low->gap)};
    for (guint kind = 0; kind < G_N_ELEMENTS(sizes.lanes); kind++)
        sizes.lanes[kind] = low->lanes[kind] + share * (high->lanes[kind] - low->lanes[kind]);
    return sizes;
}

static void place_lanes(LuChartLayout *layout)
{
    const LuPlan *plan = lu_schedule_plan(layout->schedule);
    const LuChartSpec *spec = &layout->spec;
    double em = layout->em, edge = edge_room(spec, em);

    layout->edge = edge;
    layout->lane_count = list_lanes(plan, spec, layout->lanes);
    layout->due_height = due_row_height(plan, spec, em);
    double room = MAX(spec->height - layout->due_height - axis_height(plan, spec, em), 1);
    LaneSizes sizes = fit_sizes(layout, room - 2 * edge);
    layout->lanes_height =
        floor(stack_height(layout->lanes, layout->lane_count, &sizes, em) + 2 * edge + 0.01);

    layout->top = floor(MAX(room - layout->lanes_height, 0) / 2);
    layout->bottom = layout->top + MIN(floor(room), layout->lanes_height);
    layout->due_y = layout->bottom;
    layout->axis_y = layout->bottom + layout->due_height;

    double y =
        layout->top + edge - round(CLAMP(spec->scroll, 0, MAX(layout->lanes_height - room, 0)));
    for (guint i = 0; i < layout->lane_count; i++) {
        LuLane *lane = &layout->lanes[i];
        lane->y = lu_layout_snap(layout, y);
        lane->height = lu_layout_snap(layout, sizes.lanes[lane->kind] * em);
        y += (sizes.lanes[lane->kind] + sizes.gap) * em;
    }
}

char *lu_lane_name(const LuPlan *plan, const LuLane *lane)
{
    switch (lane->kind) {
    case LU_LANE_MACHINE:
        return g_strdup(plan->machines[lane->index].name);
    case LU_LANE_TRANSPORTER:
        return g_strdup(lu_label_transporter(plan, lane->index).str);
    default:
        return g_strdup(_("Buffer"));
    }
}

/* Measured over the whole line, so that all charts of a plan line up. */
static void place_plot(LuChartLayout *layout, LuTypesetter *typesetter)
{
    const LuPlan *plan = lu_schedule_plan(layout->schedule);
    LuLane lanes[3 * LU_MAX_STAGES];
    guint count = list_lanes(plan, &(LuChartSpec){0}, lanes);

    double widest = lu_text_width(typesetter, _("Due"), LU_TEXT_SMALL);
    for (guint i = 0; i < count; i++) {
        g_autofree char *name = lu_lane_name(plan, &lanes[i]);
        LuTextStyle style = lanes[i].kind == LU_LANE_MACHINE ? LU_TEXT_BOLD : LU_TEXT_SMALL;
        widest = MAX(widest, lu_text_width(typesetter, name, style));
    }
    double most = MIN(layout->spec.width / 4, 16 * layout->em);
    layout->left = ceil(MIN(widest, most) + NAME_PADDING * layout->em) + 1;
    layout->right = MAX(floor(layout->spec.width - RIGHT_MARGIN * layout->em), layout->left + 1);
}

static void find_pauses(LuChartLayout *layout)
{
    const LuTimeline *timeline = &layout->timeline;
    if (!timeline->clock)
        return;
    LuWallTime from = lu_timeline_wall(timeline, layout->spec.range.from);
    LuWallTime until = lu_timeline_wall(timeline, layout->spec.range.to);
    double day_width = (layout->right - layout->left) * LU_WALL_DAY / (double)MAX(until - from, 1);
    /* Closer together, pauses would only be noise. */
    if (day_width < (timeline->shows_pauses ? 0.4 : 3) * layout->em)
        return;

    for (LuPeriod pause; lu_clock_next_pause(timeline->clock, from, until, &pause);
         from = pause.to) {
        double left = lu_layout_x_of_place(layout, lu_timeline_place_of_wall(timeline, pause.from));
        double right = lu_layout_x_of_place(layout, lu_timeline_place_of_wall(timeline, pause.to));
        LuSpan span = {lu_layout_snap(layout, left), lu_layout_snap(layout, right)};
        if (!timeline->shows_pauses || right - left >= 1)
            g_array_append_val(layout->pauses, span);
    }
}

static int compare_due_marks(gconstpointer a, gconstpointer b)
{
    const LuDueMark *one = a, *other = b;
    return (one->x > other->x) - (one->x < other->x);
}

static void find_due_marks(LuChartLayout *layout)
{
    const LuSchedule *schedule = layout->schedule;
    for (guint position = 0; position < schedule->length && layout->due_height > 0; position++) {
        LuTime due = schedule->problem->due[schedule->order[position]];
        if (due == LU_TIME_NONE)
            continue;
        double x = lu_layout_x(layout, due, lu_edge_of_end(0, due));
        LuDueMark mark = {x, position, lu_schedule_lateness(schedule, position) > 0};
        if (x >= layout->left - 0.5 && x <= layout->right + 0.5)
            g_array_append_val(layout->due_marks, mark);
    }
    g_array_sort(layout->due_marks, compare_due_marks);
}

LuChartLayout *lu_chart_layout_new(const LuSchedule *schedule, const LuChartSpec *spec,
                                   LuTypesetter *typesetter)
{
    g_return_val_if_fail(spec->range.to > spec->range.from, NULL);
    LuChartLayout *layout = g_new0(LuChartLayout, 1);
    layout->schedule = lu_schedule_ref(schedule);
    layout->spec = *spec;
    layout->timeline = lu_timeline_of(lu_schedule_plan(schedule), spec->fold);
    layout->em = lu_typesetter_em(typesetter);
    layout->pieces = g_array_new(FALSE, FALSE, sizeof(LuPiece));
    layout->pauses = g_array_new(FALSE, FALSE, sizeof(LuSpan));
    layout->due_marks = g_array_new(FALSE, FALSE, sizeof(LuDueMark));
    layout->ticks = g_array_new(FALSE, FALSE, sizeof(LuTick));
    layout->bands = g_array_new(FALSE, FALSE, sizeof(LuBand));
    layout->name_prefix = lu_plan_name_prefix(lu_schedule_plan(schedule));
    layout->short_names = lu_plan_has_short_names(lu_schedule_plan(schedule));

    layout->numbered = !spec->compared && lu_plan_is_numbered(lu_schedule_plan(schedule));

    place_plot(layout, typesetter);
    place_lanes(layout);
    find_pauses(layout);
    find_due_marks(layout);
    lu_find_ticks(&layout->timeline, spec->range, layout->right - layout->left, typesetter,
                  layout->ticks, layout->bands);
    for (guint i = 0; i < layout->lane_count; i++)
        if (lu_lane_is_in_view(layout, &layout->lanes[i]))
            lu_add_lane_pieces(layout, &layout->lanes[i]);
    return layout;
}

void lu_chart_layout_free(LuChartLayout *layout)
{
    lu_schedule_unref(layout->schedule);
    g_array_unref(layout->pieces);
    g_array_unref(layout->pauses);
    g_array_unref(layout->due_marks);
    g_array_unref(layout->ticks);
    g_array_unref(layout->bands);
    g_free(layout);
}

LuTime lu_layout_time(const LuChartLayout *layout, double x)
{
    return lu_timeline_time(&layout->timeline, lu_layout_place(layout, x));
}

LuSpan lu_layout_job_span(const LuChartLayout *layout, const LuLane *lane, guint position)
{
    const LuOperation *operation = lu_schedule_operation(layout->schedule, position, lane->index);
    LuTime arrival = operation->leave + layout->schedule->problem->links[lane->index].loaded;
    LuTime from = operation->start, to = operation->leave;
    if (lane->kind == LU_LANE_TRANSPORTER) {
        from = operation->leave;
        to = arrival;
    } else if (lane->kind == LU_LANE_BUFFER) {
        from = arrival;
        to = MAX(operation[1].start, arrival);
    }
    return (LuSpan){lu_layout_x(layout, from, LU_EDGE_START),
                    lu_layout_x(layout, to, lu_edge_of_end(from, to))};
}
