/* The solver's benchmark. Each section prints a Markdown table, and says on standard error if it
 * misses its target. */
#pragma once

#include "core/io/open.h"
#include "core/search/best.h"
#include "core/search/evaluate/lanes.h"
#include "core/search/strategy/choice.h"

typedef struct {
    const char *data; /* the folder of instances */
    guint64 seed;
    guint instance; /* which of the ten Taillard instances of each size, from 1 */
    LuSearchMethods without;
    guint missed; /* targets so far */
} Bench;

void bench_heuristic(Bench *bench);
void bench_evaluation(Bench *bench);
void bench_time_limit(Bench *bench);
void bench_proofs(Bench *bench);
void bench_fronts(Bench *bench);
void bench_taillard(Bench *bench);
void bench_tardiness(Bench *bench);
void bench_buffers(Bench *bench);
void bench_real_lines(Bench *bench);
void bench_families(Bench *bench);
void bench_shops(Bench *bench);
void bench_other_shops(Bench *bench);
void bench_floors(Bench *bench);
void bench_margin(Bench *bench);
void bench_changeovers(Bench *bench);
void bench_due_dates(Bench *bench);
void bench_parallel(Bench *bench);
void bench_records(Bench *bench);
void bench_methods(Bench *bench);

/* Millions of candidates a second, each job at every other place: the best of a few runs. */
double bench_evaluation_rate(const LuProblem *problem, LuVectors vectors, guint threads);

void bench_verdict(Bench *bench, gboolean met, const char *format, ...) G_GNUC_PRINTF(3, 4);

/* Ends the program if there is an error. */
void bench_check(const GError *error);

/* Seconds since some moment. */
double bench_now(void);

/* Opens a file of the data folder. `options` may be NULL. */
LuProblem *bench_open(const Bench *bench, const char *folder, const char *name,
                      const LuOpenOptions *options);

typedef enum { FORMAT_CHANGEOVERS, FORMAT_DUE_DATES, FORMAT_PARALLEL } InstanceFormat;

LuProblem *bench_open_instance(const Bench *bench, const char *folder, const char *name,
                               InstanceFormat format);

/* The rows of a CSV file without quoting, each a GHashTable from column name to text. */
GPtrArray *bench_read_table(const Bench *bench, const char *folder, const char *name);
double bench_number(GHashTable *row, const char *column);

/* Kinds of generated plan. Times are 1 to 99, and about half of the jobs end up late. */
typedef enum { KIND_CELL, KIND_BLOCKING, KIND_UNLIMITED, KIND_EVERY_OPTION } PlanKind;

LuProblem *bench_generate(PlanKind kind, guint jobs, guint machines, guint32 seed);
const char *bench_kind_name(PlanKind kind);

/* A plan with families, weights, releases and small buffers. Unless it is plain, it also has
 * parallel machines, skips, carts and stops. */
LuProblem *bench_generate_shop(gboolean is_plain, int jobs, guint32 seed);

/* The search was tuned on generated plans with lower seeds only. */
#define BENCH_UNTUNED 100

/* `threads` of 0 means all cores. */
LuFront *bench_search(const Bench *bench, const LuProblem *problem, LuObjective objective,
                      double seconds, guint threads);
/* The least found for a single objective, in the plan's unit, as the plain simulator has it. */
double bench_least(const Bench *bench, const LuProblem *problem, LuObjective objective,
                   double seconds, guint threads);
