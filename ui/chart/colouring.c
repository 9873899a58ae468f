#include "ui/chart/colouring.h"
#include "ui/chart/own-colours.h"

#include <glib/gi18n-lib.h>

/* The first of the groups' colours go best together, and are used up first. */
#define CHOICE_COLOURS (LU_GROUP_COLOR_COUNT / 2)
#define MOST_KEYS 30

/* The jobs with one family, or one text under a heading. */
typedef struct {
    const char *name;
    guint count, slot;
} Group;

static const char *heading_of(const char *choice)
{
    return g_str_has_prefix(choice, LU_COLOUR_BY_DETAIL) ? choice + strlen(LU_COLOUR_BY_DETAIL)
                                                         : NULL;
}

static const char *group_name(const LuJob *job, const char *choice)
{
    const char *heading = heading_of(choice);
    const char *name = heading ? lu_fields_get(&job->details, heading) : job->family;
    return name && *name ? name : NULL;
}

/* LU_SLOT_NEUTRAL for a group that has no colour of its own. */
static guint own_slot(const LuPlan *plan, const char *choice, const char *name)
{
    LuColor colour;
    return (!heading_of(choice) && lu_plan_chosen_colour(plan, name, &colour)) ||
                   lu_colour_of_name(name, &colour)
               ? LU_SLOT_OWN + lu_color_to_rgb(colour)
               : LU_SLOT_NEUTRAL;
}

/* Name → Group. */
static GHashTable *find_groups(const LuPlan *plan, const char *choice)
{
    GHashTable *groups = g_hash_table_new_full(g_str_hash, g_str_equal, NULL, g_free);
    for (guint job = 0; job < lu_plan_job_count(plan); job++) {
        const char *name = group_name(lu_plan_job(plan, job), choice);
        if (!name)
            continue;
        Group *group = g_hash_table_lookup(groups, name);
        if (!group) {
            group = g_memdup2(&(Group){name, 0, own_slot(plan, choice, name)}, sizeof(Group));
            g_hash_table_insert(groups, (gpointer)name, group);
        }
        group->count++;
    }
    return groups;
}

static guint count_groups(const LuPlan *plan, const char *choice)
{
    g_autoptr(GHashTable) groups = find_groups(plan, choice);
    return g_hash_table_size(groups);
}

GPtrArray *lu_colouring_choices(const LuPlan *plan)
{
    GPtrArray *choices = g_ptr_array_new_with_free_func(g_free);
    g_ptr_array_add(choices, g_strdup(LU_COLOUR_BY_JOB));
    g_ptr_array_add(choices, g_strdup(LU_COLOUR_BY_LATENESS));
    if (count_groups(plan, LU_COLOUR_BY_FAMILY) > 0)
        g_ptr_array_add(choices, g_strdup(LU_COLOUR_BY_FAMILY));
    g_autoptr(GPtrArray) headings = lu_plan_detail_headings(plan);
    for (guint i = 0; i < headings->len; i++)
        g_ptr_array_add(choices, g_strconcat(LU_COLOUR_BY_DETAIL, headings->pdata[i], NULL));
    return choices;
}

const char *lu_colouring_title(const char *choice)
{
    if (g_str_has_prefix(choice, LU_COLOUR_BY_DETAIL))
        return heading_of(choice);
    return g_str_equal(choice, LU_COLOUR_BY_JOB)      ? _("Job")
           : g_str_equal(choice, LU_COLOUR_BY_FAMILY) ? _("Family")
                                                      : _("Lateness");
}

const char *lu_plan_colouring(const LuPlan *plan)
{
    const char *choice = lu_fields_get(&plan->view, LU_VIEW_COLOURING);
    return choice ? choice : "";
}

static gboolean has_own_colour(G_GNUC_UNUSED gpointer name, gpointer group,
                               G_GNUC_UNUSED gpointer data)
{
    return ((const Group *)group)->slot >= LU_SLOT_OWN;
}

static const char *choice_in_effect(const LuPlan *plan, const char *wanted)
{
    if (g_str_equal(wanted, LU_COLOUR_BY_JOB) || g_str_equal(wanted, LU_COLOUR_BY_LATENESS) ||
        ((g_str_equal(wanted, LU_COLOUR_BY_FAMILY) || heading_of(wanted)) &&
         count_groups(plan, wanted) > 0))
        return wanted;
    g_autoptr(GHashTable) families = find_groups(plan, LU_COLOUR_BY_FAMILY);
    const guint count = g_hash_table_size(families),
                coloured = g_hash_table_foreach_remove(families, has_own_colour, NULL);
    if (lu_plan_job_count(plan) <= LU_JOB_COLOR_COUNT && 2 * coloured <= count)
        return LU_COLOUR_BY_JOB;
    if (count >= 2 && count - coloured <= LU_GROUP_COLOR_COUNT)
        return LU_COLOUR_BY_FAMILY;
    return lu_plan_job_count(plan) <= LU_JOB_COLOR_COUNT ? LU_COLOUR_BY_JOB : LU_COLOUR_BY_LATENESS;
}

static void add_key(LuColouring *self, const char *name, guint slot)
{
    g_array_append_vals(self->keys, &(LuColourKey){name, slot}, 1);
}

