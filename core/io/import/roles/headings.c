#include "core/io/import/roles/headings.h"

#include <string.h>

static gboolean is_of_schedule(LuWord word)
{
    return word == LU_WORD_START || word == LU_WORD_FINISH || word == LU_WORD_RESULT;
}

typedef enum { NAMES_NOTHING, NAMES_COLUMN, IS_ONE_OF_PAIR } Reference;

/* Whether the heading ends in another column's name, or like "Start Cut" beside "End Cut". */
static Reference find_reference(const LuAssigner *assigner, const LuText *keys, guint column)
{
    const char *end = strrchr(keys[column].str, ' ');
    Reference found = NAMES_NOTHING;

    for (guint i = 0; i < assigner->count && end != NULL; i++) {
        if (i != column && g_str_has_suffix(keys[i].str, end) &&
            is_of_schedule(assigner->columns[i].word) &&
            is_of_schedule(assigner->columns[column].word))
            return IS_ONE_OF_PAIR;
        if (g_str_equal(keys[i].str, end + 1))
            found = NAMES_COLUMN;
    }
    return found;
}

static gboolean is_machine_after_all(const LuAssigner *assigner, const LuText *keys, guint i)
{
    const LuTableColumn *column = &assigner->columns[i];
    gboolean has_unit =
        (column->measure.unit != LU_UNIT_NONE && column->measure.unit != LU_UNIT_DAY) ||
        (assigner->facts[i].durations > 0 && !assigner->facts[i].are_times_of_day);

    if (column->word == LU_WORD_OTHER && has_unit)
        return TRUE;
    if (column->match != LU_MATCH_PART || column->word == LU_WORD_QUANTITY ||
        column->word == LU_WORD_SETUP || lu_last_word(&keys[i]) != LU_WORD_STAGE ||
        lu_key_has_word(&keys[i], "|on|of|for|at|per|in|after|before|"))
        return FALSE;

    /* "Finish mill" may well follow "Mill". */
    Reference reference = find_reference(assigner, keys, i);
    return reference == NAMES_NOTHING ||
           (reference == NAMES_COLUMN && column->word == LU_WORD_FINISH &&
            g_str_has_prefix(keys[i].str, "finish "));
}

void lu_reconsider_headings(LuAssigner *assigner)
{
    g_autofree LuText *keys = g_new(LuText, assigner->count);
    g_autofree LuWord *words = g_new(LuWord, assigner->count);

    for (guint i = 0; i < assigner->count; i++)
        keys[i] = lu_word_key(assigner->columns[i].name);
    for (guint i = 0; i < assigner->count; i++) {
        const LuTableColumn *column = &assigner->columns[i];
        const LuColumnFacts *facts = &assigner->facts[i];
        gboolean is_measure = facts->no_times > 0 || lu_heading_has(column, LU_WORD_MEASURE);

        words[i] = column->word;
        if (assigner->done[i])
            continue;
        /* A "Customer due date" is one. */
        if (is_measure &&
            (lu_facts_are_numeric(facts) ||
             lu_key_has_word(&keys[i], "|payment|invoice|balance|")) &&
            (column->word == LU_WORD_DUE || column->word == LU_WORD_RELEASE ||
             (column->word == LU_WORD_WEIGHT && facts->no_times > 0)))
            words[i] = LU_WORD_OTHER;
        else if (column->word == LU_WORD_NONE && lu_facts_are_dates(facts) &&
                 lu_key_has_word(&keys[i], "|wanted|needed|need|required|requested|promise|"))
            words[i] = LU_WORD_DUE;
        else if (!is_measure && lu_facts_are_numeric(facts) && column->word != LU_WORD_STAGE &&
                 is_machine_after_all(assigner, keys, i))
            words[i] = LU_WORD_STAGE;
    }
    for (guint i = 0; i < assigner->count; i++)
        assigner->columns[i].word = words[i];
}
