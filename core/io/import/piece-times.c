#include "core/io/import/piece-times.h"

#include <math.h>

#include "core/io/import/merge/line-match.h"
#include "core/io/import/read/jobs.h"
#include "core/model/quantity.h"

/* The same jobs with the times of their parts, or NULL. */
static LuPlan *read_by_part(const LuPlan *read, LuTableFile *file, const LuTable *list,
                            const LuTableOptions *given)
{
    g_auto(LuTableOptions) options = lu_table_options_copy(given);
    LuTables tables = {0};
    LuTableFault fault = {0};
    lu_set_string(&options.layouts[LU_LIST_JOBS].sheet, list->sheet->name);
    lu_set_string(&options.join, read->part_detail);
    options.no_routings = FALSE;
    options.skip_unrouted = TRUE;
    options.blanks = LU_BLANKS_SKIP;
    options.times_per = LU_TIMES_AS_HEADED;
    options.unit = read->unit;
    LuPlan *by_part =
        lu_tables_find(&tables, (LuTableFile *[]){file, NULL}, &options, &fault, NULL) &&
                tables.of[LU_LIST_ROUTINGS] != NULL
            ? lu_tables_read_jobs(&tables, &options, read, NULL, &fault, NULL)
            : NULL;
    lu_tables_clear(&tables);
    return by_part;
}

static void add_rates(LuJob *job, const LuJob *part, const LuLineMatch *match)
{
    job->quantity = part->quantity;
    for (guint column = 0; column < part->machine_count; column++) {
        const LuTime rated = lu_job_rated_time(part, column);
        for (guint machine = match->targets[column].first; machine < match->targets[column].end;
             machine++) {
            /* The list may have rounded its time to a whole unit. */
            if (rated == LU_TIME_NONE || job->times[machine] < rated - LU_TICKS / 2)
                continue;
            const LuTime setup = job->times[machine] - rated + part->rates[column].setup;
            const double share =
                setup < 0 ? (double)job->times[machine] / (double)(job->times[machine] - setup) : 1;
            lu_job_set_rate(job, machine,
                            (LuRate){MAX(setup, 0),
                                     llround(share * (double)part->rates[column].each),
                                     part->rates[column].batch});
        }
    }
}

void lu_add_piece_times(LuPlan *read, LuTableFile *file, const LuTables *tables,
                        const LuTableOptions *options)
{
    gboolean is_wanted = tables->of[LU_LIST_ROUTINGS] == NULL && file->sheets->len > 1 &&
                         read->part_detail != NULL && read->quantity_detail != NULL;
    for (guint job = 0; job < lu_plan_job_count(read); job++)
        is_wanted &= lu_plan_job(read, job)->rates == NULL;
    g_autoptr(LuPlan) by_part =
        is_wanted ? read_by_part(read, file, tables->of[LU_LIST_JOBS], options) : NULL;
    if (by_part == NULL)
        return;
    g_autoptr(GPtrArray) names = g_ptr_array_new();
    for (guint machine = 0; machine < by_part->machine_count; machine++)
        g_ptr_array_add(names, by_part->machines[machine].name);
    const LuLineMatch match = lu_match_by_name(read, names);
    for (guint index = 0; index < lu_plan_job_count(by_part); index++) {
        const LuJob *part = lu_plan_job(by_part, index);
        const guint job = lu_plan_find_job(read, part->name);
        if (job != LU_NO_JOB && part->rates != NULL)
            add_rates(lu_plan_edit_job(read, job), part, &match);
    }
}
