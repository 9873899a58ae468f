#include "core/io/import/roles.h"

#include "core/io/import/column-facts.h"

#define SMALLEST_CODE 1000

typedef struct {
    LuTable *table;
    LuTableColumn *columns;
    LuColumnFacts *facts;
    guint count;
    gboolean *done;
} Assigner;

static void assign(Assigner *assigner, guint column, LuRole role)
{
    assigner->columns[column].role = role;
    assigner->done[column] = TRUE;
}

static void leave_out(Assigner *assigner, guint column, LuUnused why)
{
    assigner->columns[column].unused = why;
    assign(assigner, column, LU_ROLE_IGNORE);
}

static guint find_open(const Assigner *assigner, LuWord word)
{
    for (guint i = 0; i < assigner->count; i++) {
        if (!assigner->done[i] && assigner->columns[i].word == word &&
            assigner->facts[i].filled > 0)
            return i;
    }
    return LU_NOWHERE;
}

static gboolean is_text(const LuColumnFacts *facts)
{
    return facts->filled > 0 && !lu_facts_are_numeric(facts) && !lu_facts_are_dates(facts);
}

/* Order numbers in a table without headings: all different, and far above any time. */
static gboolean looks_like_codes(const Assigner *assigner, guint column)
{
    const LuColumnFacts *facts = &assigner->facts[column];
    double greatest = 0;

    for (guint i = column + 1; i < assigner->count; i++)
        greatest = MAX(greatest, assigner->facts[i].greatest);
    return facts->has_codes || (facts->rows > 1 && !facts->has_repeats && greatest > 0 &&
                                facts->least >= MAX(SMALLEST_CODE, 10 * greatest));
}

/* How well a column would name the jobs; 0 for not at all. */
static guint rank_as_name(const Assigner *assigner, guint column, gboolean is_first)
{
    const LuColumnFacts *facts = &assigner->facts[column];
    gboolean counts = facts->counts && facts->least <= 1;
    guint distinct = !facts->has_repeats || lu_table_lists_operations(assigner->table);

    if (facts->filled == 0)
        return 0;
    switch (assigner->columns[column].word) {
    case LU_WORD_JOB:
        return counts ? 11 : 12 + distinct;
    case LU_WORD_ORDER:
        return counts ? 3 : 7 + 3 * distinct;
    case LU_WORD_PART:
        return 6 + 3 * distinct;
    case LU_WORD_NUMBER:
        return is_text(facts) ? 7 + distinct : 2;
    case LU_WORD_NONE:
        if (is_text(facts) && facts->filled * 2 > facts->rows &&
            (is_first || facts->near_numbers + facts->amounts == 0))
            return is_first || distinct ? 4 + distinct : 1;
        return is_first && assigner->count > 1 && assigner->columns[column].unit == LU_UNIT_NONE &&
                       ((facts->counts && (facts->rows > 2 || counts)) ||
                        looks_like_codes(assigner, column))
                   ? 2
                   : 0;
    case LU_WORD_OTHER:
        return is_first && !facts->has_repeats && !lu_facts_are_dates(facts) ? 1 : 0;
    default:
        return is_first && is_text(facts) ? 1 : 0;
    }
}

static void choose_name(Assigner *assigner)
{
    guint best = LU_NOWHERE, best_rank = 0;
    gboolean is_first = TRUE;

    if (lu_table_has_role(assigner->table, LU_ROLE_JOB))
        return;
    for (guint i = 0; i < assigner->count; i++) {
        guint rank = assigner->done[i] ? 0 : rank_as_name(assigner, i, is_first);

        if (rank > best_rank) {
            best = i;
            best_rank = rank;
        }
        is_first &= assigner->facts[i].filled == 0;
    }
    if (best != LU_NOWHERE)
        assign(assigner, best, LU_ROLE_JOB);
}

