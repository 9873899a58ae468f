#include "ui/chart/own-colours.h"

#include <string.h>

#define CHOSEN_KEY "colour-of:"

/* An English word counts when it stands alone. Korean ones are also joined to others. */
static const struct {
    guint rgb;
    const char *english, *korean;
} colours[] = {
    {0x2b2e33, " black ", "검정 검은 까만 흑색 블랙"},
    {0xffffff, " white ", "흰 하양 하얀 백색 화이트"},
    {0x4d535a, " anthracite charcoal graphite ", "차콜 먹색"},
    {0xc3c8ce, " silver ", "은색 실버"},
    {0x92979e, " grey gray ", "회색 그레이"},
    {0x1f3575, " navy ", "남색 곤색 네이비"},
    {0x8fd0f5, " sky ", "하늘"},
    {0x2ab3b0, " turquoise teal cyan ", "청록 민트"},
    {0x2f6fd6, " blue ", "파랑 파란 청색 블루"},
    {0xa4d65e, " lime ", "연두"},
    {0x7d8238, " olive khaki ", "올리브 카키"},
    {0x35a055, " green ", "초록 녹색 그린"},
    {0xf08a24, " orange ", "주황 오렌지"},
    {0xd1a52f, " gold ", "금색 골드"},
    {0xf7d527, " yellow ", "노랑 노란 황색 옐로"},
    {0x7d1f32, " maroon burgundy ", "자주 버건디"},
    {0xe0453a, " red ", "빨강 빨간 적색 레드"},
    {0xf29bc1, " pink ", "분홍 핑크"},
    {0x8550b8, " purple violet ", "보라 퍼플"},
    {0x8a5a35, " brown bronze ", "갈색 밤색 브라운"},
    {0xe6d7b4, " beige cream ivory ", "베이지 크림 아이보리"},
};

static gboolean tells_of(GStrv words, const char *english, const char *korean)
{
    g_auto(GStrv) parts = g_strsplit(korean, " ", -1);
    for (char **word = words; *word != NULL; word++) {
        g_autofree char *alone = g_strconcat(" ", *word, " ", NULL);
        if (strstr(english, alone) != NULL)
            return TRUE;
        for (char **part = parts; *part != NULL; part++) {
            if (strstr(*word, *part) != NULL)
                return TRUE;
        }
    }
    return FALSE;
}

gboolean lu_colour_of_name(const char *name, LuColor *colour)
{
    g_autofree char *folded = g_utf8_casefold(name, -1);
    g_autofree char *composed = g_utf8_normalize(folded, -1, G_NORMALIZE_ALL_COMPOSE);
    g_auto(GStrv) words = g_strsplit_set(composed, " -_/,.()0123456789", -1);
    for (gsize i = 0; i < G_N_ELEMENTS(colours); i++) {
        if (!tells_of(words, colours[i].english, colours[i].korean))
            continue;
        *colour = lu_color_of_rgb(colours[i].rgb);
        if (tells_of(words, " light pale ", "연한 밝은 라이트 연회 연청 연파 연노 연분 연보 연갈"))
            *colour = lu_color_mix(*colour, lu_color_of_rgb(0xffffff), 0.5);
        else if (tells_of(words, " dark deep ", "진한 짙은 어두운 다크 진회 진청 진파 진녹 진갈"))
            *colour = lu_color_mix(*colour, lu_color_of_rgb(0), 0.4);
        return TRUE;
    }
    return FALSE;
}

gboolean lu_plan_chosen_colour(const LuPlan *plan, const char *family, LuColor *colour)
{
    g_autofree char *key = g_strconcat(CHOSEN_KEY, family, NULL);
    const char *text = lu_fields_get(&plan->view, key);
    guint64 rgb = 0;
    if (text == NULL || *text != '#' ||
        !g_ascii_string_to_unsigned(text + 1, 16, 0, 0xffffff, &rgb, NULL))
        return FALSE;
    *colour = lu_color_of_rgb((guint)rgb);
    return TRUE;
}

void lu_plan_choose_colour(LuPlan *plan, const char *family, const LuColor *colour)
{
    g_autofree char *key = g_strconcat(CHOSEN_KEY, family, NULL);
    g_autofree char *text =
        colour != NULL ? g_strdup_printf("#%06x", lu_color_to_rgb(*colour)) : NULL;
    lu_fields_set(&plan->view, key, text);
}
