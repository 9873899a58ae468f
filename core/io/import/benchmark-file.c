#include "core/io/import/benchmark-file.h"

#include <glib/gi18n-lib.h>
#include <string.h>

#include "core/io/sheet/own-headings.h"
#include "core/model/time-text.h"

#define BLANKS " \t"
#define MAX_PREAMBLE_LINES 200
#define SMALLEST_SEED 100000
#define SHOWN_BYTES 40

typedef struct {
    const char *start, *end; /* of the current line */
    guint number;
    guint words, numbers; /* how many words it has, and how many of them are numbers */
} Line;

typedef enum { ROW_PER_MACHINE, ROW_PER_JOB, PAIRS_PER_JOB } Form;

typedef struct {
    guint jobs, machines;
    Form form;
    gboolean labelled; /* Taillard's "processing times" line stands before the matrix */
    const char *name;  /* what follows "instance" in the OR-Library's file, or NULL */
    Line head;
    Line blocks; /* the last line of the times; labelled blocks of other numbers may follow */
} Instance;

static gboolean is_number(const char *word, gsize length)
{
    gsize whole = strspn(word, G_CSET_DIGITS);

    return whole == length || (whole > 0 && word[whole] == '.' &&
                               whole + 1 + strspn(word + whole + 1, G_CSET_DIGITS) == length);
}

static gsize word_length(const char *word)
{
    return strcspn(word, BLANKS "\n");
}

static const char *next_word(const char *word)
{
    word += word_length(word);
    return word + strspn(word, BLANKS);
}

/* Moves to the next line that is not blank. */
static gboolean next_line(Line *line)
{
    const char *c = line->end;

    for (; g_ascii_isspace(*c) && strchr(BLANKS "\n", *c) != NULL; c++)
        line->number += *c == '\n';
    line->start = c;
    line->words = line->numbers = 0;
    for (; *c != '\0' && *c != '\n'; c = next_word(c)) {
        line->words++;
        line->numbers += is_number(c, word_length(c));
    }
    line->end = c;
    return line->words > 0;
}

static gboolean line_has(const Line *line, const char *phrase)
{
    g_autofree char *lower = g_ascii_strdown(line->start, MIN(line->end - line->start, 200));

    return strstr(lower, phrase) != NULL;
}

static guint64 whole_word(const Line *line, guint index)
{
    const char *word = line->start;

    while (index-- > 0)
        word = next_word(word);
    return g_ascii_strtoull(word, NULL, 10);
}

/* "n m", or Taillard's "n m seed upper lower". */
static gboolean is_head(const Line *line)
{
    return line->numbers == line->words && line->words >= 2 && line->words <= 5 &&
           memchr(line->start, '.', line->end - line->start) == NULL &&
           (line->words == 2 || whole_word(line, 2) >= SMALLEST_SEED);
}

static gboolean fits_head(const Line *head, const Line *row)
{
    return row->words == whole_word(head, 0) || row->words == whole_word(head, 1) ||
           row->words == 2 * whole_word(head, 1);
}

/* A table of two columns looks the same, unless the size that the first line gives is right. */
static gboolean is_two_column_instance(const Line *head)
{
    Line row = *head;
    guint64 numbers = 0, size = whole_word(head, 0) * whole_word(head, 1);

    while (next_line(&row) && row.numbers == row.words)
        numbers += row.words;
    return memchr(head->start, '\t', head->end - head->start) == NULL &&
           (numbers == size || (numbers == 2 * size && whole_word(head, 1) == 1));
}

gboolean lu_text_is_benchmark(const char *text)
{
    Line line = {.end = text, .number = 1};
    gboolean described = FALSE, announced = FALSE;

    /* Whatever its jobs are called. */
    if (g_str_has_prefix(text, LU_OWN_CSV_START))
        return FALSE;

    for (guint i = 0; next_line(&line) && line.numbers < line.words; i++) {
        if (i == MAX_PREAMBLE_LINES)
            return FALSE;
        if (line_has(&line, "number of jobs") && line_has(&line, "number of machines"))
            return TRUE;
        announced |= line_has(&line, "instance") || *line.start == '#';
        described = TRUE;
    }
    Line row = line;
    if (!is_head(&line) || !next_line(&row))
        return FALSE;
    if (line_has(&row, "processing times"))
        return TRUE;
    if (row.numbers == 0 || !(announced || !described || fits_head(&line, &row)) ||
        (described && !announced && memchr(line.start, '\t', line.end - line.start) != NULL))
        return FALSE;
    if (row.words == line.words)
        return line.words == 2 && fits_head(&line, &row) && is_two_column_instance(&line);
    return row.words > line.words || fits_head(&line, &row);
}