static gboolean could_be_time(const Assigner *assigner, guint column)
{
    LuWord word = assigner->columns[column].word;

    return !assigner->done[column] && lu_facts_are_numeric(&assigner->facts[column]) &&
           (word == LU_WORD_NONE || word == LU_WORD_TIME || word == LU_WORD_STAGE);
}

static gboolean names_repeat(const Assigner *assigner)
{
    for (guint i = 0; i < assigner->count; i++) {
        const LuColumnFacts *facts = &assigner->facts[i];
        LuWord word = assigner->columns[i].word;

        if ((i == 0 || (word >= LU_WORD_JOB && word <= LU_WORD_PART)) &&
            (facts->has_repeats || facts->filled < facts->rows))
            return TRUE;
    }
    return FALSE;
}

/* The one column of times in a table with a row per operation, or LU_NOWHERE. */
static guint find_operation_time(const Assigner *assigner)
{
    guint named = find_open(assigner, LU_WORD_TIME), only = LU_NOWHERE, count = 0, stages = 0;

    if (lu_table_count_role(assigner->table, LU_ROLE_TIME) > 0)
        return lu_table_find_role(assigner->table, LU_ROLE_TIME);
    for (guint i = 0; i < assigner->count; i++) {
        if (could_be_time(assigner, i) && *assigner->columns[i].heading != '\0') {
            only = i;
            count++;
            stages += assigner->columns[i].word == LU_WORD_STAGE;
        }
    }
    if (stages > 1 || (count > 2 && !names_repeat(assigner)))
        return LU_NOWHERE;
    return named != LU_NOWHERE ? named : count == 1 ? only : LU_NOWHERE;
}

static void find_operations(Assigner *assigner)
{
    const LuTable *table = assigner->table;
    guint machine = find_open(assigner, LU_WORD_MACHINE), time = find_operation_time(assigner);

    if (time == LU_NOWHERE || table->is_own_export)
        return;
    /* Times that the user has pointed out are machines, unless they are called "Run" or the like.
     */
    LuWord word = assigner->columns[time].word;
    if (lu_table_count_role(table, LU_ROLE_TIME) > 1 && word != LU_WORD_TIME &&
        word != LU_WORD_SETUP)
        return;
    if (machine != LU_NOWHERE && !lu_table_has_role(table, LU_ROLE_MACHINE))
        assign(assigner, machine, LU_ROLE_MACHINE);
    for (guint i = 0; i < assigner->count; i++) {
        const LuTableColumn *column = &assigner->columns[i];
        const LuColumnFacts *facts = &assigner->facts[i];
        LuRole role = is_text(facts) ? LU_ROLE_MACHINE : LU_ROLE_STEP;
        /* Next to a machine, a "Seq" that starts again for each job is the route. */
        gboolean is_step = column->word == LU_WORD_STEP ||
                           (column->word == LU_WORD_NUMBER && role == LU_ROLE_STEP &&
                            facts->has_repeats && machine != LU_NOWHERE && i > 0);

        if (!assigner->done[i] && is_step && facts->filled > 0 && !lu_table_has_role(table, role))
            assign(assigner, i, role);
    }
    if (lu_table_lists_operations(table))
        assign(assigner, time, LU_ROLE_TIME);
}

/* "Due date" and "Due time" side by side make one moment. */
static gboolean adds_time_of_day(const Assigner *assigner, guint column, LuRole role)
{
    return column > 0 && assigner->columns[column - 1].role == role &&
           lu_table_count_role(assigner->table, role) == 1 &&
           lu_facts_are_dates(&assigner->facts[column - 1]) && assigner->facts[column].filled > 0 &&
           assigner->facts[column].are_times_of_day;
}

