#include "core/io/import/benchmark/benchmark-file.h"

#include <glib/gi18n-lib.h>
#include <string.h>

#include "core/io/import/benchmark/blocks.h"
#include "core/io/sheet/own-headings.h"

#define MAX_PREAMBLE_LINES 200
#define TITLE_BYTES 40

typedef enum { ROW_PER_MACHINE, ROW_PER_JOB, PAIRS_PER_JOB } Form;

typedef struct {
    guint jobs, machines;
    Form form;
    gboolean labelled; /* Taillard's "processing times" line stands before the matrix */
    const char *name;  /* what follows "instance" in the OR-Library's file, or NULL */
    LuTextLine head;
    LuTextLine blocks; /* the last line of the times; labelled blocks of other numbers may follow */
} Instance;

/* A table of two columns looks the same, unless the size that the first line gives is right. */
static gboolean is_two_column_instance(const LuTextLine *head)
{
    LuTextLine row = *head;
    guint64 numbers = 0, size = lu_line_whole_word(head, 0) * lu_line_whole_word(head, 1);

    while (lu_next_line(&row) && row.numbers == row.words)
        numbers += row.words;
    return memchr(head->start, '\t', head->end - head->start) == NULL &&
           (numbers == size || (numbers == 2 * size && lu_line_whole_word(head, 1) == 1));
}

gboolean lu_text_is_benchmark(const char *text)
{
    LuTextLine line = {.end = text, .number = 1};
    gboolean described = FALSE, announced = FALSE;

    /* Whatever its jobs are called. */
    if (g_str_has_prefix(text, LU_OWN_CSV_START))
        return FALSE;

    for (guint i = 0; lu_next_line(&line) && line.numbers < line.words; i++) {
        if (i == MAX_PREAMBLE_LINES)
            return FALSE;
        if (lu_line_has(&line, "number of jobs") && lu_line_has(&line, "number of machines"))
            return TRUE;
        announced |= lu_line_has(&line, "instance") || *line.start == '#';
        described = TRUE;
    }
    LuTextLine row = line;
    if (!lu_line_is_head(&line) || !lu_next_line(&row))
        return FALSE;
    if (lu_line_has(&row, "processing times"))
        return TRUE;
    if (row.numbers == 0 || !(announced || !described || lu_line_fits_head(&line, &row)) ||
        (described && !announced && memchr(line.start, '\t', line.end - line.start) != NULL))
        return FALSE;
    if (row.words == line.words)
        return line.words == 2 && lu_line_fits_head(&line, &row) && is_two_column_instance(&line);
    return row.words > line.words || lu_line_fits_head(&line, &row);
}

/* Moves past descriptions to the next line of numbers. */
static gboolean find_instance(LuTextLine *line, Instance *instance)
{
    *instance = (Instance){0};
    while (lu_next_line(line)) {
        if (line->numbers == line->words) {
            instance->head = *line;
            return TRUE;
        }
        if (line->words == 2 && g_ascii_strncasecmp(line->start, "instance ", 9) == 0)
            instance->name = lu_next_word(line->start);
    }
    return FALSE;
}

static gboolean read_head(LuTextLine *line, Instance *instance, LuJobDirection direction,
                          GError **error)
{
    if (line->words < 2 || line->words > 5 || memchr(line->start, '.', line->end - line->start) ||
        lu_line_whole_word(line, 0) == 0 || lu_line_whole_word(line, 1) == 0)
        return lu_fail(error, LU_ERROR_INVALID,
                       _("Line %u: expected the number of jobs and the number of machines."),
                       line->number);
    if (lu_line_whole_word(line, 0) > LU_MAX_JOBS || lu_line_whole_word(line, 1) > LU_MAX_STAGES)
        return lu_fail(error, LU_ERROR_LIMIT,
                       _("Line %u: a plan holds at most %d jobs and %d machines."), line->number,
                       LU_MAX_JOBS, LU_MAX_STAGES);
    instance->jobs = lu_line_whole_word(line, 0);
    instance->machines = lu_line_whole_word(line, 1);

    LuTextLine row = *line;
    if (lu_next_line(&row) && row.numbers == 0 && lu_line_has(&row, "times")) {
        instance->labelled = TRUE;
        *line = row;
        return TRUE;
    }
    /* With twice as many jobs as machines, only the machine numbers tell pairs from a row. */
    gboolean pairs = row.words == 2 * instance->machines;
    for (guint j = 0; pairs && row.words == instance->jobs && j < instance->machines; j++)
        pairs = lu_line_whole_word(&row, 2 * j) == j + (lu_line_whole_word(&row, 0) == 1);
    if (pairs)
        instance->form = PAIRS_PER_JOB;
    else if (row.words == instance->machines &&
             (row.words != instance->jobs || direction == LU_JOBS_DOWN))
        instance->form = ROW_PER_JOB;
    return TRUE;
}

