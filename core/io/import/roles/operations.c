#include "core/io/import/roles/operations.h"

#include "core/io/import/roles/names.h"
#include "core/io/import/time-columns.h"

/* A pattern takes a pass over the rows, and the telling columns come early. */
#define STUDIED_COLUMNS 64

typedef struct {
    LuAssigner *assigner;
    guint job; /* the column whose names repeat, or LU_NOWHERE */
    LuColumnPattern patterns[STUDIED_COLUMNS];
    guint machine, step, stage, time;
} Finder;

static LuColumnPattern pattern_of(const Finder *finder, guint column)
{
    return column < STUDIED_COLUMNS ? finder->patterns[column] : (LuColumnPattern){0};
}

static gboolean is_free(const Finder *finder, guint column)
{
    return lu_is_open(finder->assigner, column) && column != finder->job &&
           column != finder->machine && column != finder->step && column != finder->stage;
}

static gboolean is_about(const LuTableColumn *column, LuWord word)
{
    return column->word == word ||
           (column->subject == word && column->match != LU_MATCH_WHOLE &&
            (column->word == LU_WORD_NONE || column->word >= LU_WORD_OTHER));
}

/* "Op1 Machine, Op1 Time, Op2 Machine, Op2 Time": several operations in each row. */
static gboolean assign_pairs(LuAssigner *assigner)
{
    guint pairs = 0;

    for (guint round = 0; round < 2; round++) {
        for (guint i = 1; i + 1 < assigner->count; i++) {
            const LuTableColumn *column = &assigner->columns[i];
            LuText key = lu_word_key(column->name);
            guint time =
                i + 1 + (i + 2 < assigner->count && assigner->columns[i + 1].word == LU_WORD_SETUP);
            g_autofree char *plain = g_strdelimit(g_strdup(key.str), G_CSET_DIGITS, ' ');
            LuWord subject = lu_heading_subject(plain);

            if (!lu_is_open(assigner, i) || !lu_is_open(assigner, time) ||
                !lu_facts_are_numeric(&assigner->facts[time]))
                continue;
            g_autofree char *next =
                g_strdelimit(g_strdup(assigner->columns[time].name), G_CSET_DIGITS, ' ');
            gboolean is_text = lu_facts_are_text(&assigner->facts[i]);
            if (is_text ? subject != LU_WORD_MACHINE && subject != LU_WORD_STEP &&
                              (column->word != LU_WORD_NONE ||
                               assigner->columns[time].word != LU_WORD_TIME)
                        : subject != LU_WORD_MACHINE || lu_heading_subject(next) != LU_WORD_TIME)
                continue;
            if (round == 0) {
                pairs += assigner->columns[time].word != LU_WORD_STEP &&
                         assigner->columns[time].subject != LU_WORD_STEP;
                continue;
            }
            lu_assign(assigner, i, LU_ROLE_MACHINE);
            lu_assign(assigner, time, LU_ROLE_TIME);
            if (time > i + 1)
                lu_assign(assigner, i + 1, LU_ROLE_SETUP);
        }
        if (pairs < 2)
            return FALSE;
    }
    return TRUE;
}

/* Beside a job whose name repeats, a task is one of its operations. */
static void demote_tasks(LuAssigner *assigner)
{
    guint task = LU_NOWHERE;
    gboolean has_owner = FALSE, has_machine = FALSE;

    for (guint i = 0; i < assigner->count; i++) {
        const LuTableColumn *column = &assigner->columns[i];
        LuText key = lu_word_key(column->name);

        if (column->subject == LU_WORD_JOB && lu_is_open(assigner, i) &&
            lu_key_has_word(&key, "|task|tache|tarea|tarefa|aufgabe|작업|작업명|"))
            task = i;
        else if (column->subject >= LU_WORD_JOB && column->subject <= LU_WORD_PART)
            has_owner |= assigner->facts[i].has_repeats;
        has_machine |= column->subject == LU_WORD_MACHINE;
    }
    if (task != LU_NOWHERE && has_owner && lu_find_open(assigner, LU_WORD_STAGE) == LU_NOWHERE &&
        lu_find_open(assigner, LU_WORD_TIME) != LU_NOWHERE &&
        (assigner->facts[task].has_repeats ||
         (has_machine && g_str_is_ascii(assigner->columns[task].name))))
        assigner->columns[task].word = assigner->columns[task].subject = LU_WORD_STEP;
}

