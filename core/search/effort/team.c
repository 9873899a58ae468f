#include "core/search/effort/team.h"

typedef struct {
    LuTeamFunc func;
    gpointer user_data;
    guint index;
    GThread *thread;
} Member;

guint lu_team_size(guint wanted)
{
    guint size = wanted > 0 ? wanted : g_get_num_processors();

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
