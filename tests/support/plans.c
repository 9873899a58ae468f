#include "tests/support/plans.h"

#include "core/io/plan/plan-file.h"
#include "core/model/clock-change.h"
#include "core/model/sequence.h"

static void assert_checked(const LuPlan *plan)
{
    g_autoptr(GError) error = NULL;
    lu_plan_check(plan, &error);
    g_assert_no_error(error);
}

static LuPlan *numbered_plan(guint jobs, guint machines)
{
    LuPlan *plan = lu_plan_new();
    char name[16];
    for (guint machine = 1; machine <= machines; machine++) {
        g_snprintf(name, sizeof name, "M%u", machine);
        lu_plan_add_stage(plan, name);
    }
    for (guint job = 1; job <= jobs; job++) {
        g_snprintf(name, sizeof name, "%u", job);
        lu_plan_add_job(plan, name);
    }
    return plan;
}

/* Each row is the two times and the due date. */
static LuPlan *cell(const int (*rows)[3], guint jobs, int loaded, int empty)
{
    LuPlan *plan = numbered_plan(jobs, 2);
    plan->links[0] = (LuLink){0, TRUE, loaded * LU_TICKS, empty * LU_TICKS, 0};
    for (guint index = 0; index < jobs; index++) {
        LuJob *job = lu_plan_edit_job(plan, index);
        job->times[0] = rows[index][0] * LU_TICKS;
        job->times[1] = rows[index][1] * LU_TICKS;
        job->due = lu_moment_number(rows[index][2] * LU_TICKS);
    }
    assert_checked(plan);
    return plan;
}

LuPlan *paper_five_jobs(void)
{
    static const int ROWS[][3] = {{12, 7, 32}, {10, 13, 30}, {10, 7, 20}, {25, 3, 64}, {2, 19, 38}};
    return cell(ROWS, G_N_ELEMENTS(ROWS), 6, 5);
}

LuPlan *paper_seven_jobs(void)
{
    static const int ROWS[][3] = {{18, 17, 100}, {20, 18, 80}, {20, 22, 98}, {21, 16, 50},
                                  {19, 23, 61},  {15, 25, 61}, {22, 15, 81}};
    return cell(ROWS, G_N_ELEMENTS(ROWS), 10, 10);
}

typedef struct {
    GRand *rand;
    PlanFeatures features;
} Dice;

static gboolean sometimes(const Dice *dice, PlanFeatures feature, int one_in)
{
    return (dice->features & feature) != 0 && g_rand_int_range(dice->rand, 0, one_in) == 0;
}

static LuTime random_time(const Dice *dice, guint most)
{
    LuTime time = g_rand_int_range(dice->rand, 0, (int)most + 1) * LU_TICKS;
    if (dice->features & WITH_LARGE_TIMES)
        time = time * 10007 + g_rand_int_range(dice->rand, 0, 10000) * LU_TICKS;
    if (sometimes(dice, WITH_DECIMALS, 2))
        time += g_rand_int_range(dice->rand, 0, 1000) * (LU_TICKS / 1000);
    return MIN(time, LU_TIME_MAX);
}

/* A few shifts of one to four hours, most days, from Monday's midnight on. */
static void add_random_shifts(const Dice *dice, GArray *shifts)
{
    for (guint from = 0; from < 12 * 60;) {
        from += 15 * g_rand_int_range(dice->rand, 0, 8);
        const LuShift shift = {g_rand_int(dice->rand) % 128 | 0x15, from,
                               from + 15 * g_rand_int_range(dice->rand, 4, 17)};
        g_array_append_val(shifts, shift);
        from = shift.to;
    }
}

