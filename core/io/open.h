/* Opens anything by its content: a plan, a benchmark file or a table. */
#pragma once

#include "core/io/import/import.h"
#include "core/io/import/merge/merge.h"

typedef enum { LU_FILE_PLAN, LU_FILE_BENCHMARK, LU_FILE_TABLE } LuFileKind;

typedef struct {
    LuFileKind kind;
    guint instance_count; /* more than 1 only in a benchmark file */
} LuFileInfo;

/* All zero takes the file as it is. */
typedef struct {
    guint instance; /* from 1; 0 takes the first */

    gboolean has_buffer; /* sets every link's buffer */
    guint buffer;
    gboolean has_transport; /* gives every link a transporter */
    LuTime loaded, empty;

    /* Its unit and start apply to every kind of file; the rest, to tables. */
    LuTableOptions table;
    char *zone; /* owned; the clock's time zone, or "none" */

    /* Updates a plan by name from a job list, read as the plan remembers under the options above.
     */
    gboolean updates;
    char *update_path; /* owned; NULL for the remembered file */
    LuMerge merge;

    /* Nullable. A file that is to be written, and so must not be one that is read. */
    const char *output;

    /* Nullable. A new sentence, or NULL, on how to answer a refusal's question. `import` is
     * nullable. */
    char *(*way_out)(const LuTableFault *fault, const LuImport *import);
} LuOpenOptions;

void lu_open_options_clear(LuOpenOptions *options);

/* Whatever is neither a plan nor a benchmark file is tried as a table. */
LuFileInfo lu_probe_bytes(GBytes *content);

/* A checked plan. `options` and `notices`, an array of owned strings, are nullable. The notices
 * say how a table was read and what was left out. An error starts with the file's name. A
 * plan made from a table in a file remembers how it was read. */
LuPlan *lu_open_file(const char *path, const LuOpenOptions *options, GPtrArray *notices,
                     GError **error);
/* The same for content that is at hand, from `path` if that is not NULL. */
LuPlan *lu_open_content(GBytes *content, const char *path, const char *display_name,
                        const LuOpenOptions *options, GPtrArray *notices, GError **error);
LuPlan *lu_open_bytes(GBytes *content, const char *display_name, const LuOpenOptions *options,
                      GPtrArray *notices, GError **error);
