#define _GNU_SOURCE /* NOLINT(bugprone-reserved-identifier): declares sched_getaffinity() */

#include "core/search/effort/team.h"

#include <sched.h>

typedef struct {
    LuTeamFunc func;
    gpointer user_data;
    guint index;
    GThread *thread;
} Member;

/* Before 2.80, GLib counts the cores that the process may not use too. */
static guint count_cores(void)
{
    cpu_set_t allowed;

    return sched_getaffinity(0, sizeof allowed, &allowed) == 0 ? (guint)CPU_COUNT(&allowed)
                                                               : g_get_num_processors();
}

guint lu_team_size(guint wanted)
{
    guint size = wanted > 0 ? wanted : count_cores();

    return CLAMP(size, 1, LU_MAX_THREADS);
}

static gpointer run_member(gpointer data)
{
    const Member *member = data;

    member->func(member->index, member->user_data);
    return NULL;
}

void lu_team_run(guint size, LuTeamFunc func, gpointer user_data)
{
    Member members[LU_MAX_THREADS];

    for (guint i = 1; i < size; i++) {
        members[i] = (Member){func, user_data, i, NULL};
        members[i].thread = g_thread_try_new("lineup-search", run_member, &members[i], NULL);
    }
    func(0, user_data);
    for (guint i = 1; i < size; i++) {
        if (members[i].thread != NULL)
            g_thread_join(members[i].thread);
        else
            func(i, user_data);
    }
}
