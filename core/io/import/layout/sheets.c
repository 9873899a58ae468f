#include "core/io/import/layout/sheets.h"

#include <glib/gi18n-lib.h>

#include "core/io/import/column-facts.h"
#include "core/io/import/layout/layout.h"

/* The small sheets that are looked at may have this many places together, and so may the large
 * ones. Finding the headings costs about as much for each of the first cells as 40 places do. */
#define JUDGING_BUDGET 3000000
#define HEADING_CELLS 10000
#define HEADING_CELL_COST 40
#define MOST_TRIED_JOINS 12
#define ORDERS_BONUS 100

typedef struct {
    const LuSheet *sheet;
    LuTable *table; /* as it is laid out with no options; nullable */
    guint score;
} Candidate;

/* How much like a job list a table is; from 3 on it has times. */
static guint rate_table(const LuTable *table)
{
    /* A refusal says more than a sheet without times would, and that more than an empty one. */
    if (table == NULL)
        return 2;
    if (!lu_table_has_role(table, LU_ROLE_TIME) || lu_table_count_jobs(table) == 0)
        return table->grid.row_count > 0;
    /* No other sheet is the whole list then. */
    if (lu_table_numbers_machines(table))
        return ORDERS_BONUS;
    guint name = lu_table_find_role(table, LU_ROLE_JOB);
    LuWord word = name != LU_NOWHERE ? table->columns[name].subject : LU_WORD_NONE;
    gboolean is_line =
        lu_table_count_role(table, LU_ROLE_TIME) > 1 || lu_table_lists_operations(table);
    return 3 + (table->header != LU_NOWHERE) + 2 * (word >= LU_WORD_JOB && word <= LU_WORD_PART) +
           is_line;
}

static void clear_candidate(gpointer candidate)
{
    g_clear_pointer(&((Candidate *)candidate)->table, lu_table_free);
}

/* The visible sheets, or only `chosen`. Of equally likely ones, the one that was in front when the
 * workbook was saved scores highest. */
static GArray *survey(const LuTableFile *file, const LuSheet *chosen)
{
    GArray *candidates = g_array_new(FALSE, FALSE, sizeof(Candidate));
    gsize costs[2] = {0};

    g_array_set_clear_func(candidates, clear_candidate);
    for (guint i = 0; i < file->sheets->len; i++) {
        const LuSheet *sheet = g_ptr_array_index(file->sheets, i);

        gsize *cost = &costs[sheet->cells->len > HEADING_CELLS];

        if (chosen != NULL ? sheet != chosen
                           : sheet->hidden || (i != file->active && *cost > JUDGING_BUDGET))
            continue;
        LuTable *table = lu_table_new(file, sheet, &(LuLayoutOptions){0}, NULL);
        g_array_append_val(
            candidates,
            ((Candidate){sheet, table, 1 + 2 * rate_table(table) + (i == file->active)}));
        *cost += HEADING_CELL_COST * MIN(sheet->cells->len, HEADING_CELLS);
        *cost += table != NULL            ? (gsize)table->grid.row_count * table->grid.column_count
                 : sheet->problem == NULL ? JUDGING_BUDGET / 2
                                          : 0;
    }
    return candidates;
}

static const LuSheet *best_sheet(const LuTableFile *file, const GArray *candidates,
                                 const LuSheet *taken)
{
    Candidate best = {g_ptr_array_index(file->sheets, 0), NULL, 0};

    for (guint i = 0; i < candidates->len; i++) {
        Candidate each = g_array_index(candidates, Candidate, i);

        if (each.sheet != taken && each.score > best.score)
            best = each;
    }
    return best.sheet;
}

static gboolean has_sure_times(const LuTable *table)
{
    for (guint i = 0; i < table->grid.column_count; i++) {
        const LuTableColumn *column = &table->columns[i];

        if (column->role == LU_ROLE_TIME &&
            (column->word != LU_WORD_NONE || column->measure.unit != LU_UNIT_NONE ||
             column->measure.pieces > 0 || lu_table_lists_operations(table)))
            return TRUE;
    }
    return lu_table_count_role(table, LU_ROLE_TIME) > 1 &&
           !lu_table_has_role(table, LU_ROLE_QUANTITY);
}

