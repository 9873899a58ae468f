#include "core/io/import/options-text.h"

#include <string.h>

#include "core/io/sheet/encoding.h"
#include "core/model/clock-text.h"
#include "core/model/time-text.h"

#define MAX_ROW 100000000
#define MAX_LISTED_ROWS 100000
#define LIST(...) ((const char *const[]){__VA_ARGS__, NULL})

static const char *const separator_words[] = {"comma", "semicolon", "tab", "space",
                                              "bar",   "\\t",       NULL};
static const char separator_marks[] = ",;\t |\t";
static const char *const directions[] = {"down", "across", NULL};
static const char *const date_orders[] = {"dmy", "mdy", "ymd", NULL};
static const char *const serial_kinds[] = {"dates", "times", NULL};
static const char *const midnight_kinds[] = {"days", "times", NULL};
static const char *const hidden_choices[] = {"skip", "keep", NULL};
static const char *const row_kinds[] = {"job", "operation", NULL};
static const char *const colon_kinds[] = {"hours", "minutes", NULL};
static const char *const repeat_kinds[] = {"once", "add", NULL};
static const char *const due_choices[] = {"first", "last", NULL};

const char *lu_list_prefix(LuList list)
{
    return list == LU_LIST_ROUTINGS ? "routing-" : "";
}

/* The word's place in `words`, from 1; 0 if it is not among them. */
static guint place_among(const char *word, const char *const *words)
{
    for (guint i = 0; words[i] != NULL; i++) {
        if (g_ascii_strcasecmp(word, words[i]) == 0)
            return i + 1;
    }
    return 0;
}

/* A row's number or, for tables with the jobs across, a column's letters. */
static gboolean read_place(const char *text, guint *place)
{
    gsize letters = strspn(text, G_CSET_A_2_Z);
    guint64 number = 0;

    if (letters == 0 || letters > 3 || text[letters] != '\0') {
        g_ascii_string_to_unsigned(text, 10, 1, MAX_ROW, &number, NULL);
    } else {
        for (; *text != '\0'; text++)
            number = number * 26 + (*text - 'A' + 1);
    }
    if (number > 0)
        *place = number;
    return number > 0;
}

static gboolean read_rows(LuLayoutOptions *layout, const char *value, gboolean are_jobs)
{
    g_auto(GStrv) ranges = g_strsplit(value, ",", -1);

    for (char **range = ranges; *range != NULL; range++) {
        g_auto(GStrv) ends = g_strsplit(*range, "-", 2);
        guint first, last;

        if (ends[0] == NULL || !read_place(ends[0], &first) ||
            !read_place(ends[ends[1] != NULL], &last) || last - first > MAX_LISTED_ROWS)
            return FALSE;
        for (guint row = first; row <= last; row++)
            lu_layout_options_set_row(layout, row, are_jobs);
    }
    return *ranges != NULL;
}

static gboolean read_column(LuLayoutOptions *layout, const char *value)
{
    const char *equals = strrchr(value, '=');
    LuRole role;

    if (equals == NULL || equals == value || !lu_role_from_code(equals + 1, &role))
        return FALSE;
    g_autofree char *column = g_strndup(value, equals - value);
    lu_layout_options_set_role(layout, column, role, FALSE);
    return TRUE;
}

static gboolean read_text(char **field, const char *value)
{
    if (*value != '\0')
        lu_set_string(field, value);
    return *value != '\0';
}

static gboolean set_layout(LuLayoutOptions *layout, const char *name, const char *value)
{
    if (g_str_equal(name, "sheet"))
        return read_text(&layout->sheet, value);
    if (g_str_equal(name, "jobs"))
        return (layout->direction = place_among(value, directions)) != 0;
    if (g_str_equal(name, "header-row") && g_str_equal(value, "none")) {
        layout->header_row = LU_HEADER_NONE;
        return TRUE;
    }
    if (g_str_equal(name, "header-row"))
        return read_place(value, &layout->header_row);
    if (g_str_equal(name, "row-is"))
        return (layout->row_is = place_among(value, row_kinds)) != 0;
    if (g_str_equal(name, "where"))
        return *value != '=' && strchr(value, '=') != NULL && read_text(&layout->where, value);
    if (g_str_equal(name, "hidden-rows"))
        return (layout->hidden_rows = place_among(value, hidden_choices)) != 0;
    if (g_str_equal(name, "last-row"))
        return read_place(value, &layout->last_row);
    if (g_str_equal(name, "skip-rows") || g_str_equal(name, "keep-rows"))
        return read_rows(layout, value, *name == 'k');
    return g_str_equal(name, "column") && read_column(layout, value);
}

