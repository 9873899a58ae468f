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
    guint guessed_machine, guessed_step; /* those that no heading names */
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

static gboolean study_repeats(Finder *finder, guint job)
{
    gboolean repeats = FALSE;
    for (guint i = 0; i < MIN(finder->assigner->count, STUDIED_COLUMNS) && job != LU_NOWHERE; i++) {
        finder->patterns[i] = lu_column_pattern(finder->assigner->table, job, i);
        repeats |= !finder->patterns[i].is_constant;
    }
    finder->job = repeats ? job : LU_NOWHERE;
    return repeats;
}

static gboolean names_jobs(const LuTableColumn *column)
{
    return column->subject >= LU_WORD_JOB && column->subject <= LU_WORD_PART;
}

/* A mere "name" or "ID" that never changes machine is the operation's, if a job's does. */
static void pass_over_operation_names(Finder *finder, guint job)
{
    LuAssigner *assigner = finder->assigner;
    const LuText key = lu_word_key(assigner->columns[job].name);
    if (assigner->done[job] || strchr(key.str, ' ') != NULL ||
        !lu_key_has_word(
            &key, "|name|id|code|task|description|nom|nombre|nome|bezeichnung|작업|작업명|") ||
        !lu_column_pattern(assigner->table, job, finder->machine).is_constant)
        return;
    for (guint i = 0; i < MIN(assigner->count, STUDIED_COLUMNS); i++) {
        if (i != job && is_free(finder, i) && names_jobs(&assigner->columns[i]) &&
            !lu_column_pattern(assigner->table, i, finder->machine).is_constant) {
            study_repeats(finder, i);
            if (lu_facts_are_text(&assigner->facts[job]) && finder->stage == LU_NOWHERE)
                finder->stage = job;
            return;
        }
    }
}

/* Text under "Work centre & vendor" names machines; numbers under "Machine speed (h)" do not. */
static gboolean names_machines(const Finder *finder, guint i)
{
    const LuTableColumn *column = &finder->assigner->columns[i];
    const LuColumnFacts *facts = &finder->assigner->facts[i];
    if (lu_facts_are_text(facts))
        return is_about(column, LU_WORD_MACHINE) ||
               (finder->machine == LU_NOWHERE && column->subject == LU_WORD_NONE &&
                lu_heading_has(column, LU_WORD_MACHINE) && pattern_of(finder, i).values > 1);
    return is_about(column, LU_WORD_MACHINE) && column->measure.unit == LU_UNIT_NONE &&
           (column->word == LU_WORD_MACHINE || (finder->job != LU_NOWHERE && facts->are_whole));
}

