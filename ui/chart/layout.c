#include "ui/chart/layout.h"

#include <math.h>

#include "ui/chart/pieces.h"

/* Sizes, in em. */
typedef struct {
    double lanes[LU_LANE_KIND_COUNT];
    double gap;
    double shared; /* 1 where parallel machines share the height of one lane, 0 where each has it */
} LaneSizes;

typedef enum { SIZE_LEAST, SIZE_NATURAL, SIZE_MOST, SIZE_UTMOST, SIZE_COUNT } SizeStep;

static const LaneSizes lane_sizes[SIZE_COUNT] = {
    {{1.55, 1.15, 1.05, 0.8, 0.5}, 0.16, 0},
    {{3.1, 1.7, 1.35, 1.2, 0.95}, 0.38, 0},
    {{5.0, 2.4, 1.9, 1.7, 1.3}, 0.7, 0},
    {{12.0, 3.6, 3.2, 2.6, 2.2}, 1.0, 0},
};
/* Buffers give way, so that every stage of every chart in a stack stays in view. */
static const LaneSizes compact_sizes[SIZE_COUNT] = {
    {{0.3, 0.3, 0.2, 0.2, 0}, 0, 1},
    {{0.95, 0.8, 0.4, 0.4, 0}, 0.1, 1},
    {{1.3, 1.15, 0.8, 0.7, 0}, 0.14, 0},
    {{5.0, 2.4, 1.9, 1.7, 0}, 0.7, 0},
};

/* Of the gap, between the machines of one stage. */
#define GAP_WITHIN_STAGE 0.6

#define EDGE_ROOM 0.55 /* over the lanes, for the marks of moved jobs, and under them */
#define COMPACT_EDGE_ROOM 0.34
#define DUE_ROW 1.3
#define AXIS_ROW 1.6
#define BAND_ROW 1.35
#define RIGHT_MARGIN 1.2
#define NAME_PADDING 1.4

gboolean lu_chart_spec_equal(const LuChartSpec *a, const LuChartSpec *b)
{
    return a->width == b->width && a->height == b->height && a->range.from == b->range.from &&
           a->range.to == b->range.to && a->fold == b->fold && a->operators == b->operators &&
           a->compared == b->compared && a->hide_axis == b->hide_axis && a->scroll == b->scroll &&
           a->pixel == b->pixel && a->first_machine == b->first_machine &&
           a->machine_count == b->machine_count && a->names_width == b->names_width &&
           a->full_span == b->full_span;
}

static double edge_room(const LuChartSpec *spec, double em)
{
    return em * (spec->compared ? COMPACT_EDGE_ROOM : EDGE_ROOM);
}

static double due_row_height(const LuChartSubject *subject, const LuChartSpec *spec, double em)
{
    return subject->has_due_dates && !spec->compared ? round(em * DUE_ROW) : 0;
}

static double axis_height(const LuPlan *plan, const LuChartSpec *spec, double em)
{
    return spec->hide_axis ? 0 : round(em * (AXIS_ROW + (plan->clock ? BAND_ROW : 0)));
}

static double gap_over(const LuLane *lanes, guint index, const LaneSizes *sizes)
{
    if (index == 0 || sizes->lanes[lanes[index].kind] == 0)
        return 0;
    gboolean same_stage =
        lanes[index].kind <= LU_LANE_OPERATOR && lanes[index].stage == lanes[index - 1].stage;
    return sizes->gap * (same_stage ? GAP_WITHIN_STAGE : 1);
}

static double lane_size(const LuLane *lane, const LaneSizes *sizes)
{
    return sizes->lanes[lane->kind] * (1 - sizes->shared * lane->beside / (lane->beside + 1));
}

static double stack_height(const LuLane *lanes, guint count, const LaneSizes *sizes, double em)
{
    double height = 0;
    for (guint i = 0; i < count; i++)
        height += gap_over(lanes, i, sizes) + lane_size(&lanes[i], sizes);
    return height * em;
}

