/* The text, pages, sizes and refusals of exports. */
#include <glib/gstdio.h>

#include "core/model/date-text.h"
#include "tests/support/plans.h"
#include "tests/ui/chart/charts.h"
#include "tests/ui/report/read-back.h"
#include "ui/report/printout.h"

#define assert_has(text, part) g_assert_nonnull(strstr(text, part))

static PopplerDocument *report_of(const LuPlan *plan, const LuExportOptions *options)
{
    g_autoptr(LuSchedule) schedule = lu_schedule_new_for_plan(plan);
    g_autoptr(GPtrArray) notices = g_ptr_array_new_with_free_func(g_free);
    g_autoptr(GBytes) bytes = export_one(schedule, LU_EXPORT_PDF, options, notices);
    g_assert_cmpuint(notices->len, ==, 0);
    return open_pdf(bytes);
}

static GList *find_text(PopplerDocument *document, int index, const char *text)
{
    g_autoptr(PopplerPage) page = poppler_document_get_page(document, index);
    return poppler_page_find_text_with_options(
        page, text, POPPLER_FIND_CASE_SENSITIVE | POPPLER_FIND_WHOLE_WORDS_ONLY);
}

static guint count_text(PopplerDocument *document, int index, const char *text)
{
    GList *places = find_text(document, index, text);
    guint count = g_list_length(places);
    g_list_free_full(places, (GDestroyNotify)poppler_rectangle_free);
    return count;
}

/* On the pages after the first. */
static guint count_in_lists(PopplerDocument *document, const char *text)
{
    guint count = 0;
    for (int page = 1; page < poppler_document_get_n_pages(document); page++)
        count += count_text(document, page, text);
    return count;
}

/* The words level with the topmost `anchor`, from left to right. */
static void assert_row(PopplerDocument *document, int index, const char *anchor,
                       const char *expected)
{
    g_autoptr(PopplerPage) page = poppler_document_get_page(document, index);
    GList *places = find_text(document, index, anchor);
    double width, height, top = 0;
    poppler_page_get_size(page, &width, &height);
    for (GList *place = places; place; place = place->next)
        top = MAX(top,
                  (((PopplerRectangle *)place->data)->y1 + ((PopplerRectangle *)place->data)->y2) /
                      2);
    g_list_free_full(places, (GDestroyNotify)poppler_rectangle_free);

    g_autofree char *text = poppler_page_get_text(page);
    g_autofree PopplerRectangle *boxes = NULL;
    guint count;
    g_assert_true(poppler_page_get_text_layout(page, &boxes, &count));
    g_autoptr(GString) row = g_string_new(NULL);
    for (int x = 0; x < (int)width; x++) {
        const char *next = text;
        for (guint i = 0; i < count; i++, next = g_utf8_next_char(next))
            if ((int)boxes[i].x1 == x && boxes[i].y1 < height - top && boxes[i].y2 > height - top &&
                !g_ascii_isspace(*next))
                g_string_append_unichar(row, g_utf8_get_char(next));
    }
    g_autoptr(GString) wanted = g_string_new(expected);
    g_string_replace(wanted, " ", "", 0);
    g_assert_cmpstr(row->str, ==, wanted->str);
}

static void test_report_has_totals_and_lists(void)
{
    g_autoptr(LuPlan) plan = paper_five_jobs();
    lu_set_string(&plan->title, "Monday");
    lu_set_string(&lu_plan_edit_job(plan, 1)->name, "Flange");
    g_autoptr(PopplerDocument) report = report_of(plan, NULL);
    g_autofree char *title = poppler_document_get_title(report);

    g_assert_cmpstr(title, ==, "Monday");
    assert_row(report, 0, "106", "4 106 59 89 97 69.4 %");
    /* The late jobs come first, and then M1. */
    assert_row(report, 1, "Flange", "2 Flange 30 42 12");
    assert_row(report, 1, "13", "2 Flange 13 23 30 (late)");
    g_assert_cmpuint(count_in_lists(report, "Cart: M1 to M2"), ==, 1);
    g_assert_cmpuint(count_in_lists(report, "Flange"), ==, 4);

    LuExportOptions options = {
        .dpi = 96, .chart_only = TRUE, .title = "", .paper = LU_PAPER_A3, .portrait = TRUE};
    g_autoptr(PopplerDocument) bare = report_of(plan, &options);
    g_autoptr(PopplerPage) page = poppler_document_get_page(bare, 0);
    double width, height;
    poppler_page_get_size(page, &width, &height);
    g_assert_cmpfloat_with_epsilon(width, 841.9, 0.1);
    g_assert_cmpfloat_with_epsilon(height, 1190.6, 0.1);
    g_assert_cmpint(poppler_document_get_n_pages(bare), ==, 1);
    g_assert_cmpuint(count_text(bare, 0, "Monday") + count_text(bare, 0, "Tardiness") +
                         count_text(bare, 0, "Working"),
                     ==, 0);
}

