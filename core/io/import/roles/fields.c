#include "core/io/import/roles/fields.h"

/* "Due date" and "Due time" side by side make one moment. */
static gboolean adds_time_of_day(const LuAssigner *assigner, guint column, LuRole role)
{
    return column > 0 && assigner->columns[column - 1].role == role &&
           lu_table_count_role(assigner->table, role) == 1 &&
           lu_facts_are_dates(&assigner->facts[column - 1]) && assigner->facts[column].filled > 0 &&
           assigner->facts[column].are_times_of_day;
}

/* "Promised date" and "Due", unlike "Steel due date" and "Old due date". */
static gboolean is_of_the_job(const LuText *key)
{
    LuText first = {""};
    g_strlcpy(first.str, key->str, strcspn(key->str, " ") + 1);
    return lu_word_match(&first, LU_WORD_DUE) ||
           lu_key_has_word(&first, "|job|order|customer|ship|promise|date|");
}

/* How well a column under the role's word would fill it; 0 for not at all. */
static guint rank_field(const LuAssigner *assigner, guint i, LuRole role)
{
    const LuTableColumn *column = &assigner->columns[i];
    const LuColumnFacts *facts = &assigner->facts[i];
    LuText key = lu_word_key(column->name);
    gboolean has_digits = facts->amounts + facts->dates + facts->near_numbers > 0;

    if (facts->filled == 0)
        return 1;
    switch (role) {
    case LU_ROLE_DUE:
        return 2 + 4 * lu_facts_are_dates(facts) + 2 * has_digits + is_of_the_job(&key);
    case LU_ROLE_RELEASE: /* "Released: yes" is a status. */
        return has_digits ? 2 + lu_facts_are_dates(facts) : 0;
    case LU_ROLE_QUANTITY:
        if (!has_digits ||
            lu_key_has_word(&key, "|done|completed|scrap|scrapped|stock|shipped|hand|"))
            return 0;
        return 2 + (column->match == LU_MATCH_PART && !column->measure.per_job &&
                    !column->measure.is_rate);
    default:
        return 2 + (column->match == LU_MATCH_WHOLE);
    }
}

static gboolean have_same_cells(const LuTable *table, guint a, guint b)
{
    for (guint row = table->body; row < table->grid.row_count; row++) {
        if (table->rows[row] == LU_ROW_JOB &&
            !g_str_equal(lu_grid_text(&table->grid, row, a), lu_grid_text(&table->grid, row, b)))
            return FALSE;
    }
    return TRUE;
}

/* Any two due dates are asked about; two of a release or quantity, if neither is the better. */
static gboolean is_rival(const LuAssigner *assigner, guint column, guint best, LuRole role)
{
    if (best == LU_NOWHERE || assigner->columns[best].settled ||
        assigner->facts[column].filled == 0 || have_same_cells(assigner->table, best, column))
        return FALSE;
    return role == LU_ROLE_DUE
               ? !lu_facts_are_text(&assigner->facts[column])
               : (role == LU_ROLE_RELEASE || role == LU_ROLE_QUANTITY) &&
                     rank_field(assigner, column, role) == rank_field(assigner, best, role);
}

static void doubt_rivals(LuAssigner *assigner, guint column, guint best, LuRole role)
{
    const LuDoubt doubt = rank_field(assigner, column, role) < rank_field(assigner, best, role)
                              ? LU_DOUBT_GUESS
                              : LU_DOUBT_OPEN;
    lu_doubt_detail(assigner, column, doubt, role);
    lu_doubt(assigner, best, MAX(doubt, assigner->columns[best].doubt), role);
}

static void assign_colour(LuAssigner *assigner)
{
    for (guint i = 0; i < assigner->count && !lu_table_has_role(assigner->table, LU_ROLE_FAMILY);
         i++) {
        const LuText key = lu_word_key(assigner->columns[i].heading);
        if (!assigner->done[i] && !lu_facts_are_numeric(&assigner->facts[i]) &&
            lu_word_match(&key, LU_WORD_COLOUR) != LU_MATCH_NONE)
            lu_assign(assigner, i, LU_ROLE_FAMILY);
    }
}

static void assign_field(LuAssigner *assigner, LuWord word, LuRole role)
{
    gboolean is_moment = role == LU_ROLE_DUE || role == LU_ROLE_RELEASE;
    guint best = lu_table_find_role(assigner->table, role),
          best_rank = best != LU_NOWHERE ? G_MAXUINT : 0;

    for (guint i = 0; i < assigner->count; i++) {
        guint rank = !assigner->done[i] && assigner->columns[i].word == word
                         ? rank_field(assigner, i, role)
                         : 0;

        if (rank > best_rank) {
            best = i;
            best_rank = rank;
        }
    }
    if (best != LU_NOWHERE)
        lu_assign(assigner, best, role);
    for (guint i = 0; i < assigner->count; i++) {
        LuWord own = assigner->columns[i].word;

        if (assigner->done[i])
            continue;
        if (is_moment && adds_time_of_day(assigner, i, role) &&
            (own == word ||
             (own == LU_WORD_TIME && lu_find_open(assigner, LU_WORD_STAGE) != LU_NOWHERE)))
            lu_assign(assigner, i, role);
        else if (own == word && is_rival(assigner, i, best, role))
            doubt_rivals(assigner, i, best, role);
        else if (own == word)
            lu_keep_as_detail(assigner, i);
    }
}

