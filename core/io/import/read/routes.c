#include "core/io/import/read/routes.h"

#include <string.h>

#include "core/io/import/merge/line-match.h"
#include "core/io/import/read/stage-order.h"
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

static LuRouteStep *step_at(const Builder *builder, guint index)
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

/* Whether the step is not just another machine for the one before it. */
static gboolean is_new_step(const Builder *builder, guint index)
{
    const LuRouteStep *step = step_at(builder, index);
    return index == 0 || step[-1].job != step->job || step[-1].step != step->step;
}

static void follow_routes(Builder *builder)
{
    for (guint i = 1; i < builder->routes->steps->len; i++) {
        const LuRouteStep *step = step_at(builder, i);
        const guint from = builder->stage_of[step[-1].machine],
                    to = builder->stage_of[step->machine];
        if (step[-1].job == step->job && is_new_step(builder, i) && !has(&builder->later[from], to))
            put_before(builder, from, to);
    }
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

/* NULL if it would be too long. */
static GByteArray *find_order(const Builder *builder)
{
    g_autoptr(GPtrArray) routes = g_ptr_array_new_with_free_func((GDestroyNotify)g_bytes_unref);
    g_autoptr(GHashTable) known = g_hash_table_new(g_bytes_hash, g_bytes_equal);
    g_autoptr(GByteArray) stages = g_byte_array_new();
    const guint count = builder->routes->steps->len;
    double ranks[LU_MAX_MACHINES] = {0};
    for (guint stage = 0; stage < builder->count && builder->routes->are_numbered; stage++)
        ranks[stage] = first_step(builder, stage)->step;
    for (guint i = 0; i < count; i++) {
        if (is_new_step(builder, i))
            g_byte_array_append(stages, &(guint8){builder->stage_of[step_at(builder, i)->machine]},
                                1);
        if (i + 1 < count && step_at(builder, i + 1)->job == step_at(builder, i)->job)
            continue;
        g_autoptr(GBytes) route = g_bytes_new(stages->data, stages->len);
        if (!g_hash_table_contains(known, route)) {
            g_hash_table_add(known, route);
            g_ptr_array_add(routes, g_steal_pointer(&route));
        }
        g_byte_array_set_size(stages, 0);
    }
    return lu_order_stages(routes, ranks);
}

/* The floor's stages, as far as the routes name their machines. */
static GByteArray *follow_floor(Builder *builder)
{
    const LuPlan *floor = builder->routes->floor;
    const LuLineMatch match = lu_match_by_name(floor, builder->routes->machines);
    GByteArray *order = g_byte_array_new();
    guint machine_at[LU_MAX_STAGES];
    for (guint stage = 0; stage < floor->stage_count; stage++)
        machine_at[stage] = LU_NO_MACHINE;
    for (guint machine = 0; machine < builder->count; machine++) {
        if (match.targets[machine].end == 0)
            continue;
        guint *known = &machine_at[lu_plan_home_stage(
            floor, floor->machines[match.targets[machine].first].stage)];
        *known = MIN(*known, machine);
        join(builder, *known, machine);
    }
    for (guint stage = 0; stage < floor->stage_count; stage++) {
        const guint machine = machine_at[lu_plan_home_stage(floor, stage)];
        if (machine != LU_NO_MACHINE)
            g_byte_array_append(order, &(guint8){builder->stage_of[machine]}, 1);
    }
    return order;
}

/* Puts each step at the first stage that it can take, which for now is its `place`. The order
 * grows at its end where there is none. */
static gboolean place_steps(const Builder *builder, GByteArray *order)
{
    for (guint i = 0; i < builder->routes->steps->len && order->len <= LU_MAX_STAGES; i++) {
        LuRouteStep *step = step_at(builder, i);
        const guint8 stage = builder->stage_of[step->machine];
        step->place =
            i > 0 && step[-1].job == step->job ? step[-1].place + is_new_step(builder, i) : 0;
        while (step->place < order->len && order->data[step->place] != stage)
            step->place++;
        if (step->place == order->len)
            g_byte_array_append(order, &stage, 1);
    }
    return order->len <= LU_MAX_STAGES;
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

static void add_stage(const Builder *builder, guint first, LuPlan *plan, guint *offsets)
{
    guint stage = plan->stage_count;

    for (guint machine = first; machine < builder->count; machine++) {
        const char *name = builder->routes->machines->pdata[machine];

        if (builder->stage_of[machine] != first)
            continue;
        if (machine == first)
            lu_plan_add_stage(plan, name);
        else
            lu_plan_add_machine(plan, stage, name);
        offsets[machine] = lu_stage_size(&plan->stages[stage]) - 1;
    }
    g_clear_pointer(&plan->stages[stage].name, g_free);
    if (lu_stage_size(&plan->stages[stage]) > 1)
        plan->stages[stage].name = name_stage(builder, first, plan);
}

static gboolean add_stages(const Builder *builder, const GByteArray *order, LuPlan *plan,
                           guint *offsets)
{
    for (guint stage = 0; stage < order->len; stage++) {
        const guint home =
            (const guint8 *)memchr(order->data, order->data[stage], order->len) - order->data;
        guint size = 0;
        for (guint machine = 0; machine < builder->count; machine++)
            size += builder->stage_of[machine] == order->data[stage];
        if (plan->machine_count + size > LU_MAX_MACHINES)
            return FALSE;
        if (home == stage)
            add_stage(builder, order->data[stage], plan, offsets);
        else
            lu_plan_add_return(plan, home);
    }
    return TRUE;
}

gboolean lu_build_line(const LuRoutes *routes, LuPlan *plan)
{
    g_autofree Builder *builder = g_new0(Builder, 1);
    guint offsets[LU_MAX_MACHINES]; /* of each machine in its stage */

    builder->routes = routes;
    builder->count = routes->machines->len;
    for (guint machine = 0; machine < builder->count; machine++)
        builder->stage_of[machine] = machine;
    join_alternatives(builder);
    if (routes->floor == NULL) {
        follow_routes(builder);
        join_twins(builder);
    }
    g_autoptr(GByteArray) order =
        routes->floor != NULL ? follow_floor(builder) : find_order(builder);
    if (order == NULL || !place_steps(builder, order) || !add_stages(builder, order, plan, offsets))
        return FALSE;
    for (guint i = 0; i < routes->steps->len; i++) {
        LuRouteStep *step = step_at(builder, i);
        step->place = plan->stages[step->place].first + offsets[step->machine];
    }
    /* Jobs that cross each other's paths wait on pallets. */
    if (plan->passing)
        lu_plan_set_room(plan, TRUE);
    return TRUE;
}
