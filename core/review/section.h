/* A titled table of plain text, which the window and the printouts both show. */
#pragma once

#include <glib.h>

typedef struct {
    char *title;
    char *note; /* a remark on the whole table; nullable */
    GStrv headings;
    GPtrArray *rows; /* GStrv, each as long as the headings */
} LuSection;

#define LU_CELLS(...) ((const char *const[]){__VA_ARGS__, NULL})

/* These copy the texts. */
LuSection *lu_section_new(const char *title, const char *const *headings);
void lu_section_add(LuSection *section, const char *const *cells);
void lu_section_free(LuSection *section);

static inline const char *lu_section_cell(const LuSection *section, guint row, guint column)
{
    return ((char **)section->rows->pdata[row])[column];
}
