/* Taillard's and the OR-Library's files, and plain matrices. */
#include <locale.h>

#include "core/io/open.h"
#include "tests/core/io/reading.h"

static const Reading forms[] = {
    {"taillard",
     "number of jobs, number of machines, initial seed, upper bound and lower bound :\n 3 2 "
     "873654221 9 8\nprocessing times :\n 1 2 3\n 4 5 6\n",
     .expected = "M1,M2 | 1 1 4 | 2 2 5 | 3 3 6"},
    {"wrapped",
     "number of jobs, number of machines, initial seed, upper bound and lower bound :\n 3 2 "
     "873654221 9 8\nprocessing times :\n 1 2\n 3\n 4 5\n 6\n",
     .expected = "M1,M2 | 1 1 4 | 2 2 5 | 3 3 6"},
    {"first-of-several",
     "number of jobs, number of machines, initial seed, upper bound and lower bound :\n 3 2 "
     "873654221 9 8\nprocessing times :\n1 2 3\n4 5 6\nnumber of jobs, number of machines, initial "
     "seed, upper bound and lower bound :\n 3 2 873654221 9 8\nprocessing times :\n7 7 7\n8 8 8\n",
     .expected = "M1,M2 | 1 1 4 | 2 2 5 | 3 3 6", .notice = "2 instances"},
    {"second",
     "number of jobs, number of machines, initial seed, upper bound and lower bound :\n 3 2 "
     "873654221 9 8\nprocessing times :\n7 7 7\n8 8 8\nnumber of jobs, number of machines, initial "
     "seed, upper bound and lower bound :\n 3 2 873654221 9 8\nprocessing times :\n1 2 3\n4 5 6\n",
     .expected = "M1,M2 | 1 1 4 | 2 2 5 | 3 3 6", .flags = "--instance 2"},
    {"no-such-instance",
     "number of jobs, number of machines, initial seed, upper bound and lower bound :\n 3 2 "
     "873654221 9 8\nprocessing times :\n1 2 3\n4 5 6\n",
     .expected = "!no instance 2: the file has 1 instance", .flags = "--instance 2"},
    {"no-instance-in-a-table", "Job,Cut\nA,1\n", .expected = "!no instance 2",
     .flags = "--instance 2"},
    {"taillard-without-words", "3 2 873654221 9 8\n1 2 3\n4 5 6\n",
     .expected = "M1,M2 | 1 1 4 | 2 2 5 | 3 3 6"},
    {"or-library", "\r\n 3 2\r\n 0 1 1 4\r\n 0 2 1 5\r\n 0 3 1 6\r\n",
     .expected = "M1,M2 | 1 1 4 | 2 2 5 | 3 3 6"},
    {"releases-and-due-dates", "2 1\n0 1\n0 2\nReldue\n4 32 -1 2\n-1 30 -1 -1\n",
     .expected = "M1 | 1 1 due=32 release=4 weight=2 | 2 2 due=30"},
    {"due-dates", "3 2\n1 2 3\n4 5 6\nDue dates :\n7 8 9\n",
     .expected = "M1,M2 | 1 1 4 due=7 | 2 2 5 due=8 | 3 3 6 due=9"},
    {"other-blocks",
     "3 2\n0 1 1 4\n0 2 1 5\n0 3 1 6\nSSD\nM0\n0 1 2\n3 0 4\n5 6 0\nM1\n0 1 2\n3 0 4\n5 6 0\n",
     .expected = "M1,M2 | 1 1 4 | 2 2 5 | 3 3 6", .notice = "“SSD” in line 5 were left out"},
    {"machines-from-one", "3 2\n1 1 2 4\n1 2 2 5\n1 3 2 6\n",
     .expected = "M1,M2 | 1 1 4 | 2 2 5 | 3 3 6"},
    {"described",
     "This file has 2 instances.\n+++++\n instance one\n+++++\n A 3x2 instance\n 3 2\n 0 1 1 4\n 0 "
     "2 1 5\n 0 3 1 6\n+++++\n instance two\n+++++\n A 1x3 instance\n 1 3\n 0 7 1 8 2 9\n+++++ END "
     "OF DATA +++++\n",
     .expected = "M1,M2 | 1 1 4 | 2 2 5 | 3 3 6"},
    {"described-second",
     "This file has 2 instances.\n+++++\n instance one\n+++++\n A 3x2 instance\n 3 2\n 0 1 1 4\n 0 "
     "2 1 5\n 0 3 1 6\n+++++\n instance two\n+++++\n A 1x3 instance\n 1 3\n 0 7 1 8 2 9\n+++++ END "
     "OF DATA +++++\n",
     .expected = "M1,M2,M3 | 1 7 8 9", .flags = "--instance 2"},
    {"line-per-machine", "3 2\n1 2 3\n4 5 6\n", .expected = "M1,M2 | 1 1 4 | 2 2 5 | 3 3 6"},
    {"line-per-job", "3 2\n1 4\n2 5\n3 6\n", .expected = "M1,M2 | 1 1 4 | 2 2 5 | 3 3 6"},
    {"twice-as-many-jobs", "4 2\n1 2 3 4\n5 6 7 8\n",
     .expected = "M1,M2 | 1 1 5 | 2 2 6 | 3 3 7 | 4 4 8"},
    {"square", "2 2\n1 2\n3 4\n", .expected = "M1,M2 | 1 1 3 | 2 2 4", .notice = "square"},
    {"square-by-job", "2 2\n1 2\n3 4\n", .expected = "M1,M2 | 1 1 2 | 2 3 4",
     .flags = "--jobs down"},
    {"two-column-table", "3\t2\n7\t4\n2\t5\n3\t6\n",
     .expected = "M1,M2 | 1 3 2 | 2 7 4 | 3 2 5 | 4 3 6"},
    {"job-shop", "2 2\n0 1 1 4\n1 2 0 5\n", .expected = "!Line 3: this job does not pass"},
    {"cut-short",
     "number of jobs, number of machines, initial seed, upper bound and lower bound :\n 3 2 "
     "873654221 9 8\nprocessing times :\n1 2 3\n",
     .expected = "!ends after 3 of its 6 times"},
    {"short-line", "3 2\n0 1 1 4\n0 2 1\n0 3 1 6\n",
     .expected = "!Line 3: expected 4 numbers, found 3"},
    {"too-many", "3 2\n1 2 3\n4 5 6\n7 8 9\n", .expected = "!Line 4: there are more times"},
    {"not-a-time", "3 2\n1 x 3\n4 5 6\n", .expected = "!Line 2: “x” is not a time"},
    {"too-large", "99999999999999999999 2\n0 1 1 4\n", .expected = "!at most 2000 jobs"},
};

