/* Putting a few jobs behind the head of an order and joining them to its tail, at eight places at
 * once. For AVX2 only. */
#pragma once

#include "core/search/scout/layout-scion.h"
#include "core/search/scout/plain-scion.h"

/* Each is compiled apart. A bare line is a plain one with no buffers and no changeovers. */
typedef enum { FORM_BARE, FORM_PLAIN, FORM_LAYOUT } Form;

static inline Form form_of(const LuPacked *packed)
{
    if (packed->layout != NULL)
        return FORM_LAYOUT;
    return packed->blocking && packed->changeovers == NULL ? FORM_BARE : FORM_PLAIN;
}

/* The times of jobs that follow those before a column, its host. */
typedef struct {
    PlainScion plain;
    LayoutScion layout;
    Form form; /* a constant */
} Scion;

typedef union {
    PlainSpace plain;
    LayoutSpace layout;
} ScionSpace;

INLINE Scion begin_scion(const LuColumns *columns, Place host, Form form, ScionSpace *space)
{
    if (form == FORM_LAYOUT)
        return (Scion){.form = form, .layout = begin_layout(columns, host, &space->layout)};
    return (Scion){.form = form,
                   .plain = begin_plain(columns, host, form == FORM_BARE, &space->plain)};
}

/* Adds the job at `guest`, and returns its completion. */
INLINE Vector extend(Scion *scion, Place guest)
{
    return scion->form == FORM_LAYOUT ? extend_layout(&scion->layout, guest)
                                      : extend_plain(&scion->plain, guest);
}

/* Ends the scion: the longest path from it through the jobs from `rest` on. */
INLINE Vector longest_path(Scion *scion, Place rest)
{
    return scion->form == FORM_LAYOUT ? longest_layout_path(&scion->layout, rest)
                                      : longest_plain_path(&scion->plain, rest);
}

/* The longest path if the jobs from `rest` on follow those before `host`. */
INLINE Vector join(const LuColumns *columns, Place host, Place rest, Form form)
{
    ScionSpace space;
    Scion scion = begin_scion(columns, host, form, &space);

    return longest_path(&scion, rest);
}