static gboolean looks_like_orders(const LuTable *table)
{
    guint names = lu_table_find_role(table, LU_ROLE_JOB);

    return table->header != LU_NOWHERE && names != LU_NOWHERE && lu_table_count_jobs(table) > 0 &&
           !table->is_own_export && !has_sure_times(table) &&
           (lu_table_has_role(table, LU_ROLE_DUE) || lu_table_has_role(table, LU_ROLE_QUANTITY) ||
            lu_table_has_role(table, LU_ROLE_RELEASE) ||
            table->columns[names].subject == LU_WORD_ORDER ||
            table->columns[names].subject == LU_WORD_JOB);
}

/* Whether two sheets belong together though nobody has said so. A short list of rush orders must
 * not take the place of a sheet that is a whole job list by itself. */
static gboolean is_natural_pair(const LuTable *list, const LuTable *routings, LuJoin join)
{
    const LuTableColumn *key = &routings->columns[join.columns[LU_LIST_ROUTINGS]];
    gboolean adds_something = FALSE;

    if (routings->is_own_export || (lu_table_has_role(routings, LU_ROLE_DUE) &&
                                    (lu_table_has_role(routings, LU_ROLE_QUANTITY) ||
                                     !lu_table_has_role(list, LU_ROLE_QUANTITY))))
        return FALSE;
    if (list->columns[join.columns[LU_LIST_JOBS]].role != LU_ROLE_JOB)
        return TRUE;
    for (LuRole role = LU_ROLE_QUANTITY; role <= LU_ROLE_FAMILY; role++)
        adds_something |= lu_table_has_role(list, role) && !lu_table_has_role(routings, role);
    return adds_something && (join.covers || key->subject == LU_WORD_PART);
}

/* Sets both of `sheets` if two of the candidates join. */
static void find_pair(GArray *const *candidates, gboolean is_wanted, const LuSheet **sheets)
{
    guint64 best = 0;

    for (guint a = 0, tried = 0; a < candidates[LU_LIST_JOBS]->len; a++) {
        const Candidate *list = &g_array_index(candidates[LU_LIST_JOBS], Candidate, a);

        for (guint b = 0;
             b < candidates[LU_LIST_ROUTINGS]->len && list->table != NULL &&
             (is_wanted ? !has_sure_times(list->table) : looks_like_orders(list->table));
             b++) {
            const Candidate *routings = &g_array_index(candidates[LU_LIST_ROUTINGS], Candidate, b);

            if (routings->sheet == list->sheet || rate_table(routings->table) < 3 ||
                ++tried > MOST_TRIED_JOINS)
                continue;
            LuJoin join = lu_find_join(list->table, routings->table, LU_NOWHERE, LU_NOWHERE);
            guint64 score = 16 * (1 + has_sure_times(routings->table) +
                                  lu_table_has_role(list->table, LU_ROLE_DUE) +
                                  lu_table_has_role(list->table, LU_ROLE_QUANTITY)) +
                            routings->score;
            score = score << 16 | join.strength;
            if (join.strength > 0 && score > best &&
                (is_wanted || is_natural_pair(list->table, routings->table, join))) {
                best = score;
                sheets[LU_LIST_JOBS] = list->sheet;
                sheets[LU_LIST_ROUTINGS] = routings->sheet;
            }
        }
    }
}

static const LuSheet *find_sheet(const LuTableFile *file, const char *wanted, GError **error)
{
    g_autoptr(GString) names = g_string_new(NULL);
    guint64 number;

    for (guint i = 0; i < file->sheets->len; i++) {
        const LuSheet *sheet = g_ptr_array_index(file->sheets, i);

        if (sheet->name == NULL || lu_same_but_for_case(sheet->name, wanted))
            return sheet;
        g_string_append_printf(names, i > 0 ? ", %s" : "%s", sheet->name);
    }
    if (g_ascii_string_to_unsigned(wanted, 10, 1, file->sheets->len, &number, NULL))
        return g_ptr_array_index(file->sheets, number - 1);
    lu_fail(error, LU_ERROR_INVALID, _("The workbook has no sheet “%s”. Its sheets are: %s."),
            lu_quote(wanted).str, names->str);
    return NULL;
}

