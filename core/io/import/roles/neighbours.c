#include "core/io/import/roles/neighbours.h"

#include <math.h>

#include "core/io/import/roles/machines.h"
#include "core/io/import/time-columns.h"

/* Times of one line seldom differ by more than this, and never by that. */
#define LIKE_SIZE 12
#define OTHER_SIZE 100
#define SMALLEST_CODE 1000
#define SMALLEST_SURE_CODE 10000

/* The columns of times, but for one. */
typedef struct {
    guint count, sure, with_unit;
    gboolean per_piece;
    double least, greatest; /* of their typical values */
    gboolean before, after; /* one of them is the next column */
} Machines;

static gboolean is_of_times(const LuAssigner *assigner, guint column)
{
    LuRole role = column < assigner->count ? assigner->columns[column].role : LU_ROLE_IGNORE;

    return role == LU_ROLE_TIME || role == LU_ROLE_SETUP || role == LU_ROLE_UNIT;
}

static Machines other_machines(const LuAssigner *assigner, const gboolean *is_sure, guint column)
{
    Machines machines = {.least = G_MAXDOUBLE,
                         .before = is_of_times(assigner, column - 1),
                         .after = is_of_times(assigner, column + 1)};

    for (guint i = 0; i < assigner->count; i++) {
        double typical = assigner->facts[i].typical;

        if (i == column || assigner->columns[i].role != LU_ROLE_TIME)
            continue;
        machines.count++;
        machines.per_piece |= assigner->columns[i].measure.pieces > 0;
        machines.sure += is_sure[i];
        machines.with_unit += assigner->columns[i].measure.unit != LU_UNIT_NONE ||
                              assigner->columns[i].measure.pieces > 0;
        /* Two columns of order numbers must not vouch for each other. */
        if (typical > 0 &&
            (is_sure[i] || typical < SMALLEST_SURE_CODE || !assigner->facts[i].are_whole)) {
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

/* Whether other columns part this one from every machine, or from every sure one. */
static gboolean stands_apart(const LuAssigner *assigner, const gboolean *is_sure, guint column,
                             const Machines *machines)
{
    guint first = column;

    while (is_of_times(assigner, first - 1))
        first--;
    for (guint i = first; is_of_times(assigner, i); i++) {
        if (is_sure[i] || (i != column && machines->sure == 0))
            return FALSE;
    }
    return machines->count >= 2;
}

static gboolean is_round_time(double value)
{
    return fmod(value, 100) == 0 || fmod(value, 60) == 0;
}

/* Numbers under a heading that says nothing. */
static void question_machine(LuAssigner *assigner, const gboolean *is_sure, guint i)
{
    const LuTableColumn *column = &assigner->columns[i];
    const LuColumnFacts *facts = &assigner->facts[i];
    Machines machines = other_machines(assigner, is_sure, i);
    gboolean is_round = is_round_time(facts->least) && is_round_time(facts->typical) &&
                        is_round_time(facts->greatest);
    gboolean is_large = machines.greatest > 0 && facts->are_whole &&
                        facts->least >= SMALLEST_CODE &&
                        facts->least >= machines.greatest * OTHER_SIZE / (is_round ? 1 : 2);
    gboolean is_named =
        column->subject >= LU_WORD_JOB && column->subject <= LU_WORD_PART && facts->are_whole;

    if (machines.count == 0 || column->word == LU_WORD_TIME)
        return;
    if (is_named ? !is_of_like_size(facts, &machines) && machines.greatest > 0
                 : is_large && !is_round && facts->least >= SMALLEST_SURE_CODE)
        lu_keep_as_detail(assigner, i);
    else if (is_large)
        lu_doubt(assigner, i, LU_DOUBT_SIZE, LU_ROLE_TIME);
    else if (is_named)
        lu_doubt(assigner, i, LU_DOUBT_HEADING, LU_ROLE_TIME);
    else if (machines.with_unit == machines.count && (machines.count >= 2 || machines.per_piece))
        lu_doubt(assigner, i, LU_DOUBT_NO_UNIT,
                 machines.per_piece && !lu_table_has_role(assigner->table, LU_ROLE_QUANTITY)
                     ? LU_ROLE_QUANTITY
                     : LU_ROLE_TIME);
    else if (*column->heading != '\0' && column->word == LU_WORD_NONE &&
             stands_apart(assigner, is_sure, i, &machines))
        lu_doubt(assigner, i, LU_DOUBT_APART, LU_ROLE_TIME);
}

/* Text that may be a machine's unreadable times. */
static void question_text(LuAssigner *assigner, guint i, const Machines *machines)
{
    const LuColumnFacts *facts = &assigner->facts[i];
    LuWord word = assigner->columns[i].word;

    if ((word != LU_WORD_NONE && word != LU_WORD_STAGE) ||
        assigner->columns[i].subject != LU_WORD_NONE)
        return;
    /* As a time it is refused by its cell. */
    if (facts->number_lists * 2 > facts->filled && is_of_like_size(facts, machines))
        lu_assign(assigner, i, LU_ROLE_TIME);
    else if (machines->before && machines->after)
        lu_doubt(assigner, i, LU_DOUBT_TEXT, LU_ROLE_TIME);
}

/* Numbers like the times, beside them, under a heading with a word that speaks against it. */
static void question_numbers(LuAssigner *assigner, guint i, const Machines *machines)
{
    const LuTableColumn *column = &assigner->columns[i];
    LuText key = lu_word_key(column->name);
    gboolean is_between = machines->before && machines->after;
    gboolean is_activity = g_str_has_suffix(key.str, "ing") &&
                           !lu_key_has_word(&key, "|remaining|outstanding|rating|waiting|");
    gboolean is_modifier =
        column->match == LU_MATCH_PART && lu_last_word(&key) == LU_WORD_NONE &&
        g_str_is_ascii(key.str) &&
        !lu_key_has_word(&key, "|on|of|for|at|per|in|by|each|unit|no|nr|id|code|number|num|#|");

    if (column->word < LU_WORD_START || column->word > LU_WORD_OTHER || column->measure.is_rate ||
        assigner->facts[i].no_times > 0 || lu_heading_has(column, LU_WORD_MEASURE) ||
        !is_of_like_size(&assigner->facts[i], machines))
        return;
    if (is_modifier && (is_between || is_activity))
        lu_assign(assigner, i, LU_ROLE_TIME);
    else if (is_modifier || is_activity ||
             (is_between && column->word == LU_WORD_OTHER &&
              (column->match == LU_MATCH_WHOLE || lu_last_word(&key) == LU_WORD_OTHER) &&
              !lu_heading_has(column, LU_WORD_STAGE)) ||
             (column->word != LU_WORD_OTHER && is_between && lu_last_word(&key) == LU_WORD_STAGE &&
              !lu_key_has_word(&key, "|on|at|") && column->word != LU_WORD_START &&
              assigner->columns[i - 1].word != LU_WORD_START))
        lu_doubt(assigner, i, LU_DOUBT_HEADING, LU_ROLE_TIME);
}

void lu_compare_with_machines(LuAssigner *assigner)
{
    g_autofree gboolean *is_sure = g_new0(gboolean, assigner->count);

    for (guint i = 0; i < assigner->count; i++)
        is_sure[i] = assigner->columns[i].role == LU_ROLE_TIME &&
                     (assigner->columns[i].settled || lu_is_surely_machine(assigner, i));
    for (guint i = 0; i < assigner->count; i++) {
        const LuTableColumn *column = &assigner->columns[i];
        gboolean is_left = column->role == LU_ROLE_DETAIL ||
                           (column->role == LU_ROLE_IGNORE && column->unused == LU_UNUSED_COMPUTED);

        if (column->settled || column->doubt != LU_DOUBT_NONE || !is_left)
            continue;
        Machines machines = other_machines(assigner, is_sure, i);
        if (!machines.before && !machines.after)
            continue;
        if (lu_facts_are_text(&assigner->facts[i]))
            question_text(assigner, i, &machines);
        else if (lu_facts_are_numeric(&assigner->facts[i]))
            question_numbers(assigner, i, &machines);
        is_sure[i] = column->role == LU_ROLE_TIME;
    }
    for (guint i = 0; i < assigner->count; i++) {
        if (assigner->columns[i].role == LU_ROLE_TIME && !is_sure[i])
            question_machine(assigner, is_sure, i);
    }
    for (guint i = 0; i < assigner->count; i++) {
        if (assigner->columns[i].role == LU_ROLE_SETUP && !assigner->columns[i].settled &&
            assigner->facts[i].filled > 0 && lu_table_has_role(assigner->table, LU_ROLE_TIME) &&
            lu_find_setup_owner(assigner->table, i) == LU_NOWHERE)
            lu_doubt(assigner, i, LU_DOUBT_SETUP, LU_ROLE_TIME);
    }
}
