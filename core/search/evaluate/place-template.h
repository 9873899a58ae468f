/* Placing a job on any line, written once for every kind of lane. Defines place_jobs(),
 * time_spent() and progress_of(). A state is as in hybrid.h, with a vector for each number. */
#pragma once

#include "core/search/evaluate/hours-template.h"

/* How the lanes' jobs differ. Each is compiled apart. */
typedef enum { JOBS_SAME, JOBS_SAME_ROUTE, JOBS_ANY } JobMix;

/* A job in each lane, on its way through the line. */
typedef struct {
    const LuPacked *packed;
    Vector *state;
    Row row;
    JobMix mix;
    Vector family;
} Traveller;

typedef struct {
    Span span;      /* it finishes at NEVER or later in the lanes that skip the stage */
    Vector time;    /* of work */
    Vector machine; /* for LU_STAGE_CHOICE */
    Vector changeover, vacated;
} Visit;

INLINE Vector field_of(const Traveller *job, guint column)
{
    return cell(job->row, job->mix == JOBS_SAME, column);
}

/* Adds `time` to the sorted `times`, and drops the earliest. */
INLINE void keep_latest(Vector *times, guint count, Vector time)
{
    for (guint i = 0; i + 1 < count; i++)
        times[i] = vmax(times[i], vmin(times[i + 1], time));
    times[count - 1] = vmax(times[count - 1], time);
}

INLINE Vector changeover_on(const Traveller *job, const LuHybridStage *stage, guint index)
{
    const LuHybridMachine *machine = &job->packed->hybrid->machines[index];
    Vector from = job->state[stage->families + index - stage->first], time = splat(0);

    if (!machine->lists_pairs)
        return splat(machine->changeover) & changes_family(from, job->family);
    for (guint l = 0; l < LANES; l++)
        LANE(time, l) = (Lane)lu_changeovers_time(job->packed->changeovers, index, LANE(from, l),
                                                  LANE(job->family, l));
    return time;
}

INLINE Visit try_machine(const Traveller *job, const LuHybridStage *stage, guint index,
                         Vector arrive)
{
    const LuHybridMachine *machine = &job->packed->hybrid->machines[index];
    Vector earliest = vmax(arrive, splat(machine->not_before));
    Visit visit = {
        .time = field_of(job, machine->column),
        .machine = splat(index),
        .changeover = stage->has_changeovers ? changeover_on(job, stage, index) : splat(0),
        .vacated = job->state[index],
    };

    if (machine->off == NULL) {
        visit.span.start = vmax(earliest, visit.vacated + visit.changeover);
        visit.span.finish = visit.span.start + visit.time;
        return visit;
    }

    const LuOffStretch *off = catch_up(machine, job->state, visit.vacated);
    Vector unable = visit.time & splat(NEVER);

    job->state[machine->cursor] = splat(off - machine->off);
    visit.span = fit_hours(job->packed, index, off, visit.vacated, visit.changeover, earliest,
                           visit.time - unable);
    visit.span.finish += unable;
    return visit;
}

INLINE Visit choose_machine(const Traveller *job, const LuHybridStage *stage, Vector arrive)
{
    Visit best = try_machine(job, stage, stage->first, arrive);

    for (guint index = stage->first + 1; index < stage->end; index++) {
        Visit visit = try_machine(job, stage, index, arrive);
        /* A mask is −1, so adding that of a tie-break lets it decide between equals. */
        Vector by_changeover =
            greater(best.changeover, visit.changeover + greater(visit.vacated, best.vacated));
        Vector better = greater(best.span.finish, visit.span.finish + by_changeover);

        best = (Visit){
            {pick(better, visit.span.start, best.span.start),
             vmin(visit.span.finish, best.span.finish)},
            pick(better, visit.time, best.time),
            pick(better, visit.machine, best.machine),
            pick(better, visit.changeover, best.changeover),
            pick(better, visit.vacated, best.vacated),
        };
    }
    return best;
}

