/* The schedule that the floor was given. It holds names and dates of its own, so no edit of the
 * plan changes it. Reference-counted, and immutable once a plan has it. */
#pragma once

#include "core/model/time.h"

typedef enum { LU_NAME_JOB, LU_NAME_STAGE, LU_NAME_MACHINE, LU_NAME_KIND_COUNT } LuNameKind;

typedef struct {
    const char *stage, *machine;
    LuMoment start, finish; /* numbers where the plan had no clock */
} LuIssuedOperation;

typedef struct {
    const char *name;
    const char *quantity; /* as its detail had it, or "" */
    LuMoment due;
    guint first, count; /* its operations */
} LuIssuedJob;

typedef struct {
    LuUnit unit;
    LuMoment at;        /* how far the plan had got then */
    GArray *jobs;       /* LuIssuedJob, in sequence */
    GArray *operations; /* LuIssuedOperation */
    GStringChunk *names;
} LuIssued;

LuIssued *lu_issued_new(LuUnit unit, LuMoment at);
LuIssued *lu_issued_ref(const LuIssued *issued);
void lu_issued_unref(LuIssued *issued);

/* These copy the texts; `quantity` is nullable. An operation belongs to the job added last. */
void lu_issued_add_job(LuIssued *issued, const char *name, const char *quantity, LuMoment due);
void lu_issued_add_operation(LuIssued *issued, LuIssuedOperation operation);

static inline const LuIssuedJob *lu_issued_job(const LuIssued *issued, guint position)
{
    return &g_array_index(issued->jobs, LuIssuedJob, position);
}

static inline const LuIssuedOperation *lu_issued_operation(const LuIssued *issued,
                                                           const LuIssuedJob *job, guint step)
{
    return &g_array_index(issued->operations, LuIssuedOperation, job->first + step);
}

/* Whether they tell the floor the same, whenever they were issued. Either may be NULL. */
gboolean lu_issued_equal(const LuIssued *a, const LuIssued *b);

/* Replaces `*issued` (nullable) with one that has another name for something; for a job, unless
 * that is taken. */
void lu_issued_rename(LuIssued **issued, LuNameKind kind, const char *old, const char *name);

G_DEFINE_AUTOPTR_CLEANUP_FUNC(LuIssued, lu_issued_unref)