static const LaneSizes *sizes_at(const LuChartSpec *spec, SizeStep step)
{
    return spec->compared ? &compact_sizes[step] : &lane_sizes[step];
}

LuChartHeights lu_chart_heights(const LuChartSubject *subject, const LuChartSpec *spec, double em)
{
    const LuPlan *plan = lu_schedule_plan(subject->schedule);
    LuLane lanes[LU_MAX_LANES];
    guint count =
        lu_list_lanes(plan, spec->first_machine, spec->machine_count, spec->operators, lanes);
    double rest =
        2 * edge_room(spec, em) + due_row_height(subject, spec, em) + axis_height(plan, spec, em);
    /* The thinnest lanes have no names, and are only the last resort before scrolling. */
    const SizeStep least = spec->compared ? SIZE_NATURAL : SIZE_LEAST;
    return (LuChartHeights){ceil(rest + stack_height(lanes, count, sizes_at(spec, least), em)),
                            ceil(rest + stack_height(lanes, count, sizes_at(spec, least + 1), em)),
                            ceil(rest + stack_height(lanes, count, sizes_at(spec, least + 2), em))};
}

/* The sizes at which the lanes fill `room`, within their limits. */
static LaneSizes fit_sizes(const LuChartLayout *layout, double room)
{
    const LuLane *lanes = layout->lanes;
    guint count = layout->lane_count;
    SizeStep step = SIZE_LEAST;
    while (step + 1 < SIZE_UTMOST &&
           room > stack_height(lanes, count, sizes_at(&layout->spec, step + 1), layout->em))
        step++;
    const LaneSizes *low = sizes_at(&layout->spec, step), *high = sizes_at(&layout->spec, step + 1);
    double least = stack_height(lanes, count, low, layout->em);
    double share = (room - least) / (stack_height(lanes, count, high, layout->em) - least);
    share = CLAMP(share, 0, 1);

    LaneSizes sizes = {.gap = low->gap + share * (high->gap - low->gap),
                       .shared = low->shared + share * (high->shared - low->shared)};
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
    layout->lane_count = lu_list_lanes(plan, spec->first_machine, spec->machine_count,
                                       spec->operators, layout->lanes);
    layout->due_height = due_row_height(layout->subject, spec, em);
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
        y += gap_over(layout->lanes, i, &sizes) * em;
        lane->y = lu_layout_snap(layout, y);
        lane->height = lu_layout_snap(layout, lane_size(lane, &sizes) * em);
        if (layout->shows_issued && lane->kind == LU_LANE_MACHINE)
            lane->height = lu_layout_snap(layout, lane->height / (1 + LU_ISSUED_SHARE));
        y += lane_size(lane, &sizes) * em;
    }
}