static void add_random_clock(const Dice *dice, LuPlan *plan)
{
    const LuWallTime monday = 20821 * LU_WALL_DAY + LU_WALL_DAY; /* 2027-01-04 */
    const LuPeriod closed = {monday + 5 * LU_WALL_HOUR, monday + 6 * LU_WALL_HOUR};
    g_autoptr(GArray) shifts = g_array_new(FALSE, FALSE, sizeof(LuShift));
    if (!sometimes(dice, WITH_HOURS, 4))
        add_random_shifts(dice, shifts);
    g_autoptr(LuClock) calendar = lu_clock_new(monday, (gconstpointer)shifts->data, shifts->len,
                                               &closed, g_rand_boolean(dice->rand), NULL);
    const LuPeriod overtime = {closed.from - 100 * LU_WALL_MINUTE,
                               closed.from + 7 * LU_WALL_MINUTE};
    g_autoptr(GArray) extra = g_array_append_vals(g_array_new(FALSE, FALSE, sizeof(LuPeriod)),
                                                  &overtime, shifts->len % 2);
    g_autoptr(LuClock) longer = lu_clock_with_extra(calendar, extra, NULL);
    plan->has_spread = TRUE;
    plan->unit = LU_UNIT_MINUTE;
    plan->clock = lu_plan_working_clock(plan, longer);
}

static void add_random_stops(const Dice *dice, GArray *stops, guint span)
{
    while (sometimes(dice, WITH_STOPS, 3)) {
        const LuTime from = random_time(dice, span);
        const LuStop stop = {lu_moment_number(from),
                             lu_moment_number(from + LU_TICKS + random_time(dice, 50))};
        g_array_append_val(stops, stop);
    }
}

static void randomise_machine(const Dice *dice, LuMachine *machine, guint span)
{
    if (sometimes(dice, WITH_AVAILABILITY, 2))
        machine->available = lu_moment_number(random_time(dice, 60));
    if (dice->features & WITH_CHANGEOVERS)
        machine->changeover = random_time(dice, 10);
    if (sometimes(dice, WITH_CHANGEOVERS, 2))
        lu_machine_add_changeover(machine, "A", "B", random_time(dice, 25));
    if (sometimes(dice, WITH_HOURS, 3))
        add_random_shifts(dice, machine->shifts);
    add_random_stops(dice, machine->stops, span);
}

static void randomise_stage(const Dice *dice, LuPlan *plan, guint index)
{
    static const guint BUFFERS[] = {0, 0, 1, 2, 3, LU_BUFFER_UNLIMITED};
    static const guint MORE_CARTS[] = {1, 1, 2, LU_CARTS_UNLIMITED};
    const LuStage *stage = &plan->stages[index];
    while (lu_stage_size(stage) < 3 && sometimes(dice, WITH_PARALLEL, 2)) {
        g_autofree char *name = g_strdup_printf("M%u%c", index + 1, 'a' + lu_stage_size(stage));
        lu_plan_add_machine(plan, index, name);
    }
    for (guint machine = stage->first; machine < stage->end; machine++)
        randomise_machine(dice, &plan->machines[machine], 25 * lu_plan_job_count(plan));
    if (index + 1 == plan->stage_count)
        return;

    LuLink *link = &plan->links[index];
    if (dice->features & WITH_BUFFERS)
        link->buffer = BUFFERS[g_rand_int_range(dice->rand, 0, G_N_ELEMENTS(BUFFERS))];
    if (sometimes(dice, WITH_TRANSPORTERS, 2)) {
        link->has_transporter = TRUE;
        link->loaded = random_time(dice, 15);
        link->empty = random_time(dice, 15);
        if (sometimes(dice, WITH_CARTS, 2))
            link->more_carts = MORE_CARTS[g_rand_int_range(dice->rand, 0, 4)];
    }
}

static void randomise_times(const Dice *dice, LuJob *job, const LuStage *stage)
{
    lu_job_set_time(job, stage, random_time(dice, 40));
    if (lu_stage_size(stage) == 1)
        return;
    const guint kept = g_rand_int_range(dice->rand, (int)stage->first, (int)stage->end);
    const gboolean by_machine = sometimes(dice, WITH_PARALLEL, 2);
    for (guint machine = stage->first; by_machine && machine < stage->end; machine++) {
        if (machine != kept)
            job->times[machine] =
                sometimes(dice, WITH_PARALLEL, 3) ? LU_TIME_NONE : random_time(dice, 40);
    }
    job->on[kept] = sometimes(dice, WITH_PARALLEL, 8);
}

