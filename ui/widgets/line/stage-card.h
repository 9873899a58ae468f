/* The stage at one place in the line: its name, its machines, and the link after it. */
#pragma once

#include <gtk/gtk.h>

#include "ui/document/document.h"

#define LU_TYPE_STAGE_CARD (lu_stage_card_get_type())
G_DECLARE_FINAL_TYPE(LuStageCard, lu_stage_card, LU, STAGE_CARD, GtkBox)

GtkWidget *lu_stage_card_new(LuDocument *document, guint stage);

/* Shows the document's values; its stage must exist. */
void lu_stage_card_refresh(LuStageCard *self);
