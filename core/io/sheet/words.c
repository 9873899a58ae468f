#include "core/io/sheet/words.h"

#include <string.h>

#define LONGEST_HEADING 96
#define LONGEST_UNIT 16
#define MOST_ACCENTS 8
#define SHORTEST_ASCII_PART 5

static void append_letter(LuText *key, gsize *length, gunichar c)
{
    if (*length + 8 > sizeof key->str)
        *length = sizeof key->str;
    else if (c != ' ' || (*length > 0 && key->str[*length - 1] != ' '))
        *length += g_unichar_to_utf8(c, key->str + *length);
}

/* `c` in lower case and without its accent; a space for punctuation. */
static gunichar plain_letter(gunichar c)
{
    gunichar parts[G_UNICHAR_MAX_DECOMPOSITION_LENGTH];

    if (c < 0x80)
        return g_ascii_isalnum(c) ? (gunichar)g_ascii_tolower((char)c) : ' ';
    if (c == 0x131 || c == 0x142) /* dotless i and l with a stroke do not decompose */
        return c == 0x131 ? 'i' : 'l';
    if (c < 0x500 || (c >= 0xFF01 && c <= 0xFF5E)) {
        g_unichar_fully_decompose(c, TRUE, parts, G_N_ELEMENTS(parts));
        c = parts[0];
    }
    return g_unichar_isalnum(c) ? g_unichar_tolower(c) : ' ';
}

static gboolean is_sign(gunichar c)
{
    return c == '#' || c == '%' || c == '$' ||
           (c > 0x80 && g_unichar_type(c) == G_UNICODE_CURRENCY_SYMBOL);
}

static LuText plain_key(const char *text)
{
    LuText key = {""};
    gsize length = 0;
    char previous = ' ';

    if (strlen(text) > LONGEST_HEADING)
        return key;
    g_autofree char *composed =
        g_str_is_ascii(text) ? NULL : g_utf8_normalize(text, -1, G_NORMALIZE_NFKC);
    for (const char *c = composed != NULL ? composed : text; *c != '\0'; c = g_utf8_next_char(c)) {
        gunichar letter = g_utf8_get_char(c);

        if (is_sign(letter) || (g_ascii_islower(previous) && g_ascii_isupper(*c)) ||
            (g_ascii_isalpha(previous) && g_ascii_isdigit(*c)))
            append_letter(&key, &length, ' ');
        if (is_sign(letter)) {
            append_letter(&key, &length, letter);
            append_letter(&key, &length, ' ');
        } else if (letter == 0xDF) {
            append_letter(&key, &length, 's');
            append_letter(&key, &length, 's');
        } else {
            append_letter(&key, &length, plain_letter(letter));
        }
        previous = *c;
    }
    if (length == sizeof key.str)
        return (LuText){""};
    g_strchomp(key.str);
    return key;
}

static gboolean list_has(const char *list, const char *word, gsize length)
{
    char barred[sizeof(LuText) + 2] = "|";

    if (list == NULL || length == 0)
        return FALSE;
    memcpy(barred + 1, word, length);
    barred[length + 1] = '|';
    return strstr(list, barred) != NULL;
}

static gboolean has_word(const char *key, const char *list)
{
    while (*key != '\0') {
        gsize length = strcspn(key, " ");

        if (list_has(list, key, length))
            return TRUE;
        key += length + (key[length] == ' ');
    }
    return FALSE;
}

static gboolean has_part(const char *key, const char *list)
{
    if (g_str_is_ascii(key) && strlen(key) < SHORTEST_ASCII_PART)
        return FALSE;
    for (const char *part = list != NULL ? list + 1 : ""; *part != '\0';) {
        gsize length = strcspn(part, "|");

        for (const char *c = strchr(key, *part); c != NULL; c = strchr(c + 1, *part)) {
            if (strncmp(c, part, length) == 0)
                return TRUE;
        }
        part += length + 1;
    }
    return FALSE;
}

/* A set of meanings, a bit for each LuWord. */
typedef guint64 Meanings;

typedef struct {
    GHashTable *whole, *words; /* text → Meanings */
} Index;

static Meanings look_up(GHashTable *table, const char *text)
{
    const Meanings *meanings = g_hash_table_lookup(table, text);
    return meanings != NULL ? *meanings : 0;
}

static void index_list(GHashTable *table, const char *list, LuWord word)
{
    g_auto(GStrv) entries = g_strsplit(list != NULL ? list : "", "|", -1);

    for (char **entry = entries; *entry != NULL; entry++) {
        const Meanings meanings = look_up(table, *entry) | (Meanings)1 << word;

        if (**entry != '\0')
            g_hash_table_insert(table, g_strdup(*entry), g_memdup2(&meanings, sizeof meanings));
    }
}

