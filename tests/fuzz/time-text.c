/* Durations and dates as typed: what is read is written so that it reads back the same. */
#include "core/model/time-text.h"

#include "core/io/sheet/number-text.h"
#include "tests/fuzz/target.h"

static void check_moment(const char *text, LuUnit unit, LuDateOrder order)
{
    g_autoptr(GError) error = NULL;
    LuMoment moment, again;

    if (!lu_moment_parse(text, unit, order, &moment, &error)) {
        g_assert_true(g_utf8_validate(error->message, -1, NULL));
        return;
    }
    lu_moment_parse(lu_moment_to_text(moment, unit).str, unit, LU_DATE_ORDER_UNKNOWN, &again,
                    &error);
    g_assert_no_error(error);
    g_assert_true(lu_moment_equal(again, moment));
}

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size)
{
    g_autofree char *text = g_strndup((const char *)data, size);
    LuNumberText number;
    LuTime time;
    gboolean rounded;

    for (LuUnit unit = LU_UNIT_NONE; unit <= LU_UNIT_HOUR; unit++) {
        check_moment(text, unit, (LuDateOrder)(unit % 3));
        if (lu_duration_parse(text, unit, &time, &rounded, NULL))
            g_assert_cmpint(ABS(time), <=, LU_TIME_MAX);
    }
    if (g_utf8_validate(text, -1, NULL) && lu_number_scan(text, &number))
        g_assert_true(g_utf8_validate(number.rest, -1, NULL));
    return 0;
}
