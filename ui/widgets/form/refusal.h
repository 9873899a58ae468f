/* A bubble at a field that says why its text was not taken. It takes no focus and no keys. */
#pragma once

#include <gtk/gtk.h>

/* The bubble becomes a child of `parent`, which unparents it in its dispose function. */
GtkPopover *lu_refusal_new(GtkWidget *parent);

/* Marks `field` as wrong and shows `message`; NULL takes both back. */
void lu_refusal_show(GtkPopover *refusal, GtkWidget *field, const char *message);

/* Shows instead how the text is read so far, over some `help`. Both are nullable. */
void lu_refusal_show_reading(GtkPopover *refusal, GtkWidget *field, const char *reading,
                             const char *help);

/* Points the bubble at where `field` is now. */
void lu_refusal_follow(GtkPopover *refusal, GtkWidget *field);
