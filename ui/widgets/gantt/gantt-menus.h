/* The menus of a document's chart. Their "chart" actions are those of the panel. */
#pragma once

#include <gtk/gtk.h>

#include "ui/document/document.h"

/* What a menu was opened on. */
typedef struct {
    guint job;     /* or LU_NO_JOB */
    guint machine; /* of the lane; LU_NO_MACHINE outside those of machines, and by keyboard */
    LuTime time;
} LuMenuPlace;

GMenu *lu_gantt_context_menu_new(LuDocument *document, LuMenuPlace place);

/* Copying the chart, and reading it as text. */
GMenu *lu_gantt_output_menu_new(void);

/* Names the document's colouring, and offers the others. */
GtkWidget *lu_colouring_button_new(LuDocument *document);