static gboolean check_route(const LuTextLine *line, guint machines, GError **error)
{
    guint64 first = lu_line_whole_word(line, 0) == 1;
    const char *word = line->start;

    for (guint j = 0; j < machines; j++, word = lu_next_word(lu_next_word(word))) {
        if (!lu_word_is_number(word, lu_word_length(word)) ||
            g_ascii_strtoull(word, NULL, 10) != first + j)
            return lu_fail(error, LU_ERROR_INVALID,
                           _("Line %u: this job does not pass the machines in order. Lineup plans "
                             "lines on which all jobs take the same route."),
                           line->number);
    }
    return TRUE;
}

/* Fills `times` in the file's own order. Only Taillard's matrix may wrap its lines. */
static gboolean read_matrix(LuTextLine *line, const Instance *instance, LuTime *times,
                            GError **error)
{
    guint size = instance->jobs * instance->machines;
    guint stride = instance->form == PAIRS_PER_JOB ? 2 : 1;
    guint width = instance->form == ROW_PER_MACHINE ? instance->jobs : instance->machines;

    for (guint done = 0, row_end = 0; done < size;) {
        row_end += done == row_end ? width : 0;
        guint expected = (row_end - done) * stride;

        if (!lu_next_line(line) || line->numbers == 0)
            return lu_fail(error, LU_ERROR_INVALID,
                           _("Line %u: the instance ends after %u of its %u times."), line->number,
                           done, size);
        if (line->words > expected || (line->words < expected && !instance->labelled))
            return lu_fail(error, LU_ERROR_INVALID,
                           g_dngettext(GETTEXT_PACKAGE, "Line %u: expected %u number, found %u.",
                                       "Line %u: expected %u numbers, found %u.", expected),
                           line->number, expected, line->words);
        if (stride == 2 && !check_route(line, instance->machines, error))
            return FALSE;
        const char *word = line->start;
        for (guint i = 0; i < line->words; i++, word = lu_next_word(word)) {
            if (i % stride == stride - 1 && !lu_line_read_time(line, word, &times[done++], error))
                return FALSE;
        }
    }
    LuTextLine after = *line;
    if (lu_next_line(&after) && after.numbers == after.words && !lu_line_is_head(&after))
        return lu_fail(error, LU_ERROR_INVALID,
                       _("Line %u: there are more times than line %u announces."), after.number,
                       instance->head.number);
    return TRUE;
}

static LuTime *read_instance(LuTextLine *line, Instance *instance, LuJobDirection direction,
                             GError **error)
{
    if (!read_head(line, instance, direction, error))
        return NULL;
    g_autofree LuTime *times = g_new0(LuTime, instance->jobs * instance->machines);
    if (!read_matrix(line, instance, times, error))
        return NULL;

    instance->blocks = *line;
    lu_skip_blocks(line);
    return g_steal_pointer(&times);
}

guint lu_benchmark_count(const char *text)
{
    LuTextLine line = {.end = text, .number = 1};
    Instance instance;
    guint count = 0;

    while (find_instance(&line, &instance)) {
        g_autofree LuTime *times = read_instance(&line, &instance, LU_JOBS_AUTO, NULL);

        count++;
        if (times == NULL)
            break;
    }
    return MAX(count, 1);
}

static LuPlan *build_plan(const Instance *instance, const LuTime *times)
{
    LuPlan *plan = lu_plan_new();
    char name[16];

    if (instance->name != NULL)
        plan->title =
            g_utf8_make_valid(instance->name, MIN(lu_word_length(instance->name), TITLE_BYTES));
    for (guint j = 0; j < instance->machines; j++) {
        g_snprintf(name, sizeof name, "M%u", j + 1);
        lu_plan_add_stage(plan, name);
    }
    for (guint j = 0; j + 1 < instance->machines; j++)
        plan->links[j].buffer = LU_BUFFER_UNLIMITED;
    for (guint i = 0; i < instance->jobs; i++) {
        g_snprintf(name, sizeof name, "%u", i + 1);
        LuJob *job = lu_plan_add_job(plan, name);

        for (guint j = 0; j < instance->machines; j++)
            job->times[j] = instance->form == ROW_PER_MACHINE ? times[j * instance->jobs + i]
                                                              : times[i * instance->machines + j];
    }
    return plan;
}

LuPlan *lu_benchmark_read(const char *text, guint instance, LuJobDirection direction,
                          GPtrArray *notices, GError **error)
{
    LuTextLine line = {.end = text, .number = 1};
    Instance found;
    guint count = 0;

    while (find_instance(&line, &found)) {
        g_autofree LuTime *times = read_instance(&line, &found, direction, error);

        if (times == NULL)
            return NULL;
        if (++count < instance)
            continue;
        if (found.form == ROW_PER_MACHINE && !found.labelled && found.jobs == found.machines &&
            found.jobs > 1 && direction == LU_JOBS_AUTO)
            lu_notice(notices, _("The matrix is square. Each line was taken as one machine's "
                                 "times, as in Taillard's files."));
        g_autoptr(LuPlan) plan = build_plan(&found, times);
        return lu_read_blocks(found.blocks, plan, notices, error) ? g_steal_pointer(&plan) : NULL;
    }
    lu_fail(error, LU_ERROR_INVALID,
            g_dngettext(GETTEXT_PACKAGE, "There is no instance %u: the file has %u instance.",
                        "There is no instance %u: the file has %u instances.", count),
            instance, count);
    return NULL;
}
