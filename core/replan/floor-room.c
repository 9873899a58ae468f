#include "core/replan/floor-room.h"

#include <glib/gi18n-lib.h>

#include "core/model/labels.h"
#include "core/replan/records.h"
#include "core/simulate/run-time.h"

/* Work that a report cuts short by no more than a fifth counts as done. */
#define NEARLY_DONE 0.8

/* An operation on record. */
typedef struct {
    guint position, stage, machine; /* the machine itself */
    LuTime begin, start, end;       /* one that has not started ends just after now */
    gboolean is_reported, is_in_batch;
} Work;

typedef struct {
    LuPlan *plan;
    LuHours *hours[LU_MAX_MACHINES];
    GArray *works;       /* Work, by its beginning */
    GPtrArray *reported; /* among them */
} Room;

static const LuRecord *record_of(const Room *room, const Work *work)
{
    return &lu_plan_job_at(room->plan, work->position)->records[work->stage];
}

static LuRecord *edit(const Room *room, const Work *work)
{
    return &lu_records_edit(room->plan, work->position)[work->stage];
}

static void measure(const Room *room, Work *work)
{
    const LuRecord *record = record_of(room, work);
    work->begin = lu_record_begin(record);
    work->start = record->start;
    work->end = record->start == LU_TIME_NONE
                    ? room->plan->replanned_at + 1
                    : lu_recorded_finish(room->plan, room->hours[work->machine],
                                         lu_plan_job_at(room->plan, work->position), work->stage);
}

static int compare_beginnings(gconstpointer a, gconstpointer b)
{
    const Work *one = a, *other = b;
    return LU_COMPARE(one->begin, other->begin);
}

static gboolean are_one_batch(const Room *room, const Work *a, const Work *b)
{
    return a->machine == b->machine && a->stage == b->stage && a->start == b->start &&
           room->plan->machines[a->machine].batch > 1;
}

static void gather(Room *room)
{
    const LuPlan *plan = room->plan;
    for (guint position = 0; position < lu_plan_job_count(plan); position++) {
        const LuRecord *records = lu_plan_job_at(plan, position)->records;
        for (guint stage = 0; records != NULL && stage < plan->stage_count; stage++) {
            if (lu_record_begin(&records[stage]) == LU_TIME_NONE)
                continue;
            Work work = {position, stage, lu_plan_own_machine(plan, records[stage].machine),
                         .is_reported =
                             records[stage].start_reported || records[stage].finish_reported};
            measure(room, &work);
            g_array_append_val(room->works, work);
        }
    }
    g_array_sort(room->works, compare_beginnings);
    for (guint i = 0; i < room->works->len; i++) {
        Work *work = &g_array_index(room->works, Work, i);
        if (work->is_reported)
            g_ptr_array_add(room->reported, work);
        for (Work *other = work; other > work - i && other[-1].begin == work->begin; other--) {
            if (are_one_batch(room, work, other - 1))
                work->is_in_batch = other[-1].is_in_batch = TRUE;
        }
    }
}

static gboolean compete(const Room *room, const Work *a, const Work *b)
{
    return a != b &&
           (a->position == b->position || (a->machine == b->machine && !are_one_batch(room, a, b)));
}

static gboolean collide(const Room *room, const Work *a, const Work *b)
{
    return compete(room, a, b) && a->begin < b->end && b->begin < a->end;
}

/* Gives `later` the time from its beginning, if the reports allow that. */
static gboolean separate(const Room *room, Work *earlier, Work *later)
{
    const LuRecord *first = record_of(room, earlier), *second = record_of(room, later);
    if (earlier->end <= later->start) {
        edit(room, later)->taken = earlier->end < later->start ? earlier->end : LU_TIME_NONE;
    } else if (!first->finish_reported && earlier->start != LU_TIME_NONE &&
               earlier->start < later->begin) {
        edit(room, earlier)->finish = later->begin;
        edit(room, earlier)->leave = later->begin;
    } else if (!second->start_reported && !later->is_in_batch &&
               earlier->end <= MIN(later->end, room->plan->replanned_at)) {
        edit(room, later)->taken = LU_TIME_NONE;
        edit(room, later)->start = earlier->end;
    } else {
        return FALSE;
    }
    measure(room, earlier);
    measure(room, later);
    return TRUE;
}

static gboolean settle_collision(const Room *room, Work *report, Work *other, GError **error)
{
    if (!other->is_reported) {
        const gboolean is_over = other->position == report->position
                                     ? other->stage < report->stage
                                     : (double)(report->begin - other->begin) >=
                                           NEARLY_DONE * (double)(other->end - other->begin);
        if (is_over && other->start != LU_TIME_NONE && other->start < report->begin)
            separate(room, other, report);
        return TRUE;
    }
    const gboolean is_earlier =
        other->begin != report->begin ? other->begin < report->begin : other->end < report->end;
    return (is_earlier ? separate(room, other, report) : separate(room, report, other)) ||
           lu_fail(error, LU_ERROR_INVALID,
                   _("“%s” is reported on “%s” from %s to %s. Change that first"),
                   lu_quote(lu_plan_job_at(room->plan, other->position)->name).str,
                   lu_quote(room->plan->machines[other->machine].name).str,
                   lu_label_time(room->plan, other->begin, LU_EDGE_START).str,
                   lu_label_time(room->plan, other->end, LU_EDGE_END).str);
}

