#include "app/cli/export-flags.h"

#include "tests/support/plans.h"
#include "tests/ui/chart/charts.h"

static gboolean read_flags(LuExportFlags *flags, const char *line, LuExportFormat format,
                           LuExportOptions *options, GPtrArray *notices, GError **error)
{
    g_autoptr(LuPlan) plan = paper_five_jobs();
    add_day_shift(plan);
    lu_fields_set(&lu_plan_edit_job(plan, 0)->details, "Part", "Lid");
    lu_fields_set(&lu_plan_edit_job(plan, 0)->details, "고객", "North");
    g_autofree char *command = g_strconcat("export ", line, NULL);
    g_auto(GStrv) arguments = NULL;
    g_assert_true(g_shell_parse_argv(command, NULL, &arguments, NULL));
    g_autoptr(GOptionContext) context = g_option_context_new(NULL);
    g_option_context_add_group(context, lu_export_flags_group(flags));
    return g_option_context_parse_strv(context, &arguments, error) &&
           lu_export_flags_resolve(flags, plan, format, options, notices, error);
}

static void test_every_flag(void)
{
    g_autoptr(LuExportFlags) flags = lu_export_flags_new();
    g_autoptr(GPtrArray) notices = g_ptr_array_new_with_free_func(g_free);
    LuExportOptions options = {0};
    g_assert_true(read_flags(
        flags,
        "--size 900x500 --dpi 300 --paper a3 --portrait --pages 2 --chart-only "
        "--from 1h30 --to '2027-03-02 14:00' --title 월요일 --no-legend "
        "--no-totals --black-and-white --shade --colour-by 고객 --detail Part --detail 고객",
        LU_EXPORT_PDF, &options, notices, NULL));
    g_assert_true(options.width == 900 && options.height == 500 && options.dpi == 300);
    g_assert_true(options.paper == LU_PAPER_A3 && options.portrait && options.pages == 2);
    g_assert_true(options.chart_only && options.monochrome);
    g_assert_false(options.legend || options.totals || options.fold);
    g_assert_cmpint(options.from.value, ==, UNITS(90));
    g_assert_cmpint(options.to.kind, ==, LU_MOMENT_DATE_TIME);
    g_assert_cmpstr(options.title, ==, "월요일");
    g_assert_cmpstr(options.colouring, ==, "detail:고객");
    g_assert_cmpstr(options.details, ==, "Part\n고객");
    g_assert_cmpuint(notices->len, ==, 2);
    g_assert_cmpstr(notices->pdata[0], ==, "--size has no effect on a .pdf file");
}

static void test_a_refusal_names_its_flag(void)
{
    static const char *const lines[] = {"--size 90",
                                        "--size 900x",
                                        "--dpi 9.5",
                                        "--paper B5",
                                        "--pages 0",
                                        "--from soon",
                                        "--to 14:00",
                                        "--to 1/4/2027",
                                        "--colour-by family",
                                        "--detail Qty",
                                        "--detail Part --no-details"};
    for (guint i = 0; i < G_N_ELEMENTS(lines); i++) {
        g_autoptr(LuExportFlags) flags = lu_export_flags_new();
        g_autoptr(GError) error = NULL;
        g_autofree char *flag = g_strndup(lines[i], strcspn(lines[i], " "));
        LuExportOptions options;
        g_assert_false(read_flags(flags, lines[i], LU_EXPORT_PNG, &options, NULL, &error));
        g_assert_true(g_str_has_prefix(error->message, flag));
    }
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    g_test_add_func("/export-flags/every-flag", test_every_flag);
    g_test_add_func("/export-flags/refusals", test_a_refusal_names_its_flag);
    return g_test_run();
}
