#include "tests/core/simulate/floor-physics.h"

#include "tests/core/simulate/shifts.h"

/* An operation with what the checks ask of it. */
typedef struct {
    LuOperation is;
    guint position, stage;
    guint machine; /* the machine itself */
    const LuJob *job;
    LuTime left;    /* the job's machine before, or LU_TIME_NONE */
    LuTime present; /* from when a machine could have taken it without a cart */
} Visit;

typedef struct {
    const LuSchedule *schedule;
    const LuPlan *plan;
    Shifts *shifts;
    GArray *visits;
} Floor;

#define FOR_VISITS(visit, floor)                                                                   \
    for (const Visit *(visit) = (gconstpointer)(floor)->visits->data;                              \
         (visit) < (const Visit *)(gconstpointer)(floor)->visits->data + (floor)->visits->len;     \
         (visit)++)

static LuTime earliest_entry(const Floor *floor, const LuJob *job)
{
    LuTime earliest = job->release.kind != LU_MOMENT_NONE ? job->release.value : 0;
    for (guint other = 0; other < floor->schedule->length; other++) {
        if (lu_job_is_after(job, lu_schedule_job(floor->schedule, other)->name))
            earliest = MAX(earliest, floor->schedule->completions[other]);
    }
    return earliest;
}

static void follow_job(Floor *floor, guint position)
{
    const LuPlan *plan = floor->plan;
    const LuJob *job = lu_schedule_job(floor->schedule, position);
    LuTime left = LU_TIME_NONE, finish = 0;
    for (guint stage = 0; stage < plan->stage_count; stage++) {
        const LuOperation *is = lu_schedule_operation(floor->schedule, position, stage);
        g_assert_cmpint(lu_operation_is_skipped(is), !=, lu_job_visits(job, &plan->stages[stage]));
        if (lu_operation_is_skipped(is))
            continue;
        const guint fixed = lu_job_fixed_machine(job, &plan->stages[stage]);
        const Visit visit = {*is,
                             position,
                             stage,
                             lu_plan_own_machine(plan, is->machine),
                             job,
                             left,
                             left == LU_TIME_NONE ? earliest_entry(floor, job)
                                                  : left + plan->links[stage - 1].loaded};
        g_assert_cmpuint(plan->machines[is->machine].stage, ==, stage);
        g_assert_cmpint(job->times[is->machine], !=, LU_TIME_NONE);
        g_assert_true(fixed == LU_NO_MACHINE || fixed == is->machine);
        g_assert_true(is->taken == left || is->taken >= visit.present);
        g_assert_cmpint(is->set_up, ==, MAX(is->joined ? is->set_up : is->taken, visit.present));
        g_assert_true(is->set_up <= is->start && is->start <= is->finish &&
                      is->finish <= is->leave);
        g_array_append_val(floor->visits, visit);
        left = is->leave;
        finish = is->finish;
    }
    g_assert_cmpint(left, ==, finish);
    g_assert_cmpint(floor->schedule->completions[position], ==, finish);
}

static gboolean are_one_load(const Visit *a, const Visit *b)
{
    return a->is.machine == b->is.machine && a->is.taken == b->is.taken &&
           a->is.start == b->is.start && a->is.finish == b->is.finish;
}

static LuTime changeover_between(const LuMachine *machine, const LuJob *from, const LuJob *to)
{
    if (from->family == NULL || to->family == NULL || g_str_equal(from->family, to->family))
        return 0;
    const LuTime own = lu_machine_find_changeover(machine, from->family, to->family);
    return own != LU_TIME_NONE ? own : machine->changeover;
}

