/* What tells jobs apart: their colours, and the parts of their names. */
#include "tests/support/plans.h"
#include "ui/chart/own-colours.h"
#include "ui/chart/subject.h"

static LuPlan *plan_of_names(const char *list)
{
    g_auto(GStrv) names = g_strsplit(list, ",", -1);
    LuPlan *plan = lu_plan_new();
    lu_plan_add_stage(plan, "M1");
    for (char **name = names; *name; name++)
        lu_plan_add_job(plan, *name)->times[0] = UNITS(10);
    return plan;
}

/* Each job as the telling start of its core, a bar, the rest of the core, and any tail. */
static void assert_parts(const char *list, const char *expected)
{
    g_autoptr(LuPlan) plan = plan_of_names(list);
    g_autofree LuJobNames *names = lu_job_names_new(plan);
    g_autoptr(GString) text = g_string_new(NULL);
    for (guint job = 0; job < lu_plan_job_count(plan); job++) {
        const LuNameParts *parts = &names->parts[job];
        g_string_append_printf(text, "%s%.*s|%s%s%s", job > 0 ? "," : "", (int)parts->telling,
                               parts->core, parts->core + parts->telling, parts->tail ? "…" : "",
                               parts->tail ? parts->tail : "");
    }
    g_assert_cmpstr(text->str, ==, expected);
}

static void test_names_keep_what_tells_them_apart(void)
{
    assert_parts("WO-24130,WO-24104,RUSH-1", "2413|0…130,2410|4…104,R|USH-1");
    assert_parts("A-1,A-2,B-1,B-3", "A|-1,2|,B|-1,3|");
    assert_parts("WO17,WO18,17", "W|O17,18|,17|");
    assert_parts("Base plate,Base frame,Base", "p|late,f|rame,B|ase");
    assert_parts("기어,기둥", "기어|,기둥|");
}

/* Jobs of 10 that are all due at 110, so that the twelfth is the first to be late. */
static LuPlan *plan_of_families(guint jobs, guint families)
{
    LuPlan *plan = plan_of_names("");
    for (guint i = 0; i < jobs; i++) {
        g_autofree char *name = g_strdup_printf("%u", i);
        LuJob *job = lu_plan_add_job(plan, name);
        job->times[0] = UNITS(10);
        job->due = lu_moment_number(UNITS(110));
        job->family = families > 0 ? g_strdup_printf("F%u", i % families) : NULL;
        lu_fields_set(&job->details, "Customer", i % 2 ? "North" : NULL);
    }
    return plan;
}

static LuColouring *colouring_of(const LuPlan *plan, const char *choice)
{
    g_autoptr(LuSchedule) schedule = lu_schedule_new_for_plan(plan);
    return lu_colouring_new(schedule, choice);
}

static void assert_legend(guint jobs, guint families, const char *choice, const char *expected)
{
    g_autoptr(LuPlan) plan = plan_of_families(jobs, families);
    lu_fields_set(&plan->view, LU_VIEW_COLOURING, choice);
    g_autoptr(LuColouring) colouring = colouring_of(plan, NULL);
    g_autoptr(GString) text = g_string_new(lu_colouring_title(colouring->choice));
    guint32 slots = 0;
    for (guint i = 0; i < colouring->keys->len; i++) {
        const LuColourKey *key = &g_array_index(colouring->keys, LuColourKey, i);
        g_string_append_printf(text, ",%s", key->name);
        g_assert_false(slots & 1U << key->slot);
        slots |= 1U << key->slot;
    }
    g_assert_cmpstr(text->str, ==, expected);
    for (guint job = 0; job < jobs && !colouring->by_job; job++)
        g_assert_true(slots & 1U << colouring->slots[job]);
}

static void test_the_colouring_suits_the_plan(void)
{
    assert_legend(10, 2, NULL, "Job");
    assert_legend(11, 3, NULL, "Family,F0,F1,F2");
    assert_legend(11, 1, NULL, "Lateness,On time,Late");
    assert_legend(20, 9, NULL, "Lateness,On time,Late");
    assert_legend(20, 9, "family", "Family,F0,F1,F2,F3,F4,F5,F6,F7,Others");
    assert_legend(4, 0, "detail:Customer", "Customer,North,None");
    assert_legend(4, 0, "detail:Gone", "Job");
    assert_legend(4, 0, "family", "Job");

    g_autoptr(LuPlan) plan = plan_of_families(12, 0);
    g_autoptr(LuColouring) colouring = colouring_of(plan, NULL);
    g_assert_cmpuint(colouring->slots[10], ==, LU_SLOT_ON_TIME);
    g_assert_cmpuint(colouring->slots[11], ==, LU_SLOT_LATE);
}

