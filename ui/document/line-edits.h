/* Changes to the values of the line. Each is one undo step. */
#pragma once

#include "ui/document/document.h"

/* The values that are typed: first those of a stage and the link after it, then a machine's. */
typedef enum {
    LU_LINE_STAGE_NAME,
    LU_LINE_BUFFER,
    LU_LINE_LOADED,
    LU_LINE_EMPTY,
    LU_LINE_CARTS,
    LU_LINE_MACHINE_NAME,
    LU_LINE_CHANGEOVER,
    LU_LINE_FIELD_COUNT,
} LuLineField;

#define LU_LINE_STAGE_FIELD_COUNT LU_LINE_MACHINE_NAME

/* `index` is the stage or the machine that has the field. */
char *lu_line_field_text(const LuPlan *plan, guint index, LuLineField field);
gboolean lu_line_set_field(LuDocument *document, guint index, LuLineField field, const char *text,
                           GError **error);

/* Tells the user of a refusal. */
void lu_line_set_link(LuDocument *document, guint stage, LuLink link);
