#include "core/io/import/merge/times.h"

#include <glib/gi18n-lib.h>
#include <math.h>

#include "core/model/labels.h"
#include "core/model/quantity.h"

#define NO_COLUMN G_MAXUINT

static gboolean is_at(const LuListColumn *column, const LuStage *stage)
{
    return column->is_told && column->target.end > stage->first && column->target.end <= stage->end;
}

static gboolean is_target(const LuListColumn *column, guint machine)
{
    return machine >= column->target.first && machine < column->target.end;
}

static const LuStage *stage_of(const LuListShape *shape, guint machine)
{
    return &shape->plan->stages[shape->plan->machines[machine].stage];
}

static guint column_of(const LuListShape *shape, guint machine)
{
    for (guint c = 0; c < shape->column_count; c++) {
        if (shape->columns[c].is_told && is_target(&shape->columns[c], machine))
            return c;
    }
    return NO_COLUMN;
}

/* What the list says for a machine without a column: the time that all the others of its stage
 * have, if most jobs can go there. */
static LuTime time_of_twin(const LuListShape *shape, const LuJob *row, guint machine)
{
    guint first = NO_COLUMN;

    for (guint c = 0; c < shape->column_count && shape->is_usual[machine]; c++) {
        if (!is_at(&shape->columns[c], stage_of(shape, machine)))
            continue;
        first = MIN(first, c);
        if (row->times[c] != row->times[first])
            return LU_TIME_NONE;
    }
    return first != NO_COLUMN ? lu_shape_time(shape, row->times[first]) : LU_TIME_NONE;
}

static guint fixed_machine_in(const LuListShape *shape, const LuJob *row, const LuStage *stage)
{
    for (guint c = 0; c < shape->column_count; c++) {
        if (row->on[c] && is_at(&shape->columns[c], stage))
            return shape->columns[c].target.first;
    }
    return LU_NO_MACHINE;
}

void lu_copy_times(const LuListShape *shape, const LuJob *row, gboolean missing_are_zero,
                   LuJob *job)
{
    const LuPlan *plan = shape->plan;

    for (const LuStage *stage = plan->stages; stage < plan->stages + plan->stage_count; stage++) {
        gboolean is_read = FALSE;

        for (guint machine = stage->first; machine < stage->end; machine++) {
            const guint column = column_of(shape, machine);

            is_read |= column < shape->imported->machine_count;
            job->times[machine] = column != NO_COLUMN ? lu_shape_time(shape, row->times[column])
                                                      : time_of_twin(shape, row, machine);
        }
        if (!is_read && missing_are_zero)
            lu_job_set_time(job, stage, 0);
        if (!lu_stage_is_return(stage))
            lu_job_fix_machine(job, stage, fixed_machine_in(shape, row, stage));
    }
}

/* The times of one job, in the plan's unit. */
typedef struct {
    const LuCellMerge *merge;
    LuTime before[LU_MAX_LISTED_COLUMNS], after[LU_MAX_LISTED_COLUMNS]; /* by column */
    guint leaders[LU_MAX_MACHINES]; /* the column that each machine follows, or NO_COLUMN */
} Times;

static guint find_leader(const Times *times, guint machine)
{
    const LuListShape *shape = times->merge->shape;
    const LuTime ours = times->merge->job->times[machine];
    guint leader = column_of(shape, machine), best = 0;

    if (leader != NO_COLUMN && (times->before[leader] != LU_TIME_NONE ||
                                times->after[leader] != LU_TIME_NONE || ours == LU_TIME_NONE))
        return leader;
    for (guint c = 0; c < shape->column_count; c++) {
        const guint score = 4 * (times->before[c] != LU_TIME_NONE) +
                            2 * (times->after[c] != LU_TIME_NONE) +
                            (times->before[c] == ours && ours != LU_TIME_NONE);

        if (is_at(&shape->columns[c], stage_of(shape, machine)) && score > best) {
            best = score;
            leader = c;
        }
    }
    return leader;
}

