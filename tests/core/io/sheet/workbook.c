#include <locale.h>
#include <string.h>

#include "tests/core/io/reading.h"
#include "tests/support/workbooks.h"

#define TEXT(text) "<c t='inlineStr'><is><t>" text "</t></is></c>"
#define NUMBER(value) "<c><v>" #value "</v></c>"
#define STYLED(style, value) "<c s='" #style "'><v>" #value "</v></c>"
#define ROW(cells) "<row>" cells "</row>"
#define HEAD ROW(TEXT("Job") TEXT("Cut"))
#define HEAD_DUE ROW(TEXT("Job") TEXT("Cut") TEXT("Due"))
#define JOB(name, time) ROW(TEXT(name) NUMBER(time))
#define HIDING_A HEAD "<row hidden='1'>" TEXT("A") NUMBER(1) "</row>" JOB("B", 2)
#define CLOCK "--start 2027-01-04T08:00 --unit min"

static const char styles[] =
    "<numFmts><numFmt numFmtId='164' formatCode='[$-412]yyyy&quot;년&quot;\\ m&quot;월&quot;\\ d'/>"
    "<numFmt numFmtId='165' formatCode='[h]:mm'/><numFmt numFmtId='166' formatCode='00000'/>"
    "<numFmt numFmtId='167' formatCode='[Red]0.0\\ &quot;shifty&quot;'/>"
    "<numFmt numFmtId='168' formatCode='0&quot;분&quot;'/><numFmt numFmtId='169' formatCode='0.0\\ "
    "\\k\\g'/>"
    "<numFmt numFmtId='170' formatCode='0\\ &quot;s/pc&quot;'/>"
    "<numFmt numFmtId='171' formatCode='000\\-00&quot;/A&quot;'/><numFmt numFmtId='172' "
    "formatCode='&quot;WO-&quot;@'/></numFmts>"
    "<cellStyleXfs><xf numFmtId='14'/></cellStyleXfs>"
    "<cellXfs><xf/><xf numFmtId='14'/><xf numFmtId='22'/><xf numFmtId='164'/><xf numFmtId='165'/>"
    "<xf numFmtId='20'/><xf numFmtId='166'/><xf numFmtId='167'/><xf numFmtId='9'/>"
    "<xf numFmtId='168'/><xf numFmtId='169'/><xf numFmtId='170'/><xf numFmtId='44'/><xf "
    "numFmtId='45'/><xf numFmtId='171'/><xf numFmtId='172'/></cellXfs>";

typedef struct {
    Reading reading;
    WorkbookParts parts;
} Case;

