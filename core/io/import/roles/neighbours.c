#include "core/io/import/roles/neighbours.h"

#include "core/io/import/roles/machines.h"
#include "core/io/import/time-columns.h"

/* Times of one line seldom differ by more than this, and never by that. */
#define LIKE_SIZE 12
#define OTHER_SIZE 100
#define SMALLEST_CODE 10000

/* The columns of times, but for one. */
typedef struct {
    guint count, with_unit;
    gboolean per_piece;
    double least, greatest; /* of their typical values */
    guint beside;           /* how many of its two neighbours they are */
} Machines;

static gboolean is_of_times(const LuAssigner *assigner, guint column)
{
    LuRole role = column < assigner->count ? assigner->columns[column].role : LU_ROLE_IGNORE;
    return role == LU_ROLE_TIME || role == LU_ROLE_SETUP || role == LU_ROLE_UNIT;
}

static gboolean holds_codes(const LuColumnFacts *facts)
{
    return facts->are_whole && !facts->are_round && facts->least >= SMALLEST_CODE;
}

static Machines other_machines(const LuAssigner *assigner, guint column)
{
    Machines machines = {.least = G_MAXDOUBLE,
                         .beside =
                             is_of_times(assigner, column - 1) + is_of_times(assigner, column + 1)};
    for (guint i = 0; i < assigner->count; i++) {
        const LuMeasure *measure = &assigner->columns[i].measure;
        const double typical = assigner->facts[i].typical;
        if (i == column || assigner->columns[i].role != LU_ROLE_TIME)
            continue;
        machines.count++;
        machines.per_piece |= measure->pieces > 0;
        machines.with_unit += measure->unit != LU_UNIT_NONE || measure->pieces > 0;
        /* Two columns of order numbers must not vouch for each other. */
        if (typical > 0 && !holds_codes(&assigner->facts[i])) {
            machines.least = MIN(machines.least, typical);
            machines.greatest = MAX(machines.greatest, typical);
        }
    }
    return machines;
}

static gboolean is_of_like_size(const LuColumnFacts *facts, const Machines *machines)
{
    return facts->typical * LIKE_SIZE >= machines->least &&
           facts->typical <= machines->greatest * LIKE_SIZE;
}

/* Numbers under a heading that says nothing are times only if they are like the others. */
static void question_machine(LuAssigner *assigner, guint i, const Machines *machines)
{
    const LuTableColumn *column = &assigner->columns[i];
    const LuColumnFacts *facts = &assigner->facts[i];
    const gboolean is_large =
        machines->greatest > 0 && facts->least >= machines->greatest * OTHER_SIZE;
    const gboolean is_named = column->subject >= LU_WORD_JOB && column->subject <= LU_WORD_PART;

    if (machines->count == 0 || column->word == LU_WORD_TIME)
        return;
    if (is_large && (is_named || holds_codes(facts)))
        lu_keep_as_detail(assigner, i);
    else if (machines->per_piece && !lu_table_has_role(assigner->table, LU_ROLE_QUANTITY))
        lu_doubt_detail(assigner, i, LU_DOUBT_OPEN, LU_ROLE_QUANTITY);
    else if (is_large || is_named ||
             (machines->with_unit == machines->count &&
              (machines->count >= 2 || machines->per_piece)))
        lu_doubt_detail(assigner, i, LU_DOUBT_GUESS, LU_ROLE_TIME);
    else if (*column->heading != '\0' && machines->beside == 0)
        lu_doubt(assigner, i, LU_DOUBT_OPEN, LU_ROLE_TIME);
}

/* What was not taken for times, but stands beside them. */
static void question_detail(LuAssigner *assigner, guint i, const Machines *machines)
{
    const LuTableColumn *column = &assigner->columns[i];
    const LuColumnFacts *facts = &assigner->facts[i];
    const LuText key = lu_word_key(column->name);

    if (lu_facts_are_text(facts) &&
        (column->word == LU_WORD_NONE || column->word == LU_WORD_STAGE) &&
        column->subject == LU_WORD_NONE) {
        /* "14; 11" is then refused by its cell. */
        if (facts->number_lists * 2 > facts->filled && is_of_like_size(facts, machines))
            lu_assign(assigner, i, LU_ROLE_TIME);
        else if (machines->beside == 2 || g_ascii_isdigit(*column->heading))
            lu_doubt(assigner, i, LU_DOUBT_OPEN, LU_ROLE_TIME);
    } else if (lu_facts_are_numeric(facts) && column->word >= LU_WORD_START &&
               column->word <= LU_WORD_OTHER && facts->no_times == 0 && !column->measure.is_rate &&
               !lu_heading_has(column, LU_WORD_MEASURE) && is_of_like_size(facts, machines)) {
        /* "Stock removal" and "Wire drawing" may be machines, and so may "Colour" between two. */
        const LuWord last = lu_last_word(&key);
        if ((column->match == LU_MATCH_PART && last == LU_WORD_NONE &&
             !lu_key_has_word(&key,
                              "|on|of|for|at|per|in|by|each|unit|no|nr|id|code|number|num|#|")) ||
            g_str_has_suffix(key.str, "ing") ||
            (machines->beside == 2 && column->word == LU_WORD_OTHER &&
             !lu_heading_has(column, LU_WORD_STAGE)))
            lu_doubt(assigner, i, LU_DOUBT_OPEN, LU_ROLE_TIME);
    }
}