static void test_a_colour_survives_deleting_another_job(void)
{
    for (const char *const *choice = (const char *[]){"job", "family", NULL}; *choice; choice++) {
        g_autoptr(LuPlan) plan = plan_of_families(7, 3);
        g_autoptr(LuColouring) before = colouring_of(plan, *choice);
        g_autoptr(LuPlan) fewer = lu_plan_copy(plan);
        lu_plan_remove_job(fewer, 0);
        g_autoptr(LuColouring) after = colouring_of(fewer, *choice);
        g_assert_cmpmem(before->slots + 1, 6, after->slots, 6);
        g_assert_cmpuint(after->slots[0], !=, after->slots[1]);
    }
}

static guint rgb_of_name(const char *name)
{
    LuColor colour;
    return lu_colour_of_name(name, &colour) ? lu_color_to_rgb(colour) : G_MAXUINT;
}

static void test_names_of_colours(void)
{
    const char *const same[][2] = {{"Blue", "RAL5010 BLUE gloss"},
                                   {"Blue", "파란색"},
                                   {"Yellow", "무광노랑"},
                                   {"Light grey", "연회색"},
                                   {"Light grey", "gray, light"},
                                   {"White", "흰색"},
                                   {"Navy", "Navy blue"},
                                   {"Orange", "주황색"},
                                   {"Black", "블랙"}};
    for (gsize i = 0; i < G_N_ELEMENTS(same); i++) {
        g_assert_cmphex(rgb_of_name(same[i][0]), !=, G_MAXUINT);
        g_assert_cmphex(rgb_of_name(same[i][0]), ==, rgb_of_name(same[i][1]));
    }
    g_assert_cmphex(rgb_of_name("Light grey"), >, rgb_of_name("Grey"));
    for (const char *const *name =
             (const char *const[]){"Cored", "Whitehall", "F1", "", "Light", "브래킷", NULL};
         *name; name++)
        g_assert_cmphex(rgb_of_name(*name), ==, G_MAXUINT);
}

static LuColor fill_of(const LuPlan *plan, guint job)
{
    g_autoptr(LuColouring) colouring = colouring_of(plan, NULL);
    return lu_colouring_fill(colouring, lu_theme_get(LU_THEME_LIGHT), job);
}

static void test_families_have_their_own_colours(void)
{
    g_autoptr(LuPlan) plan = plan_of_families(3, 3);
    lu_set_string(&lu_plan_edit_job(plan, 0)->family, "Blue");
    lu_set_string(&lu_plan_edit_job(plan, 1)->family, "Yellow");
    const LuColor blue = fill_of(plan, 0), yellow = fill_of(plan, 1),
                  chosen = lu_color_of_rgb(0x123456);
    g_assert_cmpfloat(blue.blue, >, 1.5 * MAX(blue.red, blue.green));
    g_assert_cmpfloat(MIN(yellow.red, yellow.green), >, 3 * yellow.blue);
    lu_plan_choose_colour(plan, "Yellow", &chosen);
    lu_plan_remove_job(plan, 0);
    lu_fields_set(&plan->view, LU_VIEW_COLOURING, LU_COLOUR_BY_FAMILY);
    g_assert_cmphex(lu_color_to_rgb(fill_of(plan, 0)), ==, 0x123456);
    lu_plan_choose_colour(plan, "Yellow", NULL);
    g_assert_cmphex(lu_color_to_rgb(fill_of(plan, 0)), ==, lu_color_to_rgb(yellow));
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    g_test_add_func("/job-looks/names", test_names_keep_what_tells_them_apart);
    g_test_add_func("/job-looks/colouring", test_the_colouring_suits_the_plan);
    g_test_add_func("/job-looks/deleting", test_a_colour_survives_deleting_another_job);
    g_test_add_func("/job-looks/names-of-colours", test_names_of_colours);
    g_test_add_func("/job-looks/own-colours", test_families_have_their_own_colours);
    return g_test_run();
}