static void assign_details(Assigner *assigner)
{
    static const struct {
        LuWord word;
        LuRole role;
    } details[] = {
        {LU_WORD_DUE, LU_ROLE_DUE},       {LU_WORD_RELEASE, LU_ROLE_RELEASE},
        {LU_WORD_WEIGHT, LU_ROLE_WEIGHT}, {LU_WORD_FAMILY, LU_ROLE_FAMILY},
        {LU_WORD_PINNED, LU_ROLE_PINNED}, {LU_WORD_QUANTITY, LU_ROLE_QUANTITY},
    };

    for (gsize d = 0; d < G_N_ELEMENTS(details); d++) {
        LuRole role = details[d].role;

        for (guint i = 0; i < assigner->count; i++) {
            const LuColumnFacts *facts = &assigner->facts[i];
            /* "Released: yes" is a status. */
            gboolean is_status = role == LU_ROLE_RELEASE && facts->filled > 0 &&
                                 facts->amounts + facts->dates + facts->near_numbers == 0;

            if (!assigner->done[i] && (role == LU_ROLE_DUE || role == LU_ROLE_RELEASE) &&
                assigner->columns[i].word == LU_WORD_TIME &&
                find_open(assigner, LU_WORD_STAGE) != LU_NOWHERE &&
                adds_time_of_day(assigner, i, role))
                assign(assigner, i, role);
            if (assigner->done[i] || assigner->columns[i].word != details[d].word)
                continue;
            if (is_status)
                leave_out(assigner, i, LU_UNUSED_TEXT);
            else if (!lu_table_has_role(assigner->table, role) ||
                     adds_time_of_day(assigner, i, role))
                assign(assigner, i, role);
        }
    }
}

/* The only dates in a table, under no heading or a plain "Date", are its due dates. */
static void find_bare_due(Assigner *assigner)
{
    guint found = LU_NOWHERE, count = 0;

    for (guint i = 0; i < assigner->count; i++) {
        if (!assigner->done[i] && lu_facts_are_dates(&assigner->facts[i])) {
            found = i;
            count++;
        }
    }
    if (count == 1 && !lu_table_has_role(assigner->table, LU_ROLE_DUE) &&
        (assigner->columns[found].word == LU_WORD_DATE || assigner->table->header == LU_NOWHERE))
        assign(assigner, found, LU_ROLE_DUE);
}

static gboolean has_heading_word(const Assigner *assigner, LuWord word)
{
    for (guint i = 0; i < assigner->count; i++) {
        if (assigner->columns[i].word == word)
            return TRUE;
    }
    return FALSE;
}

/* Leaves out the columns whose headings say that they are no machine. */
static void leave_out_by_heading(Assigner *assigner)
{
    gboolean has_start = has_heading_word(assigner, LU_WORD_START);

    for (guint i = 0; i < assigner->count; i++) {
        LuWord word = assigner->columns[i].word;

        if (assigner->done[i] || word == LU_WORD_NONE || word == LU_WORD_STAGE ||
            word == LU_WORD_TIME || (word == LU_WORD_FINISH && !has_start) ||
            (word == LU_WORD_MACHINE && lu_facts_are_numeric(&assigner->facts[i]) &&
             find_open(assigner, LU_WORD_STAGE) == LU_NOWHERE))
            continue;
        leave_out(assigner, i,
                  word == LU_WORD_TOTAL                             ? LU_UNUSED_TOTAL
                  : word == LU_WORD_PRIORITY                        ? LU_UNUSED_PRIORITY
                  : word == LU_WORD_NUMBER                          ? LU_UNUSED_ROW_NUMBERS
                  : word >= LU_WORD_START && word <= LU_WORD_RESULT ? LU_UNUSED_COMPUTED
                  : is_text(&assigner->facts[i])                    ? LU_UNUSED_TEXT
                                                                    : LU_UNUSED_OTHER);
    }
}