/* Takes the machine that was vacated last before the start out of the pool, which leaves a gap in
 * its first place. */
INLINE Visit draw_from_pool(const Traveller *job, const LuHybridStage *stage, Vector arrive)
{
    Vector *pool = job->state + stage->first;
    Vector time = field_of(job, job->packed->hybrid->machines[stage->first].column);
    Vector start = vmax(arrive, pool[0]);
    Vector limit = job->mix == JOBS_ANY ? start | equal(time, splat(NEVER)) : start;

    for (guint i = stage->end - stage->first - 1; i > 0; i--)
        pool[i] = pick(greater(pool[i], limit), pool[i], pool[i - 1]);
    return (Visit){{start, start + time}, time, time, time, time};
}

/* `leave` is 0 in the lanes that are not `present`. */
INLINE void vacate(const Traveller *job, const LuHybridStage *stage, Vector machine, Vector leave,
                   Vector present)
{
    Vector *state = job->state;

    state[stage->last_leave] = vmax(state[stage->last_leave], leave);
    if (stage->kind == LU_STAGE_POOL) {
        keep_latest(state + stage->first, stage->end - stage->first, leave);
        return;
    }
    for (guint index = stage->first; index < stage->end; index++) {
        Vector used = present & equal(machine, splat(index));
        Vector *family = &state[stage->families + index - stage->first];

        state[index] = vmax(state[index], leave & used);
        if (stage->has_changeovers)
            *family = pick(used, job->family, *family);
    }
}

/* Puts the job down at `stage` in the lanes that are `crossing` the link, and returns when it set
 * off. */
INLINE Vector cross_link(const Traveller *job, const LuHybridStage *stage, Vector arrive,
                         Vector start, Vector crossing, Vector *work)
{
    Vector *state = job->state;
    Vector down = stage->has_buffer ? arrive : start;

    if (stage->places > 0) {
        down = vmax(arrive, vmin(start, state[stage->starts]));
        keep_latest(state + stage->starts, stage->places, start & crossing);
    }
    if (stage->cart_count > 0) {
        Vector back = (down + splat(stage->empty)) & crossing;
        Vector *last_back = &state[stage->carts + stage->cart_count];

        keep_latest(state + stage->carts, stage->cart_count, back);
        *last_back = vmax(*last_back, back);
        *work += splat(stage->loaded + stage->empty) & crossing;
    }
    return down - splat(stage->loaded);
}

INLINE Visit visit_stage(const Traveller *job, const LuHybridStage *stage, Vector arrive)
{
    return stage->kind == LU_STAGE_POOL ? draw_from_pool(job, stage, arrive)
                                        : choose_machine(job, stage, arrive);
}

INLINE Vector arrival_at(const Vector *state, const LuHybridStage *stage, Vector done)
{
    return (stage->cart_count > 0 ? vmax(done, state[stage->carts]) : done) + splat(stage->loaded);
}

/* Every lane visits the stages of `route`. Returns the completion. */
INLINE Vector travel_together(const Traveller *job, guint64 route, Vector release, Vector *work)
{
    const LuHybridStage *stages = job->packed->hybrid->stages;
    const LuHybridStage *behind = &stages[__builtin_ctzll(route)];
    const Vector all = splat(-1);
    Visit visit = visit_stage(job, behind, release);

    *work += visit.time;
    while ((route &= route - 1) != 0) {
        const LuHybridStage *stage = &stages[__builtin_ctzll(route)];
        Vector arrive = arrival_at(job->state, stage, visit.span.finish), machine = visit.machine;

        visit = visit_stage(job, stage, arrive);
        *work += visit.time;
        vacate(job, behind, machine, cross_link(job, stage, arrive, visit.span.start, all, work),
               all);
        behind = stage;
    }
    vacate(job, behind, visit.machine, visit.span.finish, all);
    return visit.span.finish;
}

/* Each lane visits some stages of `route`. A job leaves a stage when it sets off for its next,
 * which differs by lane, so the machines are vacated afterwards, from the last stage back. */
