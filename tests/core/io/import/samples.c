/* The job lists in tests/data/imports, and the same list in many encodings. */
#include <json-glib/json-glib.h>
#include <locale.h>
#include <string.h>

#include "core/io/atomic-file.h"
#include "core/model/date-text.h"
#include "tests/core/io/reading.h"
#include "tests/support/clocks.h"
#include "tests/support/plans.h"

/* An entry of "machines" is a name, or the names in a stage. */
static void check_machines(const LuPlan *plan, JsonArray *stages)
{
    g_assert_cmpuint(plan->stage_count, ==, json_array_get_length(stages));
    for (guint s = 0; s < plan->stage_count; s++) {
        JsonNode *node = json_array_get_element(stages, s);
        JsonArray *names = JSON_NODE_HOLDS_ARRAY(node) ? json_node_get_array(node) : NULL;

        g_assert_cmpuint(lu_stage_size(&plan->stages[s]), ==,
                         names != NULL ? json_array_get_length(names) : 1);
        for (guint i = 0; i < lu_stage_size(&plan->stages[s]); i++)
            g_assert_cmpstr(plan->machines[plan->stages[s].first + i].name, ==,
                            names != NULL ? json_array_get_string_element(names, i)
                                          : json_node_get_string(node));
    }
}

static void check_job(const LuPlan *plan, const LuJob *job, JsonObject *expected)
{
    JsonArray *times = json_object_get_array_member(expected, "times");
    JsonNode *due = json_object_get_member(expected, "due"),
             *details = json_object_get_member(expected, "details");

    g_assert_cmpstr(job->name, ==, json_object_get_string_member(expected, "name"));
    for (guint j = 0; j < plan->machine_count; j++) {
        JsonNode *time = json_array_get_element(times, plan->machines[j].stage);

        if (JSON_NODE_HOLDS_OBJECT(time))
            time = json_object_get_member(json_node_get_object(time), plan->machines[j].name);
        g_assert_cmpint(job->times[j], ==,
                        time == NULL || JSON_NODE_HOLDS_NULL(time)
                            ? LU_TIME_NONE
                            : UNITS(json_node_get_double(time)));
    }
    if (due != NULL && json_node_get_value_type(due) == G_TYPE_STRING)
        g_assert_true(lu_moment_equal(job->due, date_of(json_node_get_string(due))));
    else
        g_assert_true(lu_moment_equal(
            job->due,
            due != NULL ? lu_moment_number(UNITS(json_node_get_double(due))) : (LuMoment){0}));
    g_assert_cmpstr(job->family, ==,
                    json_object_get_string_member_with_default(expected, "family", NULL));
    g_assert_cmpint(job->weight, ==,
                    json_object_get_int_member_with_default(expected, "weight", 1));

    g_autoptr(GList) headings =
        details != NULL ? json_object_get_members(json_node_get_object(details)) : NULL;
    for (const GList *heading = headings; heading != NULL; heading = heading->next)
        g_assert_cmpstr(
            lu_fields_get(&job->details, heading->data), ==,
            json_object_get_string_member(json_node_get_object(details), heading->data));
}

/* The samples that may be refused with no guess, as nothing in them settles the reading. */
static const char *const asked_about[] = {"duration-and-per-unit-one-machine.csv",
                                          "expected-duration-minutes-seconds.csv",
                                          "headings-partly-numbers.xlsx", NULL};
static void check_sample(G_GNUC_UNUSED JsonObject *all, const char *name, JsonNode *node,
                         gpointer count)
{
    JsonObject *reading = json_node_get_object(node);
    g_autofree char *path = g_test_build_filename(G_TEST_DIST, "data", "imports", name, NULL);
    g_autoptr(GBytes) content = lu_read_file(path, NULL);
    g_autoptr(GString) flags = g_string_new(NULL);
    g_autoptr(GError) error = NULL;
    JsonArray *words = json_object_has_member(reading, "flags")
                           ? json_object_get_array_member(reading, "flags")
                           : NULL;

    g_test_message("%s", name);
    for (guint i = 0; words != NULL && i < json_array_get_length(words); i++)
        g_string_append_printf(flags, " %s", json_array_get_string_element(words, i));
    g_autoptr(LuPlan) plan = open_with_flags(content, flags->str, NULL, &error);
    ++*(guint *)count;
    if (json_object_has_member(reading, "refused_naming")) {
        g_assert_null(plan);
        g_assert_nonnull(
            strstr(error->message, json_object_get_string_member(reading, "refused_naming")));
        return;
    }
    if (plan == NULL && json_object_has_member(reading, "or_refused_naming")) {
        g_assert_nonnull(
            strstr(error->message, json_object_get_string_member(reading, "or_refused_naming")));
        /* Flags that are ready to paste must lead to the right reading. */
        const char *offer = strstr(error->message, "is right, add: ");
        if (offer == NULL) {
            g_assert_cmpint(error->code, ==, LU_ERROR_AMBIGUOUS);
            g_assert_true(g_strv_contains(asked_about, name));
            return;
        }
        g_string_append(flags, offer + strlen("is right, add:"));
        g_clear_error(&error);
        plan = open_with_flags(content, flags->str, NULL, &error);
    }
    g_assert_no_error(error);
    g_assert_nonnull(plan);
    check_machines(plan, json_object_get_array_member(reading, "machines"));

    JsonArray *jobs = json_object_get_array_member(reading, "jobs");
    g_assert_cmpuint(lu_plan_job_count(plan), ==, json_array_get_length(jobs));
    for (guint i = 0; i < lu_plan_job_count(plan); i++)
        check_job(plan, lu_plan_job(plan, i), json_array_get_object_element(jobs, i));

    JsonArray *left_out = json_object_has_member(reading, "without_details")
                              ? json_object_get_array_member(reading, "without_details")
                              : NULL;
    for (guint i = 0; left_out != NULL && i < json_array_get_length(left_out); i++)
        g_assert_null(lu_fields_get(&lu_plan_job(plan, 0)->details,
                                    json_array_get_string_element(left_out, i)));
}

