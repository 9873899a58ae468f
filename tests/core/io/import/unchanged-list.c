/* Whatever the user has done to a plan, an update from a list that has not changed changes nothing.
 */
#include <locale.h>

#include "core/io/plan/plan-file.h"
#include "core/model/clock-change.h"
#include "core/replan/replan.h"
#include "tests/core/io/import/mornings.h"
#include "tests/support/plans.h"

#define SEEDS 200
#define ROUNDS 3
#define EDITS 5

static guint below(GRand *rand, guint end)
{
    return (guint)g_rand_int_range(rand, 0, (gint32)end);
}

#define PICK(rand, ...)                                                                            \
    (const char *[]){__VA_ARGS__}[below(rand, G_N_ELEMENTS(((const char *[]){__VA_ARGS__})))]

static const char *random_name(GRand *rand)
{
    return PICK(rand, "A", "B", "C", "C", "C (2)", "D", "E", "F", "Left arm");
}

/* Few values, so that whole rows repeat. */
static char *list_of_jobs(GRand *rand)
{
    const gboolean has_names = below(rand, 6) > 0;
    GString *list = g_string_new(has_names ? "Job," : "");

    g_string_append(list, "Cut,Weld,Pack,Due,Release,Family,Customer\n");
    for (guint rows = 3 + below(rand, 6); rows > 0; rows--) {
        if (has_names)
            g_string_append_printf(list, "%s,", random_name(rand));
        g_string_append_printf(list, "%s,", PICK(rand, "30", "60"));
        g_string_append_printf(list, "%s,15,", PICK(rand, "", "45", "45"));
        g_string_append_printf(list, "%s,", PICK(rand, "600", "600", "900", ""));
        g_string_append_printf(list, "%s",
                               PICK(rand, ",,North\n", "30,red,North\n",
                                    ",blue,A customer with a very long name indeed\n"));
    }
    return g_string_free(list, FALSE);
}

static char *list_of_operations(GRand *rand)
{
    GString *list = g_string_new("Job,Op,Machine,Time,Due\n");

    for (guint job = 0, count = 3 + below(rand, 5); job < count; job++) {
        for (guint way = below(rand, 3), lathe = 1; lathe <= 2; lathe++) {
            if (job == 0 || way != lathe)
                g_string_append_printf(list, "J%u,10,Lathe %u,%s,600\n", job, lathe,
                                       PICK(rand, "30", "60"));
        }
        if (job == 0 || g_rand_boolean(rand))
            g_string_append_printf(list, "J%u,20,Weld,45,600\n", job);
        g_string_append_printf(list, "J%u,30,Pack,15,600\n", job);
    }
    return g_string_free(list, FALSE);
}

static LuMoment random_moment(GRand *rand)
{
    return g_rand_boolean(rand) ? lu_moment_number(UNITS(30) * below(rand, 40)) : (LuMoment){0};
}

static void edit_job(GRand *rand, LuPlan *plan, guint index)
{
    LuJob *job = lu_plan_edit_job(plan, index);
    const guint machine = below(rand, plan->machine_count);

    switch (below(rand, 11)) {
    case 0:
        job->due = random_moment(rand);
        break;
    case 1:
        job->release = random_moment(rand);
        break;
    case 2:
        lu_set_string(&job->family, PICK(rand, "red", "green", NULL));
        break;
    case 3:
        lu_fields_set(&job->details, "Customer", PICK(rand, "South", NULL));
        break;
    case 4:
        job->times[machine] = UNITS(15) * below(rand, 5);
        break;
    case 5:
        job->times[machine] = LU_TIME_NONE;
        break;
    case 6:
        lu_job_fix_machine(job, &plan->stages[plan->machines[machine].stage], machine);
        break;
    case 7:
        job->weight = 1 + below(rand, 3);
        job->pinned = g_rand_boolean(rand);
        break;
    case 8:
        lu_plan_rename_job(plan, index, random_name(rand));
        break;
    default:
        if (job->records == NULL)
            lu_plan_remove_job(plan, index);
    }
}

