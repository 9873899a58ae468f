#include "ui/chart/legibility.h"

/* Enough to judge by, and quick to measure. */
#define MOST_SAMPLED_JOBS 120
#define UNLABELLED_SHARE 0.33

/* Widths of a bar, in em: for an upright label, for a position, and for a shortened name. */
#define UPRIGHT_WIDTH 1.15
#define NUMBERED_WIDTH 1.5
#define SHORTENED_WIDTH 4.5

static double needed_width(const LuChartSubject *subject, guint job, LuTypesetter *typesetter,
                           double lane_height)
{
    const LuNameParts *name = &subject->names->parts[job];
    double em = lu_typesetter_em(typesetter);
    double text = lu_text_width(typesetter, name->core, LU_TEXT_SMALL_BOLD);
    if (text <= lane_height - 0.5 * em)
        return UPRIGHT_WIDTH * em;
    if (subject->names->numbered && lane_height > 0)
        return NUMBERED_WIDTH * em;
    return CLAMP(text + 0.3 * em, NUMBERED_WIDTH * em, SHORTENED_WIDTH * em);
}

static int compare_doubles(gconstpointer a, gconstpointer b)
{
    double one = *(const double *)a, other = *(const double *)b;
    return (one > other) - (one < other);
}

double lu_legible_density(const LuChartSubject *subject, LuTypesetter *typesetter,
                          double lane_height)
{
    const LuSchedule *schedule = subject->schedule;
    g_autoptr(GArray) densities = g_array_new(FALSE, FALSE, sizeof(double));
    guint step = schedule->length / MOST_SAMPLED_JOBS + 1;
    for (guint position = 0; position < schedule->length; position += step) {
        double width = needed_width(subject, schedule->order[position], typesetter, lane_height);
        for (guint stage = 0; stage < schedule->problem->stage_count; stage++) {
            const LuOperation *operation = lu_schedule_operation(schedule, position, stage);
            if (lu_operation_is_skipped(operation) || operation->finish == operation->start)
                continue;
            double density = (double)(operation->finish - operation->start) / width;
            g_array_append_val(densities, density);
        }
    }
    if (densities->len == 0)
        return G_MAXDOUBLE;
    g_array_sort(densities, compare_doubles);
    return g_array_index(densities, double, (guint)(densities->len * UNLABELLED_SHARE));
}