static void test_lists_show_clock_times_within_the_range(void)
{
    g_autoptr(LuPlan) plan = lu_plan_new();
    lu_plan_add_stage(plan, "Press");
    lu_plan_add_job(plan, "Lid")->times[0] = UNITS(480);
    lu_plan_add_job(plan, "Base")->times[0] = UNITS(270);
    lu_plan_add_job(plan, "Foot")->times[0] = UNITS(210);
    lu_plan_add_job(plan, "Knob")->times[0] = UNITS(10);
    add_day_shift(plan);
    g_autoptr(PopplerDocument) report = report_of(plan, NULL);
    assert_row(report, 1, "Lid", "1 Lid 08:00 17:00");
    assert_row(report, 1, "Base", "2 Base 08:00 13:30");
    g_assert_cmpuint(count_in_lists(report, "Tue 2 Mar"), ==, 1);

    LuExportOptions options = LU_EXPORT_OPTIONS_DEFAULT;
    g_assert_true(lu_date_parse("2027-03-02", LU_DATE_ORDER_UNKNOWN, &options.from, NULL));
    options.to = options.from;
    g_autoptr(PopplerDocument) tuesday = report_of(plan, &options);
    g_assert_cmpuint(count_text(tuesday, 1, "Base") + count_text(tuesday, 1, "Foot"), ==, 2);
    g_assert_cmpuint(count_text(tuesday, 1, "Lid") + count_text(tuesday, 1, "Knob"), ==, 0);
}

static void test_names_stay_text_in_any_script(void)
{
    static const char *const names[] = {"기어 하우징", "<b>A&amp;B</b>", "Łódź office", "歯車",
                                        "Втулка"};
    g_autoptr(LuPlan) plan = paper_five_jobs();
    for (guint job = 0; job < G_N_ELEMENTS(names); job++)
        lu_set_string(&lu_plan_edit_job(plan, job)->name, names[job]);
    lu_set_string(&plan->title, "</svg><script>");

    g_autoptr(PopplerDocument) report = report_of(plan, NULL);
    for (guint job = 0; job < G_N_ELEMENTS(names); job++)
        g_assert_cmpuint(count_in_lists(report, names[job]), ==, job == 0 ? 3 : 4);

    g_autoptr(LuSchedule) schedule = lu_schedule_new_for_plan(plan);
    g_autoptr(GBytes) svg = export_one(schedule, LU_EXPORT_SVG, NULL, NULL);
    g_assert_null(
        g_strstr_len(g_bytes_get_data(svg, NULL), (gssize)g_bytes_get_size(svg), "<script"));
    cairo_surface_destroy(render_back(svg, LU_EXPORT_SVG, 0));
}

static void test_noncharacters_are_replaced(void)
{
    static const char *const names[] = {"a\xEF\xBF\xBE", "b\xEF\xBF\xBF", "c\xEF\xB7\x90",
                                        "d\xF0\x9F\xBF\xBE"};
    g_autoptr(LuPlan) plan = paper_five_jobs();
    for (guint job = 0; job < G_N_ELEMENTS(names); job++)
        lu_set_string(&lu_plan_edit_job(plan, job)->name, names[job]);
    lu_set_string(&plan->machines[0].name, names[0]);
    lu_set_string(&plan->title, names[1]);

    g_autoptr(PopplerDocument) report = report_of(plan, NULL);
    g_autofree char *title = poppler_document_get_title(report);
    g_assert_cmpstr(title, ==, "b\uFFFD");
    g_assert_cmpuint(count_in_lists(report, "d\uFFFD"), ==, 4);

    g_autoptr(LuSchedule) schedule = lu_schedule_new_for_plan(plan);
    for (LuExportFormat format = LU_EXPORT_PNG; format <= LU_EXPORT_SVG; format++) {
        g_autoptr(GBytes) image = export_one(schedule, format, NULL, NULL);
        cairo_surface_destroy(render_back(image, format, 0));
    }
}

static void test_missing_font_is_noticed(void)
{
    g_autoptr(LuSchedule) schedule = paper_schedule();
    g_autoptr(GPtrArray) notices = g_ptr_array_new_with_free_func(g_free);
    LuExportOptions options = LU_EXPORT_OPTIONS_DEFAULT;
    options.title = "Week \U000EFFF0"; /* unassigned */
    g_bytes_unref(export_one(schedule, LU_EXPORT_SVG, &options, notices));
    g_assert_cmpuint(notices->len, ==, 1);
    assert_has(notices->pdata[0], "No installed font");
}