/* clang-format off */
static const Case cases[] = {
    {{"shared-and-rich-strings", .expected = "Cut | Big cap 1 | 軸 2 | a b_x0041_ 3"},
     {{HEAD ROW("<c t='s'><v>0</v></c>" NUMBER(1)) ROW("<c t='s'><v>1</v></c>" NUMBER(2))
       JOB("a_x000D_b_x005F_x0041_", 3)},
      .strings = "<si><r><t xml:space='preserve'>Big </t></r><r><rPr><b/></rPr><t>cap</t></r></si>"
                 "<si><t>軸</t><rPh><t>ジク</t></rPh></si>"}},
    {{"prefixed-elements", .expected = "Cut | A 12"},
     {.sheets = {HEAD "<x:row r='2'><x:c t='str'><x:v>A</x:v></x:c><x:c><x:v>12</x:v></x:c></x:row>"}}},
    {{"formula-result", .expected = "Cut | A 12"},
     {.sheets = {HEAD_DUE ROW(TEXT("A") "<c><f>3*4</f><v>12</v></c><c t='str'><f>X</f><v/></c>")}}},
    {{"formula-without-result", .expected = "!Cell B2: It holds a formula"},
     {.sheets = {HEAD ROW(TEXT("A") "<c><f>3*4</f><v/></c>")}}},
    {{"error", .expected = "!Cell B3: It holds the spreadsheet error #REF!"},
     {.sheets = {HEAD JOB("A", 1) ROW(TEXT("B") "<c t='e'><v>#REF!</v></c>")}}},
    {{"truth-value", .expected = "!Cell B3"},
     {.sheets = {HEAD JOB("A", 1) ROW(TEXT("B") "<c t='b'><v>1</v></c>")}}},
    {{"stored-numbers-have-points", .expected = "Cut | A 1.2 | B 2.5 | C 0.3"},
     {.sheets = {HEAD JOB("A", 1.200) ROW(TEXT("B") TEXT("2,5")) JOB("C", 0.30000000000000004)}}},
    {{"number-as-text", .expected = "!--decimal"}, {.sheets = {HEAD ROW(TEXT("A") TEXT("1,200"))}}},
    {{"formats", .expected = "Cut | 00007 1.5"}, {.sheets = {HEAD ROW(STYLED(6, 7) STYLED(7, 1.5))}}},
    {{"units-in-formats", .expected = "Cut,Weld [min] | A 12 2"},
     {.sheets = {ROW(TEXT("Job") TEXT("Qty") TEXT("Cut") TEXT("Weld"))
                 ROW(TEXT("A") NUMBER(4) STYLED(9, 12) STYLED(11, 30))}}},
    {{"weights-and-money", .expected = "Cut | A 12", .details = "Foo=2.5 kg Bar=9"},
     {.sheets = {ROW(TEXT("Job") TEXT("Cut") TEXT("Foo") TEXT("Bar"))
                 ROW(TEXT("A") NUMBER(12) STYLED(10, 2.5) STYLED(12, 9))}}},
    {{"minutes-and-seconds", .expected = "Cut [min] | A 12 | B 12.5"},
     {.sheets = {ROW(TEXT("Job") TEXT("Cut (mm:ss)")) ROW(TEXT("A") STYLED(13, 0.00833333333333333))
                 ROW(TEXT("B") STYLED(5, 0.520833333333333))}}},
    {{"strict-times", .expected = "Cut [min] | A 90 due=2027-01-05 | B 45", .flags = CLOCK},
     {.sheets = {HEAD_DUE ROW(TEXT("A") "<c t='d' s='5'><v>01:30:00.000</v></c>"
                              "<c t='d' s='1'><v>2027-01-05T00:00:00Z</v></c>")
                 ROW(TEXT("B") "<c t='d' s='5'><v>1899-12-31T00:45:00</v></c>")}}},
    {{"value-after-inline-string", .expected = "Cut | A 12 | B 7"},
     {.sheets = {HEAD ROW(TEXT("A") "<c t='inlineStr'><is><t>12</t></is><v>12</v></c>")
                 ROW(TEXT("B") "<c t='n'><v>7</v><is><t>7</t></is></c>")}}},
    {{"cells-numbered-from-1", .expected = "!Cell B2: The time is blank"},
     {.sheets = {HEAD_DUE ROW("<c r='1' t='str'><v>A</v></c><c r='3'><v>5</v></c>")}}},
    {{"merged-job-and-due", .expected = "Cut,Weld | A 12 7 due=30 | B 10 - due=30"},
     {.sheets = {ROW(TEXT("Job") TEXT("Machine") TEXT("Time") TEXT("Due"))
                 ROW(TEXT("A") TEXT("Cut") NUMBER(12) NUMBER(30)) ROW("<c/>" TEXT("Weld") NUMBER(7))
                 ROW(TEXT("B") TEXT("Cut") NUMBER(10)) "<mergeCell ref='A2:A3'/><mergeCell ref='D2:D4'/>"}}},
    {{"percent", .expected = "!“50%”"}, {.sheets = {HEAD JOB("A", 1) ROW(TEXT("B") STYLED(8, 0.5))}}},
    {{"dates", .flags = CLOCK,
      .expected = "Cut [min] | A 1 due=2027-01-04 | B 1 due=2027-01-04 14:00 | C 1 due=2027-01-05"
                  " | D 1 due=2027-01-06 09:30"},
     {.sheets = {HEAD_DUE ROW(TEXT("A") NUMBER(1) STYLED(1, 46391))
                 ROW(TEXT("B") NUMBER(1) STYLED(2, 46391.583333333328))
                 ROW(TEXT("C") NUMBER(1) STYLED(3, 46392))
                 ROW(TEXT("D") NUMBER(1) "<c t='d'><v>2027-01-06T09:30:00</v></c>")}}},
    {{"dates-from-1904", .flags = CLOCK, .expected = "Cut [min] | A 1 due=2027-01-04"},
     {{HEAD_DUE ROW(TEXT("A") NUMBER(1) STYLED(1, 44929))},
      .workbook = "<workbookPr date1904='1'/><sheets><sheet name='One' r:id='r1'/></sheets>"}},
    {{"durations", .expected = "Cut [min] | A 90 | B 1560 | C 0.025"},
     {.sheets = {HEAD ROW(TEXT("A") STYLED(5, 0.0625)) ROW(TEXT("B") STYLED(4, 1.0833333333333333))
                 ROW(TEXT("C") STYLED(4, 1.7361111111111111e-5))}}},
    {{"empty-and-other-sheets", .expected = "Cut | A 1", .notice = "“Three”, and not “Two”"},
     {.sheets = {"", ROW(TEXT("Shift") TEXT("People")) JOB("Early", 8), HEAD JOB("A", 1)}}},
    {{"hidden-sheet", .expected = "Cut | B 2"},
     {{HEAD JOB("A", 1), HEAD JOB("B", 2)},
      .workbook = "<sheet name='Old' state='hidden' r:id='r1'/><sheet name='New' r:id='r2'/>"}},
    {{"sheet-in-front", .expected = "Cut | B 2"},
     {{HEAD JOB("A", 1), HEAD JOB("B", 2)},
      .workbook = "<workbookView activeTab='2'/><sheet name='Chart' r:id='r9'/>"
                  "<sheet name='Mon' r:id='r1'/><sheet name='Tue' r:id='r2'/>"}},
    {{"chosen-sheet", .flags = "--sheet two", .expected = "Cut | B 2"},
     {.sheets = {HEAD JOB("A", 1), HEAD JOB("B", 2)}}},
    {{"no-such-sheet", .flags = "--sheet 3", .expected = "!Its sheets are: One, Two."},
     {.sheets = {HEAD, HEAD}}},
    {{"another-sheet-damaged", .expected = "Cut | A 1"}, {.sheets = {"<row>", HEAD JOB("A", 1)}}},
    {{"hidden-row", .expected = "!Cell A2: This row is hidden"}, {.sheets = {HIDING_A}}},
    {{"hidden-row-skipped", .flags = "--hidden-rows skip", .expected = "Cut | B 2"}, {.sheets = {HIDING_A}}},
    {{"hidden-row-kept", .flags = "--hidden-rows keep", .expected = "Cut | A 1 | B 2"}, {.sheets = {HIDING_A}}},
    {{"hidden-numbers", .expected = "!--column 'Foo=time|ignore'"},
     {.sheets = {"<col min='3' max='3' hidden='1'/>" ROW(TEXT("Job") TEXT("Cut") TEXT("Foo"))
                 ROW(TEXT("A") NUMBER(1) NUMBER(2))}}},
    {{"text-in-formats", .expected = "Cut | 012-34/A 1 | WO-x7 2 | WO-7 3"},
     {.sheets = {HEAD ROW(STYLED(14, 1234) NUMBER(1)) ROW("<c s='15' t='str'><v>x7</v></c>" NUMBER(2))
                 ROW(STYLED(15, 7) NUMBER(3))}}},
    {{"formula-gives-0-among-others", .expected = "Cut | A 0 | B 2"},
     {.sheets = {HEAD ROW(TEXT("A") "<c><f>X</f><v>0</v></c>") ROW(TEXT("B") "<c><f>Y</f><v>2</v></c>")}}},
    {{"calculated-formula-gives-0", .expected = "Cut | A 0"},
     {{HEAD ROW(TEXT("A") "<c><f>X</f><v>0</v></c>")},
      .workbook = "<sheet name='One' r:id='r1'/><calcPr calcId='191029'/>"}},
    {{"both-sheets-have-an-id", .flags = "--times-per-job", .expected = "Cut,Weld | A 1 2 | B 3 4"},
     {.sheets = {ROW(TEXT("ID") TEXT("Order") TEXT("Qty")) ROW(NUMBER(1) TEXT("A") NUMBER(5)) ROW(NUMBER(2) TEXT("B") NUMBER(5)),
                 ROW(TEXT("ID") TEXT("Order ID") TEXT("Machine") TEXT("Time"))
                 ROW(NUMBER(1) NUMBER(2) TEXT("Cut") NUMBER(3)) ROW(NUMBER(2) NUMBER(2) TEXT("Weld") NUMBER(4))
                 ROW(NUMBER(3) NUMBER(1) TEXT("Cut") NUMBER(1)) ROW(NUMBER(4) NUMBER(1) TEXT("Weld") NUMBER(2))}}},
    {{"last-cell-of-all", .expected = "Cut | A 1"},
     {.sheets = {HEAD JOB("A", 1) "<row r='1048576'><c r='XFD1048576'><v>1</v></c></row>"}}},
    {{"cell-past-the-sheet", .expected = "!damaged"},
     {.sheets = {HEAD "<row><c r='ZZZZZZZZ9'><v>1</v></c></row>"}}},
    {{"string-that-is-not-there", .expected = "!damaged"},
     {.sheets = {HEAD ROW("<c t='s'><v>7</v></c>")}}},
};
/* clang-format on */