/* Whether a column without a heading belongs to the table at all. */
static gboolean belongs_unheaded(const Assigner *assigner, guint column)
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
static gboolean is_surely_machine(const Assigner *assigner, guint i)
{
    const LuTableColumn *column = &assigner->columns[i];
    const LuColumnFacts *facts = &assigner->facts[i];

    if (column->word != LU_WORD_STAGE &&
        (column->unit == LU_UNIT_NONE || column->word == LU_WORD_TIME))
        return FALSE;
    /* With the jobs across, "Times in minutes" under the table comes here as an empty column. */
    if (facts->filled == 0)
        return !assigner->table->grid.turned || column->word == LU_WORD_STAGE;
    return facts->amounts + facts->near_numbers + facts->faults > 0 || facts->rows == 1;
}

static void assign_time_or_not(Assigner *assigner, guint i, guint name)
{
    const LuColumnFacts *facts = &assigner->facts[i];
    gboolean has_time_already = lu_table_lists_operations(assigner->table);
    gboolean numeric = lu_facts_are_numeric(facts) ||
                       (facts->amounts > 0 &&
                        (facts->amounts + facts->near_numbers + facts->dates) * 4 >= facts->filled);

    if (!has_time_already && is_surely_machine(assigner, i)) {
        assign(assigner, i, LU_ROLE_TIME);
        return;
    }
    if (facts->filled == 0)
        leave_out(assigner, i, LU_UNUSED_EMPTY);
    else if (has_time_already || !numeric)
        leave_out(assigner, i, is_text(facts) ? LU_UNUSED_TEXT : LU_UNUSED_OTHER);
    else if (facts->counts && name != LU_NOWHERE && i < name && facts->least <= 1)
        leave_out(assigner, i, LU_UNUSED_ROW_NUMBERS);
    else if (facts->has_codes || (i == 0 && name != LU_NOWHERE && looks_like_codes(assigner, i)))
        leave_out(assigner, i, LU_UNUSED_OTHER);
    else if (*assigner->columns[i].heading == '\0' && !belongs_unheaded(assigner, i))
        leave_out(assigner, i, LU_UNUSED_NO_HEADING);
    else if (i < 2 * LU_MAX_STAGES && lu_column_is_sum(assigner->table, i))
        leave_out(assigner, i, LU_UNUSED_TOTAL);
    else
        assign(assigner, i, LU_ROLE_TIME);
}

/* Without telling headings, operations show in the cells: one column of times, and jobs that each
 * come with the same few names beside them. */
static void find_unheaded_operations(Assigner *assigner, guint name)
{
    if (name == LU_NOWHERE || !assigner->facts[name].has_repeats ||
        lu_table_lists_operations(assigner->table) ||
        lu_table_count_role(assigner->table, LU_ROLE_TIME) != 1)
        return;
    for (guint i = 0; i < assigner->count; i++) {
        const LuTableColumn *column = &assigner->columns[i];

        if (column->role == LU_ROLE_IGNORE && !column->settled && column->word == LU_WORD_NONE &&
            column->unused == LU_UNUSED_TEXT && lu_columns_cross(assigner->table, name, i)) {
            assign(assigner, i, LU_ROLE_MACHINE);
            return;
        }
    }
}

void lu_layout_assign_roles(LuTable *table)
{
    guint count = table->grid.column_count;
    g_autofree LuColumnFacts *facts = g_new(LuColumnFacts, count);
    g_autofree gboolean *done = g_new(gboolean, count);
    Assigner assigner = {table, table->columns, facts, count, done};

    for (guint i = 0; i < count; i++) {
        facts[i] = lu_column_facts(table, i);
        done[i] = table->columns[i].settled;
    }
    assign_details(&assigner);
    find_operations(&assigner);
    choose_name(&assigner);
    find_bare_due(&assigner);
    leave_out_by_heading(&assigner);

    guint name = lu_table_find_role(table, LU_ROLE_JOB);
    for (guint i = 0; i < count; i++) {
        if (!done[i])
            assign_time_or_not(&assigner, i, name);
    }
    find_unheaded_operations(&assigner, name);
}
