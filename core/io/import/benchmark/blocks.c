#include "core/io/import/benchmark/blocks.h"

#include <glib/gi18n-lib.h>

/* Moves past a label such as "Reldue" and the numbers under it, unless those start an instance. */
static gboolean next_block(LuTextLine *line, LuTextLine *label, guint *numbers)
{
    LuTextLine row = *line, first = {0};

    if (!lu_next_line(&row) || row.numbers > 0 || lu_line_has(&row, "instance") ||
        lu_line_has(&row, "number of"))
        return FALSE;
    *label = row;
    /* A block may have labels of its own: "SSD", then "M0". */
    for (guint labels = 0; lu_next_line(&row) && row.numbers == 0; labels++) {
        if (labels > 0 || row.words > 1)
            return FALSE;
    }
    first = row;
    if (first.numbers == 0 ||
        (!lu_line_has(label, "due") && lu_line_is_head(&first) &&
         lu_line_whole_word(&first, 0) > 0 && lu_next_line(&row) &&
         (lu_line_fits_head(&first, &row) || lu_line_has(&row, "times") || label->words > 2)))
        return FALSE;
    *numbers = 0;
    for (row = first; row.numbers > 0 && !(row.start != first.start && row.words != first.words &&
                                           lu_line_is_head(&row));
         lu_next_line(&row)) {
        *numbers += row.words;
        *line = row;
    }
    return TRUE;
}

typedef enum { FIELD_NONE, FIELD_RELEASE, FIELD_DUE, FIELD_WEIGHT } Field;

static gboolean read_field(const LuTextLine *line, const char *word, Field field, LuJob *job,
                           GError **error)
{
    LuTime value = 0;

    if (field == FIELD_NONE || (lu_word_length(word) == 2 && g_str_has_prefix(word, "-1")))
        return TRUE;
    if (!lu_line_read_time(line, word, &value, error))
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
gboolean lu_read_blocks(LuTextLine line, LuPlan *plan, GPtrArray *notices, GError **error)
{
    static const Field reldue[] = {FIELD_RELEASE, FIELD_DUE, FIELD_NONE, FIELD_WEIGHT};
    LuTextLine label;
    guint numbers, left_out = 0;

    while (next_block(&line, &label, &numbers)) {
        guint stride = lu_line_has(&label, "reldue") ? G_N_ELEMENTS(reldue) : 1;
        Field only = lu_line_has(&label, "due")       ? FIELD_DUE
                     : lu_line_has(&label, "release") ? FIELD_RELEASE
                     : lu_line_has(&label, "weight")  ? FIELD_WEIGHT
                                                      : FIELD_NONE;
        g_autofree char *name = g_strndup(label.start, label.end - label.start);

        if (only == FIELD_NONE || numbers != stride * lu_plan_job_count(plan)) {
            if (left_out++ == 0)
                lu_notice(notices, _("The numbers under “%s” in line %u were left out."),
                          lu_quote(name).str, label.number);
            continue;
        }
        for (guint done = 0; done < numbers && lu_next_line(&label);) {
            const char *word = label.start;

            for (guint i = 0; i < label.words && label.numbers > 0;
                 i++, done++, word = lu_next_word(word)) {
                if (!read_field(&label, word, stride > 1 ? reldue[done % stride] : only,
                                lu_plan_edit_job(plan, done / stride), error))
                    return FALSE;
            }
        }
    }
    return TRUE;
}

void lu_skip_blocks(LuTextLine *line)
{
    LuTextLine label;
    guint numbers;

    while (next_block(line, &label, &numbers))
        continue;
}
