/* A workbook's zip archive and the XML parts in it, read within the limits. */
#pragma once

#include <glib.h>

typedef struct LuPackage LuPackage;

/* Element names come without their namespace prefix. A handler that returns FALSE has set
 * `error`, and ends the reading. `end` and `text` are nullable. */
typedef struct {
    gboolean (*start)(gpointer data, const char *name, const char **attributes, GError **error);
    gboolean (*end)(gpointer data, const char *name, GError **error);
    void (*text)(gpointer data, const char *text, gsize length);
} LuXmlHandlers;

/* `content` must outlive the package. */
LuPackage *lu_package_open(GBytes *content, GError **error);
void lu_package_free(LuPackage *package);

gboolean lu_package_has(LuPackage *package, const char *part);
/* Its bytes when unpacked; 0 if it is not there. */
guint64 lu_package_size(LuPackage *package, const char *part);
/* The XML read so far no longer counts towards the most that is read. */
void lu_package_renew_allowance(LuPackage *package);
gboolean lu_package_parse(LuPackage *package, const char *part, const LuXmlHandlers *handlers,
                          gpointer data, GError **error);

/* Parses every part, for a package that holds only XML. */
gboolean lu_package_parse_all(LuPackage *package, const LuXmlHandlers *handlers, gpointer data,
                              GError **error);

/* The value of the attribute with that name, whatever its prefix; "" when there is none. */
const char *lu_xml_attribute(const char **attributes, const char *name);
gboolean lu_xml_flag(const char **attributes, const char *name);

/* Set the error for a workbook that has a password or makes no sense, and return FALSE. */
gboolean lu_fail_password(GError **error);
gboolean lu_fail_damaged_workbook(GError **error, const char *detail);

G_DEFINE_AUTOPTR_CLEANUP_FUNC(LuPackage, lu_package_free)
