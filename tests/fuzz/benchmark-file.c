#include "core/io/import/benchmark/benchmark-file.h"

#include "tests/fuzz/target.h"

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size)
{
    g_autofree char *text = g_utf8_make_valid((const char *)data, (gssize)size);
    g_autoptr(GError) error = NULL;
    guint count = lu_benchmark_count(text);

    lu_text_is_benchmark(text);
    g_autoptr(LuPlan) last = lu_benchmark_read(text, count, size % 3, NULL, &error);
    g_assert_true(last != NULL ? last->machine_count > 0
                               : g_utf8_validate(error->message, -1, NULL));
    if (last != NULL && lu_plan_check(last, NULL))
        check_export(last);
    return 0;
}