/* "Duration" and "Duration per item" are no two machines: the first may be the set-up. */
static void question_bare_times(LuAssigner *assigner)
{
    guint first = LU_NOWHERE;
    for (guint i = 0; i < assigner->count; i++) {
        const LuTableColumn *column = &assigner->columns[i];
        if (column->role != LU_ROLE_TIME || column->word != LU_WORD_TIME || column->settled)
            continue;
        if (first == LU_NOWHERE) {
            first = i;
            continue;
        }
        const gboolean differ =
            (column->measure.pieces > 0) != (assigner->columns[first].measure.pieces > 0);
        const guint whole = column->measure.pieces > 0 ? first : i;
        if (differ)
            lu_assign(assigner, whole, LU_ROLE_SETUP);
        lu_doubt(assigner, first, LU_DOUBT_GUESS, LU_ROLE_TIME);
        lu_doubt(assigner, i, LU_DOUBT_GUESS, LU_ROLE_TIME);
        lu_doubt(assigner, whole, LU_DOUBT_OPEN, differ ? LU_ROLE_SETUP : LU_ROLE_TIME);
    }
}

/* Numbers are times if a heading says so, or if the table is plainly one of jobs and little else.
 * An "ID" is one in any language. */
static gboolean has_plain_times(const LuAssigner *assigner)
{
    const LuTable *table = assigner->table;
    gboolean names_jobs = lu_table_has_role(table, LU_ROLE_DUE);
    int unknown = 0;
    for (guint i = 0; i < assigner->count; i++) {
        const LuTableColumn *column = &assigner->columns[i];
        if (column->role == LU_ROLE_TIME &&
            (column->settled || column->word != LU_WORD_NONE || column->subject == LU_WORD_TIME ||
             lu_is_surely_machine(assigner, i) ||
             column->heading[strspn(column->heading, G_CSET_DIGITS)] == '\0'))
            return TRUE;
        unknown += (column->role == LU_ROLE_TIME) -
                   (column->role != LU_ROLE_JOB && lu_facts_are_numeric(&assigner->facts[i]) &&
                    (column->word == LU_WORD_QUANTITY || column->word == LU_WORD_OTHER));
        names_jobs |= column->role == LU_ROLE_JOB &&
                      g_ascii_strcasecmp(column->heading, "id") != 0 &&
                      (*column->heading == '\0' ||
                       (column->word >= LU_WORD_JOB && column->word <= LU_WORD_PART) ||
                       column->subject != LU_WORD_NONE);
    }
    return names_jobs && unknown > 0;
}

void lu_compare_with_machines(LuAssigner *assigner)
{
    for (guint i = 0; i < assigner->count; i++) {
        const LuTableColumn *column = &assigner->columns[i];
        const Machines machines = other_machines(assigner, i);
        if (column->settled || column->doubt != LU_DOUBT_NONE)
            continue;
        if (column->role == LU_ROLE_TIME && !lu_is_surely_machine(assigner, i))
            question_machine(assigner, i, &machines);
        else if (machines.beside > 0 &&
                 (column->role == LU_ROLE_DETAIL ||
                  (column->role == LU_ROLE_IGNORE && column->unused == LU_UNUSED_COMPUTED)))
            question_detail(assigner, i, &machines);
    }
    question_bare_times(assigner);

    const gboolean is_plain = has_plain_times(assigner);
    for (guint i = 0; i < assigner->count; i++) {
        const LuTableColumn *column = &assigner->columns[i];
        if (column->role == LU_ROLE_TIME && !is_plain)
            lu_doubt(assigner, i, LU_DOUBT_OPEN, LU_ROLE_TIME);
        else if (column->role == LU_ROLE_SETUP && !column->settled &&
                 assigner->facts[i].filled > 0 &&
                 lu_table_has_role(assigner->table, LU_ROLE_TIME) &&
                 lu_find_setup_owner(assigner->table, i) == LU_NOWHERE)
            lu_doubt_detail(assigner, i, LU_DOUBT_OPEN, LU_ROLE_TIME);
    }
}
