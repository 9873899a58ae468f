#include "core/search/strategy/choice.h"

#include "core/search/anneal/scouting.h"
#include "core/search/exact/branching.h"
#include "core/search/exact/labels.h"
#include "core/search/exact/relaxation.h"
#include "core/search/margin/prices.h"

/* Kinds of line, by the features that they may have. */
#define CELL (LU_HAS_NO_BUFFER | LU_HAS_TRIPS)
#define BLOCKING_LINE (CELL | LU_HAS_MANY_STAGES)
#define OPEN_LINE                                                                                  \
    (LU_HAS_ONE_STAGE | LU_HAS_MANY_STAGES | LU_HAS_TRIPS | LU_HAS_RELEASES | LU_HAS_PINS |        \
     LU_HAS_UNLIMITED_BUFFER)
#define PLAIN_LINE (OPEN_LINE | LU_HAS_NO_BUFFER | LU_HAS_LIMITED_BUFFER | LU_HAS_CHANGEOVERS)
#define SERIAL_LINE                                                                                \
    (PLAIN_LINE | LU_HAS_SEVERAL_CARTS | LU_HAS_UNEVEN_SETUP | LU_HAS_SKIPS | LU_HAS_OWN_HOURS |   \
     LU_HAS_STOPS)
#define HYBRID_LINE (SERIAL_LINE | LU_HAS_PARALLEL_MACHINES)
#define ANY_PLAN G_MAXUINT32

#define GOAL(name) (1U << LU_OBJECTIVE_##name)
#define TARDINESS_FIRST (GOAL(ON_TIME) | GOAL(TARDINESS) | GOAL(TRADEOFF))
#define ANY_GOAL G_MAXUINT

typedef struct {
    const char *name;
    LuSearchMethod method;
    LuFeatures supports; /* a plan with any other feature goes without it */
    guint goals;
    LuFeatures needless_on; /* a plan with no feature but these gains nothing by it */
    LuSearchMethods needs;  /* one of these, if there are any */
    LuSearchMethods unless; /* any of these does the same better */
    gboolean (*fits)(const LuPacked *packed); /* limits of size; nullable */
} Row;

/* Beyond these sizes, a proof hardly ever ends in time. */
static gboolean fits_subsets(const LuPacked *packed)
{
    return packed->free_count <= (packed->machine_count <= 2   ? LU_MAX_EXACT_JOBS
                                  : packed->machine_count <= 5 ? 20
                                                               : 16);
}

static gboolean fits_branching(const LuPacked *packed)
{
    return packed->free_count <= (lu_branching_has_bounds(packed) ? LU_MAX_BRANCHING_JOBS : 8);
}

/* A crossover spoils how the jobs fit around each stop, which the beam is better at. */
static gboolean fits_population(const LuPacked *packed)
{
    return packed->hybrid == NULL || packed->hybrid->interruptions <= 1;
}

/* With fewer jobs, annealing alone does better. */
static gboolean fits_idle_beam(const LuPacked *packed)
{
    return packed->free_count >= 70;
}

static gboolean fits_margin(const LuPacked *packed)
{
    return lu_goal_has_prices(packed->problem, LU_OBJECTIVE_ON_TIME);
}