/* Moves past descriptions to the next line of numbers. */
static gboolean find_instance(Line *line, Instance *instance)
{
    *instance = (Instance){0};
    while (next_line(line)) {
        if (line->numbers == line->words) {
            instance->head = *line;
            return TRUE;
        }
        if (line->words == 2 && g_ascii_strncasecmp(line->start, "instance ", 9) == 0)
            instance->name = next_word(line->start);
    }
    return FALSE;
}

static gboolean read_head(Line *line, Instance *instance, LuJobDirection direction, GError **error)
{
    if (line->words < 2 || line->words > 5 || memchr(line->start, '.', line->end - line->start) ||
        whole_word(line, 0) == 0 || whole_word(line, 1) == 0)
        return lu_fail(error, LU_ERROR_INVALID,
                       _("Line %u: expected the number of jobs and the number of machines."),
                       line->number);
    if (whole_word(line, 0) > LU_MAX_JOBS || whole_word(line, 1) > LU_MAX_STAGES)
        return lu_fail(error, LU_ERROR_LIMIT,
                       _("Line %u: a plan holds at most %d jobs and %d machines."), line->number,
                       LU_MAX_JOBS, LU_MAX_STAGES);
    instance->jobs = whole_word(line, 0);
    instance->machines = whole_word(line, 1);

    Line row = *line;
    if (next_line(&row) && row.numbers == 0 && line_has(&row, "times")) {
        instance->labelled = TRUE;
        *line = row;
        return TRUE;
    }
    /* With twice as many jobs as machines, only the machine numbers tell pairs from a row. */
    gboolean pairs = row.words == 2 * instance->machines;
    for (guint j = 0; pairs && row.words == instance->jobs && j < instance->machines; j++)
        pairs = whole_word(&row, 2 * j) == j + (whole_word(&row, 0) == 1);
    if (pairs)
        instance->form = PAIRS_PER_JOB;
    else if (row.words == instance->machines &&
             (row.words != instance->jobs || direction == LU_JOBS_DOWN))
        instance->form = ROW_PER_JOB;
    return TRUE;
}

static gboolean read_time(const Line *line, const char *word, LuTime *time, GError **error)
{
    if (!is_number(word, word_length(word))) {
        g_autofree char *shown = g_utf8_make_valid(word, MIN(word_length(word), SHOWN_BYTES));
        return lu_fail(error, LU_ERROR_INVALID, _("Line %u: “%s” is not a time."), line->number,
                       shown);
    }
    gboolean rounded = FALSE;
    if (!lu_time_from_double(g_ascii_strtod(word, NULL), time, &rounded, error) ||
        (rounded && !lu_fail(error, LU_ERROR_INVALID, _("A time has more than three decimals.")))) {
        g_prefix_error(error, _("Line %u: "), line->number);
        return FALSE;
    }
    return TRUE;
}

static gboolean check_route(const Line *line, guint machines, GError **error)
{
    guint64 first = whole_word(line, 0) == 1;
    const char *word = line->start;

    for (guint j = 0; j < machines; j++, word = next_word(next_word(word))) {
        if (!is_number(word, word_length(word)) || g_ascii_strtoull(word, NULL, 10) != first + j)
            return lu_fail(error, LU_ERROR_INVALID,
                           _("Line %u: this job does not pass the machines in order. Lineup plans "
                             "lines on which all jobs take the same route."),
                           line->number);
    }
    return TRUE;
}

/* Fills `times` in the file's own order. Only Taillard's matrix may wrap its lines. */
static gboolean read_matrix(Line *line, const Instance *instance, LuTime *times, GError **error)
{
    guint size = instance->jobs * instance->machines;
    guint stride = instance->form == PAIRS_PER_JOB ? 2 : 1;
    guint width = instance->form == ROW_PER_MACHINE ? instance->jobs : instance->machines;

    for (guint done = 0; done < size;) {
        guint expected = (width - done % width) * stride;

        if (!next_line(line) || line->numbers == 0)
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
        for (guint i = 0; i < line->words; i++, word = next_word(word)) {
            if (i % stride == stride - 1 && !read_time(line, word, &times[done++], error))
                return FALSE;
        }
    }
    Line after = *line;
    if (next_line(&after) && after.numbers == after.words && !is_head(&after))
        return lu_fail(error, LU_ERROR_INVALID,
                       _("Line %u: there are more times than line %u announces."), after.number,
                       instance->head.number);
    return TRUE;
}