static void skip_some_stages(const Dice *dice, const LuPlan *plan, LuJob *job)
{
    const guint kept = g_rand_int_range(dice->rand, 0, (int)plan->stage_count);
    for (guint stage = 0; stage < plan->stage_count; stage++) {
        if (stage != kept && sometimes(dice, WITH_SKIPS, 4))
            lu_job_set_time(job, &plan->stages[stage], LU_TIME_NONE);
    }
}

static void randomise_job(const Dice *dice, LuPlan *plan, guint index)
{
    static const char *const FAMILIES[] = {"A", "B", "C", NULL};
    const guint span = 25 * (lu_plan_job_count(plan) + plan->stage_count);
    LuJob *job = lu_plan_edit_job(plan, index);
    for (guint stage = 0; stage < plan->stage_count; stage++)
        randomise_times(dice, job, &plan->stages[stage]);
    if (dice->features & WITH_SKIPS)
        skip_some_stages(dice, plan, job);
    if (!sometimes(dice, WITH_UNDATED_JOBS, 4))
        job->due = lu_moment_number(random_time(dice, span));
    if (sometimes(dice, WITH_RELEASES, 3))
        job->release = lu_moment_number(random_time(dice, span / 2));
    if (dice->features & WITH_WEIGHTS)
        job->weight = g_rand_int_range(dice->rand, 1, 6);
    if (dice->features & WITH_CHANGEOVERS)
        job->family = g_strdup(FAMILIES[g_rand_int_range(dice->rand, 0, G_N_ELEMENTS(FAMILIES))]);
    job->pinned = sometimes(dice, WITH_PINS, 4);
}

LuPlan *random_plan(GRand *rand, guint jobs, guint stages, PlanFeatures features)
{
    const Dice dice = {rand, features};
    LuPlan *plan = numbered_plan(jobs, stages);
    g_autofree guint *order = random_order(rand, plan);
    lu_plan_set_order(plan, order);
    for (guint stage = 0; stage < stages; stage++)
        randomise_stage(&dice, plan, stage);
    if (features & WITH_HOURS)
        add_random_clock(&dice, plan);
    for (guint job = 0; job < jobs; job++)
        randomise_job(&dice, plan, job);
    assert_checked(plan);
    return plan;
}

static PlanFeatures draw_features(GRand *rand, PlanFeatures last)
{
    PlanFeatures features = 0;
    for (guint feature = 1; feature <= last; feature <<= 1)
        features |= g_rand_int_range(rand, 0, 3) > 0 ? feature : 0;
    return features & ~(WITH_PINS | WITH_LARGE_TIMES);
}

PlanFeatures random_features(GRand *rand)
{
    return draw_features(rand, WITH_CARTS);
}

static void add_random_operator(const Dice *dice, LuPlan *plan)
{
    g_autofree char *name = lu_plan_unused_operator_name(plan);
    LuOperator *person = lu_plan_add_operator(plan, name);
    add_random_stops(dice, person->stops, 25 * lu_plan_job_count(plan));
    for (guint machine = 0; machine < plan->machine_count; machine++) {
        if (lu_plan_own_machine(plan, machine) == machine && g_rand_boolean(dice->rand))
            plan->machines[machine].crew |= LU_CREW_OF(plan->operator_count - 1);
    }
    if (sometimes(dice, WITH_HOURS, 2))
        add_random_shifts(dice, person->shifts);
    /* The shifts may miss all hours of a machine. */
    if (!lu_plan_check(plan, NULL))
        g_array_set_size(person->shifts, 0);
}

static void randomise_floor_machine(const Dice *dice, LuPlan *plan, guint index)
{
    plan->machines[index].unattended = sometimes(dice, WITH_UNATTENDED, 3);
    if (!sometimes(dice, WITH_BATCHES, 3))
        return;
    plan->machines[index].batch = g_rand_int_range(dice->rand, 2, 4);
    for (guint job = 0; job < lu_plan_job_count(plan); job++) {
        LuTime *time = &lu_plan_edit_job(plan, job)->times[index];
        if (*time != LU_TIME_NONE)
            *time = *time > 10 * LU_TICKS ? 35 * LU_TICKS : 20 * LU_TICKS;
    }
}

