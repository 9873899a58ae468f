#include "ui/chart/palette.h"

#include <math.h>

/* Normal sight, then full protanopia, deuteranopia and tritanopia in linear RGB, as modelled by
 * Machado, Oliveira and Fernandes (2009). */
static const double sights[4][3][3] = {
    {{1, 0, 0}, {0, 1, 0}, {0, 0, 1}},
    {{0.152, 1.053, -0.205}, {0.115, 0.786, 0.099}, {-0.004, -0.048, 1.052}},
    {{0.367, 0.861, -0.228}, {0.280, 0.673, 0.047}, {-0.012, 0.043, 0.969}},
    {{1.256, -0.077, -0.179}, {-0.078, 0.931, 0.148}, {0.005, 0.691, 0.304}},
};

static void to_lab(LuColor color, const double sight[3][3], double lab[3])
{
    static const double to_xyz[3][3] = {
        {0.4339, 0.3762, 0.1899}, {0.2126, 0.7152, 0.0722}, {0.0177, 0.1095, 0.8728}};
    double rgb[3] = {color.red, color.green, color.blue}, seen[3] = {0}, f[3] = {0};
    for (guint i = 0; i < 9; i++)
        seen[i / 3] += sight[i / 3][i % 3] * pow((rgb[i % 3] + 0.055) / 1.055, 2.4);
    for (guint i = 0; i < 9; i++)
        f[i / 3] += to_xyz[i / 3][i % 3] * CLAMP(seen[i % 3], 0, 1);
    lab[0] = 116 * cbrt(f[1]) - 16;
    lab[1] = 500 * (cbrt(f[0]) - cbrt(f[1]));
    lab[2] = 200 * (cbrt(f[1]) - cbrt(f[2]));
}

static void assert_slots_stay_apart(guint first, guint end, double distance)
{
    const LuTheme *theme = lu_theme_get(LU_THEME_LIGHT);
    for (guint sight = 0; sight < G_N_ELEMENTS(sights); sight++) {
        for (guint one = first; one < end; one++) {
            for (guint other = first; other < one; other++) {
                double a[3], b[3];
                to_lab(lu_theme_fill(theme, one), sights[sight], a);
                to_lab(lu_theme_fill(theme, other), sights[sight], b);
                g_assert_cmpfloat(hypot(hypot(a[0] - b[0], a[1] - b[1]), a[2] - b[2]), >, distance);
            }
        }
    }
}

static void test_jobs_stay_apart_for_colour_blind_people(void)
{
    assert_slots_stay_apart(0, LU_JOB_COLOR_COUNT, 17);
}

static void test_groups_stay_apart_for_colour_blind_people(void)
{
    assert_slots_stay_apart(LU_SLOT_FIRST_GROUP, LU_SLOT_NEUTRAL + 1, 11);
}

static void test_text_has_contrast(void)
{
    g_assert_cmpfloat_with_epsilon(lu_color_contrast((LuColor){0, 0, 0, 1}, (LuColor){1, 1, 1, 1}),
                                   21, 1e-6);
    for (LuThemeKind kind = LU_THEME_LIGHT; kind <= LU_THEME_MONOCHROME; kind++) {
        const LuTheme *theme = lu_theme_get(kind);
        const LuColor texts[] = {theme->text, theme->faint_text, theme->late, theme->good,
                                 theme->accent};
        for (guint i = 0; i < G_N_ELEMENTS(texts); i++)
            g_assert_cmpfloat(lu_color_contrast(texts[i], theme->background), >=,
                              theme->outlines ? 7 : 4.5);
        for (guint slot = 0; slot < LU_SLOT_COUNT; slot++) {
            LuColor fill = lu_theme_fill(theme, slot);
            g_assert_cmpfloat(lu_color_contrast(fill, lu_label_color(fill)), >=, 4.5);
        }
    }
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    g_test_add_func("/palette/colour-blind", test_jobs_stay_apart_for_colour_blind_people);
    g_test_add_func("/palette/groups", test_groups_stay_apart_for_colour_blind_people);
    g_test_add_func("/palette/contrast", test_text_has_contrast);
    return g_test_run();
}