static void test_case(gconstpointer data)
{
    const Case *each = data;
    WorkbookParts parts = each->parts;

    parts.styles = styles;
    g_autoptr(GBytes) content = pack_workbook(&parts, TRUE);
    check_reading(&each->reading, content);
}

static void check_refused(GBytes *content, const char *expected)
{
    check_reading(&(Reading){"refusal", .expected = expected}, content);
    g_bytes_unref(content);
}

static void test_other_formats(void)
{
    check_refused(g_bytes_new_static("\xD0\xCF\x11\xE0\xA1\xB1\x1A\xE1", 8), "!damaged");
    check_refused(pack_archive((const char *[]){"content.xml", "<a/>", NULL}, TRUE),
                  "!no worksheet");
    check_refused(pack_archive((const char *[]){"content.xml", "?", "META-INF/manifest.xml",
                                                "<a><encryption-data/></a>", NULL},
                               TRUE),
                  "!has a password");
    check_refused(pack_archive((const char *[]){"jobs.csv", "A,1", NULL}, TRUE), "!not a workbook");
}

static void test_damage(void)
{
    g_autoptr(GBytes) whole =
        pack_workbook(&(WorkbookParts){.sheets = {HEAD JOB("A", 1234)}}, FALSE);
    gsize length = g_bytes_get_size(whole);
    char *altered = g_memdup2(g_bytes_get_data(whole, NULL), length);

    check_refused(g_bytes_new_from_bytes(whole, 0, length / 2), "!damaged");
    for (gsize i = 0; i + 4 < length; i++) {
        if (memcmp(altered + i, "1234", 4) == 0)
            altered[i] = '9';
    }
    check_refused(g_bytes_new_take(altered, length), "!damaged (CRC error)");
    check_refused(
        pack_archive((const char *[]){"_rels/.rels", "<!DOCTYPE a [<!ENTITY b 'c'>]><a/>", NULL},
                     TRUE),
        "!damaged (DOCTYPE)");
}