static void study_repeats(Finder *finder)
{
    const LuAssigner *assigner = finder->assigner;
    guint job = lu_find_names(assigner, TRUE);

    /* Without a telling heading, numbers in the first column may be the jobs'. */
    if (job == LU_NOWHERE && assigner->count > 2 && lu_is_open(assigner, 0) &&
        assigner->facts[0].are_whole && assigner->columns[0].word == LU_WORD_NONE)
        job = 0;
    if (job == LU_NOWHERE)
        return;
    for (guint i = 0; i < MIN(assigner->count, STUDIED_COLUMNS); i++) {
        finder->patterns[i] = lu_column_pattern(assigner->table, job, i);
        if (!finder->patterns[i].is_constant)
            finder->job = job;
    }
}

/* Of a work centre and a machine, the one with more names is the machine. */
static void find_machine(Finder *finder)
{
    const LuAssigner *assigner = finder->assigner;

    for (guint i = 0; i < assigner->count; i++) {
        const LuTableColumn *column = &assigner->columns[i];
        gboolean is_text = lu_facts_are_text(&assigner->facts[i]);

        if (!is_free(finder, i) || !is_about(column, LU_WORD_MACHINE) ||
            lu_column_is_alternative(column) ||
            (!is_text && column->word != LU_WORD_MACHINE && finder->job == LU_NOWHERE))
            continue;
        if (finder->machine == LU_NOWHERE) {
            finder->machine = i;
            continue;
        }
        guint own = pattern_of(finder, i).values,
              other = pattern_of(finder, finder->machine).values;
        if (!is_text || assigner->done[finder->machine] || finder->stage != LU_NOWHERE)
            continue;
        if (own != other)
            finder->stage = own < other ? i : finder->machine;
        if (own > other || (own == other && !lu_facts_are_text(&assigner->facts[finder->machine])))
            finder->machine = i;
    }
}

static void find_steps(Finder *finder)
{
    const LuAssigner *assigner = finder->assigner;

    for (guint i = 0; i < assigner->count; i++) {
        const LuTableColumn *column = &assigner->columns[i];
        const LuColumnFacts *facts = &assigner->facts[i];
        gboolean is_text = lu_facts_are_text(facts);
        /* A "Seq" that starts again for each job is the route. */
        gboolean is_step =
            column->word == LU_WORD_STEP ||
            (is_about(column, LU_WORD_STEP) &&
             (finder->job != LU_NOWHERE || finder->machine != LU_NOWHERE)) ||
            (column->word == LU_WORD_NUMBER && !is_text && facts->has_repeats && i > 0 &&
             (finder->machine != LU_NOWHERE || pattern_of(finder, i).rises));

        if (!is_free(finder, i) || !is_step)
            continue;
        if (is_text && finder->stage == LU_NOWHERE)
            finder->stage = i;
        /* A number that no two operations share is only their key. */
        else if (!is_text && (finder->step == LU_NOWHERE ||
                              (!assigner->done[finder->step] &&
                               !assigner->facts[finder->step].has_repeats && facts->has_repeats)))
            finder->step = i;
    }
}

static gboolean could_be_time(const Finder *finder, guint column)
{
    const LuColumnFacts *facts = &finder->assigner->facts[column];
    LuWord word = finder->assigner->columns[column].word;

    return is_free(finder, column) && lu_facts_are_numeric(facts) && facts->no_times == 0 &&
           (word == LU_WORD_NONE || word == LU_WORD_TIME || word == LU_WORD_STAGE);
}

static gboolean is_setup(const LuTableColumn *column)
{
    LuText key = lu_word_key(column->name);

    return (column->word == LU_WORD_SETUP && !lu_heading_has(column, LU_WORD_MEASURE) &&
            !lu_heading_has(column, LU_WORD_OTHER)) ||
           lu_key_has_word(&key, "|set|prep|preparation|teardown|cleanup|");
}

/* 0 for no time at all, 1 for any numbers, 2 and more for what its heading or cells call a time. */
static guint rank_as_time(const Finder *finder, guint i)
{
    const LuTableColumn *column = &finder->assigner->columns[i];

    if (!could_be_time(finder, i) ||
        (finder->assigner->facts[i].greatest == 0 && column->subject != LU_WORD_TIME &&
         finder->assigner->facts[i].faults == 0))
        return 0;
    if (column->subject == LU_WORD_TIME || column->measure.unit != LU_UNIT_NONE ||
        column->measure.pieces > 0 || column->measure.is_rate ||
        finder->assigner->facts[i].durations > 0)
        return 2 + (column->word == LU_WORD_TIME) + (column->measure.pieces > 0);
    return column->subject == LU_WORD_NONE && !lu_looks_like_codes(finder->assigner, i);
}

