/* uchardet needs more text than the few accented names of a job list, so its answer is one vote.
 * The others: how much of the text comes out as one language's letters, and whether known
 * headings appear. */
#include "core/io/sheet/code-page.h"

#include <string.h>
#include <uchardet.h>

#include "core/io/sheet/words.h"

#define SAMPLE_BYTES 8192
#define WORDS_LOOKED_UP 64
#define DETECTOR_VOTE 0.1
#define HEADING_VOTE 0.3
#define RARE_PENALTY 0.24
#define CONVINCING 0.6

#define WESTERN "äöüß|àâçéèêëîïôùûœ|áéíóúñü|ãõáàâçéêíóôú|àèéìòù|åäöé|æøåé"

typedef struct {
    const char *name;
    const char *detector_names;                /* what uchardet calls it and its near relatives */
    const char *alphabets;                     /* Latin: each language's letters beyond ASCII */
    GUnicodeScript script;                     /* other alphabets */
    guchar first_lead, last_lead, first_trail; /* two-byte codes: the everyday characters */
} CodePage;

/* The earlier wins a tie. */
static const CodePage code_pages[] = {
    {"WINDOWS-1252", "WINDOWS-1252 ISO-8859-1 ISO-8859-15", .alphabets = WESTERN},
    {"CP949", "UHC EUC-KR", .first_lead = 0xB0, .last_lead = 0xC8, .first_trail = 0xA1},
    {"CP932", "SHIFT_JIS", .first_lead = 0x81, .last_lead = 0x98, .first_trail = 0x40},
    {"WINDOWS-1250", "WINDOWS-1250",
     .alphabets = "ąćęłńóśźż|áčďéěíňóřšťúůýž|áäčďéíľĺňóôŕšťúýž|áéíóöőúüű|čćđšž|ăâîşţ"},
    {"WINDOWS-1251", "WINDOWS-1251", .script = G_UNICODE_SCRIPT_CYRILLIC},
    {"WINDOWS-1254", "ISO-8859-9 ISO-8859-3", .alphabets = "çğıİöşüâ"},
    {"GB18030", "GB18030", .first_lead = 0xB0, .last_lead = 0xD7, .first_trail = 0xA1},
    {"BIG5", "BIG5", .first_lead = 0xA4, .last_lead = 0xC6, .first_trail = 0x40},
    {"WINDOWS-1253", "WINDOWS-1253 ISO-8859-7", .script = G_UNICODE_SCRIPT_GREEK},
    {"WINDOWS-1257", "ISO-8859-13", .alphabets = "ąčęėįšųūž|āčēģīķļņšūž"},
    {"WINDOWS-1255", "WINDOWS-1255 ISO-8859-8", .script = G_UNICODE_SCRIPT_HEBREW},
    {"WINDOWS-1256", "WINDOWS-1256", .script = G_UNICODE_SCRIPT_ARABIC},
    {"CP850", "", .alphabets = WESTERN},
    {"MACINTOSH", "", .alphabets = WESTERN},
};

/* The fields that hold bytes beyond ASCII, a line each. No two-byte code uses these separators. */
static GString *take_sample(const char *data, gsize length)
{
    GString *sample = g_string_new(NULL);
    gsize start = 0;
    gboolean foreign = FALSE;

    for (gsize i = 0; i <= length && sample->len < SAMPLE_BYTES; i++) {
        if (i < length && strchr(",;\t\r\n\"", data[i]) == NULL) {
            foreign |= (guchar)data[i] >= 0x80;
            continue;
        }
        if (foreign && i - start < SAMPLE_BYTES)
            g_string_append_c(g_string_append_len(sample, data + start, (gssize)(i - start)), '\n');
        start = i + 1;
        foreign = FALSE;
    }
    return sample;
}

static double two_byte_share(const CodePage *page, const GString *sample)
{
    const guchar *bytes = (const guchar *)sample->str;
    double good = 0;
    guint all = 0;

    for (gsize i = 0; i + 1 < sample->len; i++) {
        if (bytes[i] < 0x80)
            continue;
        gboolean in_latin_word =
            (i > 0 && g_ascii_islower(bytes[i - 1])) || g_ascii_islower(bytes[i + 2]);
        all++;
        if (bytes[i] >= page->first_lead && bytes[i] <= page->last_lead &&
            bytes[i + 1] >= page->first_trail)
            good += in_latin_word ? 0.4 : 1;
        i++;
    }
    return all > 0 ? good / all : 0;
}

/* Chinese read as Korean is mostly valid syllables, but half are of kinds that words seldom have:
 * a doubled first consonant, a compound vowel or an unusual last consonant. */
static double rare_hangul_share(const char *text)
{
    guint rare = 0, all = 0;

    for (const char *c = text; *c != '\0'; c = g_utf8_next_char(c)) {
        gunichar jamo[3] = {0};

        if (g_unichar_get_script(g_utf8_get_char(c)) != G_UNICODE_SCRIPT_HANGUL)
            continue;
        g_unichar_fully_decompose(g_utf8_get_char(c), FALSE, jamo, G_N_ELEMENTS(jamo));
        all++;
        rare += g_utf8_strchr("\u1101\u1104\u1108\u110A\u110D", -1, jamo[0]) != NULL ||
                g_utf8_strchr("\u1164\u116B\u116C\u1170\u1171\u1174", -1, jamo[1]) != NULL ||
                g_utf8_strchr("\u11A8\u11AB\u11AF\u11B7\u11B8\u11BA\u11BC", -1, jamo[2]) == NULL;
    }
    return all > 0 ? (double)rare / all : 0;
}