static void test_samples(void)
{
    g_autoptr(JsonParser) parser = json_parser_new();
    guint count = 0;

    g_assert_true(json_parser_load_from_file(
        parser, g_test_get_filename(G_TEST_DIST, "data", "imports", "expected.json", NULL), NULL));
    json_object_foreach_member(json_node_get_object(json_parser_get_root(parser)), check_sample,
                               &count);
    g_assert_cmpuint(count, >=, 76);
}

static void check_encoding(const char *encoding, const char *first, const char *second,
                           const char *flags)
{
    g_autofree char *text = g_strdup_printf("Job;Cut\r\n%s;12\r\n%s;7\r\n", first, second);
    g_autofree char *expected = g_strdup_printf("Cut | %s 12 | %s 7", first, second);
    gsize length;
    char *data = g_convert(text, -1, encoding, "UTF-8", NULL, &length, NULL);
    g_autoptr(GBytes) content = g_bytes_new_take(data, length);

    check_reading(&(Reading){encoding, .expected = expected, .flags = flags}, content);
}

/* Two names and English headings are the least that a detector can get. Where that is too little
 * for uchardet, the encoding has to be named. */
static void test_encodings(void)
{
    static const char *const detected[][3] = {
        {"UTF-16", "브래킷", "Fuß"},           {"UTF-16LE", "브래킷", "Fuß"},
        {"UTF-16BE", "브래킷", "Fuß"},         {"UTF-32", "브래킷", "Fuß"},
        {"WINDOWS-1252", "Gehäuse", "B"},      {"WINDOWS-1252", "Pièce", "Boîtier"},
        {"WINDOWS-1252", "Piñón", "Eje Ø20"},  {"WINDOWS-1252", "Peça", "Conexão"},
        {"WINDOWS-1252", "Größe", "Überwurf"}, {"WINDOWS-1252", "Müller", "Café"},
        {"WINDOWS-1252", "Bend 90°", "A – B"}, {"WINDOWS-1252", "Rør", "Låg"},
        {"WINDOWS-1250", "Łożysko", "Wałek"},  {"WINDOWS-1251", "Корпус", "Вал"},
        {"WINDOWS-1254", "Dişli", "Bağlantı"}, {"CP949", "브래킷", "샤프트"},
        {"CP932", "ブラケット", "歯車"},
    };
    static const char *const named[][3] = {
        {"WINDOWS-1250", "Hřídel", "Šroub"},   {"WINDOWS-1251", "КОРПУС", "ВТУЛКА"},
        {"WINDOWS-1253", "Άξονας", "Κάλυμμα"}, {"CP949", "축", "B"},
        {"CP949", "커버A", "똠방 기어"},       {"CP932", "軸受", "表面板"},
        {"GB18030", "支架", "轴承座"},         {"CP850", "Gehäuse", "Tür"},
        {"MACINTOSH", "Gehäuse", "Tür"},       {"KOI8-R", "Корпус", "Вал"},
    };

    for (gsize i = 0; i < G_N_ELEMENTS(detected); i++)
        check_encoding(detected[i][0], detected[i][1], detected[i][2], NULL);
    for (gsize i = 0; i < G_N_ELEMENTS(named); i++) {
        g_autofree char *flag = g_strconcat("--encoding ", named[i][0], NULL);
        check_encoding(named[i][0], named[i][1], named[i][2], flag);
    }
}

static const Reading damaged[] = {
    {"wrong-choice", "Job,Cut\nFu\xDF,1\n", .expected = "!Line 2 is not valid text",
     .flags = "--encoding UTF-8"},
    {"one-bad-byte", "Job,Cut\n브래킷,1\n샤\xFF,2\n",
     .expected =
         "!Line 3 is not valid text in the encoding UTF-8. Name the encoding with --encoding"},
    {"decomposed", "Job,Cut\nGeha\xCC\x88use,1\n", .expected = "Cut | Gehäuse 1"},
    {"end-of-file-mark", "Job,Cut\nA,1\n\x1A", .expected = "Cut | A 1"},
};

static void test_binary(void)
{
    g_autoptr(GBytes) content = g_bytes_new_static("\x89PNG\r\n\x1A\n\0\0\0\rIHDR", 16);

    check_reading(&(Reading){"png", .expected = "!not a plan, a text table or an Excel workbook"},
                  content);
}

int main(int argc, char **argv)
{
    setlocale(LC_CTYPE, "");
    g_test_init(&argc, &argv, NULL);
    g_test_add_func("/table/samples", test_samples);
    g_test_add_func("/table/encodings", test_encodings);
    g_test_add_func("/table/binary", test_binary);
    ADD_READINGS("/table/text", damaged);
    return g_test_run();
}