static const Index *get_index(void)
{
    static Index index; /* a constant, built on first use */
    static gsize is_built;

    if (g_once_init_enter(&is_built)) {
        index.whole = g_hash_table_new_full(g_str_hash, g_str_equal, g_free, g_free);
        index.words = g_hash_table_new_full(g_str_hash, g_str_equal, g_free, g_free);
        for (LuWord word = LU_WORD_JOB; word <= LU_WORD_NO; word++) {
            index_list(index.whole, lu_vocabulary(word)->whole, word);
            index_list(index.words, lu_vocabulary(word)->words, word);
        }
        g_once_init_leave(&is_built, TRUE);
    }
    return &index;
}

static Meanings meanings_of_whole(const LuText *key)
{
    return look_up(get_index()->whole, key->str);
}

/* "orderno", "ordqty" and "工单代码" are two words each. */
static void part_last_word(LuText *key)
{
    static const char *const endings[] = {"qty",  "no",   "nr",   "num",  "number", "id",
                                          "name", "code", "date", "time", "번호",   "코드",
                                          "番号", "编号", "代码", "编码"};
    const gsize length = strlen(key->str);
    for (gsize i = 0; i < G_N_ELEMENTS(endings) && length + 1 < sizeof key->str; i++) {
        if (length < strlen(endings[i]) + 2 || !g_str_has_suffix(key->str, endings[i]))
            continue;
        LuText front = *key;
        const gsize end = length - strlen(endings[i]);
        front.str[end] = '\0';
        if (front.str[end - 1] != ' ' && meanings_of_whole(key) == 0 &&
            (i == 0 || meanings_of_whole(&front) != 0)) {
            g_snprintf(key->str + end, sizeof key->str - end, " %s", endings[i]);
            return;
        }
    }
}

LuText lu_word_key(const char *text)
{
    LuText key = plain_key(text);
    part_last_word(&key);
    return key;
}

static Meanings meanings_of_words(LuText key)
{
    Meanings meanings = 0;
    const char *end = key.str + strlen(key.str);

    g_strdelimit(key.str, " ", '\0');
    for (const char *word = key.str; word < end; word += strlen(word) + 1)
        meanings |= look_up(get_index()->words, word);
    return meanings;
}

static gboolean matches_in_part(const LuText *key, Meanings of_words, LuWord word)
{
    return (of_words >> word & 1) != 0 || has_part(key->str, lu_vocabulary(word)->parts);
}

LuMatch lu_word_match(const LuText *key, LuWord word)
{
    if ((meanings_of_whole(key) >> word & 1) != 0)
        return LU_MATCH_WHOLE;
    return matches_in_part(key, meanings_of_words(*key), word) ? LU_MATCH_PART : LU_MATCH_NONE;
}

/* "Cost centre no.", "Materialnummer": a code of something other than the job. */
static gboolean ends_like_code(const char *key)
{
    static const char *const endings[] = {" no",  " nr",  " number", " id",  " code",
                                          " #",   " num", "nummer",  "번호", "코드",
                                          "番号", "编号", "代码",    "编码"};

    for (gsize i = 0; i < G_N_ELEMENTS(endings); i++) {
        if (g_str_has_suffix(key, endings[i]))
            return TRUE;
    }
    return FALSE;
}

/* "M1", "Op 20". */
static gboolean is_numbered_stage(const char *key)
{
    gsize length = strcspn(key, " ");
    const char *number = key + length + (key[length] == ' ');

    return list_has("|m|mc|op|ws|st|p|t|", key, length) && *number != '\0' &&
           number[strspn(number, "0123456789")] == '\0';
}

