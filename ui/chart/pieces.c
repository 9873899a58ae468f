#include "ui/chart/pieces.h"

#include "core/simulate/past.h"
#include "core/simulate/waits.h"

#define THINNEST_VECTOR_BAR 0.3
#define CROWDED_PIXELS 4
/* In em. On narrower days, off time would only be noise. */
#define LEAST_DAY_WIDTH 0.4

typedef struct {
    LuChartLayout *layout;
    const LuSchedule *schedule;
    const LuLane *lane;
    GArray *gaps;         /* LuSpan, from left to right: where the lane's work pauses */
    LuTime from, to;      /* the visible time */
    LuPiece model;        /* has the turn and the share of the pieces to come */
    gboolean is_unbroken; /* they go on through the gaps */
    double covered;       /* how far right the pieces so far reach */
    double marked;        /* and those of jobs that stand out */
} Cutter;

static guint first_pause_ending_after(const GArray *pauses, double x)
{
    guint low = 0, high = pauses->len;
    while (low < high) {
        guint middle = low + (high - low) / 2;
        if (g_array_index(pauses, LuSpan, middle).right > x)
            high = middle;
        else
            low = middle + 1;
    }
    return low;
}

static void append_part(GArray *pieces, LuPiece whole, LuPieceKind kind, double left, double right)
{
    if (right <= left)
        return;
    LuPiece part = whole;
    part.kind = kind;
    part.left = left;
    part.right = right;
    part.first = whole.first && part.left == whole.left;
    part.last = whole.last && part.right == whole.right;
    g_array_append_val(pieces, part);
}

/* Appends the parts of `whole` that lie outside the gaps, and labels the widest. */
static void append_around_gaps(const Cutter *cutter, LuPiece whole)
{
    GArray *pieces = cutter->layout->pieces;
    guint first = pieces->len;
    double left = whole.left;

    for (guint i = first_pause_ending_after(cutter->gaps, left);
         i < cutter->gaps->len && !cutter->is_unbroken; i++) {
        LuSpan pause = g_array_index(cutter->gaps, LuSpan, i);
        if (pause.left >= whole.right)
            break;
        append_part(pieces, whole, whole.kind, left, pause.left);
        if (lu_piece_is_job(&whole))
            append_part(pieces, whole, LU_PIECE_PAUSED, MAX(left, pause.left),
                        MIN(pause.right, whole.right));
        left = pause.right;
    }
    append_part(pieces, whole, whole.kind, left, whole.right);

    LuPiece *widest = NULL;
    for (guint i = first; i < pieces->len; i++) {
        LuPiece *part = &g_array_index(pieces, LuPiece, i);
        if (part->kind == whole.kind &&
            (!widest || part->right - part->left > widest->right - widest->left))
            widest = part;
    }
    if (widest) {
        widest->labelled = true;
    } else if (whole.kind == LU_PIECE_WORK) {
        /* Work can be on record at a time when the machine was meant to be off. */
        whole.labelled = true;
        g_array_append_val(pieces, whole);
    }
}

static gboolean stands_out(const Cutter *cutter, guint position)
{
    return cutter->schedule->problem->fixed[position] != LU_NO_JOB ||
           lu_schedule_lateness(cutter->schedule, position) > 0;
}

static void add_piece(Cutter *cutter, LuPieceKind kind, guint position, LuTime from, LuTime to)
{
    LuChartLayout *layout = cutter->layout;
    /* An operation that takes no time still shows, as a sliver. */
    if (to < from || (to == from && kind != LU_PIECE_WORK) || to < cutter->from ||
        from > cutter->to)
        return;

    double left = lu_layout_snap(layout, lu_layout_x(layout, from, LU_EDGE_START));
    double right = lu_layout_snap(layout, lu_layout_x(layout, to, lu_edge_of_end(from, to)));
    LuPiece piece = {.position = position,
                     .share = cutter->model.share,
                     .shares = MAX(cutter->model.shares, 1),
                     .turn = cutter->model.turn,
                     .kind = kind,
                     .first = left >= layout->left - 0.5,
                     .last = right <= layout->right + 0.5};
    if (kind == LU_PIECE_WORK || kind == LU_PIECE_LOADED) {
        double thinnest = layout->spec.pixel > 0 ? layout->spec.pixel : THINNEST_VECTOR_BAR;
        /* In a crowd, widening every thin bar to a pixel would hide the idle time between them. */
        gboolean is_crowded = left < cutter->covered + CROWDED_PIXELS * layout->spec.pixel;
        gboolean must_show = stands_out(cutter, position) && left >= cutter->marked;
        if (right <= left && is_crowded && !must_show)
            return;
        right = MAX(right, left + thinnest);
        cutter->marked = must_show ? right : cutter->marked;
        cutter->covered = right;
    }
    piece.left = MAX(left, layout->left);
    piece.right = MIN(right, layout->right);
    if (piece.right > piece.left)
        append_around_gaps(cutter, piece);
}

