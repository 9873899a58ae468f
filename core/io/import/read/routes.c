#include "core/io/import/read/routes.h"

#include <string.h>

#include "core/io/sheet/words.h"

#define WORDS (LU_MAX_MACHINES / 64 + 1)

typedef struct {
    guint64 bits[WORDS];
} Set;

/* A stage goes by its first machine. */
typedef struct {
    const LuRoutes *routes;
    guint count;
    guint stage_of[LU_MAX_MACHINES];
    Set later[LU_MAX_MACHINES]; /* by stage: all that some chain of routes puts after it */
    const LuRouteStep
        *edges[LU_MAX_MACHINES][LU_MAX_MACHINES]; /* a step whose next is in that stage */
    const LuRouteStep *first[LU_MAX_MACHINES];
    gboolean step_varies[LU_MAX_MACHINES], stage_varies[LU_MAX_MACHINES];
} Builder;

static gboolean has(const Set *set, guint member)
{
    return (set->bits[member / 64] >> member % 64 & 1) != 0;
}

static const LuRouteStep *first_step(const Builder *builder, guint machine)
{
    g_assert(builder->first[machine] != NULL); /* a machine is known from a step */
    return builder->first[machine];
}

static const LuRouteStep *step_at(const Builder *builder, guint index)
{
    return &g_array_index(builder->routes->steps, LuRouteStep, index);
}

static void put_before(Builder *builder, guint earlier, guint later)
{
    Set following = builder->later[later];

    following.bits[later / 64] |= G_GUINT64_CONSTANT(1) << later % 64;
    for (guint stage = 0; stage < builder->count; stage++) {
        for (guint i = 0; i < WORDS && (stage == earlier || has(&builder->later[stage], earlier));
             i++)
            builder->later[stage].bits[i] |= following.bits[i];
    }
}

static void join(Builder *builder, guint a, guint b)
{
    guint kept = MIN(builder->stage_of[a], builder->stage_of[b]),
          gone = MAX(builder->stage_of[a], builder->stage_of[b]);

    for (guint other = 0; other < builder->count && kept != gone; other++) {
        if (builder->stage_of[other] == gone)
            builder->stage_of[other] = kept;
        if (has(&builder->later[other], gone))
            put_before(builder, other, kept);
        if (has(&builder->later[gone], other))
            put_before(builder, kept, other);
    }
}

static void join_alternatives(Builder *builder)
{
    for (guint i = 0; i < builder->routes->steps->len; i++) {
        const LuRouteStep *step = step_at(builder, i);
        const LuRouteStep **first = &builder->first[step->machine];

        *first = *first != NULL ? *first : step;
        builder->step_varies[step->machine] |= step->step != (*first)->step;
        builder->stage_varies[step->machine] |= g_strcmp0(step->stage, (*first)->stage) != 0;
        if (i > 0 && step[-1].job == step->job && step[-1].step == step->step)
            join(builder, step[-1].machine, step->machine);
    }
}

/* Follows the routes from one stage to a later one. */
static void trace(const Builder *builder, guint from, guint to, LuRouteConflict *conflict)
{
    while (from != to) {
        guint next = to;

        for (guint other = 0; builder->edges[from][next] == NULL; other++) {
            if (has(&builder->later[other], to))
                next = other;
        }
        conflict->others[conflict->other_count++] = builder->edges[from][next];
        from = next;
    }
}

static gboolean follow_routes(Builder *builder, LuRouteConflict *conflict)
{
    for (guint i = 1; i < builder->routes->steps->len; i++) {
        const LuRouteStep *step = step_at(builder, i), *before = step - 1;
        guint from = builder->stage_of[before->machine], to = builder->stage_of[step->machine];

        if (before->job != step->job || before->step == step->step ||
            builder->edges[from][to] != NULL)
            continue;
        if (from == to || has(&builder->later[to], from)) {
            *conflict = (LuRouteConflict){.first = before, .second = step};
            trace(builder, to, from, conflict);
            return FALSE;
        }
        builder->edges[from][to] = before;
        put_before(builder, from, to);
    }
    return TRUE;
}

char *lu_machine_stem(const char *name)
{
    gsize length = strlen(name);

    if (g_str_has_suffix(name, "호기"))
        length -= strlen("호기");
    if (length > 2 && g_ascii_isalpha(name[length - 1]) &&
        strchr(" -_" G_CSET_DIGITS, name[length - 2]) != NULL)
        length--;
    while (length > 0 && strchr(" -_#." G_CSET_DIGITS, name[length - 1]) != NULL)
        length--;
    return g_strndup(name, length);
}