/* Moves past a label such as "Reldue" and the numbers under it, unless those start an instance. */
static gboolean next_block(Line *line, Line *label, guint *numbers)
{
    Line row = *line, first = {0};

    if (!next_line(&row) || row.numbers > 0 || line_has(&row, "instance") ||
        line_has(&row, "number of"))
        return FALSE;
    *label = row;
    /* A block may have labels of its own: "SSD", then "M0". */
    for (guint labels = 0; next_line(&row) && row.numbers == 0; labels++) {
        if (labels > 0 || row.words > 1)
            return FALSE;
    }
    first = row;
    if (first.numbers == 0 ||
        (!line_has(label, "due") && is_head(&first) && whole_word(&first, 0) > 0 &&
         next_line(&row) &&
         (fits_head(&first, &row) || line_has(&row, "times") || label->words > 2)))
        return FALSE;
    *numbers = 0;
    for (row = first; row.numbers > 0 &&
                      !(row.start != first.start && row.words != first.words && is_head(&row));
         next_line(&row)) {
        *numbers += row.words;
        *line = row;
    }
    return TRUE;
}

static LuTime *read_instance(Line *line, Instance *instance, LuJobDirection direction,
                             GError **error)
{
    if (!read_head(line, instance, direction, error))
        return NULL;
    g_autofree LuTime *times = g_new0(LuTime, instance->jobs * instance->machines);
    if (!read_matrix(line, instance, times, error))
        return NULL;

    Line label;
    guint numbers;
    instance->blocks = *line;
    while (next_block(line, &label, &numbers)) {
    }
    return g_steal_pointer(&times);
}

guint lu_benchmark_count(const char *text)
{
    Line line = {.end = text, .number = 1};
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
            g_utf8_make_valid(instance->name, MIN(word_length(instance->name), SHOWN_BYTES));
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

typedef enum { FIELD_NONE, FIELD_RELEASE, FIELD_DUE, FIELD_WEIGHT } Field;

static gboolean read_field(const Line *line, const char *word, Field field, LuJob *job,
                           GError **error)
{
    LuTime value = 0;

    if (field == FIELD_NONE || (word_length(word) == 2 && g_str_has_prefix(word, "-1")))
        return TRUE;
    if (!read_time(line, word, &value, error))
        return FALSE;
    if (field != FIELD_WEIGHT) {
        *(field == FIELD_DUE ? &job->due : &job->release) = lu_moment_number(value);
        return TRUE;
    }
    job->weight = MIN(value / LU_TICKS, LU_MAX_WEIGHT + 1);
    return value % LU_TICKS == 0 ||
           lu_fail(error, LU_ERROR_INVALID, _("Line %u: a weight is a whole number."),
                   line->number);
}

/* "Reldue" has a release, a due date, an earliness weight and a weight for each job, or -1. */
static gboolean read_blocks(const Instance *instance, LuPlan *plan, GPtrArray *notices,
                            GError **error)
{
    static const Field reldue[] = {FIELD_RELEASE, FIELD_DUE, FIELD_NONE, FIELD_WEIGHT};
    Line line = instance->blocks, label;
    guint numbers, left_out = 0;

    while (next_block(&line, &label, &numbers)) {
        guint stride = line_has(&label, "reldue") ? G_N_ELEMENTS(reldue) : 1;
        Field only = line_has(&label, "due")       ? FIELD_DUE
                     : line_has(&label, "release") ? FIELD_RELEASE
                     : line_has(&label, "weight")  ? FIELD_WEIGHT
                                                   : FIELD_NONE;
        g_autofree char *name = g_strndup(label.start, label.end - label.start);

        if (only == FIELD_NONE || numbers != stride * instance->jobs) {
            if (left_out++ == 0)
                lu_notice(notices, _("The numbers under “%s” in line %u were left out."),
                          lu_quote(name).str, label.number);
            continue;
        }
        for (guint done = 0; done < numbers && next_line(&label);) {
            const char *word = label.start;

            for (guint i = 0; i < label.words && label.numbers > 0;
                 i++, done++, word = next_word(word)) {
                if (!read_field(&label, word, stride > 1 ? reldue[done % stride] : only,
                                lu_plan_edit_job(plan, done / stride), error))
                    return FALSE;
            }
        }
    }
    return TRUE;
}

LuPlan *lu_benchmark_read(const char *text, guint instance, LuJobDirection direction,
                          GPtrArray *notices, GError **error)
{
    Line line = {.end = text, .number = 1};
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
        return read_blocks(&found, plan, notices, error) ? g_steal_pointer(&plan) : NULL;
    }
    lu_fail(error, LU_ERROR_INVALID,
            g_dngettext(GETTEXT_PACKAGE, "There is no instance %u: the file has %u instance.",
                        "There is no instance %u: the file has %u instances.", count),
            instance, count);
    return NULL;
}
