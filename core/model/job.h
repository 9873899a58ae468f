/* One job. Copies of a plan share their jobs; change one through lu_plan_edit_job(). */
#pragma once

#include "core/model/fields.h"
#include "core/model/line.h"

/* What is known to have happened to an operation of a job under way. A time that is LU_TIME_NONE
 * is still to come, and is simulated. */
typedef struct {
    LuTime start, finish, leave;
    guint machine; /* known whenever a time is; LU_NO_MACHINE while it is still to be chosen */

    /* On a floor. */
    LuTime taken;    /* the machine took the job, if that was before the start */
    LuTime paused;   /* the run, or before the start the changeover, has stood still so long */
    LuTime done;     /* the part of its time on this machine that another has done */
    gboolean joined; /* it came in with the batch of another job */
    gboolean start_reported, finish_reported; /* by the supervisor, and not just as planned */
    gboolean start_guessed, finish_guessed;   /* the report did not say when */
} LuRecord;

#define LU_RECORD_NONE                                                                             \
    ((LuRecord){LU_TIME_NONE, LU_TIME_NONE, LU_TIME_NONE, LU_NO_MACHINE, .taken = LU_TIME_NONE})

/* When the machine got the job, or LU_TIME_NONE if it has not. */
static inline LuTime lu_record_begin(const LuRecord *record)
{
    return record->taken != LU_TIME_NONE ? record->taken : record->start;
}

/* Whether anything has happened, beyond the choice of a machine. */
static inline gboolean lu_record_has_time(const LuRecord *record)
{
    return record->done > 0 ||
           MAX(lu_record_begin(record), MAX(record->finish, record->leave)) != LU_TIME_NONE;
}

/* How a time follows the job's quantity. */
typedef struct {
    LuTime setup; /* whatever the quantity; LU_TIME_NONE where the time does not follow it */
    gint64 each;  /* for one piece or batch, in units / LU_RATE_ONE */
    LuTime batch; /* the pieces in a batch, counted as units are; 0 for a time per piece */
} LuRate;

#define LU_RATE_ONE G_GINT64_CONSTANT(1000000000)
#define LU_RATE_MAX (1000000 * LU_RATE_ONE)
#define LU_RATE_NONE ((LuRate){.setup = LU_TIME_NONE})

typedef struct {
    gatomicrefcount references;
    guint id; /* names the job across edits and undo; not saved */
    guint stage_count, machine_count;
    char *name;
    char *listed_as; /* its row in the plan's listing, where that has another name; else NULL */
    char *family;    /* NULL for none */
    /* By machine; LU_TIME_NONE where the machine cannot do the job. The job skips a stage in which
     * none can. */
    LuTime *times;
    LuRate *rates;   /* by machine; NULL unless the times came from times per piece */
    LuTime quantity; /* that they are for: pieces, counted as units are */
    gboolean *on;    /* by machine: the user has fixed the job to it, for returns too */
    GStrv after;     /* the names of the jobs that must be complete first; NULL for none */
    LuMoment due, release;
    guint weight;
    gboolean pinned;
    LuRecord *records; /* by stage when the job is under way, else NULL */
    LuFields details;  /* text by heading; no effect on the schedule */
    gboolean is_done;  /* only in a list that has just been read: it says so */
    guint colour;      /* its place in the palette, which stays when other jobs go */
} LuJob;

LuJob *lu_job_new(guint id, const char *name, guint stage_count, guint machine_count);
LuJob *lu_job_copy(const LuJob *job);
LuJob *lu_job_ref(LuJob *job);
void lu_job_unref(LuJob *job);

/* Compares all but the id and the colour. */
gboolean lu_job_equal(const LuJob *a, const LuJob *b);

gboolean lu_job_visits(const LuJob *job, const LuStage *stage);
/* The least time on any machine of the stage, or LU_TIME_NONE when the job skips it. */
LuTime lu_job_least_time(const LuJob *job, const LuStage *stage);
/* Whether all machines of the stage have the same time, or all are ruled out. */
gboolean lu_job_has_one_time(const LuJob *job, const LuStage *stage);
/* Gives every machine of the stage this time. LU_TIME_NONE skips the stage, and releases the job
 * from its machine there. */
void lu_job_set_time(LuJob *job, const LuStage *stage, LuTime time);

/* The machine of the stage that the job is fixed to, or LU_NO_MACHINE. */
guint lu_job_fixed_machine(const LuJob *job, const LuStage *stage);
/* Fixes the job to `machine` of the stage; LU_NO_MACHINE releases it. */
void lu_job_fix_machine(LuJob *job, const LuStage *stage, guint machine);

/* Takes over `names` (nullable), which may be empty. */
void lu_job_take_after(LuJob *job, GStrv names);
gboolean lu_job_is_after(const LuJob *job, const char *name);

/* Names (nullable) as they are typed: Door, Frame, "Lid, small". Semicolons separate too. */
char *lu_names_to_text(const char *const *names);
GStrv lu_names_from_text(const char *text);

/* NULL if it has no such detail, or `heading` is NULL. */
static inline const char *lu_job_detail(const LuJob *job, const char *heading)
{
    return heading != NULL ? lu_fields_get(&job->details, heading) : NULL;
}

G_DEFINE_AUTOPTR_CLEANUP_FUNC(LuJob, lu_job_unref)

/* Replaces an owned string with a copy of `text`, which may be NULL or the string itself. */
void lu_set_string(char **field, const char *text);