static void test_links_and_count(void)
{
    static const char text[] = "3 2\n1 2 3\n4 5 6\n\n2 3\n1 2\n3 4\n5 6\n";
    g_autoptr(GBytes) content = g_bytes_new_static(text, sizeof text - 1);
    const LuOpenOptions options = {
        .has_buffer = TRUE, .buffer = 2, .has_transport = TRUE, .loaded = 6, .empty = 3};
    g_autoptr(LuPlan) plain = lu_open_bytes(content, "two", NULL, NULL, NULL);
    g_autoptr(LuPlan) linked = lu_open_bytes(content, "two", &options, NULL, NULL);

    g_assert_cmpint(lu_probe_bytes(content).kind, ==, LU_FILE_BENCHMARK);
    g_assert_cmpuint(lu_probe_bytes(content).instance_count, ==, 2);
    g_assert_true(lu_link_equal(&plain->links[0], &(LuLink){.buffer = LU_BUFFER_UNLIMITED}));
    g_assert_true(lu_link_equal(&linked->links[0], &(LuLink){2, TRUE, 6, 3, 0}));
}

int main(int argc, char **argv)
{
    setlocale(LC_ALL, "");
    g_test_init(&argc, &argv, NULL);
    ADD_READINGS("/benchmark/forms", forms);
    g_test_add_func("/benchmark/links-and-count", test_links_and_count);
    return g_test_run();
}
