/* Blocks of cells: the selected jobs in a run of columns, to and from a spreadsheet. */
#pragma once

#include "ui/document/document.h"
#include "ui/document/job-columns.h"

typedef struct {
    const LuColumns *columns;
    guint first, last; /* the run of columns */
    char decimal_mark; /* the user's spreadsheet's: '.' or ',' */
    const GArray
        *rows; /* guint: the positions that the table shows; pasting passes over the others */
} LuBlock;

char *lu_block_copy(LuDocument *document, const LuBlock *block);

/* Empties the cells as one undo step; the stages are then skipped, and names stay. */
void lu_block_clear(LuDocument *document, const LuBlock *block);

/* Whether `rows` (of GStrv) read as cells from the block's first column on. If not, they are a
 * table of their own, for the import dialog. */
gboolean lu_block_fits(const LuBlock *block, const GPtrArray *rows);

/* Writes `rows` from the first selected job down, adding jobs as needed, as one undo step. A
 * single value fills the whole block. On failure nothing changes. */
gboolean lu_block_paste(LuDocument *document, const LuBlock *block, const GPtrArray *rows,
                        GError **error);
