/* A page of the results panel: a toolbar over its content. It is refreshed, and its study is
 * computed, only while it is on screen. */
#pragma once

#include "ui/results/results.h"
#include "ui/widgets/table/table-source.h"

#define LU_TYPE_TAB (lu_tab_get_type())
G_DECLARE_FINAL_TYPE(LuTab, lu_tab, LU, TAB, GtkWidget)

/* Each function is given the tab's state. All but `refresh` are nullable. */
typedef struct {
    LuStudy study;
    void (*refresh)(gpointer state);
    void (*leave)(gpointer state);
    GDestroyNotify clear;
} LuTabKind;

/* Takes `state`, which is cleared and freed after the tab's widgets. */
LuTab *lu_tab_new(LuResults *results, const LuTabKind *kind, gpointer state);

LuStudy lu_tab_get_study(LuTab *self);

void lu_tab_add_tool(LuTab *self, GtkWidget *tool);
/* Disabling the tool that has the focus passes the focus to the content. */
void lu_tab_enable_tool(LuTab *self, GtkWidget *tool, gboolean enabled);
void lu_tab_set_content(LuTab *self, GtkWidget *content);

/* Shows why there is nothing, in place of toolbar and content. Returns whether `text` is set. */
gboolean lu_tab_set_empty(LuTab *self, const char *text);

/* Shows text over content that has little or nothing to show; NULL ends that. While a run holds
 * the study up, "waiting" says so instead. */
void lu_tab_set_hint(LuTab *self, const char *text);
void lu_tab_set_waiting(LuTab *self, const char *text);

/* A line of text for a toolbar. It takes the spare width, and shortens when there is none. */
GtkWidget *lu_tab_sentence_new(void);
/* The same on up to two lines. */
GtkWidget *lu_tab_paragraph_new(void);
void lu_tab_sentence_set(GtkWidget *sentence, const char *text);

/* A button whose label shortens in a narrow panel. `clicked` is given `data` first. */
GtkWidget *lu_tab_button_new(const char *label, const char *tooltip, GCallback clicked,
                             gpointer data);

typedef enum { LU_PROOF_SEARCHING, LU_PROOF_OPEN, LU_PROOF_PROVEN } LuProof;

/* Makes a label say whether a search's results are proven, and for which goal. */
void lu_proof_label_set(GtkWidget *label, LuProof proof, LuObjective goal);

/* Columns that several tabs have. */
LuColumn lu_idle_column(void);
LuColumn lu_tardiness_column(void);