/* What no heading names, the cells may show. */
static void find_by_pattern(Finder *finder)
{
    const LuAssigner *assigner = finder->assigner;
    guint numbers = 0;

    for (guint i = 0; i < assigner->count; i++)
        numbers += could_be_time(finder, i);
    for (guint i = 0; i < MIN(assigner->count, STUDIED_COLUMNS); i++) {
        const LuColumnFacts *facts = &assigner->facts[i];
        LuColumnPattern pattern = finder->patterns[i];
        LuWord word = assigner->columns[i].word;

        /* A "Description" that comes again in each job describes the operation. */
        if (is_free(finder, i) && word >= LU_WORD_JOB && word <= LU_WORD_PART &&
            lu_facts_are_text(facts) && pattern.cycles && finder->step != LU_NOWHERE &&
            finder->machine == LU_NOWHERE && finder->stage == LU_NOWHERE)
            finder->machine = i;
        if (!is_free(finder, i) || (word != LU_WORD_NONE && word != LU_WORD_OTHER) ||
            assigner->columns[i].match == LU_MATCH_WHOLE ||
            assigner->columns[i].subject != LU_WORD_NONE ||
            (lu_heading_has(&assigner->columns[i], LU_WORD_MEASURE) &&
             (finder->step == LU_NOWHERE || !lu_facts_are_text(facts))))
            continue;
        if (lu_facts_are_text(facts) && pattern.cycles && finder->machine == LU_NOWHERE &&
            finder->stage == LU_NOWHERE)
            finder->machine = i;
        else if (pattern.rises && pattern.cycles && facts->are_whole &&
                 finder->step == LU_NOWHERE && numbers > 1 && rank_as_time(finder, i) <= 1 &&
                 (facts->least <= 1 || facts->are_round) && (pattern.is_complete || numbers == 2))
            finder->step = i;
    }
}

/* Whether the numbers are one time for each row, and not a time for each of several machines. */
static gboolean find_time(Finder *finder)
{
    const LuAssigner *assigner = finder->assigner;
    guint best_rank = 0, count = 0, stages = 0;

    for (guint i = 0; i < assigner->count; i++) {
        guint rank = rank_as_time(finder, i);

        if (rank > 0 && is_setup(&assigner->columns[i]) &&
            assigner->columns[i].word != LU_WORD_STAGE)
            continue;

        count += rank > 0;
        stages += rank > 0 && assigner->columns[i].word == LU_WORD_STAGE &&
                  assigner->columns[i].subject != LU_WORD_TIME;
        if (rank > best_rank) {
            finder->time = i;
            best_rank = rank;
        }
    }
    if (count == 0) {
        finder->time = lu_find_open(assigner, LU_WORD_TOTAL);
        return finder->time != LU_NOWHERE && finder->job != LU_NOWHERE;
    }
    if (stages > 1 || (count > 2 && finder->job == LU_NOWHERE))
        return FALSE;
    return count == 1 || assigner->columns[finder->time].subject == LU_WORD_TIME ||
           (finder->job != LU_NOWHERE && finder->machine != LU_NOWHERE &&
            pattern_of(finder, finder->machine).cycles &&
            (best_rank >= 2 || is_about(&assigner->columns[finder->machine], LU_WORD_MACHINE)));
}

static void assign_times(Finder *finder)
{
    LuAssigner *assigner = finder->assigner;
    gboolean is_chosen = lu_table_has_role(assigner->table, LU_ROLE_TIME);
    guint best_rank = is_chosen ? 2 : rank_as_time(finder, finder->time);
    gboolean is_total = !is_chosen && assigner->columns[finder->time].word == LU_WORD_TOTAL;

    if (!is_chosen && assigner->columns[finder->time].measure.is_rate)
        lu_doubt(assigner, finder->time, LU_DOUBT_RATE, LU_ROLE_TIME);
    else if (!is_chosen)
        lu_assign(assigner, finder->time, LU_ROLE_TIME);
    for (guint i = 0; i < assigner->count && !is_total; i++) {
        if (!is_free(finder, i) || !lu_facts_are_numeric(&assigner->facts[i]))
            continue;
        if (is_setup(&assigner->columns[i]))
            lu_assign(assigner, i, LU_ROLE_SETUP);
        else if (lu_column_is_alternative(&assigner->columns[i]) && rank_as_time(finder, i) >= 2 &&
                 assigner->columns[i - (i > 0)].role == LU_ROLE_MACHINE)
            lu_assign(assigner, i, LU_ROLE_TIME);
        else if (rank_as_time(finder, i) >= MIN(best_rank, 2) &&
                 !assigner->columns[i].measure.is_rate && assigner->facts[i].greatest > 0)
            lu_doubt(assigner, i, LU_DOUBT_MORE_TIME, LU_ROLE_TIME);
    }
}