static void colour_by_lateness(LuColouring *self)
{
    const LuSchedule *schedule = self->schedule;
    guint job_count = schedule->problem->job_count, undated = 0;
    for (guint job = 0; job < job_count; job++)
        undated += schedule->problem->due[job] == LU_TIME_NONE;
    /* With no due date at all, grey would tell nothing apart. */
    guint undated_slot = undated < job_count ? LU_SLOT_NEUTRAL : LU_SLOT_ON_TIME;

    for (guint job = 0; job < job_count; job++)
        self->slots[job] =
            schedule->problem->due[job] == LU_TIME_NONE ? undated_slot : LU_SLOT_ON_TIME;
    for (guint position = 0; position < schedule->length; position++)
        if (lu_schedule_lateness(schedule, position) > 0)
            self->slots[schedule->order[position]] = LU_SLOT_LATE;

    if (undated < job_count) {
        add_key(self, _("On time"), LU_SLOT_ON_TIME);
        add_key(self, _("Late"), LU_SLOT_LATE);
    }
    if (undated > 0)
        add_key(self, _("No due date"), undated_slot);
}

static int compare_names(gconstpointer a, gconstpointer b)
{
    return strcmp((*(Group *const *)a)->name, (*(Group *const *)b)->name);
}

static int compare_sizes(gconstpointer a, gconstpointer b)
{
    guint one = (*(Group *const *)a)->count, other = (*(Group *const *)b)->count;
    return one != other ? (one < other) - (one > other) : compare_names(a, b);
}

/* A group's colour follows from its name, so it stays as jobs come and go, and from plan to plan.
 * One that finds its colour taken gets the next free one. */
static void give_slots(GPtrArray *groups)
{
    gboolean taken[LU_GROUP_COLOR_COUNT] = {0};
    for (guint i = 0; i < groups->len; i++) {
        Group *group = groups->pdata[i];
        guint first = i / CHOICE_COLOURS * CHOICE_COLOURS;
        guint colour = first + g_str_hash(group->name) % CHOICE_COLOURS;
        while (taken[colour])
            colour = first + (colour + 1) % CHOICE_COLOURS;
        taken[colour] = TRUE;
        group->slot = LU_SLOT_FIRST_GROUP + colour;
    }
}

/* Of the groups with no colour of their own, the largest get one each and the rest share grey. */
static void colour_by_group(LuColouring *self)
{
    const LuPlan *plan = lu_schedule_plan(self->schedule);
    g_autoptr(GHashTable) groups = find_groups(plan, self->choice);
    g_autoptr(GPtrArray) largest = g_ptr_array_new();
    g_autoptr(GPtrArray) coloured = g_ptr_array_new();
    GHashTableIter iter;
    g_hash_table_iter_init(&iter, groups);
    for (gpointer group; g_hash_table_iter_next(&iter, NULL, &group);)
        g_ptr_array_add(has_own_colour(NULL, group, NULL) ? coloured : largest, group);
    g_ptr_array_sort(largest, compare_sizes);
    g_ptr_array_set_size(largest, (int)MIN(largest->len, LU_GROUP_COLOR_COUNT));
    g_ptr_array_sort(largest, compare_names);
    give_slots(largest);
    g_ptr_array_extend(coloured, largest, NULL, NULL);
    g_ptr_array_sort(coloured, compare_names);
    for (guint i = 0; i < MIN(coloured->len, MOST_KEYS); i++)
        add_key(self, ((Group *)coloured->pdata[i])->name, ((Group *)coloured->pdata[i])->slot);

    gboolean has_rest = FALSE;
    for (guint job = 0; job < lu_plan_job_count(plan); job++) {
        const char *name = group_name(lu_plan_job(plan, job), self->choice);
        const Group *group = name ? g_hash_table_lookup(groups, name) : NULL;
        self->slots[job] = group ? group->slot : LU_SLOT_NEUTRAL;
        has_rest |= self->slots[job] == LU_SLOT_NEUTRAL;
    }
    if (has_rest)
        add_key(self, coloured->len < g_hash_table_size(groups) ? _("Others") : _("None"),
                LU_SLOT_NEUTRAL);
}

LuColouring *lu_colouring_new(const LuSchedule *schedule, const char *choice)
{
    const LuPlan *plan = lu_schedule_plan(schedule);
    LuColouring *self = g_new0(LuColouring, 1);
    self->schedule = lu_schedule_ref(schedule);
    self->choice = g_strdup(choice_in_effect(plan, choice ? choice : lu_plan_colouring(plan)));
    self->by_job = g_str_equal(self->choice, LU_COLOUR_BY_JOB);
    self->slots = g_new0(guint, lu_plan_job_count(plan) + 1);
    self->keys = g_array_new(FALSE, FALSE, sizeof(LuColourKey));

    if (self->by_job) {
        for (guint job = 0; job < lu_plan_job_count(plan); job++)
            self->slots[job] = lu_plan_job(plan, job)->colour % LU_JOB_COLOR_COUNT;
    } else if (g_str_equal(self->choice, LU_COLOUR_BY_LATENESS)) {
        colour_by_lateness(self);
    } else {
        colour_by_group(self);
    }
    return self;
}

void lu_colouring_free(LuColouring *self)
{
    lu_schedule_unref(self->schedule);
    g_array_unref(self->keys);
    g_free(self->slots);
    g_free(self->choice);
    g_free(self);
}
