/* What a LuRowTable shows. All text is plain. */
#pragma once

#include <gtk/gtk.h>

#include "ui/widgets/common/paint.h"

#define LU_TABLE_NO_ROW G_MAXUINT

typedef struct {
    char *text;
    char *change; /* a difference, shown after the text; nullable */
    LuTone tone, change_tone;
    gboolean strong;
    LuColor swatch; /* goes before the text, unless it is transparent */
    double bar;     /* 0 to 1, drawn behind the text; negative for none */
} LuCell;

typedef void (*LuCellDrawFunc)(const LuPainter *painter, const graphene_rect_t *box, guint row,
                               gpointer data);

typedef struct {
    const char *title, *subtitle, *tooltip; /* the last two are nullable */
    gboolean is_text;                       /* aligned at the start, unlike a number */
    gboolean stretches;                     /* takes spare width, and gives way to the others */
    gboolean is_prose;                      /* loses its end when short of room, not its middle */
    gboolean sortable;
    int min_width;
    LuCellDrawFunc draw; /* in place of the text, which screen readers still get */
} LuColumn;

/* One row, blank until the source fills it. It owns its strings. */
typedef struct {
    LuCell *cells;
    char *name;         /* names the row's tick and button */
    char *tooltip;      /* nullable */
    const char *marked; /* why the row has a star, or NULL; static */
    gboolean ticked;
    gboolean has_button;
    gboolean is_heading; /* of the rows below it */
} LuRowContent;

/* Every function but the first two is nullable, and each is given the table's data. */
typedef struct {
    guint (*count)(gpointer data);
    void (*fill)(guint row, LuRowContent *content, gpointer data);
    void (*select)(guint row, gpointer data); /* LU_TABLE_NO_ROW on Escape */
    void (*activate)(guint row, gpointer data);
    void (*tick)(guint row, gpointer data);   /* gives each row a check box */
    void (*press)(guint row, gpointer data);  /* gives rows a button, called `button_label` */
    void (*remove)(guint row, gpointer data); /* on Delete */
    void (*sort)(guint column, gpointer data);
    void (*copy)(gpointer data);
    const char *button_label; /* untranslated */
    const char *tick_label;   /* likewise; NULL where a tick picks an order to compare */
} LuTableSource;

static inline void lu_cell_set(LuCell *cell, const char *text)
{
    cell->text = g_strdup(text);
}

/* A utility or CR, to four decimals as in the paper. */
static inline void lu_cell_set_utility(LuCell *cell, double value)
{
    char text[G_ASCII_DTOSTR_BUF_SIZE];
    lu_cell_set(cell, g_ascii_formatd(text, sizeof text, "%.4f", value));
}
