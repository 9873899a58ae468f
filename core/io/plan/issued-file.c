#include "core/io/plan/issued-file.h"

#include <glib/gi18n-lib.h>

#include "core/io/json-text.h"
#include "core/io/plan/read-clock.h"
#include "core/io/plan/write-value.h"
#include "core/model/time-text.h"

/* An operation is an array, since a large plan has more of them than a file may have objects. */
enum { STAGE, MACHINE, START, FINISH, PART_COUNT };

static void read_operation(const LuValue *entry, LuIssued *issued)
{
    LuValue parts[PART_COUNT] = {0};
    if (lu_value_length(entry) != PART_COUNT)
        lu_value_refuse(entry, LU_ERROR_INVALID,
                        _("This must be a stage, a machine, a start and a finish"));
    for (LuValue part = {0}; lu_value_next(entry, &part);)
        parts[part.index] = part;
    if (entry->reader->error)
        return;
    const LuIssuedOperation operation = {lu_value_text(parts[STAGE]), lu_value_text(parts[MACHINE]),
                                         lu_value_moment(parts[START]),
                                         lu_value_moment(parts[FINISH])};
    if (!entry->reader->error)
        lu_issued_add_operation(issued, operation);
}

LuIssued *lu_read_issued(LuValue value)
{
    if (!lu_value_is_object(&value, LU_KEYS("unit", "at", "jobs")))
        return NULL;
    g_autoptr(GHashTable) names = g_hash_table_new(g_str_hash, g_str_equal);
    LuIssued *issued =
        lu_issued_new(lu_read_unit(lu_value_optional(&value, "unit")), (LuMoment){0});
    const LuValue jobs = lu_value_required(&value, "jobs");
    if (lu_value_length(&jobs) > LU_MAX_JOBS)
        lu_value_refuse(&jobs, LU_ERROR_LIMIT, _("There are %u jobs; the limit is %d"),
                        lu_value_length(&jobs), LU_MAX_JOBS);
    value.reader->own_unit = &issued->unit;
    issued->at = lu_value_moment(lu_value_optional(&value, "at"));
    for (LuValue job = {0};
         lu_value_next(&jobs, &job) &&
         lu_value_name(&job, names, LU_KEYS("name", "quantity", "due", "operations"));) {
        const LuValue operations = lu_value_required(&job, "operations");
        lu_issued_add_job(issued, job.name, lu_value_text(lu_value_optional(&job, "quantity")),
                          lu_value_moment(lu_value_optional(&job, "due")));
        for (LuValue entry = {0}; lu_value_next(&operations, &entry);)
            read_operation(&entry, issued);
    }
    value.reader->own_unit = NULL;
    return issued;
}

static void write_job(GString *json, const LuIssued *issued, const LuIssuedJob *job)
{
    g_string_append_c(json, '{');
    lu_write_text_member(json, "name", job->name);
    lu_write_text_member(json, "quantity", *job->quantity != '\0' ? job->quantity : NULL);
    lu_write_moment_member(json, issued->unit, "due", job->due);
    g_string_append(json, ", \"operations\": [");
    for (guint step = 0; step < job->count; step++) {
        const LuIssuedOperation *operation = lu_issued_operation(issued, job, step);
        g_string_append(json, step > 0 ? ", [" : "[");
        lu_json_append_string(json, operation->stage);
        lu_json_append_string(g_string_append(json, ", "), operation->machine);
        lu_write_moment(g_string_append(json, ", "), issued->unit, operation->start);
        lu_write_moment(g_string_append(json, ", "), issued->unit, operation->finish);
        g_string_append_c(json, ']');
    }
    g_string_append(json, "]}");
}

void lu_write_issued(GString *json, const char *key, const LuIssued *issued)
{
    if (issued == NULL)
        return;
    lu_json_append_top_key(json, key);
    g_string_append_c(json, '{');
    lu_write_text_member(json, "unit", lu_unit_to_code(issued->unit));
    lu_write_moment_member(json, issued->unit, "at", issued->at);
    lu_json_append_key(json, "jobs");
    for (guint position = 0; position < issued->jobs->len; position++) {
        lu_json_begin_line(json, position, 2);
        write_job(json, issued, lu_issued_job(issued, position));
    }
    lu_json_end_lines(json, issued->jobs->len, 2);
    g_string_append_c(json, '}');
}
