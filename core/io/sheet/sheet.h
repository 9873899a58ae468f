/* The cells of one sheet or one delimited file, as text. Blank cells are not stored. */
#pragma once

#include "core/model/error.h"

/* Room for the largest plan with a row per operation, and 25 columns in each row. */
#define LU_MAX_TABLE_ROWS 200000
#define LU_MAX_TABLE_COLUMNS 16384
#define LU_MAX_TABLE_CELLS 2500000
#define LU_MAX_CELL_BYTES 4096
#define LU_MAX_SHEETS 1000

typedef enum {
    LU_CELL_TEXT,
    LU_CELL_DASH,     /* stands for a blank: "-", "n/a" */
    LU_CELL_NUMBER,   /* "12", "1.200,5" */
    LU_CELL_DURATION, /* "1:30", "90 min" */
    LU_CELL_DATE,
    LU_CELL_ERROR,    /* "#DIV/0!" */
    LU_CELL_FORMULA,  /* one saved without its result */
    LU_CELL_TOO_LONG, /* only its beginning is kept */
} LuCellKind;

typedef struct {
    const char *text; /* trimmed, on one line */
    guint32 row;      /* from 0 */
    guint16 column;
    guint8 kind;           /* LuCellKind */
    guint8 native : 1;     /* a workbook stored it as a value, so its decimal mark is a point */
    guint8 no_time : 1;    /* its format shows it as money, a weight or the like */
    guint8 is_dressed : 1; /* its format adds text; see lu_cell_shown() */
} LuCell;

/* Merged cells, from 0 and with both ends. */
typedef struct {
    guint top, left, bottom, right;
} LuCellRange;

/* Holds the text of cells. */
typedef struct LuCellPool LuCellPool;

typedef struct {
    char *name;     /* NULL for delimited text */
    GArray *cells;  /* LuCell, in any order; of two in one place the later counts */
    GArray *merges; /* LuCellRange */
    LuCellPool *pool;
    GError *problem; /* why it could not be read; the other sheets still can */
    gboolean hidden;
    GHashTable *hidden_rows, *hidden_columns; /* sets of places from 0 */
    gboolean ragged; /* delimited text whose lines differ in their number of fields */
} LuSheet;

/* The sheets of a workbook share a pool; NULL makes a new one. */
LuSheet *lu_sheet_new(const char *name, LuCellPool *pool);
void lu_sheet_free(LuSheet *sheet);

LuCellPool *lu_cell_pool_new(void);
void lu_cell_pool_unref(LuCellPool *pool);

/* In place: trims, drops invisible marks, and turns line breaks and odd spaces into a space. */
void lu_tidy_cell_text(char *text);

/* Makes a cell, in no place yet, of valid UTF-8. Its text is NULL when it is blank. */
LuCell lu_cell_from_text(LuCellPool *pool, const char *text, gsize length);
LuCell lu_cell_native(LuCellPool *pool, LuCellKind kind, const char *text);

/* The same cell, which the spreadsheet shows as `shown`. */
LuCell lu_cell_dressed(LuCellPool *pool, LuCell cell, const char *shown);
/* What to keep of a cell as a name or a detail: "2.5 kg" or "010-22" for a number. */
const char *lu_cell_shown(const LuCell *cell);

/* A number's or duration's value, near enough to compare sums; 0 for any other cell. */
double lu_cell_rough_value(const LuCell *cell);

/* Skips a blank cell. Fails past the limits. */
gboolean lu_sheet_add(LuSheet *sheet, guint row, guint column, LuCell cell, GError **error);

/* Sets the error for a table past any of the limits, and returns FALSE. */
gboolean lu_fail_table_size(GError **error);

static inline gboolean lu_cell_is_amount(const LuCell *cell)
{
    return cell != NULL && (cell->kind == LU_CELL_NUMBER || cell->kind == LU_CELL_DURATION);
}

static inline gboolean lu_cell_is_value(const LuCell *cell)
{
    return lu_cell_is_amount(cell) || (cell != NULL && cell->kind == LU_CELL_DATE);
}

static inline gboolean lu_cell_is_text(const LuCell *cell)
{
    return cell != NULL && cell->kind == LU_CELL_TEXT;
}

static inline gboolean lu_cell_is_blank(const LuCell *cell)
{
    return cell == NULL || cell->kind == LU_CELL_DASH;
}

G_DEFINE_AUTOPTR_CLEANUP_FUNC(LuCellPool, lu_cell_pool_unref)
G_DEFINE_AUTOPTR_CLEANUP_FUNC(LuSheet, lu_sheet_free)
