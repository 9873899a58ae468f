/* cairo images as GTK textures. */
#pragma once

#include <gtk/gtk.h>

/* Takes over `image`, an opaque image surface, without copying its pixels. NULL if cairo could
 * not make the image. */
GdkTexture *lu_texture_from_image(cairo_surface_t *image);
