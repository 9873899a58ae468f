/* What Lineup remembers between runs: window and pane sizes, recent files, tabs and export options.
 */
#pragma once

#include <glib.h>

/* A path in Lineup's folder of the user's state. */
char *lu_state_path(const char *name);

/* All of it. To change something, load afresh and save at once. */
GKeyFile *lu_settings_load(void);
void lu_settings_save(GKeyFile *keys);

typedef struct {
    int width, height;
    gboolean maximized;
    int jobs_width;    /* 0 until the user sets it */
    int results_share; /* of the height, in thousandths; 0 until the user sets it */
} LuLayout;

LuLayout lu_settings_load_layout(void);
void lu_settings_save_layout(const LuLayout *layout);

/* Paths of files that still exist, the latest first. */
GStrv lu_settings_load_recent(void);
void lu_settings_add_recent(const char *path);

/* The number of the results tab that the plan at `path` last showed; 0 for none. */
guint lu_settings_load_tab(const char *path);
void lu_settings_save_tab(const char *path, guint tab);