static void edit_line(GRand *rand, LuPlan *plan)
{
    const guint stage = below(rand, plan->stage_count), machine = below(rand, plan->machine_count);
    g_autofree char *twin = lu_plan_unused_machine_name(plan, stage);
    g_autofree char *name = lu_plan_unused_stage_name(plan, PICK(rand, "Robot", "Weld", "Cut"));

    switch (below(rand, 7)) {
    case 0:
        lu_plan_add_stage(plan, name);
        break;
    case 1:
        lu_plan_rename_machine(plan, machine, name);
        break;
    case 2:
        lu_plan_swap_stages(plan, stage, plan->machines[machine].stage);
        break;
    case 3:
        if (lu_stage_size(&plan->stages[plan->machines[machine].stage]) > 1)
            lu_plan_remove_machine(plan, machine);
        else if (plan->stage_count > 1)
            lu_plan_remove_stage(plan, plan->machines[machine].stage);
        break;
    case 4:
        lu_plan_rename_stage(plan, stage, name);
        break;
    default:
        lu_plan_add_machine(plan, stage, twin);
    }
}

/* NULL if the edit is one that the window would refuse. */
static LuPlan *edited(GRand *rand, const LuPlan *before)
{
    g_autoptr(LuPlan) plan = lu_plan_copy(before);
    const guint count = lu_plan_job_count(plan);

    switch (below(rand, 12)) {
    case 0:
        return lu_replan_at(plan, MAX(plan->replanned_at, 0) + UNITS(30) * below(rand, 8), NULL);
    case 1:
        return lu_replan_clear_finished(plan, NULL);
    case 2:
        return lu_plan_with_clock(
            plan, &(LuClockChange){below(rand, LU_UNIT_HOUR + 1), g_rand_boolean(rand), NULL}, NULL,
            NULL);
    case 3:
        lu_plan_add_job(plan, random_name(rand))->times[0] = UNITS(30);
        break;
    case 4:
    case 5:
        edit_line(rand, plan);
        break;
    default:
        if (count > 0)
            edit_job(rand, plan, below(rand, count));
    }
    return lu_plan_check(plan, NULL) ? g_steal_pointer(&plan) : NULL;
}

/* What the plan holds apart from its memory of the list. */
static char *own_content(const LuPlan *whole)
{
    g_autoptr(LuPlan) plan = lu_plan_copy(whole);

    lu_fields_clear(&plan->import);
    g_clear_pointer(&plan->listing, lu_listing_unref);
    for (guint job = 0; job < lu_plan_job_count(plan); job++)
        lu_set_string(&lu_plan_edit_job(plan, job)->listed_as, NULL);
    return lu_plan_to_json(plan);
}

static void check_seed(guint32 seed)
{
    g_autoptr(GRand) rand = g_rand_new_with_seed(seed);
    const gboolean has_operations = below(rand, 3) == 0;
    g_autofree char *list = has_operations ? list_of_operations(rand) : list_of_jobs(rand);
    g_autofree char *flags =
        g_strconcat("--unit min --blanks-skip",
                    !has_operations && below(rand, 4) == 0 ? " --skip-rows 3" : "", NULL);
    g_auto(Mornings) week = mornings_begin(list, flags);

    for (guint round = 0; round < ROUNDS; round++) {
        for (guint edit = 0; edit < EDITS; edit++) {
            LuPlan *plan = edited(rand, week.plan);

            if (plan != NULL)
                mornings_set_plan(&week, plan);
        }
        g_autofree char *before = own_content(week.plan);
        g_test_message("seed %u, round %u", seed, round);
        mornings_update(&week, NULL, g_rand_boolean(rand) ? "--remove-absent" : NULL);
        g_autofree char *after = own_content(week.plan);
        g_assert_cmpstr(after, ==, before);
    }
}

static void test_unchanged_list(void)
{
    for (guint32 seed = 1; seed <= SEEDS; seed++)
        check_seed(seed);
}

int main(int argc, char **argv)
{
    setlocale(LC_ALL, "");
    g_test_init(&argc, &argv, NULL);
    g_test_add_func("/update/unchanged-list", test_unchanged_list);
    return g_test_run();
}
