#include "core/model/issued.h"

LuIssued *lu_issued_new(LuUnit unit, LuMoment at)
{
    LuIssued *issued = g_atomic_rc_box_new(LuIssued);
    *issued =
        (LuIssued){unit, at, g_array_new(FALSE, FALSE, sizeof(LuIssuedJob)),
                   g_array_new(FALSE, FALSE, sizeof(LuIssuedOperation)), g_string_chunk_new(1024)};
    return issued;
}

LuIssued *lu_issued_ref(const LuIssued *issued)
{
    return g_atomic_rc_box_acquire((LuIssued *)issued);
}

static void clear_issued(gpointer data)
{
    LuIssued *issued = data;
    g_array_unref(issued->jobs);
    g_array_unref(issued->operations);
    g_string_chunk_free(issued->names);
}

void lu_issued_unref(LuIssued *issued)
{
    g_atomic_rc_box_release_full(issued, clear_issued);
}

void lu_issued_add_job(LuIssued *issued, const char *name, const char *quantity, LuMoment due)
{
    const LuIssuedJob job = {
        g_string_chunk_insert(issued->names, name),
        g_string_chunk_insert_const(issued->names, quantity != NULL ? quantity : ""), due,
        issued->operations->len, 0};
    g_array_append_val(issued->jobs, job);
}

void lu_issued_add_operation(LuIssued *issued, LuIssuedOperation operation)
{
    operation.stage = g_string_chunk_insert_const(issued->names, operation.stage);
    operation.machine = g_string_chunk_insert_const(issued->names, operation.machine);
    g_array_append_val(issued->operations, operation);
    g_array_index(issued->jobs, LuIssuedJob, issued->jobs->len - 1).count++;
}

static gboolean operations_equal(const LuIssuedOperation *a, const LuIssuedOperation *b)
{
    return g_str_equal(a->stage, b->stage) && g_str_equal(a->machine, b->machine) &&
           lu_moment_equal(a->start, b->start) && lu_moment_equal(a->finish, b->finish);
}

gboolean lu_issued_equal(const LuIssued *a, const LuIssued *b)
{
    if (a == b || a == NULL || b == NULL)
        return a == b;
    gboolean equal = a->unit == b->unit && a->jobs->len == b->jobs->len;
    for (guint position = 0; equal && position < a->jobs->len; position++) {
        const LuIssuedJob *one = lu_issued_job(a, position), *other = lu_issued_job(b, position);
        equal = g_str_equal(one->name, other->name) && lu_moment_equal(one->due, other->due) &&
                g_str_equal(one->quantity, other->quantity) && one->count == other->count;
        for (guint step = 0; equal && step < one->count; step++)
            equal = operations_equal(lu_issued_operation(a, one, step),
                                     lu_issued_operation(b, other, step));
    }
    return equal;
}

static gboolean has_job(const LuIssued *issued, const char *name)
{
    for (guint position = 0; position < issued->jobs->len; position++) {
        if (g_str_equal(lu_issued_job(issued, position)->name, name))
            return TRUE;
    }
    return FALSE;
}

void lu_issued_rename(LuIssued **issued, LuNameKind kind, const char *old, const char *name)
{
    if (*issued == NULL ||
        (kind == LU_NAME_JOB && (!has_job(*issued, old) || has_job(*issued, name))))
        return;
    g_autoptr(LuIssued) before = *issued;
    *issued = lu_issued_new(before->unit, before->at);
    for (guint position = 0; position < before->jobs->len; position++) {
        const LuIssuedJob *job = lu_issued_job(before, position);
        lu_issued_add_job(*issued,
                          kind == LU_NAME_JOB && g_str_equal(job->name, old) ? name : job->name,
                          job->quantity, job->due);
        for (guint step = 0; step < job->count; step++) {
            LuIssuedOperation operation = *lu_issued_operation(before, job, step);
            const char **own = kind == LU_NAME_STAGE ? &operation.stage : &operation.machine;
            if (kind != LU_NAME_JOB && g_str_equal(*own, old))
                *own = name;
            lu_issued_add_operation(*issued, operation);
        }
    }
}