static void check_machine_use(const Floor *floor, const Visit *visit)
{
    const LuMachine *machine = &floor->plan->machines[visit->machine];
    const Visit *before = NULL;
    gboolean is_clear = TRUE; /* loads of no length can come in either order */
    guint load = 0;
    FOR_VISITS(other, floor)
    {
        if (other->machine != visit->machine)
            continue;
        if (are_one_load(visit, other) && visit->is.finish > visit->is.taken) {
            load++;
            g_assert_cmpint(other->job->times[other->is.machine], ==,
                            visit->job->times[visit->is.machine]);
            g_assert_true(visit->is.joined ||
                          changeover_between(machine, visit->job, other->job) == 0);
        } else if (other != visit) {
            g_assert_true(other->is.leave <= visit->is.taken || visit->is.leave <= other->is.taken);
            is_clear &= other->is.finish > other->is.taken;
            if (!other->is.joined && other->is.taken < visit->is.taken &&
                (before == NULL || other->is.taken > before->is.taken))
                before = other;
        }
    }
    g_assert_cmpuint(load, <=, machine->batch);
    g_assert_cmpint(visit->is.taken, >=,
                    machine->available.kind != LU_MOMENT_NONE ? machine->available.value : 0);
    g_assert_cmpint(time_on(floor->shifts, visit->machine, visit->is.taken, visit->is.taken + 1),
                    ==, 1);
    if (is_clear && visit->is.finish > visit->is.taken)
        g_assert_cmpint(visit->is.changeover, ==,
                        before != NULL && !visit->is.joined
                            ? changeover_between(machine, before->job, visit->job)
                            : 0);
}

/* The time from `from` to `to` in which the machine was on, and had an operator if it needs one. */
static LuTime time_worked(const Floor *floor, const Visit *visit, LuTime from, LuTime to)
{
    if (floor->plan->machines[visit->machine].crew == 0)
        return time_on(floor->shifts, visit->machine, from, to);
    LuTime sum = 0;
    for (guint i = 0; i < floor->schedule->stints->len; i++) {
        const LuStint *stint = &g_array_index(floor->schedule->stints, LuStint, i);
        if (stint->position == visit->position && stint->stage == visit->stage)
            sum +=
                time_on(floor->shifts, visit->machine, MAX(from, stint->from), MIN(to, stint->to));
    }
    return sum;
}

static void check_work(const Floor *floor, const Visit *visit)
{
    const LuMachine *machine = &floor->plan->machines[visit->machine];
    const LuOperation *is = &visit->is;
    const LuTime time = visit->job->times[is->machine];
    if (!is->joined)
        g_assert_cmpint(time_worked(floor, visit, is->set_up, is->ready), ==, is->changeover);
    if (!machine->unattended) {
        g_assert_cmpint(time_worked(floor, visit, is->start, is->finish), ==, time);
    } else if (time > 0) {
        const LuTime end = wall_time(floor->shifts, is->start) + time;
        g_assert_cmpint(time_on(floor->shifts, visit->machine, is->start, is->start + 1), ==, 1);
        g_assert_cmpint(wall_time(floor->shifts, is->finish - 1), <, end);
        g_assert_cmpint(wall_time(floor->shifts, is->finish), >=, end);
    }
    /* Only a lack of operators carries work into a stop. */
    for (guint i = 0; i < machine->stops->len && (machine->crew == 0 || machine->unattended); i++) {
        const LuStop *stop = &g_array_index(machine->stops, LuStop, i);
        g_assert_true(is->finish <= stop->from.value || is->start >= stop->to.value || time == 0);
    }
}

static void check_operators(const Floor *floor)
{
    const GArray *stints = floor->schedule->stints;
    for (guint i = 0; i < stints->len; i++) {
        const LuStint *stint = &g_array_index(stints, LuStint, i);
        const LuOperation *is =
            lu_schedule_operation(floor->schedule, stint->position, stint->stage);
        const LuMachine *machine =
            &floor->plan->machines[lu_plan_own_machine(floor->plan, is->machine)];
        g_assert_true(machine->crew & LU_CREW_OF(stint->person));
        g_assert_cmpint(time_on_duty(floor->shifts, stint->person, stint->from, stint->to), ==,
                        stint->to - stint->from);
        g_assert_true(is->taken <= stint->from &&
                      stint->to <= (machine->unattended ? is->start : is->finish));
        for (const LuStint *other = stint - i; other < stint; other++)
            g_assert_true(
                other->person != stint->person || other->to <= stint->from ||
                stint->to <= other->from ||
                lu_schedule_operation(floor->schedule, other->position, other->stage)->machine ==
                    is->machine);
    }
}