static gboolean is_ascii_letter(gunichar c)
{
    return c < 0x80 && g_ascii_isalpha(c);
}

/* The share of the characters beyond ASCII that fit `alphabet`, or without one the script. */
static double letter_share(const char *text, const char *alphabet, GUnicodeScript script)
{
    gunichar previous = ' ';
    guint run = 0, all = 0;
    gboolean in_latin_word = FALSE;
    double good = 0;

    for (const char *c = text; *c != '\0'; c = g_utf8_next_char(c)) {
        gunichar letter = g_utf8_get_char(c);
        gunichar next = g_utf8_get_char(g_utf8_next_char(c));
        gboolean odd_case = g_unichar_isupper(letter) && g_unichar_islower(previous);

        run = letter < 0x80 ? 0 : run + 1;
        all += run > 0;
        in_latin_word = run > 0 ? in_latin_word : is_ascii_letter(letter);
        if (run > 0 && !odd_case) {
            if (run == 1 && g_utf8_strchr("°º€£µØø×–’“”№\u00A0", -1, letter) != NULL &&
                !(is_ascii_letter(next) && g_ascii_islower(next)))
                good += 0.95;
            else if (alphabet != NULL)
                good += run <= 3 && (run == 1 || in_latin_word || is_ascii_letter(next)) &&
                        (g_utf8_strchr(alphabet, -1, letter) != NULL ||
                         g_utf8_strchr(alphabet, -1, g_unichar_tolower(letter)));
            else
                good += g_unichar_get_script(letter) == script && !is_ascii_letter(previous) &&
                        !is_ascii_letter(next);
        }
        previous = letter;
    }
    return all > 0 ? good / all : 0;
}

static double plausibility(const CodePage *page, const GString *sample, const char *text)
{
    if (page->first_lead != 0)
        return two_byte_share(page, sample) *
               (g_str_equal(page->name, "CP949")   ? 1 - RARE_PENALTY * rare_hangul_share(text)
                : g_str_equal(page->name, "CP932") ? 1
                                                   : 1 - RARE_PENALTY / 3);
    if (page->alphabets == NULL)
        return letter_share(text, NULL, page->script);

    g_auto(GStrv) alphabets = g_strsplit(page->alphabets, "|", -1);
    double best = 0;
    for (char **alphabet = alphabets; *alphabet != NULL; alphabet++) {
        double share = letter_share(text, *alphabet, page->script);
        best = MAX(best, share);
    }
    return best;
}

static gboolean has_known_heading(const char *text)
{
    g_auto(GStrv) fields = g_strsplit(text, "\n", WORDS_LOOKED_UP);

    for (char **field = fields; *field != NULL; field++) {
        /* A heading that is known by its ASCII words alone says nothing. */
        g_autofree char *ascii =
            g_strcanon(g_strdup(*field), G_CSET_a_2_z G_CSET_A_2_Z G_CSET_DIGITS "#%$", ' ');
        LuWord word = lu_heading_word(*field, NULL);

        if (word != LU_WORD_NONE && word != LU_WORD_OTHER && strlen(*field) > 3 &&
            lu_heading_word(ascii, NULL) == LU_WORD_NONE)
            return TRUE;
    }
    return FALSE;
}

static char *ask_detector(const GString *sample)
{
    uchardet_t detector = uchardet_new();

    uchardet_handle_data(detector, sample->str, sample->len);
    uchardet_data_end(detector);
    char *name = g_ascii_strup(uchardet_get_charset(detector), -1);
    uchardet_delete(detector);
    return name;
}

static char *convert_sample(const GString *sample, const char *encoding)
{
    return g_convert(sample->str, (gssize)sample->len, "UTF-8", encoding, NULL, NULL, NULL);
}

char *lu_detect_code_page(const char *data, gsize length)
{
    g_autoptr(GString) sample = take_sample(data, length);
    g_autofree char *detected = ask_detector(sample);
    const char *best = code_pages[0].name;
    double best_score = -1;

    for (gsize i = 0; i < G_N_ELEMENTS(code_pages); i++) {
        const CodePage *page = &code_pages[i];
        g_autofree char *text = convert_sample(sample, page->name);
        g_auto(GStrv) names = g_strsplit(page->detector_names, " ", -1);

        if (text == NULL)
            continue;
        double score = plausibility(page, sample, text) + HEADING_VOTE * has_known_heading(text);
        /* Its votes among the Latin code pages are no better than chance on a few words. */
        if (page->alphabets == NULL || sample->len > SAMPLE_BYTES / 8)
            score += DETECTOR_VOTE * g_strv_contains((const char *const *)names, detected);
        if (score > best_score) {
            best = page->name;
            best_score = score;
        }
    }
    g_autofree char *as_detected =
        best_score < CONVINCING && *detected != '\0' ? convert_sample(sample, detected) : NULL;
    return g_strdup(as_detected != NULL ? detected : best);
}
