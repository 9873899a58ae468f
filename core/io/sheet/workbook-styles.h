/* A workbook stores dates and durations as plain numbers; only the cell's style tells them apart.
 */
#pragma once

#include "core/io/sheet/package.h"
#include "core/io/sheet/sheet.h"
#include "core/model/time.h"

typedef enum {
    LU_SHOWN_AS_NUMBER,
    LU_SHOWN_AS_PERCENT,
    LU_SHOWN_AS_DATE,
    LU_SHOWN_AS_DATE_TIME,
    LU_SHOWN_AS_DURATION,
} LuShownAs;

typedef struct {
    guint8 shown_as;  /* LuShownAs */
    guint8 padded_to; /* "00000" shows 7 as 00007 */
    guint8 unit;      /* LuUnit: 0" min" shows 7 as 7 min */
    guint8 per_piece : 1;
    guint8 no_time : 1; /* money, or any other unit */
    guint8 shows_seconds : 1;
    guint8 is_for_text : 1; /* its picture is for cells of text */
    guint8 is_label : 1;    /* letters in front make it a name, such as WO-0011 */
    const char *picture;    /* of a format that adds text, else NULL; the pool owns it */
} LuCellStyle;

/* The style of a number format such as 0" min". */
LuCellStyle lu_cell_style_of_code(LuCellPool *pool, const char *code);

/* That of a numbered format: one of the workbook's own `formats` (id → LuCellStyle), or built in.
 */
LuCellStyle lu_cell_style_of_id(GHashTable *formats, guint id);

/* Appends a LuCellStyle to `styles` for each of the part's cell styles. */
gboolean lu_workbook_read_styles(LuPackage *package, const char *part, LuCellPool *pool,
                                 GArray *styles, GError **error);

/* The date that a day number stands for, with its time if it has one or `shows_time`. */
LuText lu_serial_to_text(double serial, gboolean shows_time, gboolean counts_from_1904);

/* The cell for a stored number. `counts_from_1904` names the workbook's date system. */
LuCell lu_cell_from_stored_number(LuCellPool *pool, const char *stored, LuCellStyle style,
                                  gboolean counts_from_1904);

/* A text or number cell with the text that its style adds. */
LuCell lu_cell_in_style(LuCellPool *pool, LuCell cell, LuCellStyle style);

/* The cell for a date or duration that a strict workbook stores in ISO 8601. */
LuCell lu_cell_from_stored_date(LuCellPool *pool, const char *stored, LuCellStyle style);