/* Places and carts are most in use when a job has just set off. */
static void check_link(const Floor *floor, const Visit *visit)
{
    const LuLink *link = &floor->plan->links[visit->stage - 1];
    guint places = 0, carts = 0;
    FOR_VISITS(other, floor)
    {
        if (other->stage != visit->stage || other->left == LU_TIME_NONE ||
            other->left > visit->left)
            continue;
        places += other->is.taken > visit->left;
        carts += other->left + link->loaded + link->empty > visit->left;
    }
    g_assert_cmpuint(places, <=, link->buffer);
    g_assert_true(lu_link_cart_count(link) == 0 || carts <= lu_link_cart_count(link));
}

static gboolean is_ready(const Floor *floor, guint index, LuTime time)
{
    const LuMachine *machine = &floor->plan->machines[index];
    LuCrew free = machine->crew;
    FOR_VISITS(other, floor)
    {
        if (other->machine == index && other->is.taken <= time && time < other->is.leave)
            return FALSE;
    }
    for (guint person = 0; person < floor->plan->operator_count; person++)
        free &= time_on_duty(floor->shifts, person, time, time + 1) ? free : ~LU_CREW_OF(person);
    for (guint i = 0; i < floor->schedule->stints->len; i++) {
        const LuStint *stint = &g_array_index(floor->schedule->stints, LuStint, i);
        free &= stint->from <= time && time < stint->to ? ~LU_CREW_OF(stint->person) : free;
    }
    return (machine->crew == 0 || free != 0) && time_on(floor->shifts, index, time, time + 1) &&
           (machine->available.kind == LU_MOMENT_NONE || machine->available.value <= time);
}

/* While a job waits, no machine that could do it stands ready or takes a lower one. A stop ahead is
 * an excuse for both. */
static void check_priority(const Floor *floor, const Visit *visit)
{
    const LuStage *stage = &floor->plan->stages[visit->stage];
    const guint fixed = lu_job_fixed_machine(visit->job, stage);
    for (guint column = stage->first; column < stage->end; column++) {
        const guint machine = lu_plan_own_machine(floor->plan, column);
        if (visit->job->times[column] == LU_TIME_NONE ||
            (fixed != LU_NO_MACHINE && fixed != column) ||
            floor->plan->machines[machine].stops->len > 0)
            continue;
        g_assert_false(visit->present < visit->is.taken &&
                       is_ready(floor, machine, visit->present));
        FOR_VISITS(other, floor)
        {
            if (visit->present < other->is.leave && other->is.leave < visit->is.taken)
                g_assert_false(is_ready(floor, machine, other->is.leave));
            if (other->machine == machine && !other->is.joined &&
                visit->present < other->is.taken && other->is.taken < visit->is.taken)
                g_assert_cmpuint(other->position, <, visit->position);
        }
    }
}

void assert_floor_physics(const LuSchedule *schedule)
{
    g_autoptr(Shifts) shifts = shifts_new(lu_schedule_plan(schedule), schedule->totals.makespan);
    g_autoptr(GArray) visits = g_array_sized_new(FALSE, FALSE, sizeof(Visit), 1);
    Floor floor = {schedule, lu_schedule_plan(schedule), shifts, visits};
    LuTotals totals = {0};
    for (guint position = 0; position < schedule->length; position++) {
        const LuJob *job = lu_schedule_job(schedule, position);
        const LuTime end = schedule->completions[position];
        follow_job(&floor, position);
        totals.makespan = MAX(totals.makespan, end);
        if (job->due.kind != LU_MOMENT_NONE && end > job->due.value) {
            totals.late_jobs++;
            totals.tardiness += job->weight * (end - job->due.value);
        }
    }
    g_assert_cmpint(schedule->totals.makespan, ==, totals.makespan);
    g_assert_cmpint(schedule->totals.tardiness, ==, totals.tardiness);
    g_assert_cmpuint(schedule->totals.late_jobs, ==, totals.late_jobs);
    FOR_VISITS(visit, &floor)
    {
        check_machine_use(&floor, visit);
        check_work(&floor, visit);
        check_priority(&floor, visit);
        if (visit->left != LU_TIME_NONE)
            check_link(&floor, visit);
    }
    check_operators(&floor);
}