LuPlan *random_floor(GRand *rand, guint jobs, guint stages, PlanFeatures also)
{
    const Dice dice = {rand, draw_features(rand, WITH_AFTER) | also};
    LuPlan *plan = random_plan(rand, jobs, stages, dice.features);
    plan->passing = TRUE;
    for (guint stage = 1; stage < stages; stage++) {
        if (sometimes(&dice, WITH_RETURNS, 4))
            lu_plan_set_return(plan, stage,
                               lu_plan_home_stage(plan, g_rand_int_range(rand, 0, (int)stage)));
    }
    g_assert_true(lu_plan_settle_hours(plan, NULL, NULL));
    for (guint machine = 0; machine < plan->machine_count; machine++) {
        if (lu_plan_own_machine(plan, machine) == machine)
            randomise_floor_machine(&dice, plan, machine);
    }
    for (int left = dice.features & WITH_OPERATORS ? g_rand_int_range(rand, 1, 5) : 0; left > 0;
         left--)
        add_random_operator(&dice, plan);
    for (guint job = 2; job < jobs; job++) {
        const guint other = g_rand_int_range(rand, 1, (int)job);
        const char *names[] = {lu_plan_job(plan, other)->name,
                               g_rand_boolean(rand) ? lu_plan_job(plan, other - 1)->name : NULL,
                               NULL};
        if (sometimes(&dice, WITH_AFTER, 4))
            lu_job_take_after(lu_plan_edit_job(plan, job), g_strdupv((char **)names));
    }
    assert_checked(plan);
    return plan;
}

LuPlan *staffed_plant(guint jobs, guint stages, guint operators, guint32 seed)
{
    g_autoptr(GRand) rand = g_rand_new_with_seed(seed);
    LuPlan *plan = random_plan(rand, jobs, stages,
                               WITH_PARALLEL | WITH_SKIPS | WITH_CHANGEOVERS | WITH_WEIGHTS);
    plan->passing = TRUE;
    for (guint stage = 0; stage + 1 < stages; stage++)
        plan->links[stage].buffer = LU_BUFFER_UNLIMITED;
    for (guint person = 0; person < operators; person++) {
        g_autofree char *name = lu_plan_unused_operator_name(plan);
        lu_plan_add_operator(plan, name);
        for (guint machine = person % 3; machine < plan->machine_count; machine += 3)
            plan->machines[machine].crew |= LU_CREW_OF(person);
    }
    assert_checked(plan);
    return plan;
}

LuPlan *plan_from_keys(const char *keys, GError **error)
{
    g_autoptr(GError) own = NULL;
    g_autofree char *json = g_strdup_printf("{'format': 'lineup-plan', 'version': 3, %s}", keys);
    LuPlan *plan = lu_plan_from_json(g_strdelimit(json, "'", '"'), strlen(json), "test", NULL,
                                     error != NULL ? error : &own);
    g_assert_no_error(own);
    return plan;
}

guint *random_order(GRand *rand, const LuPlan *plan)
{
    guint *order = g_new0(guint, lu_plan_job_count(plan) + 1);
    for (guint job = 0; job < lu_plan_job_count(plan); job++) {
        const guint other = g_rand_int_range(rand, 0, (int)job + 1);
        order[job] = order[other];
        order[other] = job;
    }
    lu_plan_fit_order(plan, order);
    return order;
}

guint *order_of(const LuPlan *plan, const char *names)
{
    g_auto(GStrv) list = g_strsplit(names, ",", -1);
    g_autoptr(GError) error = NULL;
    guint *order = lu_plan_order_from_names(plan, (const char *const *)list, &error);
    g_assert_no_error(error);
    return order;
}

char *names_of(const LuPlan *plan, const guint *order)
{
    GString *names = g_string_new(NULL);
    for (guint position = 0; position < lu_plan_job_count(plan); position++)
        g_string_append_printf(names, "%s%s", position > 0 ? "," : "",
                               lu_plan_job(plan, order[position])->name);
    return g_string_free(names, FALSE);
}