/* How the machines that follow one column stand to it. */
typedef struct {
    LuTime least; /* of their times */
    /* One has the list's earlier time, so the others are faster or slower twins. */
    gboolean has_before;
    gboolean has_after;
    gboolean is_fixed;
} Followers;

static Followers survey(const Times *times, guint column, const LuStage *stage)
{
    const LuJob *job = times->merge->job;
    Followers found = {.least = LU_TIME_NONE};

    for (guint machine = stage->first; machine < stage->end; machine++) {
        const LuTime time = job->times[machine];

        if (times->leaders[machine] != column || time == LU_TIME_NONE)
            continue;
        found.least = found.least == LU_TIME_NONE ? time : MIN(found.least, time);
        found.has_before |= time == times->before[column];
        found.has_after |= time == times->after[column];
        found.is_fixed |= job->on[machine];
    }
    found.has_before |= found.least == times->before[column];
    found.has_after |= found.least == times->after[column];
    return found;
}

static void take_time(const Times *times, guint column, const LuStage *stage,
                      const Followers *followers)
{
    const LuCellMerge *merge = times->merge;
    const LuTime before = times->before[column], after = times->after[column];

    for (guint machine = stage->first; machine < stage->end; machine++) {
        LuTime *time = &merge->job->times[machine];

        if (times->leaders[machine] != column)
            continue;
        if (followers->least == LU_TIME_NONE)
            *time = is_target(&merge->shape->columns[column], machine)
                        ? after
                        : time_of_twin(merge->shape, merge->after, machine);
        else if (*time != LU_TIME_NONE && after != LU_TIME_NONE && followers->has_before &&
                 before > 0 && *time != before)
            *time =
                llround(fmin((double)*time * (double)after / (double)before, 2.0 * LU_TIME_MAX) /
                        LU_THOUSANDTH) *
                LU_THOUSANDTH;
        else if (*time != LU_TIME_NONE)
            *time = after;
        merge->job->on[machine] &= *time != LU_TIME_NONE;
    }
}

static gboolean has_other_time(const Times *times, guint column)
{
    for (guint machine = 0; machine < times->merge->job->machine_count; machine++) {
        if (times->leaders[machine] != column && times->merge->job->times[machine] != LU_TIME_NONE)
            return TRUE;
    }
    return FALSE;
}

static LuText label_time(const LuPlan *plan, LuTime time)
{
    return time != LU_TIME_NONE ? lu_label_duration(plan, time) : (LuText){""};
}

static void merge_column(const Times *times, guint column)
{
    const LuCellMerge *merge = times->merge;
    const LuPlan *plan = merge->shape->plan;
    const LuTarget target = merge->shape->columns[column].target;
    const LuStage *stage = stage_of(merge->shape, target.first);
    const Followers ours = survey(times, column, stage);
    const LuTime before = times->before[column], after = times->after[column];
    const gboolean is_ruled_out = merge->base == LU_BASE_READ && ours.least == LU_TIME_NONE &&
                                  before != LU_TIME_NONE && lu_job_visits(merge->job, stage);
    const gboolean loses_more =
        after == LU_TIME_NONE &&
        ((ours.is_fixed && !merge->before->on[column]) || !has_other_time(times, column));

    if (is_ruled_out ||
        (ours.has_after && !(merge->base == LU_BASE_READ && ours.has_before && before != after)))
        return;
    if (lu_settle_difference(
            merge,
            (LuDifference){
                "time",
                target.end > target.first + 1 ? stage->name : plan->machines[target.first].name,
                label_time(plan, ours.has_before ? before : ours.least).str,
                label_time(plan, after).str, before != after,
                !ours.has_before || loses_more || (merge->base == LU_BASE_TYPED && ours.least > 0),
                TRUE}))
        take_time(times, column, stage, &ours);
}