static void assign_units_and_bases(LuAssigner *assigner)
{
    for (guint i = 0; i < assigner->count; i++) {
        const LuTableColumn *column = &assigner->columns[i];
        const LuColumnFacts *facts = &assigner->facts[i];
        LuText key = lu_word_key(column->name);

        if (!lu_is_open(assigner, i))
            continue;
        /* Under "Size", S and H are no units. */
        if (lu_heading_has(column, LU_WORD_UNIT)
                ? facts->units > 0
                : facts->units == facts->filled && column->word == LU_WORD_NONE && i > 0 &&
                      assigner->facts[i - 1].amounts > 0)
            lu_assign(assigner, i, LU_ROLE_UNIT);
        else if (column->word == LU_WORD_QUANTITY && facts->amounts > 0 &&
                 (lu_key_has_word(&key, "|base|basis|basismenge|기준|기준수량|")))
            lu_assign(assigner, i, LU_ROLE_BASE);
    }
}

/* "Status" or a "Done" of yes and no; and "Qty done". */
static void assign_progress(LuAssigner *assigner)
{
    for (guint i = 0; i < assigner->count; i++) {
        const LuTableColumn *column = &assigner->columns[i];
        const LuText key = lu_word_key(column->name);
        const LuMatch done = lu_word_match(&key, LU_WORD_FINISHED);
        const gboolean is_text =
            !lu_facts_are_numeric(&assigner->facts[i]) && !lu_facts_are_dates(&assigner->facts[i]);
        /* "Material status" and "Ship-to state" say nothing of the job. */
        const gboolean is_status =
            lu_word_match(&key, LU_WORD_STATUS) &&
            !lu_key_has_word(&key, "|material|payment|invoice|ship|to|drawing|자재|");
        const LuRole role = done && column->word == LU_WORD_QUANTITY           ? LU_ROLE_MADE
                            : is_text && (is_status || done == LU_MATCH_WHOLE) ? LU_ROLE_STATUS
                                                                               : LU_ROLE_DETAIL;
        if (!assigner->done[i] && role != LU_ROLE_DETAIL &&
            !lu_table_has_role(assigner->table, role))
            lu_assign(assigner, i, role);
    }
}

/* Gives `role` to the first column whose heading has `word`. */
static void assign_by_word(LuAssigner *assigner, LuWord word, LuRole role)
{
    for (guint i = 0; i < assigner->count && !lu_table_has_role(assigner->table, role); i++) {
        if (!assigner->done[i] && lu_heading_has(&assigner->columns[i], word) &&
            assigner->columns[i].measure.unit == LU_UNIT_NONE &&
            assigner->columns[i].subject != LU_WORD_TIME)
            lu_assign(assigner, i, role);
    }
}

/* Alone, a "Lot size" is the quantity. */
static void assign_batch_size(LuAssigner *assigner)
{
    for (guint i = 0; i < assigner->count; i++) {
        const LuTableColumn *column = &assigner->columns[i];
        if ((assigner->done[i] ? column->role == LU_ROLE_QUANTITY
                               : column->word == LU_WORD_QUANTITY) &&
            !lu_heading_has(column, LU_WORD_BATCH_SIZE))
            assign_by_word(assigner, LU_WORD_BATCH_SIZE, LU_ROLE_BATCH);
    }
}

void lu_assign_fields(LuAssigner *assigner)
{
    assign_by_word(assigner, LU_WORD_AFTER, LU_ROLE_AFTER);
    assign_by_word(assigner, LU_WORD_INTO, LU_ROLE_INTO);
    assign_units_and_bases(assigner);
    assign_progress(assigner);
    assign_field(assigner, LU_WORD_DUE, LU_ROLE_DUE);
    assign_field(assigner, LU_WORD_RELEASE, LU_ROLE_RELEASE);
    assign_field(assigner, LU_WORD_WEIGHT, LU_ROLE_WEIGHT);
    assign_field(assigner, LU_WORD_FAMILY, LU_ROLE_FAMILY);
    assign_colour(assigner);
    assign_field(assigner, LU_WORD_PINNED, LU_ROLE_PINNED);
    assign_batch_size(assigner);
    assign_field(assigner, LU_WORD_QUANTITY, LU_ROLE_QUANTITY);
}

void lu_assign_bare_due(LuAssigner *assigner)
{
    guint count = 0;
    for (guint i = 0; i < assigner->count; i++)
        count += !assigner->done[i] && lu_facts_are_dates(&assigner->facts[i]);
    for (guint i = 0; i < assigner->count && !lu_table_has_role(assigner->table, LU_ROLE_DUE);
         i++) {
        const LuTableColumn *column = &assigner->columns[i];
        if (assigner->done[i] || !lu_facts_are_dates(&assigner->facts[i]))
            continue;
        if (count == 1 && (column->word == LU_WORD_DATE || assigner->table->header == LU_NOWHERE))
            lu_assign(assigner, i, LU_ROLE_DUE);
        else if (*column->heading != '\0' &&
                 (column->word == LU_WORD_NONE || column->word == LU_WORD_DATE ||
                  column->word == LU_WORD_FINISH))
            lu_doubt_detail(assigner, i, LU_DOUBT_OPEN, LU_ROLE_DUE);
    }
}