static void test_long_schedules_span_pages(void)
{
    g_autoptr(GRand) rand = g_rand_new_with_seed(7);
    g_autoptr(LuPlan) plan = random_plan(rand, 300, 3, 0);
    lu_set_string(&plan->machines[2].name, "Grinder");
    add_day_shift(plan);
    LuExportOptions options = LU_EXPORT_OPTIONS_DEFAULT;
    options.chart_only = TRUE;

    for (options.fold = FALSE; options.fold <= TRUE; options.fold++) {
        g_autoptr(PopplerDocument) charts = report_of(plan, &options);
        g_assert_cmpint(poppler_document_get_n_pages(charts), >, 1);
        for (int page = 0; page < poppler_document_get_n_pages(charts); page++) {
            g_assert_cmpuint(count_text(charts, page, "Grinder"), >=, 1);
            g_assert_cmpuint(count_text(charts, page, "10:00"), >=, 1);
        }
    }
    options.pages = 1;
    g_autoptr(PopplerDocument) squeezed = report_of(plan, &options);
    g_assert_cmpint(poppler_document_get_n_pages(squeezed), ==, 1);
}

static void test_every_machine_and_row_is_on_some_page(void)
{
    g_autoptr(GRand) rand = g_rand_new_with_seed(8);
    g_autoptr(LuPlan) plan = random_plan(rand, 3, LU_MAX_STAGES, WITH_BUFFERS | WITH_TRANSPORTERS);
    LuExportOptions options = LU_EXPORT_OPTIONS_DEFAULT;
    options.chart_only = TRUE;
    g_autoptr(PopplerDocument) charts = report_of(plan, &options);
    for (guint machine = 0; machine < LU_MAX_STAGES; machine++) {
        guint found = 0;
        for (int page = 0; page < poppler_document_get_n_pages(charts); page++)
            found += count_text(charts, page, plan->machines[machine].name);
        g_assert_cmpuint(found, ==, 1);
    }

    g_autoptr(LuPlan) many = random_plan(rand, 100, 2, 0);
    options = LU_EXPORT_OPTIONS_DEFAULT;
    options.pages = 1;
    for (guint job = 0; job < 100; job++) {
        g_autofree char *name = g_strdup_printf("Part %u", job);
        lu_set_string(&lu_plan_edit_job(many, job)->name, name);
    }
    g_autoptr(PopplerDocument) report = report_of(many, &options);
    g_autoptr(LuSchedule) schedule = lu_schedule_new_for_plan(many);
    g_assert_cmpuint(count_in_lists(report, "Part"), ==, 200 + schedule->totals.late_jobs);
}

/* Five days of 24 jobs on two presses, of which the second does every third job. */
static LuPlan *busy_week(void)
{
    LuPlan *plan = lu_plan_new();
    lu_plan_add_stage(plan, "Big");
    lu_plan_add_machine(plan, 0, "Small");
    for (guint i = 0; i < 180; i++) {
        g_autofree char *name = g_strdup_printf("WO-%u", 24100 + i);
        LuJob *job = lu_plan_add_job(plan, name);
        job->times[0] = i % 3 < 2 ? UNITS(20) : LU_TIME_NONE;
        job->times[1] = i % 3 < 2 ? LU_TIME_NONE : UNITS(40);
        lu_fields_set(&job->details, "Customer", "North");
        lu_fields_set(&job->details, "Part", i % 3 < 2 ? "Lid" : "Knob");
        lu_fields_set(&job->details, "Qty", "77");
    }
    add_day_shift(plan);
    return plan;
}

static void test_lists_say_what_each_machine_makes(void)
{
    g_autoptr(LuPlan) plan = busy_week();
    LuExportOptions options = LU_EXPORT_OPTIONS_DEFAULT;
    options.pages = 1;
    g_assert_true(lu_date_parse("2027-02-26 15:30", LU_DATE_ORDER_UNKNOWN, &options.printed, NULL));
    g_autoptr(PopplerDocument) report = report_of(plan, &options);
    assert_row(report, 1, "WO-24101", "2 WO-24101 Lid 77 08:20 08:40");
    g_assert_cmpuint(count_in_lists(report, "Knob"), ==, 60);
    for (int page = 0; page < poppler_document_get_n_pages(report); page++) {
        g_assert_cmpuint(count_text(report, page, "Printed Fri 26 Feb 2027, 15:30"), ==, 1);
        g_assert_cmpuint(count_text(report, page, "Mar"), >, 0);
        g_assert_cmpuint(
            count_text(report, page, count_text(report, page, "Small") ? "Lid" : "Knob"), ==, 0);
    }

    lu_fields_set(&plan->view, "list-details", "Customer");
    g_autoptr(PopplerDocument) chosen = report_of(plan, &options);
    assert_row(chosen, 1, "WO-24101", "2 WO-24101 North 08:20 08:40");
    options.details = "";
    g_autoptr(PopplerDocument) bare = report_of(plan, &options);
    assert_row(bare, 1, "WO-24101", "2 WO-24101 08:20 08:40");
}