static gboolean set_switch(LuTableOptions *options, const char *name)
{
    if (g_str_equal(name, "blanks-skip") || g_str_equal(name, "blanks-as-zero"))
        options->blanks = g_str_equal(name, "blanks-skip") ? LU_BLANKS_SKIP : LU_BLANKS_ARE_ZERO;
    else if (g_str_equal(name, "multiply-by-quantity") || g_str_equal(name, "times-per-job"))
        options->times_per = *name == 'm' ? LU_TIMES_PER_PIECE : LU_TIMES_PER_JOB;
    else if (g_str_equal(name, "times-per-batch"))
        options->times_per = LU_TIMES_PER_BATCH;
    else if (g_str_equal(name, "mixed-routes"))
        options->mixed_routes = TRUE;
    else if (g_str_equal(name, "no-routings"))
        options->no_routings = TRUE;
    else if (g_str_equal(name, "skip-unrouted"))
        options->skip_unrouted = TRUE;
    else if (g_str_equal(name, "unordered-rows"))
        options->rows_unordered = TRUE;
    else
        return FALSE;
    return TRUE;
}

static gboolean set_separator(LuTableOptions *options, const char *value)
{
    guint word = place_among(value, separator_words);

    if (word == 0 && (strlen(value) != 1 || strchr(",;\t |:~^", *value) == NULL))
        return FALSE;
    options->separator = (char)(word != 0 ? separator_marks[word - 1] : *value);
    return TRUE;
}

static gboolean set_dates(LuTableOptions *options, const char *name, const char *value)
{
    LuMoment start;

    if (g_str_equal(name, "date-order")) {
        guint order = place_among(value, date_orders);
        gboolean year_first = order > LU_DATE_ORDER_MDY;

        options->year_place = year_first   ? LU_YEAR_FIRST
                              : order != 0 ? LU_YEAR_LAST
                                           : LU_YEAR_UNKNOWN;
        options->date_order = year_first ? LU_DATE_ORDER_MDY : order;
        return order != 0;
    }
    if (g_str_equal(name, "year"))
        return (options->year_place = place_among(value, LIST("first", "last"))) != 0;
    if (g_str_equal(name, "midnights"))
        return (options->midnights = place_among(value, midnight_kinds)) != 0;
    if (g_str_equal(name, "day-numbers"))
        return (options->serials = place_among(value, serial_kinds)) != 0;
    for (guint day = 0; day < 7 && g_str_equal(name, "week-day"); day++) {
        if (g_ascii_strcasecmp(value, lu_day_codes[day]) == 0)
            return (options->week_day = day + 1) != 0;
    }
    if (!g_str_equal(name, "start") || !lu_date_parse(value, LU_DATE_ORDER_UNKNOWN, &start, NULL))
        return FALSE;
    options->has_start = TRUE;
    options->start = start.value;
    return TRUE;
}

