/* The command line, parsed and checked. */
#pragma once

#include "app/cli/export-flags.h"
#include "app/cli/solve-flags.h"
#include "core/io/open.h"

typedef enum {
    LU_COMMAND_EVALUATE,
    LU_COMMAND_SOLVE,
    LU_COMMAND_EXPORT,
    LU_COMMAND_INFORM, /* --help or --version */
} LuCommand;

typedef struct {
    LuCommand command;
    char *information; /* the text for LU_COMMAND_INFORM */
    char *file;
    char *output; /* nullable */
    char *order;  /* nullable */
    gboolean json, issue;
    gboolean has_spread;
    guint spread;
    LuSolveFlags solve;
    LuOpenOptions open;
    LuExportFlags *export_flags;
} LuArguments;

/* Any failure is wrong usage. `arguments` needs clearing either way. */
gboolean lu_arguments_parse(LuArguments *arguments, int argc, char **argv, GError **error);
void lu_arguments_clear(LuArguments *arguments);

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(LuArguments, lu_arguments_clear)