static int compare_spans(gconstpointer a, gconstpointer b)
{
    const LuSpan *one = a, *other = b;
    return LU_COMPARE(one->left, other->left);
}

/* The pieces from `first` on become gaps. */
static void leave_gaps(Cutter *cutter, guint first)
{
    GArray *pieces = cutter->layout->pieces, *gaps = cutter->gaps;
    for (guint i = first; i < pieces->len; i++) {
        const LuPiece *piece = &g_array_index(pieces, LuPiece, i);
        g_array_append_vals(gaps, &(LuSpan){piece->left, piece->right}, 1);
    }
    g_array_sort(gaps, compare_spans);
    guint count = 0;
    for (guint i = 0; i < gaps->len; i++) {
        LuSpan gap = g_array_index(gaps, LuSpan, i);
        LuSpan *last = count > 0 ? &g_array_index(gaps, LuSpan, count - 1) : NULL;
        if (last && gap.left <= last->right)
            last->right = MAX(last->right, gap.right);
        else
            g_array_index(gaps, LuSpan, count++) = gap;
    }
    g_array_set_size(gaps, count);
}

static gboolean tells_days_apart(const LuChartLayout *layout)
{
    const LuTimeline *timeline = &layout->timeline;
    if (!timeline->clock)
        return FALSE;
    LuWallTime length = lu_timeline_wall(timeline, layout->spec.range.to) -
                        lu_timeline_wall(timeline, layout->spec.range.from);
    return (layout->right - layout->left) * LU_WALL_DAY >=
           LEAST_DAY_WIDTH * layout->em * (double)length;
}

static void add_off_time(Cutter *cutter, const LuHours *hours)
{
    guint first = cutter->layout->pieces->len;
    if (!hours)
        return;
    LuTime start = MAX(cutter->from, 0), from = start;
    gboolean shows_hours = tells_days_apart(cutter->layout);
    for (LuOffTime off; shows_hours && lu_hours_next_off(hours, from, cutter->to, &off);
         from = off.to)
        if (!off.is_stop)
            add_piece(cutter, LU_PIECE_OFF, 0, off.from, off.to);
    from = start;
    for (LuInterval stop; lu_hours_next_stop(hours, from, &stop) && stop.from < cutter->to;
         from = stop.to)
        add_piece(cutter, LU_PIECE_STOP, 0, stop.from, stop.to);
    leave_gaps(cutter, first);
}

/* Where a machine's changeovers and runs stand still, from left to right. */
static GArray *list_stoppages(const LuSchedule *schedule, guint machine)
{
    const LuPlan *plan = lu_schedule_plan(schedule);
    GArray *stoppages = lu_machine_stoppages(plan, machine);
    g_autoptr(GArray) waits =
        plan->machines[machine].crew != 0 ? lu_machine_waits(schedule, machine) : NULL;
    for (guint i = 0; waits != NULL && i < waits->len; i++) {
        const LuWait *wait = &g_array_index(waits, LuWait, i);
        if (wait->cause == LU_WAIT_NO_OPERATOR)
            g_array_append_vals(stoppages, &(LuInterval){wait->from, wait->to}, 1);
    }
    lu_spans_merge(stoppages);
    return stoppages;
}