/* A row may refer to those above it. The forms come first. */
/* clang-format off */
static const Row table[] = {
    {"plain-form",     LU_BY_PLAIN_FORM,     PLAIN_LINE,  .goals = ANY_GOAL},
    {"hybrid-form",    LU_BY_HYBRID_FORM,    HYBRID_LINE, ANY_GOAL, .unless = LU_BY_PLAIN_FORM},
    {"cell-swaps",     LU_BY_CELL_SWAPS,     CELL | LU_HAS_PINS, ANY_GOAL,
                       .needs = LU_BY_PLAIN_FORM},

    {"heuristics",     LU_BY_HEURISTICS,     ANY_PLAN,    .goals = ANY_GOAL},
    {"lower-bounds",   LU_BY_LOWER_BOUNDS,   HYBRID_LINE, ANY_GOAL, .needs = LU_BY_FAST_FORMS},
    {"subsets",        LU_BY_SUBSETS,        PLAIN_LINE,  ANY_GOAL,
                       .needs = LU_BY_PLAIN_FORM, .fits = fits_subsets},
    {"relaxation",     LU_BY_RELAXATION,     CELL | LU_HAS_CHANGEOVERS | LU_HAS_RELEASES,
                       TARDINESS_FIRST | GOAL(LATE_JOBS),
                       .needs = LU_BY_SUBSETS, .fits = lu_relaxation_fits},
    {"branching",      LU_BY_BRANCHING,      ANY_PLAN,    ANY_GOAL,
                       .unless = LU_BY_SUBSETS, .fits = fits_branching},

    {"annealing",      LU_BY_ANNEALING,      ANY_PLAN,    .goals = ANY_GOAL},
    {"restarts",       LU_BY_RESTARTS,       ANY_PLAN,    TARDINESS_FIRST,
                       .needless_on = PLAIN_LINE & ~LU_HAS_CHANGEOVERS},
    {"scout",          LU_BY_SCOUT,          SERIAL_LINE & ~LU_HAS_ONE_STAGE, ANY_GOAL,
                       .needs = LU_BY_FAST_FORMS, .unless = LU_BY_RELAXATION,
                       .fits = lu_scouting_fits},
    {"population",     LU_BY_POPULATION,     SERIAL_LINE, TARDINESS_FIRST,
                       .needs = LU_BY_SCOUT, .fits = fits_population},

    {"idle-beam",      LU_BY_IDLE_BEAM,      BLOCKING_LINE,
                       GOAL(MAKESPAN) | GOAL(IDLE) | GOAL(TRADEOFF),
                       .needs = LU_BY_PLAIN_FORM, .fits = fits_idle_beam},
    {"tardiness-beam", LU_BY_TARDINESS_BEAM, HYBRID_LINE, TARDINESS_FIRST,
                       .needless_on = BLOCKING_LINE, .needs = LU_BY_FAST_FORMS},
    {"critical-paths", LU_BY_CRITICAL_PATHS, OPEN_LINE,   TARDINESS_FIRST,
                       .needs = LU_BY_TARDINESS_BEAM},
    {"margin",         LU_BY_MARGIN,         ANY_PLAN,    GOAL(ON_TIME), .fits = fits_margin},
};
/* clang-format on */

static gboolean suits(const Row *row, LuFeatures features, LuObjective objective,
                      LuSearchMethods chosen)
{
    return (features & ~row->supports) == 0 && (features & ~row->needless_on) != 0 &&
           (row->goals >> objective & 1) != 0 && (row->needs == 0 || (chosen & row->needs) != 0) &&
           (chosen & row->unless) == 0;
}

LuPacked *lu_prepare_for(const LuSchedule *schedule, LuFeatures features, LuObjective objective,
                         LuSearchMethods without)
{
    const Row *row = table;
    LuSearchMethods form = 0;

    for (; row->method & LU_BY_FAST_FORMS; row++)
        form |= suits(row, features, objective, form) ? row->method & ~without : 0;

    LuPacked *packed = lu_packed_new(schedule, features, form);
    for (; row < table + G_N_ELEMENTS(table); row++) {
        if ((row->method & without) == 0 && suits(row, features, objective, packed->methods) &&
            (row->fits == NULL || row->fits(packed)))
            packed->methods |= row->method;
    }
    return packed;
}

LuPacked *lu_prepare(const LuProblem *problem, LuObjective objective, LuSearchMethods without)
{
    g_autoptr(LuSchedule) schedule = lu_schedule_new(problem, lu_plan_order(problem->plan));

    return lu_prepare_for(schedule, lu_features_of(schedule), objective, without);
}

gboolean lu_is_blocking_flow_shop(const LuPacked *packed)
{
    return (packed->features & ~BLOCKING_LINE) == 0;
}

const char **lu_search_method_names(LuSearchMethods methods)
{
    const char **names = g_new0(const char *, G_N_ELEMENTS(table) + 1);

    for (gsize i = 0, count = 0; i < G_N_ELEMENTS(table); i++) {
        if (methods & table[i].method)
            names[count++] = table[i].name;
    }
    return names;
}

LuSearchMethods lu_search_method_from_name(const char *name)
{
    for (gsize i = 0; i < G_N_ELEMENTS(table); i++) {
        if (g_str_equal(name, table[i].name))
            return table[i].method;
    }
    return 0;
}