/* Of a work centre and a machine, the one with more names is the machine. */
static void find_machine(Finder *finder)
{
    const LuAssigner *assigner = finder->assigner;

    for (guint i = 0; i < assigner->count; i++) {
        const LuTableColumn *column = &assigner->columns[i];
        gboolean is_text = lu_facts_are_text(&assigner->facts[i]);

        if (!is_free(finder, i) || !names_machines(finder, i) || lu_column_is_alternative(column))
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
           finder->assigner->columns[column].measure.unit != LU_UNIT_DAY &&
           (word == LU_WORD_NONE || word == LU_WORD_TIME || word == LU_WORD_STAGE);
}

static gboolean is_setup(const LuTableColumn *column)
{
    LuText key = lu_word_key(column->name);

    return (column->word == LU_WORD_SETUP && !lu_heading_has(column, LU_WORD_MEASURE) &&
            !lu_heading_has(column, LU_WORD_OTHER)) ||
           lu_key_has_word(&key, "|set|prep|preparation|teardown|cleanup|");
}

static gboolean is_headed_time(const LuTableColumn *column)
{
    return column->subject == LU_WORD_TIME || lu_heading_has(column, LU_WORD_TIME) ||
           column->measure.unit != LU_UNIT_NONE;
}

/* 0 for no time at all, 1 for any numbers, 2 and more for what its heading or cells call a time. */
static guint rank_as_time(const Finder *finder, guint i)
{
    const LuTableColumn *column = &finder->assigner->columns[i];

    if (!could_be_time(finder, i) ||
        (finder->assigner->facts[i].greatest == 0 && column->subject != LU_WORD_TIME &&
         finder->assigner->facts[i].faults == 0))
        return 0;
    if (is_headed_time(column) || column->measure.pieces > 0 || column->measure.is_rate ||
        finder->assigner->facts[i].durations > 0)
        return 2 + (column->word == LU_WORD_TIME) + (column->measure.pieces > 0);
    return column->subject == LU_WORD_NONE && !lu_looks_like_codes(finder->assigner, i);
}

/* What no heading names, the cells may suggest. */
static void find_by_pattern(Finder *finder)
{
    LuAssigner *assigner = finder->assigner;
    const gboolean is_wanted = assigner->table->row_is == LU_ROW_IS_OPERATION;
    guint numbers = 0;

    for (guint i = 0; i < assigner->count; i++)
        numbers += could_be_time(finder, i) || assigner->columns[i].role == LU_ROLE_TIME;
    for (guint i = 0; i < MIN(assigner->count, STUDIED_COLUMNS); i++) {
        const LuTableColumn *column = &assigner->columns[i];
        const LuColumnFacts *facts = &assigner->facts[i];
        const LuColumnPattern pattern = finder->patterns[i];
        if (!is_free(finder, i) ||
            (column->word == LU_WORD_OTHER && column->match == LU_MATCH_WHOLE))
            continue;
        if (lu_facts_are_text(facts) && !pattern.is_constant &&
            (pattern.cycles || is_wanted || numbers == 1 || finder->step != LU_NOWHERE) &&
            finder->machine == LU_NOWHERE && finder->stage == LU_NOWHERE)
            finder->guessed_machine = finder->machine = i;
        else if (pattern.rises && pattern.cycles && facts->are_whole &&
                 finder->step == LU_NOWHERE && numbers > 1 && rank_as_time(finder, i) <= 1 &&
                 (facts->least <= 1 || facts->are_round) && (pattern.is_complete || numbers == 2))
            finder->guessed_step = finder->step = i;
    }
}

/* An operation's "Total hours", unlike a job's that each of its rows repeats. */
static guint find_total(const Finder *finder)
{
    for (guint i = 0; i < finder->assigner->count; i++) {
        const LuTableColumn *column = &finder->assigner->columns[i];
        if (is_free(finder, i) && column->word == LU_WORD_TOTAL &&
            lu_facts_are_numeric(&finder->assigner->facts[i]) && !is_setup(column) &&
            !lu_heading_has(column, LU_WORD_SETUP) && !lu_heading_has(column, LU_WORD_OTHER) &&
            (is_headed_time(column) || column->match == LU_MATCH_WHOLE) &&
            column->measure.unit != LU_UNIT_DAY &&
            (finder->job == LU_NOWHERE || !pattern_of(finder, i).is_constant))
            return i;
    }
    return LU_NOWHERE;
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
    const guint total = find_total(finder);
    if (stages > 1 || (count > 2 && finder->job == LU_NOWHERE && best_rank < 2 &&
                       assigner->table->row_is != LU_ROW_IS_OPERATION))
        return FALSE;
    /* A time per piece is the better, as it can follow the quantity. */
    if (total != LU_NOWHERE &&
        (count == 0 || (finder->job != LU_NOWHERE && is_headed_time(&assigner->columns[total]) &&
                        assigner->columns[finder->time].measure.pieces == 0))) {
        finder->time = total;
        return TRUE;
    }
    if (count == 0)
        return FALSE;
    return count == 1 || assigner->table->row_is == LU_ROW_IS_OPERATION ||
           lu_table_has_role(assigner->table, LU_ROLE_MACHINE) ||
           (finder->job != LU_NOWHERE && finder->machine != LU_NOWHERE &&
            finder->step != LU_NOWHERE) ||
           assigner->columns[finder->time].subject == LU_WORD_TIME ||
           (finder->job != LU_NOWHERE && finder->machine != LU_NOWHERE &&
            pattern_of(finder, finder->machine).cycles &&
            (best_rank >= 2 || is_about(&assigner->columns[finder->machine], LU_WORD_MACHINE)));
}

static void assign_times(Finder *finder)
{
    LuAssigner *assigner = finder->assigner;
    const guint chosen = lu_table_find_role(assigner->table, LU_ROLE_TIME),
                time = chosen != LU_NOWHERE ? chosen : finder->time;
    const LuTableColumn *column = &assigner->columns[time];
    const guint best_rank =
        chosen != LU_NOWHERE || column->word == LU_WORD_TOTAL ? 2 : rank_as_time(finder, time);

    lu_assign(assigner, time,
              column->measure.is_rate && chosen == LU_NOWHERE ? LU_ROLE_DETAIL : LU_ROLE_TIME);
    if (column->measure.is_rate || best_rank < 2)
        lu_doubt(assigner, time, column->measure.is_rate ? LU_DOUBT_OPEN : LU_DOUBT_GUESS,
                 LU_ROLE_TIME);
    for (guint i = 0; i < assigner->count && column->word != LU_WORD_TOTAL; i++) {
        const guint rank = rank_as_time(finder, i);
        if (!is_free(finder, i) || !lu_facts_are_numeric(&assigner->facts[i]))
            continue;
        if (is_setup(&assigner->columns[i])) {
            lu_assign(assigner, i, LU_ROLE_SETUP);
        } else if (lu_column_is_alternative(&assigner->columns[i]) && rank >= 2 &&
                   assigner->columns[i - (i > 0)].role == LU_ROLE_MACHINE) {
            lu_assign(assigner, i, LU_ROLE_TIME);
        } else if (rank >= MIN(best_rank, 2) && !assigner->columns[i].measure.is_rate &&
                   assigner->facts[i].greatest > 0) {
            const LuDoubt doubt = rank < best_rank ? LU_DOUBT_GUESS : LU_DOUBT_OPEN;
            lu_doubt_detail(assigner, i, doubt, LU_ROLE_TIME);
            lu_doubt(assigner, time, MAX(doubt, column->doubt), LU_ROLE_TIME);
        }
    }
}

/* A part may have been made several times: a column of IDs that each have one part may be the jobs.
 */
static void doubt_part_as_job(Finder *finder)
{
    LuAssigner *assigner = finder->assigner;
    if (finder->job == LU_NOWHERE || assigner->done[finder->job] ||
        assigner->columns[finder->job].subject != LU_WORD_PART)
        return;
    for (guint i = 0; i < MIN(assigner->count, STUDIED_COLUMNS); i++) {
        const LuText key = lu_word_key(assigner->columns[i].name);
        if (is_free(finder, i) && assigner->facts[i].has_repeats &&
            !pattern_of(finder, i).is_constant && lu_key_has_word(&key, "|id|no|nr|number|#|") &&
            lu_column_pattern(assigner->table, i, finder->job).is_constant) {
            lu_doubt_detail(assigner, i, LU_DOUBT_OPEN, LU_ROLE_JOB);
            lu_doubt(assigner, finder->job, LU_DOUBT_OPEN, LU_ROLE_JOB);
        }
    }
}

static void assign_found(Finder *finder)
{
    LuAssigner *assigner = finder->assigner;
    const guint found[] = {finder->job, finder->machine, finder->step, finder->stage};
    const LuRole roles[] = {LU_ROLE_JOB, LU_ROLE_MACHINE, LU_ROLE_STEP, LU_ROLE_STAGE};
    /* Where no heading names either, the job and the machine could as well be the other way round.
     */
    const gboolean is_job_named = finder->job == LU_NOWHERE || assigner->done[finder->job] ||
                                  names_jobs(&assigner->columns[finder->job]) ||
                                  assigner->columns[finder->job].word == LU_WORD_NUMBER;
    const LuDoubt doubt =
        is_job_named || finder->guessed_machine == LU_NOWHERE ? LU_DOUBT_GUESS : LU_DOUBT_OPEN;

    for (gsize i = 0; i < G_N_ELEMENTS(found); i++) {
        if (found[i] == LU_NOWHERE)
            continue;
        lu_assign(assigner, found[i], roles[i]);
        if (found[i] == finder->guessed_machine || found[i] == finder->guessed_step ||
            (i == 0 && !is_job_named))
            lu_doubt(assigner, found[i], doubt, roles[i]);
    }
}

void lu_assign_operations(LuAssigner *assigner)
{
    const LuTable *table = assigner->table;
    Finder finder = {.assigner = assigner,
                     .job = LU_NOWHERE,
                     .time = LU_NOWHERE,
                     .guessed_machine = LU_NOWHERE,
                     .guessed_step = LU_NOWHERE,
                     .machine = lu_table_find_role(table, LU_ROLE_MACHINE),
                     .step = lu_table_find_role(table, LU_ROLE_STEP),
                     .stage = lu_table_find_role(table, LU_ROLE_STAGE)};
    guint chosen_times = lu_table_count_role(table, LU_ROLE_TIME);

    if (table->is_own_export)
        return;

    guint job = lu_find_names(assigner, TRUE);
    /* Without a telling heading, numbers in the first column may be the jobs'. */
    if (job == LU_NOWHERE && assigner->count > 2 && lu_is_open(assigner, 0) &&
        assigner->facts[0].are_whole && assigner->columns[0].word == LU_WORD_NONE)
        job = 0;
    if ((!study_repeats(&finder, job) && table->row_is != LU_ROW_IS_OPERATION &&
         assign_pairs(assigner)) ||
        table->row_is == LU_ROW_IS_JOB)
        return;
    find_machine(&finder);
    if (job != LU_NOWHERE && finder.machine != LU_NOWHERE)
        pass_over_operation_names(&finder, job);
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

    doubt_part_as_job(&finder);
    assign_found(&finder);
}

void lu_assign_operation_details(LuAssigner *assigner)
{
    guint job = lu_table_find_role(assigner->table, LU_ROLE_JOB);

    for (guint i = 0; i < assigner->count; i++) {
        const LuTableColumn *column = &assigner->columns[i];

        if (!assigner->done[i])
            lu_keep_as_detail(assigner, i);
        if ((column->role == LU_ROLE_DETAIL || column->role == LU_ROLE_AFTER ||
             column->role == LU_ROLE_INTO) &&
            !column->settled && job != LU_NOWHERE &&
            (i >= STUDIED_COLUMNS || !lu_column_pattern(assigner->table, job, i).is_constant))
            lu_leave_out(assigner, i, LU_UNUSED_VARIES);
    }
}