/* When work can begin if its job is busy until `end`. A job that missed its batch has yet to go. */
static LuTime after_own_work(const Room *room, const Work *work, LuTime time, LuTime end)
{
    return end <= time ? time : work->is_in_batch ? room->plan->replanned_at : end;
}

/* Begins work that was taken as done no earlier than `time`, clear of all reports. */
static void delay(const Room *room, Work *work, LuTime time)
{
    const LuTime now = room->plan->replanned_at;
    const LuRecord old = *record_of(room, work);
    LuRecord *record = edit(room, work);
    *record = LU_RECORD_NONE;
    record->machine = old.machine;
    record->done = old.done;
    record->joined = old.joined;
    for (gboolean is_clear = FALSE; !is_clear && time < now;) {
        record->start = time = lu_hours_first_start(room->hours[work->machine], time, 0);
        measure(room, work);
        for (guint i = 0; i < room->reported->len; i++) {
            const Work *report = room->reported->pdata[i];
            if (collide(room, work, report))
                time = report->position == work->position
                           ? after_own_work(room, work, time, report->end)
                           : MAX(time, report->end);
        }
        is_clear = time == work->begin;
    }
    if (time >= now || old.start == LU_TIME_NONE) {
        record->start = work->begin = LU_TIME_NONE;
        record->machine = old.done > 0 ? old.machine : LU_NO_MACHINE;
        record->joined = FALSE;
        work->end = G_MAXINT64;
    } else if (work->end <= now) {
        record->finish = work->end;
        record->leave = work->end < now ? work->end : LU_TIME_NONE;
    }
}

/* `ready` is by position, for the stages after `stages` there. */
static void delay_in_turn(const Room *room, LuTime *ready, guint *stages)
{
    Work last[LU_MAX_MACHINES] = {0}; /* as it was, with the times that it was delayed to */
    for (guint i = 0; i < room->works->len; i++) {
        Work *work = &g_array_index(room->works, Work, i), *ahead = &last[work->machine];
        const LuTime start = work->start;
        if (work->is_reported)
            continue;
        LuTime time =
            MAX(work->begin, are_one_batch(room, work, ahead) ? ahead->begin : ahead->end);
        if (work->stage > stages[work->position])
            time = after_own_work(room, work, time, ready[work->position]);
        gboolean must_move = time > work->begin;
        for (guint report = 0; report < room->reported->len && !must_move; report++)
            must_move = collide(room, work, room->reported->pdata[report]);
        if (!must_move)
            continue;
        delay(room, work, time);
        ready[work->position] = work->end;
        stages[work->position] = work->stage;
        if (work->begin != LU_TIME_NONE) {
            *ahead = *work;
            ahead->start = start;
        }
    }
}

/* A finished job has left by when its machine or it was needed again. */
static void shorten_stays(const Room *room)
{
    g_autofree LuTime *job_needed = g_new(LuTime, lu_plan_job_count(room->plan));
    const Work *behind[LU_MAX_MACHINES] = {0};
    for (guint position = 0; position < lu_plan_job_count(room->plan); position++)
        job_needed[position] = G_MAXINT64;
    g_array_sort(room->works, compare_beginnings);
    for (guint i = room->works->len;
         i-- > 0 && g_array_index(room->works, Work, i).begin != LU_TIME_NONE;) {
        const Work *work = &g_array_index(room->works, Work, i), *next = behind[work->machine];
        const LuTime needed = next != NULL && compete(room, work, next)
                                  ? MIN(next->begin, job_needed[work->position])
                                  : job_needed[work->position];
        if (record_of(room, work)->leave > MAX(needed, work->end))
            edit(room, work)->leave = MAX(needed, work->end);
        job_needed[work->position] = work->begin;
        behind[work->machine] = work;
    }
}

static gboolean make_room(Room *room, guint position, guint stage, GError **error)
{
    g_autofree LuTime *ready = g_new0(LuTime, lu_plan_job_count(room->plan));
    g_autofree guint *stages = g_new0(guint, lu_plan_job_count(room->plan));
    gather(room);
    ready[position] = G_MAXINT64;
    stages[position] = stage;
    Work *own = NULL;
    for (guint i = 0; i < room->reported->len; i++) {
        Work *work = room->reported->pdata[i];
        own = work->position == position && work->stage == stage ? work : own;
    }
    for (guint i = 0; own != NULL && i < room->reported->len; i++) {
        Work *report = room->reported->pdata[i];
        if (report != own && !are_one_batch(room, report, own))
            continue;
        for (guint other = 0; other < room->works->len; other++) {
            Work *work = &g_array_index(room->works, Work, other);
            if (collide(room, report, work) && !settle_collision(room, report, work, error))
                return FALSE;
        }
        ready[report->position] = report->end;
        stages[report->position] = stage;
    }
    delay_in_turn(room, ready, stages);
    shorten_stays(room);
    return TRUE;
}

gboolean lu_make_room(LuPlan *plan, guint position, guint stage, GError **error)
{
    g_autoptr(GArray) works = g_array_new(FALSE, FALSE, sizeof(Work));
    g_autoptr(GPtrArray) reported = g_ptr_array_new();
    Room room = {plan, .works = works, .reported = reported};
    for (guint machine = 0; machine < plan->machine_count; machine++)
        room.hours[machine] = lu_hours_new(plan, machine);
    const gboolean agrees = make_room(&room, position, stage, error);
    for (guint machine = 0; machine < plan->machine_count; machine++)
        lu_hours_free(room.hours[machine]);
    return agrees;
}