void lu_assign_operations(LuAssigner *assigner)
{
    const LuTable *table = assigner->table;
    Finder finder = {.assigner = assigner,
                     .job = LU_NOWHERE,
                     .time = LU_NOWHERE,
                     .machine = lu_table_find_role(table, LU_ROLE_MACHINE),
                     .step = lu_table_find_role(table, LU_ROLE_STEP),
                     .stage = lu_table_find_role(table, LU_ROLE_STAGE)};
    guint chosen_times = lu_table_count_role(table, LU_ROLE_TIME);

    if (table->is_own_export)
        return;
    demote_tasks(assigner);
    study_repeats(&finder);
    if (finder.job == LU_NOWHERE && assign_pairs(assigner))
        return;
    find_machine(&finder);
    find_steps(&finder);
    if (finder.job != LU_NOWHERE)
        find_by_pattern(&finder);
    if (finder.machine == LU_NOWHERE && finder.stage != LU_NOWHERE &&
        !assigner->done[finder.stage]) {
        finder.machine = finder.stage;
        finder.stage = LU_NOWHERE;
    }
    if (finder.machine == LU_NOWHERE && finder.step == LU_NOWHERE)
        return;

    /* Times that the user has pointed out are machines, unless they are called "Run" or the like.
     */
    gboolean has_one_time =
        chosen_times == 0
            ? find_time(&finder)
            : chosen_times == 1 || lu_table_lists_operations(table) ||
                  assigner->columns[lu_table_find_role(table, LU_ROLE_TIME)].word == LU_WORD_TIME ||
                  assigner->columns[lu_table_find_role(table, LU_ROLE_TIME)].word == LU_WORD_SETUP;
    if (!has_one_time) {
        /* A row per step, with a column for each machine that could do it. */
        guint step = finder.step != LU_NOWHERE ? finder.step : finder.machine;

        if (finder.job != LU_NOWHERE && is_about(&assigner->columns[step], LU_WORD_STEP)) {
            if (finder.machine != LU_NOWHERE && finder.machine != step)
                lu_assign(assigner, finder.machine, LU_ROLE_MACHINE);
            lu_assign(assigner, finder.job, LU_ROLE_JOB);
            lu_assign(assigner, step, step == finder.step ? LU_ROLE_STEP : LU_ROLE_STAGE);
        }
        return;
    }
    for (guint i = 0; i < assigner->count && finder.machine != LU_NOWHERE; i++) {
        if (is_free(&finder, i) && is_about(&assigner->columns[i], LU_WORD_MACHINE) &&
            lu_column_is_alternative(&assigner->columns[i]))
            lu_assign(assigner, i, LU_ROLE_MACHINE);
    }
    assign_times(&finder);

    const guint found[] = {finder.job, finder.machine, finder.step, finder.stage};
    const LuRole roles[] = {LU_ROLE_JOB, LU_ROLE_MACHINE, LU_ROLE_STEP, LU_ROLE_STAGE};
    for (gsize i = 0; i < G_N_ELEMENTS(found); i++) {
        if (found[i] != LU_NOWHERE)
            lu_assign(assigner, found[i], roles[i]);
    }
}

void lu_assign_operation_details(LuAssigner *assigner)
{
    guint job = lu_table_find_role(assigner->table, LU_ROLE_JOB);

    for (guint i = 0; i < assigner->count; i++) {
        const LuTableColumn *column = &assigner->columns[i];

        if (!assigner->done[i])
            lu_keep_as_detail(assigner, i);
        if (column->role == LU_ROLE_DETAIL && !column->settled && column->doubt == LU_DOUBT_NONE &&
            job != LU_NOWHERE &&
            (i >= STUDIED_COLUMNS || !lu_column_pattern(assigner->table, job, i).is_constant))
            lu_leave_out(assigner, i, LU_UNUSED_VARIES);
    }
}
