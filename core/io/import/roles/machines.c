#include "core/io/import/roles/machines.h"

#include "core/io/import/roles/names.h"

/* Whether a column without a heading belongs to the table at all. */
static gboolean belongs_unheaded(const LuAssigner *assigner, guint column)
{
    const LuTable *table = assigner->table;
    const LuColumnFacts *facts = &assigner->facts[column];
    const guint *places = table->grid.sheet_columns;
    gboolean is_last = TRUE;

    for (guint i = column + 1; i < assigner->count; i++)
        is_last &= *assigner->columns[i].heading == '\0';
    if (table->header == LU_NOWHERE)
        return facts->filled * 2 >= facts->rows || table->sheet->name == NULL;
    return facts->filled == facts->rows && column > 0 && places[column] == places[column - 1] + 1 &&
           !(is_last && table->sheet->ragged);
}

/* A heading such as "Weld" or "Oven (h)" makes a machine even of cells that will be refused. */
gboolean lu_is_surely_machine(const LuAssigner *assigner, guint i)
{
    const LuTableColumn *column = &assigner->columns[i];
    const LuColumnFacts *facts = &assigner->facts[i];
    gboolean has_measure = column->measure.unit != LU_UNIT_NONE || column->measure.pieces > 0;

    if (column->word != LU_WORD_STAGE && (!has_measure || column->word == LU_WORD_TIME))
        return facts->durations > 0 && facts->durations == facts->filled &&
               column->word == LU_WORD_NONE;
    /* With the jobs across, "Times in minutes" under the table comes here as an empty column. */
    if (facts->filled == 0)
        return !assigner->table->grid.turned || column->word == LU_WORD_STAGE;
    return facts->amounts + facts->near_numbers + facts->faults > 0 || facts->rows == 1;
}

static gboolean has_start(const LuAssigner *assigner)
{
    for (guint i = 0; i < assigner->count; i++) {
        if (assigner->columns[i].word == LU_WORD_START)
            return TRUE;
    }
    return FALSE;
}

/* Settles the columns whose headings say that they are no machine. */
static void judge_by_heading(LuAssigner *assigner)
{
    gboolean finish_is_result = has_start(assigner),
             has_stage = lu_find_open(assigner, LU_WORD_STAGE) != LU_NOWHERE;

    for (guint i = 0; i < assigner->count; i++) {
        LuWord word = assigner->columns[i].word;
        gboolean is_numeric = lu_facts_are_numeric(&assigner->facts[i]);

        if (assigner->done[i] || word == LU_WORD_NONE || word == LU_WORD_STAGE ||
            word == LU_WORD_TIME || (word == LU_WORD_FINISH && !finish_is_result) ||
            (word == LU_WORD_MACHINE && is_numeric && !has_stage))
            continue;
        if (word == LU_WORD_SETUP && (is_numeric || assigner->facts[i].filled == 0) &&
            !lu_heading_has(&assigner->columns[i], LU_WORD_MEASURE))
            lu_assign(assigner, i, LU_ROLE_SETUP);
        else if (word == LU_WORD_TOTAL)
            lu_leave_out(assigner, i, LU_UNUSED_TOTAL);
        else if (word == LU_WORD_NUMBER && is_numeric)
            lu_leave_out(assigner, i, LU_UNUSED_ROW_NUMBERS);
        else if (word >= LU_WORD_START && word <= LU_WORD_RESULT &&
                 !lu_facts_are_text(&assigner->facts[i]))
            lu_leave_out(assigner, i, LU_UNUSED_COMPUTED);
        else
            lu_keep_as_detail(assigner, i);
    }
}

static void judge_unknown(LuAssigner *assigner, guint i, guint name, gboolean numeric)
{
    const LuColumnFacts *facts = &assigner->facts[i];

    if (numeric && facts->counts && name != LU_NOWHERE && i < name && facts->least <= 1)
        lu_leave_out(assigner, i, LU_UNUSED_ROW_NUMBERS);
    else if (!numeric || facts->no_times > 0 || facts->has_codes ||
             (i == 0 && name != LU_NOWHERE && lu_looks_like_codes(assigner, i)))
        lu_keep_as_detail(assigner, i);
    else if (*assigner->columns[i].heading == '\0' && !belongs_unheaded(assigner, i))
        lu_leave_out(assigner, i, LU_UNUSED_NO_HEADING);
    else if (i < 2 * LU_MAX_STAGES && lu_column_is_sum(assigner->table, i))
        lu_leave_out(assigner, i, LU_UNUSED_TOTAL);
    else
        lu_assign(assigner, i, LU_ROLE_TIME);
}

static void judge_by_cells(LuAssigner *assigner, guint i, guint name)
{
    const LuColumnFacts *facts = &assigner->facts[i];
    gboolean numeric = lu_facts_are_numeric(facts) ||
                       (facts->amounts > 0 &&
                        (facts->amounts + facts->near_numbers + facts->dates) * 4 >= facts->filled);

    if ((assigner->columns[i].measure.is_rate && numeric) ||
        (facts->no_times > 0 && assigner->columns[i].word == LU_WORD_STAGE))
        lu_doubt_detail(assigner, i, LU_DOUBT_OPEN, LU_ROLE_TIME);
    else if (facts->no_times == 0 && lu_is_surely_machine(assigner, i))
        lu_assign(assigner, i, LU_ROLE_TIME);
    else
        judge_unknown(assigner, i, name, numeric);
}

void lu_assign_machines(LuAssigner *assigner)
{
    guint name = lu_table_find_role(assigner->table, LU_ROLE_JOB);

    judge_by_heading(assigner);
    for (guint i = 0; i < assigner->count; i++) {
        if (assigner->done[i])
            continue;
        judge_by_cells(assigner, i, name);
        /* A table of steps seldom has a column for each machine. */
        if (assigner->columns[i].role == LU_ROLE_TIME &&
            assigner->columns[i].word != LU_WORD_STAGE &&
            lu_table_lists_operations(assigner->table))
            lu_doubt(assigner, i, LU_DOUBT_OPEN, LU_ROLE_TIME);
    }
}