static void test_declared_size(void)
{
    static const char part[] = "xl/worksheets/sheet1.xml";
    GBytes *packed =
        pack_workbook(&(WorkbookParts){.sheets = {HEAD JOB("A", 1), HEAD JOB("B", 2)}}, TRUE);
    gsize length;
    guchar *data = g_bytes_unref_to_data(packed, &length);

    for (gsize i = 0; i + 46 + strlen(part) < length; i++) {
        if (memcmp(data + i, "PK\x01\x02", 4) == 0 &&
            memcmp(data + i + 46, part, strlen(part)) == 0)
            data[i + 27] = 0x7F; /* the top byte of the entry's unpacked size */
    }
    g_autoptr(GBytes) content = g_bytes_new_take(data, length);
    check_reading(&(Reading){"huge", .expected = "!limit of 256 MB", .flags = "--sheet One"},
                  content);
    check_reading(&(Reading){"beside it", .expected = "Cut | B 2", .flags = "--sheet Two"},
                  content);
}

int main(int argc, char **argv)
{
    setlocale(LC_ALL, "");
    g_test_init(&argc, &argv, NULL);
    for (gsize i = 0; i < G_N_ELEMENTS(cases); i++) {
        g_autofree char *path = g_strconcat("/workbook/", cases[i].reading.name, NULL);

        g_test_add_data_func(path, &cases[i], test_case);
    }
    g_test_add_func("/workbook/other-formats", test_other_formats);
    g_test_add_func("/workbook/damage", test_damage);
    g_test_add_func("/workbook/declared-size", test_declared_size);
    return g_test_run();
}
