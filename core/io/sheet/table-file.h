/* A file of tables, split into sheets of cells but not yet understood. */
#pragma once

#include "core/io/sheet/sheet.h"

/* The usual extensions, for a file chooser. */
#define LU_TABLE_SUFFIXES "csv", "tsv", "txt", "xlsx", "xlsm", "xls", "ods"

typedef struct {
    GPtrArray *sheets; /* LuSheet; delimited text has one */
    guint active;      /* the sheet that was in front when the workbook was saved */
    char *encoding;    /* NULL for a workbook */
    char separator;    /* 0 for a workbook */
} LuTableFile;

/* `encoding` may be NULL and `separator` 0, to work them out. LU_ERROR_AMBIGUOUS asks for the
 * encoding. */
LuTableFile *lu_table_file_read(GBytes *content, const char *encoding, char separator,
                                GError **error);
LuTableFile *lu_table_file_ref(LuTableFile *file);
void lu_table_file_unref(LuTableFile *file);

G_DEFINE_AUTOPTR_CLEANUP_FUNC(LuTableFile, lu_table_file_unref)
