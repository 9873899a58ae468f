#include "core/model/quantity.h"

#include <glib/gi18n-lib.h>
#include <math.h>

#include "core/model/time-text.h"

LuTime lu_job_rated_count(const LuJob *job, guint machine)
{
    const LuTime batch = job->rates[machine].batch;
    return batch > 0 ? (job->quantity + batch - 1) / batch * LU_TICKS : job->quantity;
}

LuTime lu_job_rated_time(const LuJob *job, guint machine)
{
    if (job->rates == NULL || job->rates[machine].setup == LU_TIME_NONE)
        return LU_TIME_NONE;
    const double run =
        (double)job->rates[machine].each / LU_RATE_ONE * (double)lu_job_rated_count(job, machine);
    /* lu_plan_check() refuses what is past the limit. */
    return job->rates[machine].setup +
           llround(fmin(run, 2.0 * LU_TIME_MAX) / LU_THOUSANDTH) * LU_THOUSANDTH;
}

LuText lu_rate_to_decimal(gint64 each)
{
    LuText text;
    char *end = text.str + g_snprintf(text.str, sizeof text.str, "%" G_GINT64_FORMAT ".%09d",
                                      each / LU_RATE_ONE, (int)(each % LU_RATE_ONE));
    while (end[-1] == '0')
        end--;
    end[-(end[-1] == '.')] = '\0';
    return text;
}

gboolean lu_job_time_is_typed(const LuJob *job, guint machine)
{
    const LuTime rated = lu_job_rated_time(job, machine), time = job->times[machine];
    return rated != LU_TIME_NONE && (time == LU_TIME_NONE || ABS(time - rated) > LU_THOUSANDTH);
}

void lu_job_set_rate(LuJob *job, guint machine, LuRate rate)
{
    if (job->rates == NULL) {
        job->rates = g_new(LuRate, job->machine_count);
        for (guint each = 0; each < job->machine_count; each++)
            job->rates[each] = LU_RATE_NONE;
    }
    job->rates[machine] = rate;
}

/* A blank is one piece. */
static gboolean read_quantity(const LuPlan *plan, const LuJob *job, LuTime *quantity,
                              GError **error)
{
    const char *text =
        plan->quantity_detail != NULL ? lu_fields_get(&job->details, plan->quantity_detail) : NULL;
    *quantity = LU_TICKS;
    return text == NULL ||
           (lu_duration_parse(text, LU_UNIT_NONE, quantity, NULL, NULL) && *quantity >= 0) ||
           lu_fail(error, LU_ERROR_INVALID,
                   _("“%s” is no quantity. Type a plain number, such as 1200"), lu_quote(text).str);
}

static gboolean follow_quantity(const LuPlan *plan, LuJob *job, GError **error)
{
    g_autoptr(LuJob) old = lu_job_copy(job);
    if (!read_quantity(plan, job, &job->quantity, error))
        return FALSE;
    for (guint machine = 0; machine < job->machine_count; machine++) {
        const gboolean has_started =
            job->records != NULL &&
            lu_record_has_time(&job->records[plan->machines[machine].stage]);
        if (job->rates[machine].setup != LU_TIME_NONE && !has_started &&
            !lu_job_time_is_typed(old, machine))
            job->times[machine] = lu_job_rated_time(job, machine);
    }
    return TRUE;
}

static gboolean is_of_part(const LuPlan *plan, const LuJob *job, const char *part)
{
    const char *own = lu_fields_get(&job->details, plan->part_detail);
    g_autofree char *folded = own != NULL ? g_utf8_casefold(own, -1) : NULL;
    return g_strcmp0(folded, part) == 0;
}

/* The last other job of the part that has rates, or NULL. */
static const LuJob *find_model(const LuPlan *plan, const LuJob *job, const char *text)
{
    g_autofree char *part = g_utf8_casefold(text, -1);
    for (guint index = lu_plan_job_count(plan); index-- > 0;) {
        const LuJob *other = lu_plan_job(plan, index);
        if (other != job && other->rates != NULL && is_of_part(plan, other, part))
            return other;
    }
    return NULL;
}

/* Whether jobs of one part always agree on a detail, as they do on a description and not on a
 * customer; or for NULL on the family. */
static gboolean goes_with_part(const LuPlan *plan, const LuJob *but, const char *heading)
{
    g_autoptr(GHashTable) values = g_hash_table_new(g_str_hash, g_str_equal);
    gboolean has_repeats = FALSE;
    for (guint index = 0; index < lu_plan_job_count(plan); index++) {
        const LuJob *job = lu_plan_job(plan, index);
        const char *part = lu_fields_get(&job->details, plan->part_detail);
        const char *value = heading != NULL ? lu_fields_get(&job->details, heading) : job->family;
        gpointer known = NULL;
        if (job == but || part == NULL)
            continue;
        if (!g_hash_table_lookup_extended(values, part, NULL, &known))
            g_hash_table_insert(values, (gpointer)part, (gpointer)value);
        else if (g_strcmp0(known, value) != 0)
            return FALSE;
        else
            has_repeats = TRUE;
    }
    return has_repeats || heading == NULL;
}

static gboolean has_times(const LuJob *job)
{
    guint machine = 0;
    while (machine < job->machine_count && job->times[machine] <= 0)
        machine++;
    return machine < job->machine_count;
}

static gboolean follow_part(const LuPlan *plan, LuJob *job, const LuJob *model, GError **error)
{
    g_autoptr(LuJob) old = lu_job_copy(job);
    if (!read_quantity(plan, job, &job->quantity, error))
        return FALSE;
    for (guint machine = 0; machine < job->machine_count; machine++) {
        lu_job_set_rate(job, machine, model->rates[machine]);
        if (lu_job_time_is_typed(old, machine))
            continue;
        job->times[machine] = model->rates[machine].setup != LU_TIME_NONE
                                  ? lu_job_rated_time(job, machine)
                                  : model->times[machine];
        job->on[machine] &= job->times[machine] != LU_TIME_NONE;
    }
    if (goes_with_part(plan, job, NULL))
        lu_set_string(&job->family, model->family);
    for (const LuNamedText *detail = model->details.items;
         detail < model->details.items + model->details.count; detail++) {
        if (g_strcmp0(detail->name, plan->quantity_detail) != 0 &&
            (g_str_equal(detail->name, plan->part_detail) ||
             goes_with_part(plan, job, detail->name)))
            lu_fields_set(&job->details, detail->name, detail->text);
    }
    return TRUE;
}

gboolean lu_job_set_detail(const LuPlan *plan, LuJob *job, const char *heading, const char *text,
                           GError **error)
{
    if (g_strcmp0(lu_fields_get(&job->details, heading), text) == 0)
        return TRUE;
    lu_fields_set(&job->details, heading, text);
    if (job->rates != NULL && g_strcmp0(heading, plan->quantity_detail) == 0)
        return follow_quantity(plan, job, error);
    const gboolean takes_part = text != NULL && g_strcmp0(heading, plan->part_detail) == 0 &&
                                job->records == NULL && (job->rates != NULL || !has_times(job));
    const LuJob *model = takes_part ? find_model(plan, job, text) : NULL;
    return model == NULL || follow_part(plan, job, model, error);
}