gboolean lu_table_options_set(LuTableOptions *options, const char *name, const char *value)
{
    LuList list =
        g_str_has_prefix(name, lu_list_prefix(LU_LIST_ROUTINGS)) ? LU_LIST_ROUTINGS : LU_LIST_JOBS;

    if (g_str_equal(name, "encoding"))
        return lu_encoding_is_known(value) && read_text(&options->encoding, value);
    if (g_str_equal(name, "separator"))
        return set_separator(options, value);
    if (g_str_equal(name, "routings"))
        return read_text(&options->routings_path, value);
    if (g_str_equal(name, "join"))
        return read_text(&options->join, value);
    if (g_str_equal(name, "routing-join"))
        return read_text(&options->routing_join, value);
    if (g_str_equal(name, "unit"))
        return (options->unit_is_chosen = lu_unit_from_code(value, &options->unit));
    if (g_str_equal(name, "before-colon"))
        return (options->colons = place_among(value, colon_kinds)) != 0;
    if (g_str_equal(name, "repeats"))
        return (options->repeats = place_among(value, repeat_kinds)) != 0;
    if (g_str_equal(name, "several-dues"))
        return (options->dues = place_among(value, due_choices)) != 0;
    if (g_str_equal(name, "decimal"))
        return (options->decimal_mark =
                    "\0..,,"[place_among(value, LIST("point", ".", "comma", ","))]) != 0;
    return set_layout(&options->layouts[list], name + strlen(lu_list_prefix(list)), value) ||
           set_dates(options, name, value) ||
           (g_str_equal(value, "yes") && set_switch(options, name));
}

static const char *word_at(guint place, const char *const *words)
{
    return place > 0 ? words[place - 1] : NULL;
}

static void write_layout(const LuLayoutOptions *layout, LuList list, LuFields *fields)
{
    g_autofree char *header = layout->header_row == LU_HEADER_NONE ? g_strdup("none")
                              : layout->header_row > 0 ? g_strdup_printf("%u", layout->header_row)
                                                       : NULL;
    const char *pairs[][2] = {{"sheet", layout->sheet},
                              {"jobs", word_at(layout->direction, directions)},
                              {"hidden-rows", word_at(layout->hidden_rows, hidden_choices)},
                              {"row-is", word_at(layout->row_is, row_kinds)},
                              {"where", layout->where},
                              {"header-row", header}};

    for (gsize i = 0; i < G_N_ELEMENTS(pairs); i++) {
        g_autofree char *name = g_strconcat(lu_list_prefix(list), pairs[i][0], NULL);

        lu_fields_set(fields, name, pairs[i][1]);
    }
}

static void write_switch(LuFields *fields, const char *name, gboolean is_on)
{
    lu_fields_set(fields, name, is_on ? "yes" : NULL);
}

void lu_table_options_write(const LuTableOptions *options, LuFields *fields)
{
    const char separator[] = {options->separator, '\0'}, mark[] = {options->decimal_mark, '\0'};

    lu_fields_set(fields, "encoding", options->encoding);
    lu_fields_set(fields, "separator", *separator != '\0' ? separator : NULL);
    for (LuList list = 0; list < LU_LIST_COUNT; list++)
        write_layout(&options->layouts[list], list, fields);
    lu_fields_set(fields, "join", options->join);
    lu_fields_set(fields, "routing-join", options->routing_join);
    lu_fields_set(fields, "before-colon", word_at(options->colons, colon_kinds));
    lu_fields_set(fields, "repeats", word_at(options->repeats, repeat_kinds));
    lu_fields_set(fields, "several-dues", word_at(options->dues, due_choices));
    lu_fields_set(fields, "decimal", *mark != '\0' ? mark : NULL);
    lu_fields_set(fields, "date-order", word_at(options->date_order, date_orders));
    lu_fields_set(fields, "year", word_at(options->year_place, LIST("first", "last")));
    lu_fields_set(fields, "day-numbers", word_at(options->serials, serial_kinds));
    lu_fields_set(fields, "midnights", word_at(options->midnights, midnight_kinds));
    lu_fields_set(fields, "week-day", word_at(options->week_day, lu_day_codes));
    write_switch(fields, "blanks-skip", options->blanks == LU_BLANKS_SKIP);
    write_switch(fields, "blanks-as-zero", options->blanks == LU_BLANKS_ARE_ZERO);
    write_switch(fields, "multiply-by-quantity", options->times_per == LU_TIMES_PER_PIECE);
    write_switch(fields, "times-per-job", options->times_per == LU_TIMES_PER_JOB);
    write_switch(fields, "times-per-batch", options->times_per == LU_TIMES_PER_BATCH);
    write_switch(fields, "mixed-routes", options->mixed_routes);
    write_switch(fields, "no-routings", options->no_routings);
    write_switch(fields, "skip-unrouted", options->skip_unrouted);
    write_switch(fields, "unordered-rows", options->rows_unordered);
}