static LuWord find_word(const LuText *key, LuMatch *match)
{
    /* "Total quantity" is a quantity, "Days late" is no due date, "Earliest start" a release. */
    static const LuWord by_precedence[] = {
        LU_WORD_RESULT, LU_WORD_QUANTITY, LU_WORD_RELEASE, LU_WORD_DUE,
        LU_WORD_TOTAL,  LU_WORD_PRIORITY, LU_WORD_FAMILY,  LU_WORD_SETUP,
        LU_WORD_START,  LU_WORD_FINISH,   LU_WORD_OTHER,
    };

    *match = LU_MATCH_WHOLE;
    int first = g_bit_nth_lsf((guint32)meanings_of_whole(key), -1);
    if (first >= 0 && first <= LU_WORD_STAGE)
        return first;

    *match = LU_MATCH_PART;
    Meanings of_words = meanings_of_words(*key);
    gboolean is_stage =
        matches_in_part(key, of_words, LU_WORD_STAGE) || is_numbered_stage(key->str);
    for (gsize i = 0; i < G_N_ELEMENTS(by_precedence); i++) {
        /* "Cut to length" and "Saw 400 mm" are machines, but "Cut length" is none. */
        if (by_precedence[i] == LU_WORD_OTHER && is_stage &&
            (strstr(key->str, " to ") != NULL ||
             (strpbrk(key->str, G_CSET_DIGITS) != NULL && has_word(key->str, "|mm|cm|kg|lb|"))))
            continue;
        if (matches_in_part(key, of_words, by_precedence[i]))
            return by_precedence[i];
    }
    if (ends_like_code(key->str))
        return LU_WORD_OTHER;
    if (is_stage)
        return LU_WORD_STAGE;
    *match = LU_MATCH_NONE;
    return LU_WORD_NONE;
}

LuWord lu_heading_word(const char *heading, LuMatch *match)
{
    LuText key = lu_word_key(heading);
    LuMatch unused;

    return find_word(&key, match != NULL ? match : &unused);
}

LuWord lu_last_word(const LuText *key)
{
    const char *space = strrchr(key->str, ' ');
    LuText last;
    LuMatch match;

    g_strlcpy(last.str, space != NULL ? space + 1 : key->str, sizeof last.str);
    return find_word(&last, &match);
}

gboolean lu_key_has_word(const LuText *key, const char *list)
{
    return has_word(key->str, list);
}

static LuWord subject_of_whole(const LuText *key)
{
    int word = g_bit_nth_lsf((guint32)meanings_of_whole(key), -1);

    return (word >= LU_WORD_JOB && word <= LU_WORD_PART) ||
                   (word >= LU_WORD_MACHINE && word <= LU_WORD_TIME)
               ? (LuWord)word
               : LU_WORD_NONE;
}

LuWord lu_heading_subject(const char *heading)
{
    static const char labels[] = "|id|no|nr|num|number|#|code|cd|key|name|desc|description|seq|"
                                 "sequence|index|idx|type|group|번호|코드|番号|编号|代码|编码|";
    g_autofree char *plain = g_strndup(heading, strcspn(heading, "(["));
    char *bracket = strstr(plain, "（");

    if (bracket != NULL)
        *bracket = '\0';
    LuText key = lu_word_key(plain);

    for (char *space; (space = strrchr(key.str, ' ')) != NULL && has_word(space + 1, labels);)
        *space = '\0';
    for (const char *rest = key.str; rest != NULL; rest = strchr(rest, ' ')) {
        LuText end;

        rest += *rest == ' ';
        g_strlcpy(end.str, rest, sizeof end.str);
        if (subject_of_whole(&end) != LU_WORD_NONE)
            return subject_of_whole(&end);
    }
    return g_str_has_suffix(key.str, "zeit") || g_str_has_suffix(key.str, "시간") ? LU_WORD_TIME
                                                                                  : LU_WORD_NONE;
}

LuUnit lu_unit_word(const char *text)
{
    if (strlen(text) > LONGEST_UNIT || strpbrk(text, "0123456789") != NULL)
        return LU_UNIT_NONE;

    LuText key = lu_word_key(text);
    const char *word = key.str;
    if (g_str_has_prefix(word, "in ") || g_str_has_prefix(word, "en "))
        word += 3;
    for (LuUnit unit = LU_UNIT_SECOND; unit <= LU_UNIT_DAY; unit++) {
        if (list_has(lu_unit_vocabulary(unit), word, strlen(word)))
            return unit;
    }
    return LU_UNIT_NONE;
}

char *lu_compose_accents(const char *text)
{
    guint marks = 0;

    if (g_str_is_ascii(text))
        return g_strdup(text);
    /* No language piles them higher, and sorting a pile takes quadratic time. */
    for (const char *c = text; *c != '\0'; c = g_utf8_next_char(c)) {
        marks = g_unichar_ismark(g_utf8_get_char(c)) ? marks + 1 : 0;
        if (marks > MOST_ACCENTS)
            return g_strdup(text);
    }
    return g_utf8_normalize(text, -1, G_NORMALIZE_NFC);
}

gboolean lu_same_but_for_case(const char *a, const char *b)
{
    g_autofree char *first = g_utf8_casefold(a, -1);
    g_autofree char *second = g_utf8_casefold(b, -1);

    return g_str_equal(first, second);
}
