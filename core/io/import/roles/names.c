#include "core/io/import/roles/names.h"

#define SMALLEST_CODE 1000

gboolean lu_looks_like_codes(const LuAssigner *assigner, guint column)
{
    const LuColumnFacts *facts = &assigner->facts[column];
    double greatest = 0;

    for (guint i = column + 1; i < assigner->count; i++)
        greatest = MAX(greatest, assigner->facts[i].greatest);
    return facts->has_codes || (facts->rows > 1 && !facts->has_repeats && greatest > 0 &&
                                facts->least >= MAX(SMALLEST_CODE, 10 * greatest));
}

/* How well a column would name the jobs; 0 for not at all. */
static guint rank_as_name(const LuAssigner *assigner, guint column, gboolean is_first,
                          gboolean may_repeat)
{
    const LuColumnFacts *facts = &assigner->facts[column];
    gboolean counts = facts->counts && facts->least <= 1;
    guint distinct = !facts->has_repeats || may_repeat;
    LuWord word = assigner->columns[column].word, subject = assigner->columns[column].subject;

    if (facts->filled == 0 || (may_repeat && subject == LU_WORD_MACHINE))
        return 0;
    /* "JobNum" and "Sales order" rank just below the plain words. */
    if ((word == LU_WORD_NONE || word == LU_WORD_OTHER) && subject >= LU_WORD_JOB &&
        subject <= LU_WORD_PART &&
        (lu_facts_are_text(facts) || is_first || word == LU_WORD_OTHER ||
         facts->least >= SMALLEST_CODE) &&
        !lu_heading_has(&assigner->columns[column], LU_WORD_MEASURE))
        return subject == LU_WORD_JOB ||
                       (subject == LU_WORD_ORDER && may_repeat && facts->has_repeats)
                   ? 7 + 3 * distinct
                   : 5 + 2 * distinct + (subject == LU_WORD_ORDER);
    switch (word) {
    case LU_WORD_JOB:
        return counts ? 11 : 12 + distinct;
    case LU_WORD_ORDER:
        return counts && !facts->has_repeats ? 3 : 7 + 3 * distinct;
    case LU_WORD_PART:
        return 6 + 3 * distinct;
    case LU_WORD_NUMBER:
        return lu_facts_are_text(facts) ? 7 + distinct : 2;
    case LU_WORD_NONE:
        if (lu_facts_are_text(facts) && facts->filled * 2 > facts->rows &&
            (is_first || facts->near_numbers + facts->amounts == 0))
            return is_first || distinct ? 4 + distinct : 1;
        return is_first && assigner->count > 1 &&
                       assigner->columns[column].measure.unit == LU_UNIT_NONE &&
                       ((facts->counts && (facts->rows > 2 || counts)) ||
                        lu_looks_like_codes(assigner, column))
                   ? 2
                   : 0;
    case LU_WORD_OTHER: /* "Material" in front of its operations */
        if (is_first && may_repeat && facts->has_repeats && !lu_facts_are_dates(facts))
            return 6;
        return is_first && !facts->has_repeats && !lu_facts_are_dates(facts) ? 1 : 0;
    default:
        return is_first && lu_facts_are_text(facts) ? 1 : 0;
    }
}

guint lu_find_names(const LuAssigner *assigner, gboolean may_repeat)
{
    guint best = lu_table_find_role(assigner->table, LU_ROLE_JOB), best_rank = 0;
    gboolean is_first = TRUE;

    if (best != LU_NOWHERE)
        return best;
    for (guint i = 0; i < assigner->count; i++) {
        const LuColumnFacts *facts = &assigner->facts[i];
        guint rank = assigner->done[i] ? 0 : 2 * rank_as_name(assigner, i, is_first, may_repeat);

        /* Of "ID" and "Order", the one that repeats names the job and the other the operation. */
        rank += rank > 0 && may_repeat && facts->has_repeats;
        if (rank > best_rank) {
            best = i;
            best_rank = rank;
        }
        is_first &= facts->filled == 0;
    }
    return best;
}