INLINE Vector travel_apart(const Traveller *job, guint64 route, Vector release, Vector *work)
{
    struct {
        const LuHybridStage *stage;
        Vector present, machine, set_off;
    } stops[LU_MAX_STAGES];
    Vector done = release, begun = splat(0);
    guint count = 0;

    for (; route != 0; route &= route - 1, count++) {
        const LuHybridStage *stage = &job->packed->hybrid->stages[__builtin_ctzll(route)];
        Vector arrive = pick(begun, arrival_at(job->state, stage, done), done);
        Visit visit = visit_stage(job, stage, arrive);
        Vector present = greater(splat(NEVER), visit.span.finish);

        stops[count].stage = stage;
        stops[count].present = present;
        stops[count].machine = visit.machine;
        stops[count].set_off =
            cross_link(job, stage, arrive, visit.span.start, present & begun, work);
        *work += visit.time & present;
        done = pick(present, visit.span.finish, done);
        begun |= present;
    }
    for (Vector leave = done; count-- > 0;) {
        vacate(job, stops[count].stage, stops[count].machine, leave & stops[count].present,
               stops[count].present);
        leave = pick(stops[count].present, stops[count].set_off, leave);
    }
    return done;
}

/* Places the jobs of `row`, which between them visit the stages of `route`, and returns their
 * completions. */
INLINE Vector place_jobs(const LuPacked *packed, Vector *state, Row row, guint64 route, JobMix mix)
{
    const LuHybrid *hybrid = packed->hybrid;
    Traveller job = {packed, state, row, mix, splat(0)};
    Vector release = field_of(&job, packed->column_count + LU_FIELD_RELEASE);
    Vector work = state[hybrid->work];

    job.family = field_of(&job, packed->column_count + LU_FIELD_FAMILY);

    Vector completion = mix == JOBS_ANY ? travel_apart(&job, route, release, &work)
                                        : travel_together(&job, route, release, &work);

    state[hybrid->work] = work;
    state[hybrid->makespan] = vmax(state[hybrid->makespan], completion);
    return completion;
}

/* The idle time of a state, less a constant, is this sum less its work. With `to_last`, machines
 * and carts count as idle until the last of their kind is done, as they do in the totals. */
INLINE WideSum time_spent(const LuPacked *packed, const Vector *state, gboolean to_last)
{
    const LuHybrid *hybrid = packed->hybrid;
    const Vector counts = splat(to_last ? -1 : 0);
    WideSum sum = {0};

    for (const LuHybridStage *stage = hybrid->stages; stage < hybrid->stages + hybrid->stage_count;
         stage++) {
        const Vector *backs = state + stage->carts;

        for (guint machine = stage->first; machine < stage->end; machine++) {
            Vector until = vmax(state[machine], state[stage->last_leave] & counts);

            add_product(&sum, time_on(packed, machine, state, until), splat(1));
        }
        for (guint cart = 0; cart < stage->cart_count; cart++)
            add_product(&sum, vmax(backs[cart], backs[stage->cart_count] & counts), splat(1));
    }
    return sum;
}

/* Unless it is NULL, `moments` gets when each machine can next be used. */
INLINE WideSum progress_of(const LuPacked *packed, const Vector *state, const LuPrices *prices,
                           Vector *moments)
{
    const LuHybrid *hybrid = packed->hybrid;
    Vector done = splat(0);
    WideSum sum = {0};

    for (guint index = 0; index < hybrid->stage_count; index++) {
        const LuHybridStage *stage = &hybrid->stages[index];
        Vector arrival = arrival_at(state, stage, done), first = splat(NEVER);

        for (guint machine = stage->first; machine < stage->end; machine++) {
            Vector usable = vmax(state[machine], arrival);

            first = vmin(first, usable);
            if (moments != NULL)
                moments[machine] = usable;
            add_product(&sum, time_on(packed, machine, state, usable),
                        splat(prices->of_machine[machine]));
        }
        done = first + splat(prices->passage[index]);
    }
    return sum;
}