static void add_around_stoppages(Cutter *cutter, LuPieceKind kind, guint position, LuInterval span,
                                 GArray *stoppages)
{
    for (guint i = lu_first_after(stoppages, span.from - 1); i < stoppages->len; i++) {
        const LuInterval stoppage = g_array_index(stoppages, LuInterval, i);
        if (stoppage.to >= span.to)
            break;
        if (stoppage.from > span.from)
            add_piece(cutter, kind, position, span.from, stoppage.from);
        if (kind == LU_PIECE_WORK)
            add_piece(cutter, LU_PIECE_PAUSED, position, stoppage.from, stoppage.to);
        span.from = stoppage.to;
    }
    add_piece(cutter, kind, position, span.from, span.to);
}

static void add_operation(Cutter *cutter, const LuQueue *queue, guint turn, GArray *stoppages)
{
    const LuSchedule *schedule = cutter->schedule;
    const LuPlan *plan = lu_schedule_plan(schedule);
    const LuOperation *operation = lu_queue_operation(schedule, queue, turn);
    const guint position = queue->turns[turn].position;
    const LuTime changeover = lu_schedule_changeover(schedule, position, queue->turns[turn].stage);
    guint first;
    cutter->model = (LuPiece){.turn = turn};
    if (changeover > 0) {
        /* Only what is simulated on a floor can have paused. */
        const LuTime done = plan->passing && operation->ready > plan->replanned_at
                                ? operation->ready
                                : lu_hours_advance(schedule->problem->hours[operation->machine],
                                                   operation->set_up, changeover);
        add_around_stoppages(cutter, LU_PIECE_CHANGEOVER, position,
                             (LuInterval){operation->set_up, MIN(done, operation->start)},
                             stoppages);
    }
    cutter->model.shares = lu_queue_batch(schedule, queue, turn, &first);
    cutter->model.share = turn - first;
    cutter->is_unbroken = plan->machines[cutter->lane->machine].unattended;
    add_around_stoppages(cutter, LU_PIECE_WORK, position,
                         (LuInterval){operation->start, operation->finish}, stoppages);
    cutter->is_unbroken = FALSE;
    add_piece(cutter, LU_PIECE_BLOCKED, position, operation->finish, operation->leave);
    cutter->model = (LuPiece){0};
}

static void add_scrap(Cutter *cutter, const LuPlan *plan, const char *machine)
{
    for (guint i = 0; i < lu_history_length(plan->history); i++) {
        const LuEvent *event = lu_history_event(plan->history, i);
        if (event->kind != LU_EVENT_SCRAP || !g_str_equal(event->names[LU_NAME_MACHINE], machine))
            continue;
        const LuInterval span = lu_event_span(plan, event);
        cutter->model.turn = i;
        add_piece(cutter, LU_PIECE_SCRAP, 0, MAX(span.from, 0), span.to);
    }
    cutter->model.turn = 0;
}

static void add_machine_pieces(Cutter *cutter)
{
    const LuSchedule *schedule = cutter->schedule;
    const LuPlan *plan = lu_schedule_plan(schedule);
    guint index = cutter->lane->machine;
    const LuMachine *machine = &plan->machines[index];
    const LuQueue *queue = lu_schedule_machine_queue(schedule, index);
    g_autoptr(GArray) stoppages = list_stoppages(schedule, index);

    add_off_time(cutter, schedule->problem->hours[index]);
    add_piece(cutter, LU_PIECE_UNAVAILABLE, 0, MAX(machine->cleared_leave, 0),
              schedule->problem->origin[index]);
    add_scrap(cutter, plan, machine->name);
    for (guint i = lu_first_to_leave_after(schedule, index, cutter->from - 1); i < queue->count;
         i++) {
        const LuOperation *operation = lu_queue_operation(schedule, queue, i);
        if (MIN(operation->set_up, operation->start) > cutter->to)
            break;
        add_operation(cutter, queue, i, stoppages);
    }
    g_autoptr(GArray) down = lu_machine_stoppages(plan, index);
    for (guint i = 0; i < down->len; i++)
        add_piece(cutter, LU_PIECE_DOWN, 0, g_array_index(down, LuInterval, i).from,
                  g_array_index(down, LuInterval, i).to);
}

