/* Changes to the values of the line. Each is one undo step. */
#pragma once

#include "ui/document/document.h"

/* The values that are typed: first those of a stage and the link after it, then a machine's and an
 * operator's. */
typedef enum {
    LU_LINE_STAGE_NAME,
    LU_LINE_BUFFER,
    LU_LINE_LOADED,
    LU_LINE_EMPTY,
    LU_LINE_CARTS,
    LU_LINE_MACHINE_NAME,
    LU_LINE_CHANGEOVER,
    LU_LINE_BATCH,
    LU_LINE_OPERATOR_NAME,
    LU_LINE_FIELD_COUNT,
} LuLineField;

#define LU_LINE_STAGE_FIELD_COUNT LU_LINE_MACHINE_NAME

/* `index` is the stage, machine or operator that has the field. */
char *lu_line_field_text(const LuPlan *plan, guint index, LuLineField field);
gboolean lu_line_set_field(LuDocument *document, guint index, LuLineField field, const char *text,
                           GError **error);

/* These tell the user of a refusal. */
void lu_line_set_passing(LuDocument *document, gboolean passing);
void lu_line_set_unattended(LuDocument *document, guint machine, gboolean unattended);
void lu_line_set_link(LuDocument *document, guint stage, LuLink link);
