/* Running one function on several threads. */
#pragma once

#include <glib.h>

#define LU_MAX_THREADS 64

typedef void (*LuTeamFunc)(guint member, gpointer user_data);

/* `wanted` within the limit, or for 0 the number of cores that the process may use. */
guint lu_team_size(guint wanted);

/* Calls `func` for members 0 to size − 1 at once and waits for them all. Member 0 runs on the
 * calling thread, and so, after it, does any member for which no thread could be started. */
void lu_team_run(guint size, LuTeamFunc func, gpointer user_data);