/* Where routings are wanted, a sheet with times of its own is the list only if no other can be. */
static void prefer_orders(GArray *candidates)
{
    for (guint i = 0; i < candidates->len; i++) {
        Candidate *each = &g_array_index(candidates, Candidate, i);

        if (each->table != NULL && looks_like_orders(each->table))
            each->score += ORDERS_BONUS;
    }
}

/* A list of orders that has run empty must not give way to the routings of its parts. */
static const LuSheet *find_empty_list(const GArray *candidates, const LuSheet *best)
{
    const LuTable *parts = NULL, *empty = NULL;
    for (guint i = 0; i < candidates->len; i++) {
        const LuTable *table = g_array_index(candidates, Candidate, i).table;
        if (table != NULL && table->sheet == best)
            parts = table;
        else if (table != NULL && lu_table_count_jobs(table) == 0 &&
                 (lu_table_has_role(table, LU_ROLE_DUE) ||
                  lu_table_has_role(table, LU_ROLE_QUANTITY)))
            empty = table;
    }
    return empty != NULL && parts != NULL && !lu_table_has_role(parts, LU_ROLE_DUE) &&
                   !lu_table_has_role(parts, LU_ROLE_QUANTITY)
               ? empty->sheet
               : best;
}

/* Fills in those of `sheets` that the options leave open. */
static void choose_sheets(const LuTableFile *const *files, gboolean wants_routings,
                          gboolean may_join, const LuSheet **sheets)
{
    gboolean is_one_survey = files[0] == files[1] && sheets[0] == NULL && sheets[1] == NULL;

    if (sheets[LU_LIST_JOBS] != NULL && (sheets[LU_LIST_ROUTINGS] != NULL || !may_join))
        return;
    g_autoptr(GArray) lists = survey(files[LU_LIST_JOBS], sheets[LU_LIST_JOBS]);
    g_autoptr(GArray) routings = is_one_survey
                                     ? g_array_ref(lists)
                                     : survey(files[LU_LIST_ROUTINGS], sheets[LU_LIST_ROUTINGS]);
    if (may_join)
        find_pair((GArray *[]){lists, routings}, wants_routings, sheets);
    if (sheets[LU_LIST_ROUTINGS] == NULL && wants_routings)
        sheets[LU_LIST_ROUTINGS] =
            best_sheet(files[LU_LIST_ROUTINGS], routings, sheets[LU_LIST_JOBS]);
    if (wants_routings)
        prefer_orders(lists);
    if (sheets[LU_LIST_JOBS] == NULL)
        sheets[LU_LIST_JOBS] = find_empty_list(
            lists, best_sheet(files[LU_LIST_JOBS], lists, sheets[LU_LIST_ROUTINGS]));
}

/* With routings, whatever looked like a time in the list is only a detail. */
static void take_times_away(LuTable *list)
{
    for (guint i = 0; i < list->grid.column_count; i++) {
        LuTableColumn *column = &list->columns[i];

        if (column->role == LU_ROLE_TIME || column->role == LU_ROLE_SETUP ||
            (column->role >= LU_ROLE_MACHINE && column->role < LU_ROLE_AFTER))
            column->role = *column->heading != '\0' ? LU_ROLE_DETAIL : LU_ROLE_IGNORE;
        if (column->doubted_role == LU_ROLE_TIME || column->doubted_role == LU_ROLE_SETUP ||
            column->doubted_role >= LU_ROLE_MACHINE)
            column->doubt = LU_DOUBT_NONE;
    }
    list->doubtful_row = LU_NOWHERE;
    lu_layout_mind_hidden_columns(list);
}

