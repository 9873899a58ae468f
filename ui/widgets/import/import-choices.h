/* What the parts of the import dialog share. Each shows the latest attempt and edits the choices;
 * the dialog answers an edit with a new attempt. */
#pragma once

#include <gtk/gtk.h>

#include "core/io/import/import.h"

typedef struct {
    LuTableOptions options;
    LuMerge merge;
    LuList list;          /* the table that is on show */
    gboolean wants_clock; /* for working hours, though the table has no dates */
    LuImport *shown;      /* NULL before the first has ended */
    gboolean showing;     /* controls are being set from it, not by the user */
    void (*changed)(gpointer dialog);
    gpointer dialog;
} LuImportChoices;

static inline void lu_import_choices_changed(LuImportChoices *choices)
{
    choices->changed(choices->dialog);
}

/* The table on show, or NULL. */
static inline const LuTable *lu_import_choices_table(const LuImportChoices *choices)
{
    return choices->shown->tables.of[choices->list];
}

static inline LuLayoutOptions *lu_import_choices_layout(LuImportChoices *choices)
{
    return &choices->options.layouts[choices->list];
}

/* Appends `list` to `bar` under a caption, hidden. */
void lu_import_bar_add(GtkBox *bar, const char *caption, GtkDropDown *list);
/* The same in a column of questions, with the caption in front. */
void lu_import_question_add(GtkBox *questions, const char *caption, gpointer control);
void lu_import_bar_show(gpointer control, gboolean visible);

/* Fills `list` with `first` and then the table's columns, and selects `column` or else that. */
void lu_import_list_columns(GtkDropDown *list, const LuTable *table, const char *first,
                            guint column);
/* The column that is selected in such a list, or LU_NOWHERE. */
guint lu_import_list_get_column(GtkDropDown *list);
/* A column's heading, or else its letter, cut short for a list. A new string. */
char *lu_import_column_label(const LuTable *table, guint column);

/* A sheet's name for a list. A new string. */
char *lu_import_sheet_label(const LuSheet *sheet);

/* A drop-down list that calls `changed` with `data`. `labels` is NULL-terminated and is translated
 * here; NULL leaves the list empty. */
GtkDropDown *lu_import_list_new(const char *name, const char *const *labels, GCallback changed,
                                gpointer data);

/* Keeps the list as it is, and so open or focused, if it has these labels already. */
void lu_import_list_fill(GtkDropDown *list, const char *const *labels, guint selected);