static void merge_fixed_machine(const LuCellMerge *merge, guint index)
{
    const LuPlan *plan = merge->shape->plan;
    const LuStage *stage = &plan->stages[index];
    const guint before = fixed_machine_in(merge->shape, merge->before, stage),
                after = fixed_machine_in(merge->shape, merge->after, stage);
    const guint ours = lu_job_fixed_machine(merge->job, stage);

    if (ours == after || lu_stage_is_return(stage) ||
        (after != LU_NO_MACHINE && merge->job->times[after] == LU_TIME_NONE))
        return;
    if (lu_settle_difference(
            merge, (LuDifference){lu_plan_stage_name(plan, index), _("Fixed machine"),
                                  ours != LU_NO_MACHINE ? plan->machines[ours].name : NULL,
                                  after != LU_NO_MACHINE ? plan->machines[after].name : NULL,
                                  before != after, ours != before && ours != LU_NO_MACHINE, TRUE}))
        lu_job_fix_machine(merge->job, stage, after);
}

void lu_merge_times(const LuCellMerge *merge)
{
    const LuListShape *shape = merge->shape;
    Times times = {.merge = merge};

    for (guint c = 0; c < shape->column_count; c++) {
        const LuListColumn *column = &shape->columns[c];
        /* A stage just added for a new column has times of 0, which nobody typed. */
        const gboolean is_new = merge->base == LU_BASE_READ && column->known == LU_NO_MACHINE &&
                                column->target.end > 0 &&
                                merge->job->times[column->target.first] == 0;

        times.before[c] = is_new ? 0 : lu_shape_time(shape, merge->before->times[c]);
        times.after[c] = lu_shape_time(shape, merge->after->times[c]);
    }
    for (guint machine = 0; machine < shape->plan->machine_count; machine++)
        times.leaders[machine] = find_leader(&times, machine);
    /* Times go last, so that a job which moves to another machine is never without one. */
    for (gboolean goes = FALSE; goes <= TRUE; goes++) {
        for (guint c = 0; c < shape->column_count; c++) {
            if (shape->columns[c].is_told && shape->columns[c].target.end > 0 &&
                (times.after[c] == LU_TIME_NONE) == goes)
                merge_column(&times, c);
        }
    }
    for (guint stage = 0; stage < shape->plan->stage_count && shape->has[LU_ROLE_FIXED]; stage++)
        merge_fixed_machine(merge, stage);
}

/* A machine that the list does not know has the rate of a twin with its time. */
static guint column_with_rate(const LuListShape *shape, const LuJob *job, guint machine)
{
    guint column = column_of(shape, machine);
    const LuStage *stage = stage_of(shape, machine);
    for (guint twin = stage->first; twin < stage->end && column == NO_COLUMN; twin++) {
        if (job->times[twin] == job->times[machine])
            column = column_of(shape, twin);
    }
    return column != NO_COLUMN ? shape->columns[column].read : LU_NO_MACHINE;
}

void lu_copy_rates(const LuListShape *shape, const LuJob *read, LuJob *job)
{
    const gboolean converts =
        shape->imported->unit != LU_UNIT_NONE && shape->plan->unit != LU_UNIT_NONE;
    const double scale = converts ? (double)lu_unit_seconds(shape->imported->unit) /
                                        (double)lu_unit_seconds(shape->plan->unit)
                                  : 1;
    g_clear_pointer(&job->rates, g_free);
    job->quantity = read->quantity;
    for (guint machine = 0; read->rates != NULL && shape->imported->quantity_detail != NULL &&
                            machine < job->machine_count;
         machine++) {
        const guint column = column_with_rate(shape, job, machine);
        const LuRate rate = column != LU_NO_MACHINE ? read->rates[column] : LU_RATE_NONE;
        if (rate.setup != LU_TIME_NONE && scale * (double)rate.each <= LU_RATE_MAX)
            lu_job_set_rate(job, machine,
                            (LuRate){MIN(lu_shape_time(shape, rate.setup), LU_TIME_MAX),
                                     llround(scale * (double)rate.each), rate.batch});
    }
}