static void test_no_day_is_split_between_pages(void)
{
    static const char *const days[] = {"Mon 1 Mar", "Tue 2 Mar", "Wed 3 Mar", "Thu 4 Mar",
                                       "Fri 5 Mar"};
    g_autoptr(LuPlan) plan = busy_week();
    LuExportOptions options = LU_EXPORT_OPTIONS_DEFAULT;
    options.chart_only = TRUE;
    options.totals = FALSE;
    /* Short bars at the next stage make each day take more than one strip. */
    lu_plan_add_stage(plan, "Pack");
    for (guint job = 0; job < lu_plan_job_count(plan); job++)
        lu_plan_edit_job(plan, job)->times[2] = UNITS(7);
    plan->links[0].buffer = LU_BUFFER_UNLIMITED;
    for (guint round = 0; round < 4; round++) {
        options.fold = round % 2;
        options.legend = round / 2;
        g_autoptr(PopplerDocument) charts = report_of(plan, &options);
        g_assert_cmpint(poppler_document_get_n_pages(charts), >, 1);
        for (guint day = 0; day < G_N_ELEMENTS(days); day++) {
            guint pages = 0;
            for (int page = 0; page < poppler_document_get_n_pages(charts); page++)
                pages += count_text(charts, page, days[day]) > 0;
            g_assert_cmpuint(pages, ==, 1);
        }
    }
}

static void test_the_default_image_has_the_shape_of_a_sheet(void)
{
    g_autoptr(LuPlan) plan = busy_week();
    g_autoptr(LuSchedule) schedule = lu_schedule_new_for_plan(plan);
    LuExportOptions options = LU_EXPORT_OPTIONS_DEFAULT;
    g_autoptr(LuPrintout) image =
        lu_printout_new(&(LuNamedSchedule){NULL, schedule, NULL}, 1, &options, NULL, NULL, NULL);
    LuSize size = lu_printout_size(image);
    g_assert_cmpfloat(size.width, <=, 2400);
    g_assert_cmpfloat_with_epsilon(size.height / size.width, 0.56, 0.16);
}

static void test_comparison_has_its_table(void)
{
    g_autoptr(LuSchedule) first = paper_schedule();
    g_autofree guint *order = order_of(lu_schedule_plan(first), "5,1,3,2,4");
    g_autoptr(LuSchedule) second = lu_schedule_new(first->problem, order);
    const LuNamedSchedule both[] = {{"Heuristic", first, NULL}, {"Best", second, NULL}};
    g_autoptr(GBytes) bytes = lu_export_to_bytes(both, 2, LU_EXPORT_PDF, NULL, NULL, NULL, NULL);
    g_autoptr(PopplerDocument) document = open_pdf(bytes);
    g_autofree char *text = page_text(document, 0);
    g_assert_cmpint(poppler_document_get_n_pages(document), ==, 1);
    assert_has(text, "72 −3");
    assert_has(text, "61 −6");
    assert_has(text, "Who gains and who loses");
    assert_has(text, "Has the fewest late jobs and the least idle time.");
}

static void assert_png_size(const LuSchedule *schedule, LuExportOptions options, int width,
                            int height, const char *notice)
{
    g_autoptr(GPtrArray) notices = g_ptr_array_new_with_free_func(g_free);
    g_autoptr(GBytes) bytes = export_one(schedule, LU_EXPORT_PNG, &options, notices);
    cairo_surface_t *image = render_back(bytes, LU_EXPORT_PNG, 0);
    g_assert_cmpint(cairo_image_surface_get_width(image), ==, width);
    g_assert_cmpint(cairo_image_surface_get_height(image), ==, height);
    g_assert_cmpuint(notices->len, ==, notice ? 1 : 0);
    if (notice)
        assert_has(notices->pdata[0], notice);
    cairo_surface_destroy(image);
}