/* The job that leads a batch stands for it. */
static void add_operator_pieces(Cutter *cutter)
{
    const LuSchedule *schedule = cutter->schedule;
    const LuQueue *queue = lu_schedule_operator_queue(schedule, cutter->lane->cart);
    add_off_time(cutter, schedule->problem->operator_hours[cutter->lane->cart]);
    for (guint i = 0; i < queue->count; i++) {
        const LuStint *stint = &g_array_index(schedule->stints, LuStint, queue->turns[i].stint);
        cutter->model.turn = i;
        if (!lu_queue_operation(schedule, queue, i)->joined)
            add_piece(cutter, LU_PIECE_WORK, stint->position, stint->from, stint->to);
    }
}

guint lu_first_trip_after(const LuSchedule *schedule, const LuLane *lane, LuTime time)
{
    const LuQueue *queue = lu_schedule_cart_queue(schedule, lane->stage, lane->cart);
    guint low = 0, high = queue->count;
    while (low < high) {
        guint middle = low + (high - low) / 2;
        if (lu_schedule_departure(schedule, queue->turns[middle].position, lane->stage) > time)
            high = middle;
        else
            low = middle + 1;
    }
    return low;
}

static void add_cart_pieces(Cutter *cutter)
{
    const LuSchedule *schedule = cutter->schedule;
    const LuLane *lane = cutter->lane;
    const LuLink *link = &schedule->problem->links[lane->stage];
    const LuQueue *queue = lu_schedule_cart_queue(schedule, lane->stage, lane->cart);
    LuTime earliest = cutter->from - link->loaded - link->empty - 1;

    for (guint i = lu_first_trip_after(schedule, lane, earliest); i < queue->count; i++) {
        guint position = queue->turns[i].position;
        LuTime departure = lu_schedule_departure(schedule, position, lane->stage);
        if (departure > cutter->to)
            break;
        LuTime arrival = departure + link->loaded;
        cutter->model.turn = i;
        add_piece(cutter, LU_PIECE_LOADED, position, departure, arrival);
        add_piece(cutter, LU_PIECE_EMPTY, position, arrival, arrival + link->empty);
    }
}

/* Returns how many jobs fill the lane. */
static guint add_queue_pieces(Cutter *cutter)
{
    gboolean is_conveyor = cutter->lane->kind == LU_LANE_CONVEYOR;
    const LuCrowd *crowd =
        lu_subject_crowd(cutter->layout->subject, cutter->lane->stage, is_conveyor);
    guint next = lu_first_after(crowd->steps, cutter->from);
    for (guint i = next - (next > 0); i + 1 < crowd->steps->len; i++) {
        const LuCrowdStep *step = &g_array_index(crowd->steps, LuCrowdStep, i);
        if (step->time > cutter->to)
            break;
        if (step->count > 0)
            add_piece(cutter, LU_PIECE_QUEUE, i, step->time, step[1].time);
    }
    guint buffer = cutter->schedule->problem->links[cutter->lane->stage].buffer;
    return MAX(crowd->most, !is_conveyor && buffer <= LU_MOST_STACKED ? buffer : 1);
}

void lu_add_lane_pieces(LuChartLayout *layout, LuLane *lane)
{
    g_autoptr(GArray) gaps = layout->timeline.shows_pauses
                                 ? g_array_copy(layout->pauses)
                                 : g_array_new(FALSE, FALSE, sizeof(LuSpan));
    Cutter cutter = {
        .layout = layout,
        .schedule = layout->schedule,
        .lane = lane,
        .gaps = gaps,
        .from = lu_timeline_time(&layout->timeline, layout->spec.range.from),
        .to = lu_timeline_time(&layout->timeline, layout->spec.range.to) + 1,
    };
    lane->first_piece = layout->pieces->len;
    if (lane->kind == LU_LANE_MACHINE)
        add_machine_pieces(&cutter);
    else if (lane->kind == LU_LANE_OPERATOR)
        add_operator_pieces(&cutter);
    else if (lane->kind == LU_LANE_CART)
        add_cart_pieces(&cutter);
    else
        lane->places = add_queue_pieces(&cutter);
    lane->piece_count = layout->pieces->len - lane->first_piece;
}