/* Whether two machines that no job has to choose between still do the same step. */
static gboolean are_twins(const Builder *builder, char *const *stems, guint a, guint b)
{
    const LuRouteStep *one = first_step(builder, a), *other = first_step(builder, b);
    const LuRoutes *routes = builder->routes;
    gboolean same_step =
        !builder->step_varies[a] && !builder->step_varies[b] && one->step == other->step;

    if (one->stage != NULL && other->stage != NULL && !builder->stage_varies[a] &&
        !builder->stage_varies[b])
        return g_str_equal(one->stage, other->stage);
    if (routes->are_numbered && same_step && routes->number_stages)
        return TRUE;
    if (*stems[a] == '\0' || g_ascii_strcasecmp(stems[a], stems[b]) != 0)
        return FALSE;

    /* "M1" and "M2" have less in common than "Saw 1" and "Saw 2". */
    LuWord word = lu_heading_word(stems[a], NULL);
    gboolean is_kind = strlen(stems[a]) > 2 && word != LU_WORD_MACHINE && word != LU_WORD_STEP;
    return routes->are_numbered
               ? same_step || (is_kind && (builder->step_varies[a] || builder->step_varies[b]))
               : is_kind;
}

static void join_twins(Builder *builder)
{
    g_autoptr(GPtrArray) stems = g_ptr_array_new_with_free_func(g_free);

    for (guint machine = 0; machine < builder->count; machine++)
        g_ptr_array_add(stems, lu_machine_stem(builder->routes->machines->pdata[machine]));
    for (guint b = 1; b < builder->count; b++) {
        for (guint a = 0; a < b; a++) {
            guint one = builder->stage_of[a], other = builder->stage_of[b];

            if (one != other && !has(&builder->later[one], other) &&
                !has(&builder->later[other], one) &&
                are_twins(builder, (char **)stems->pdata, a, b))
                join(builder, a, b);
        }
    }
}

/* Of the stages that nothing unplaced comes before, the one with the lowest step. */
static guint next_stage(const Builder *builder, const gboolean *placed)
{
    guint best = LU_NO_STAGE;

    for (guint stage = 0; stage < builder->count; stage++) {
        gboolean is_ready = builder->stage_of[stage] == stage && !placed[stage];

        for (guint other = 0; other < builder->count && is_ready; other++)
            is_ready = builder->stage_of[other] != other || placed[other] ||
                       !has(&builder->later[other], stage);
        if (is_ready && (best == LU_NO_STAGE ||
                         (builder->routes->are_numbered &&
                          first_step(builder, stage)->step < first_step(builder, best)->step)))
            best = stage;
    }
    return best;
}

static gboolean is_free_name(const Builder *builder, const LuPlan *plan, const char *name)
{
    for (guint stage = 0; stage < plan->stage_count; stage++) {
        if (g_strcmp0(plan->stages[stage].name, name) == 0)
            return FALSE;
    }
    return *name != '\0' && g_utf8_strlen(name, -1) <= LU_MAX_NAME_CHARACTERS &&
           !g_ptr_array_find_with_equal_func(builder->routes->machines, name, g_str_equal, NULL);
}

/* What the table calls it, or else what its machines have in common, or else their names. */
static char *name_stage(const Builder *builder, guint first, const LuPlan *plan)
{
    const LuStage *stage = &plan->stages[plan->stage_count - 1];
    const char *given = builder->stage_varies[first] ? NULL : first_step(builder, first)->stage;
    g_autofree char *stem = lu_machine_stem(plan->machines[stage->first].name);
    gboolean is_common = TRUE;

    if (given != NULL && is_free_name(builder, plan, given))
        return g_strdup(given);
    for (guint machine = stage->first; machine < stage->end; machine++)
        is_common &= g_str_has_prefix(plan->machines[machine].name, stem);
    if (is_common && strlen(stem) > 2 && is_free_name(builder, plan, stem))
        return g_steal_pointer(&stem);
    return g_strconcat(lu_shorten(plan->machines[stage->first].name).str,
                       lu_stage_size(stage) > 2 ? " … " : " / ",
                       lu_shorten(plan->machines[stage->end - 1].name).str, NULL);
}

static void add_stage(const Builder *builder, guint first, LuPlan *plan, guint *places)
{
    guint stage = plan->stage_count;

    for (guint machine = first; machine < builder->count; machine++) {
        const char *name = builder->routes->machines->pdata[machine];

        if (builder->stage_of[machine] != first)
            continue;
        places[machine] = plan->machine_count;
        if (machine == first)
            lu_plan_add_stage(plan, name);
        else
            lu_plan_add_machine(plan, stage, name);
    }
    g_clear_pointer(&plan->stages[stage].name, g_free);
    if (lu_stage_size(&plan->stages[stage]) > 1)
        plan->stages[stage].name = name_stage(builder, first, plan);
}

LuLineOutcome lu_build_line(const LuRoutes *routes, LuPlan *plan, guint *places,
                            LuRouteConflict *conflict)
{
    g_autofree Builder *builder = g_new0(Builder, 1);
    gboolean placed[LU_MAX_MACHINES] = {0};

    builder->routes = routes;
    builder->count = routes->machines->len;
    for (guint machine = 0; machine < builder->count; machine++)
        builder->stage_of[machine] = machine;
    join_alternatives(builder);
    if (!follow_routes(builder, conflict))
        return LU_LINE_CONFLICTS;
    join_twins(builder);
    for (guint stage; (stage = next_stage(builder, placed)) != LU_NO_STAGE; placed[stage] = TRUE) {
        if (plan->stage_count == LU_MAX_STAGES)
            return LU_LINE_TOO_LONG;
        add_stage(builder, stage, plan, places);
    }
    return LU_LINE_BUILT;
}