/* Measured over the whole line, so that all charts of a plan line up. */
static void place_plot(LuChartLayout *layout, LuTypesetter *typesetter)
{
    const LuChartSpec *spec = &layout->spec;
    double own =
        lu_lane_names_width(lu_schedule_plan(layout->schedule), spec->operators, typesetter);
    double widest = MAX(own, spec->names_width), most = MIN(spec->width / 4, 16 * layout->em);
    layout->left = ceil(MIN(widest, most) + NAME_PADDING * layout->em) + 1;

    double share = spec->full_span > 0 ? lu_axis_range_span(spec->range) / spec->full_span : 1;
    double width = (spec->width - RIGHT_MARGIN * layout->em - layout->left) * MIN(share, 1);
    layout->right = layout->left + MAX(floor(width + 1e-6), 1);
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

static void find_due_marks(LuChartLayout *layout)
{
    GArray *dates = layout->subject->due_dates;
    for (guint i = lu_first_after(dates, lu_layout_time(layout, layout->left - 0.5) - 1);
         i < dates->len && layout->due_height > 0; i++) {
        LuDueDate due = g_array_index(dates, LuDueDate, i);
        double x = lu_layout_x(layout, due.time, lu_edge_of_end(0, due.time));
        LuDueMark mark = {x, due.position,
                          lu_schedule_lateness(layout->schedule, due.position) > 0};
        if (x > layout->right + 0.5)
            break;
        /* What is due as a day ends belongs to that day, and not to the next. */
        if (x >= layout->left + (due.time > 0 ? 0.5 : -0.5))
            g_array_append_val(layout->due_marks, mark);
    }
}

LuChartLayout *lu_chart_layout_new(LuChartSubject *subject, const LuChartSpec *spec,
                                   LuTypesetter *typesetter)
{
    g_return_val_if_fail(spec->range.to > spec->range.from, NULL);
    LuChartLayout *layout = g_new0(LuChartLayout, 1);
    layout->subject = lu_chart_subject_ref(subject);
    layout->schedule = subject->schedule;
    layout->spec = *spec;
    layout->timeline = subject->timelines[spec->fold ? 1 : 0];
    layout->em = lu_typesetter_em(typesetter);
    layout->pieces = g_array_new(FALSE, FALSE, sizeof(LuPiece));
    layout->pauses = g_array_new(FALSE, FALSE, sizeof(LuSpan));
    layout->due_marks = g_array_new(FALSE, FALSE, sizeof(LuDueMark));
    layout->ticks = g_array_new(FALSE, FALSE, sizeof(LuTick));
    layout->bands = g_array_new(FALSE, FALSE, sizeof(LuBand));
    layout->numbered = !spec->compared && subject->names->numbered;

    layout->shows_issued =
        !spec->compared && lu_plan_shows_issued(lu_schedule_plan(subject->schedule));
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
    lu_chart_subject_unref(layout->subject);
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

static LuSpan span_of(const LuChartLayout *layout, LuInterval stay)
{
    return (LuSpan){lu_layout_x(layout, stay.from, LU_EDGE_START),
                    lu_layout_x(layout, stay.to, lu_edge_of_end(stay.from, stay.to))};
}

LuSpan lu_layout_turn_span(const LuChartLayout *layout, const LuLane *lane, guint turn)
{
    const LuSchedule *schedule = layout->schedule;
    const LuQueue *queue = lu_station_queue(schedule, lu_lane_station(lane));
    const LuOperation *operation = lu_queue_operation(schedule, queue, turn);
    LuInterval stay = {operation->start, operation->leave};
    if (lane->kind == LU_LANE_OPERATOR) {
        const LuStint *stint = &g_array_index(schedule->stints, LuStint, queue->turns[turn].stint);
        stay = (LuInterval){stint->from, stint->to};
    } else if (lane->kind == LU_LANE_CART) {
        lu_find_stay(schedule, queue->turns[turn].position, lane->stage, TRUE, &stay);
    }
    return span_of(layout, stay);
}

gboolean lu_layout_job_span(const LuChartLayout *layout, const LuLane *lane, guint position,
                            guint stage, LuSpan *span)
{
    const LuSchedule *schedule = layout->schedule;
    const LuOperation *operation = lu_schedule_operation(schedule, position, stage);
    LuInterval stay = {operation->start, operation->leave};
    if (lane->kind == LU_LANE_MACHINE) {
        if (lu_operation_is_skipped(operation) ||
            lu_plan_own_machine(lu_schedule_plan(schedule), operation->machine) != lane->machine)
            return FALSE;
    } else if (lane->kind == LU_LANE_OPERATOR || lane->stage + 1 != stage ||
               !lu_find_stay(schedule, position, lane->stage, lane->kind != LU_LANE_BUFFER,
                             &stay) ||
               (lane->kind == LU_LANE_CART && operation->cart != lane->cart)) {
        return FALSE;
    }
    *span = span_of(layout, stay);
    return TRUE;
}