static void test_image_sizes(void)
{
    g_autoptr(LuSchedule) schedule = paper_schedule();
    assert_png_size(schedule, (LuExportOptions){.width = 800, .height = 320, .dpi = 300}, 2500,
                    1000, NULL);
    assert_png_size(schedule, (LuExportOptions){.width = 131068, .height = 400, .dpi = 96}, 32767,
                    100, "scaled to 32767 × 100");
    assert_png_size(schedule,
                    (LuExportOptions){.width = 800, .height = 150, .dpi = 96, .totals = TRUE}, 800,
                    150, "to fit the height");

    g_autoptr(GBytes) once = export_one(schedule, LU_EXPORT_PNG, NULL, NULL);
    g_autoptr(GBytes) again = export_one(schedule, LU_EXPORT_PNG, NULL, NULL);
    g_assert_true(g_bytes_equal(once, again));
}

static void assert_refused(const LuSchedule *schedule, const char *path, LuExportOptions options,
                           const char *cause)
{
    g_autoptr(GError) error = NULL;
    g_assert_false(lu_export_schedule(schedule, path, LU_EXPORT_PNG, &options, NULL, &error));
    assert_has(error->message, cause);
}

static void test_refusals_leave_the_old_file(void)
{
    g_autoptr(LuSchedule) schedule = paper_schedule();
    g_autoptr(LuSchedule) empty = lu_schedule_new_partial(schedule->problem, schedule->order, 0);
    g_autofree char *folder = g_dir_make_tmp("lineup-XXXXXX", NULL);
    g_autofree char *path = g_build_filename(folder, "chart.png", NULL), *kept = NULL;
    g_autofree char *nowhere = g_build_filename(folder, "missing", "chart.png", NULL);
    LuMoment early = lu_moment_number(UNITS(10)), late = lu_moment_number(UNITS(20));
    g_assert_true(g_file_set_contents(path, "old", -1, NULL));

    assert_refused(empty, path, LU_EXPORT_OPTIONS_DEFAULT, "no jobs");
    assert_refused(schedule, path, (LuExportOptions){.dpi = 5}, "resolution");
    assert_refused(schedule, path, (LuExportOptions){.dpi = 96, .width = 10}, "width");
    assert_refused(schedule, path, (LuExportOptions){.dpi = 96, .from = late, .to = early},
                   "end after it begins");
    assert_refused(schedule, path,
                   (LuExportOptions){.dpi = 96, .from = lu_moment_number(UNITS(79))},
                   "from 0 to 79");
    assert_refused(schedule, path, (LuExportOptions){.dpi = 96, .to = {LU_MOMENT_DATE, 0}},
                   "no start");
    assert_refused(schedule, nowhere, LU_EXPORT_OPTIONS_DEFAULT, "chart.png");
    g_assert_true(g_file_get_contents(path, &kept, NULL, NULL));
    g_assert_cmpstr(kept, ==, "old");
    g_assert_cmpint(g_remove(path), ==, 0);
    g_assert_cmpint(g_rmdir(folder), ==, 0);
}

static void test_format_from_path(void)
{
    LuExportFormat format = LU_EXPORT_PNG;
    g_assert_true(lu_export_format_from_path("week.12.PDF", &format));
    g_assert_cmpint(format, ==, LU_EXPORT_PDF);
    g_assert_false(lu_export_format_from_path("png", &format));
    g_assert_false(lu_export_format_from_path("a.svg/chart", &format));
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    g_test_add_func("/report/totals-and-lists", test_report_has_totals_and_lists);
    g_test_add_func("/report/clock-times", test_lists_show_clock_times_within_the_range);
    g_test_add_func("/report/names", test_names_stay_text_in_any_script);
    g_test_add_func("/report/noncharacters", test_noncharacters_are_replaced);
    g_test_add_func("/report/missing-font", test_missing_font_is_noticed);
    g_test_add_func("/report/long-schedules", test_long_schedules_span_pages);
    g_test_add_func("/report/nothing-left-out", test_every_machine_and_row_is_on_some_page);
    g_test_add_func("/report/details", test_lists_say_what_each_machine_makes);
    g_test_add_func("/report/days", test_no_day_is_split_between_pages);
    g_test_add_func("/report/image-shape", test_the_default_image_has_the_shape_of_a_sheet);
    g_test_add_func("/report/comparison", test_comparison_has_its_table);
    g_test_add_func("/report/image-sizes", test_image_sizes);
    g_test_add_func("/report/refusals", test_refusals_leave_the_old_file);
    g_test_add_func("/report/format-from-path", test_format_from_path);
    return g_test_run();
}
