/* Times that follow a job's quantity. One that differs from what its rate gives was typed, and
 * stays. The jobs passed here are those of lu_plan_edit_job(). */
#pragma once

#include "core/model/plan.h"

/* The pieces or batches, counted as units are, that the job's rate on a machine is for. */
LuTime lu_job_rated_count(const LuJob *job, guint machine);

/* What the job's rate gives on a machine, or LU_TIME_NONE where it has none. */
LuTime lu_job_rated_time(const LuJob *job, guint machine);

/* "0.45", for a time per piece. */
LuText lu_rate_to_decimal(gint64 each);

gboolean lu_job_time_is_typed(const LuJob *job, guint machine);

/* Gives the job a rate on a machine, and on no other if it had none. */
void lu_job_set_rate(LuJob *job, guint machine, LuRate rate);

/* Sets a detail; NULL removes it. A new quantity changes the work that has not started. A part that
 * another job has gives its times, family and description to a job without times, or one whose
 * times came from its part. Fails for a quantity that is needed, and is no number. */
gboolean lu_job_set_detail(const LuPlan *plan, LuJob *job, const char *heading, const char *text,
                           GError **error);
