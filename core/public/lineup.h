/* liblineup-core: load a plan, evaluate a sequence of its jobs, or find a good one.
 *
 * Build with `pkg-config --cflags --libs lineup-core`. Later 1.x releases only add to this header.
 *
 * Plans and results never change, so threads may share them. Jobs, positions and machines count
 * from 0, times are in the plan's unit, and text is UTF-8. A `machine` is a place in the line,
 * which may be a stage of several parallel machines. A function that can fail returns NULL
 * and, unless `error` is NULL, sets it to a message to be freed with lineup_error_free(). An index
 * or a constant out of range gives NULL, NaN or SIZE_MAX. */
#ifndef LINEUP_H
#define LINEUP_H

#include <stdbool.h>
#include <stddef.h>

#ifdef __cplusplus
extern "C" {
#endif

typedef struct LineupPlan LineupPlan;
typedef struct LineupResult LineupResult;

typedef enum {
    LINEUP_METHOD_BEST = 0,    /* a search, exact on small plans */
    LINEUP_METHOD_UTILITY = 1, /* Kim's utility heuristic */
    LINEUP_METHOD_EDD = 2,     /* earliest due date */
    LINEUP_METHOD_JOHNSON = 3, /* Johnson, or Campbell, Dudek and Smith */
    LINEUP_METHOD_NEH = 4      /* Nawaz, Enscore and Ham */
} LineupMethod;

typedef enum {
    LINEUP_OBJECTIVE_TRADEOFF = 0, /* idle time against tardiness, weighed by the plan's alpha */
    LINEUP_OBJECTIVE_MAKESPAN = 1,
    LINEUP_OBJECTIVE_TARDINESS = 2,
    LINEUP_OBJECTIVE_MAX_LATENESS = 3,
    LINEUP_OBJECTIVE_IDLE = 4,
    LINEUP_OBJECTIVE_ON_TIME = 5,  /* tardiness, then idle time */
    LINEUP_OBJECTIVE_LATE_JOBS = 6 /* the number of late jobs, then tardiness */
} LineupObjective;

typedef enum {
    LINEUP_TOTAL_IDLE = 0,
    LINEUP_TOTAL_TARDINESS = 1,
    LINEUP_TOTAL_MAKESPAN = 2,
    LINEUP_TOTAL_MAX_LATENESS = 3, /* NaN when no job has a due date */
    LINEUP_TOTAL_LATE_JOBS = 4,
    LINEUP_TOTAL_UTILIZATION = 5 /* from 0 to 1 */
} LineupTotal;

typedef enum {
    LINEUP_EVENT_START = 0,
    LINEUP_EVENT_FINISH = 1,
    LINEUP_EVENT_LEAVE = 2 /* later than the finish when the job blocks the machine */
} LineupEvent;

/* The release of the library, such as "1.0.0". */
const char *lineup_version(void);

/* Each of these accepts NULL. A result may outlive its plan. */
void lineup_error_free(char *error);
void lineup_plan_free(LineupPlan *plan);
void lineup_result_free(LineupResult *result);

/* Opens a plan, a job list (CSV, TSV, XLSX) or a benchmark file, whichever the content is. */
LineupPlan *lineup_plan_load(const char *path, char **error);

/* What was rounded, left out or assumed in loading: one sentence for each `index` from 0, then
 * NULL. This and the names below belong to the plan. */
const char *lineup_plan_notice(const LineupPlan *plan, size_t index);

size_t lineup_plan_job_count(const LineupPlan *plan);
size_t lineup_plan_machine_count(const LineupPlan *plan);
const char *lineup_plan_job_name(const LineupPlan *plan, size_t job);
const char *lineup_plan_machine_name(const LineupPlan *plan, size_t machine);

/* The parallel machines of a stage; one, of its own name, where it has no others. */
size_t lineup_plan_parallel_count(const LineupPlan *plan, size_t machine);
const char *lineup_plan_parallel_name(const LineupPlan *plan, size_t machine, size_t parallel);

/* Whether the plan is a floor: jobs pass each other, and the sequence is a list of priorities. */
bool lineup_plan_is_floor(const LineupPlan *plan);

/* The earlier stage on whose machines a stage is done; the stage itself where it has its own. */
size_t lineup_plan_same_as(const LineupPlan *plan, size_t machine);

/* The jobs that must be complete before `job` starts: one for each `index` from 0, then SIZE_MAX.
 */
size_t lineup_plan_job_after(const LineupPlan *plan, size_t job, size_t index);

size_t lineup_plan_operator_count(const LineupPlan *plan);
const char *lineup_plan_operator_name(const LineupPlan *plan, size_t person);

/* The plan's goal, or LINEUP_OBJECTIVE_ON_TIME when it has none. */
LineupObjective lineup_plan_goal(const LineupPlan *plan);

/* Simulates `order`, which holds each job once, on a line with those under way first; or, for
 * NULL, the plan's own sequence. */
LineupResult *lineup_evaluate(const LineupPlan *plan, const size_t *order, char **error);

/* Finds a sequence that keeps pinned jobs and a line's work under way in place, using all cores.
 * The objective and `seconds`, the most wall time to take (0 for the default of 2), apply to
 * LINEUP_METHOD_BEST alone. */
LineupResult *lineup_solve(const LineupPlan *plan, LineupMethod method, LineupObjective objective,
                           double seconds, char **error);

/* The job at a position of the sequence. */
size_t lineup_result_job(const LineupResult *result, size_t position);

double lineup_result_total(const LineupResult *result, LineupTotal total);

/* When the job at `position` starts on, finishes on or leaves a machine; NaN where the job
 * skips that stage. */
double lineup_result_time(const LineupResult *result, size_t position, size_t machine,
                          LineupEvent event);

/* Which of the stage's parallel machines does the job at `position`; SIZE_MAX where it skips the
 * stage. */
size_t lineup_result_parallel(const LineupResult *result, size_t position, size_t machine);

/* The operators who work on the changeover or run there: one for each `turn` from 0, then
 * SIZE_MAX. */
size_t lineup_result_operator(const LineupResult *result, size_t position, size_t machine,
                              size_t turn);

/* Whether the search has shown that no sequence does better. */
bool lineup_result_is_proven(const LineupResult *result);

#ifdef __cplusplus
}
#endif

#endif