static gboolean join_tables(LuTables *tables, const LuTableOptions *options, LuTableFault *fault,
                            GError **error)
{
    LuTable *list = tables->of[LU_LIST_JOBS], *routings = tables->of[LU_LIST_ROUTINGS];
    const char *wanted[] = {options->join, options->routing_join};
    const guint sizes = lu_table_find_role(routings, LU_ROLE_QUANTITY),
                names = lu_table_find_role(routings, LU_ROLE_JOB);
    guint chosen[LU_LIST_COUNT];

    take_times_away(list);
    if (sizes != LU_NOWHERE && !routings->columns[sizes].settled &&
        lu_table_has_role(list, LU_ROLE_QUANTITY) &&
        lu_heading_has_word(routings->columns[sizes].name, LU_WORD_BATCH_SIZE))
        routings->columns[sizes].role = LU_ROLE_BATCH;
    /* The join bears out which column names the routings. */
    if (names != LU_NOWHERE)
        routings->columns[names].doubt = LU_DOUBT_NONE;
    fault->question = LU_ASK_JOIN;
    for (LuList each = 0; each < LU_LIST_COUNT; each++) {
        chosen[each] = wanted[each] != NULL ? lu_table_find_column(tables->of[each], wanted[each])
                                            : LU_NOWHERE;
        if (wanted[each] != NULL && chosen[each] == LU_NOWHERE)
            return lu_fail(error, LU_ERROR_INVALID, _("The table has no column “%s”."),
                           lu_quote(wanted[each]).str);
    }
    tables->join = lu_find_join(list, routings, chosen[LU_LIST_JOBS], chosen[LU_LIST_ROUTINGS]);
    if (tables->join.strength == 0)
        return lu_fail(
            error, LU_ERROR_INVALID,
            _("The orders and the routings have no column in common, such as the part."));
    fault->question = LU_ASK_NOTHING;
    return TRUE;
}

gboolean lu_tables_find(LuTables *tables, LuTableFile *const *given, const LuTableOptions *options,
                        LuTableFault *fault, GError **error)
{
    const LuTableFile *files[] = {given[LU_LIST_JOBS], given[given[LU_LIST_ROUTINGS] != NULL]};
    gboolean wants_routings =
        !options->no_routings &&
        (files[0] != files[1] ||
         (files[0]->sheets->len > 1 && (options->join != NULL || options->routing_join != NULL ||
                                        options->layouts[LU_LIST_ROUTINGS].sheet != NULL)));
    const LuSheet *sheets[LU_LIST_COUNT] = {NULL};

    for (LuList list = 0; list <= (wants_routings ? LU_LIST_ROUTINGS : LU_LIST_JOBS); list++) {
        const char *name = options->layouts[list].sheet;

        if (name != NULL && (sheets[list] = find_sheet(files[list], name, error)) == NULL)
            return FALSE;
        if (files[list]->sheets->len == 1)
            sheets[list] = g_ptr_array_index(files[list]->sheets, 0);
    }
    choose_sheets(files, wants_routings,
                  wants_routings || (!options->no_routings && files[0]->sheets->len > 1), sheets);
    for (LuList list = 0; list < LU_LIST_COUNT && sheets[list] != NULL; list++) {
        tables->of[list] = lu_table_new(files[list], sheets[list], &options->layouts[list], error);
        if (tables->of[list] == NULL) {
            fault->list = list;
            fault->question = sheets[list]->problem != NULL && files[list]->sheets->len > 1
                                  ? LU_ASK_SHEET
                                  : LU_ASK_NOTHING;
            return FALSE;
        }
        tables->of[list]->list = list;
    }
    return tables->of[LU_LIST_ROUTINGS] == NULL || join_tables(tables, options, fault, error);
}

void lu_tables_clear(LuTables *tables)
{
    for (LuList list = 0; list < LU_LIST_COUNT; list++)
        g_clear_pointer(&tables->of[list], lu_table_free);
    tables->join = (LuJoin){0};
}

gboolean lu_tables_have_role(const LuTables *tables, LuRole role)
{
    return lu_table_has_role(tables->of[LU_LIST_JOBS], role) ||
           lu_table_has_role(lu_tables_with_times(tables), role);
}
