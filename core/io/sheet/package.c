#include "core/io/sheet/package.h"

#include <expat.h>
#include <glib/gi18n-lib.h>
#include <string.h>
#include <zip.h>

#include "core/io/sheet/sheet.h"

#define CHUNK_BYTES 65536
#define MAX_DEPTH 64
#define MAX_NAMES 2048
#define MAX_TAG_BYTES (1024 * 1024)
/* Elements, attributes and runs of text in all parts together. It bounds the time of reading. */
#define MAX_NODES 10000000
#define MAX_PARTS 10000

struct LuPackage {
    zip_t *zip;
    guint64 unpacked, nodes;
};

typedef struct {
    LuPackage *package;
    XML_Parser parser;
    const LuXmlHandlers *handlers;
    gpointer data;
    guint depth;
    guint skipped_from; /* the depth of the element that is being passed over; 0 for none */
    GError *error;
    guint name_count;
    guint8 names_seen[4 * MAX_NAMES];
} Reading;

gboolean lu_fail_damaged_workbook(GError **error, const char *detail)
{
    return lu_fail(
        error, LU_ERROR_INVALID,
        _("The workbook is damaged (%s). Open it in your spreadsheet and save it again."),
        lu_quote(detail).str);
}

gboolean lu_fail_password(GError **error)
{
    return lu_fail(error, LU_ERROR_INVALID,
                   _("The workbook has a password. Save a copy without one, and open that."));
}

static gboolean fail_unpacked_size(GError **error)
{
    return lu_fail(error, LU_ERROR_LIMIT,
                   _("The workbook unpacks to more than the limit of %d MB."),
                   LU_MAX_UNPACKED_BYTES / (1024 * 1024));
}

LuPackage *lu_package_open(GBytes *content, GError **error)
{
    gsize length;
    const void *data = g_bytes_get_data(content, &length);
    g_autoptr(LuPackage) package = g_new0(LuPackage, 1);
    zip_error_t problem;

    zip_error_init(&problem);
    zip_source_t *source = zip_source_buffer_create(data, length, 0, &problem);
    if (source != NULL)
        package->zip = zip_open_from_source(source, ZIP_RDONLY, &problem);
    if (package->zip == NULL) {
        lu_fail_damaged_workbook(error, zip_error_strerror(&problem));
        zip_source_free(source);
    }
    zip_error_fini(&problem);
    if (package->zip == NULL)
        return NULL;
    if (zip_get_num_entries(package->zip, 0) > MAX_PARTS) {
        lu_fail_table_size(error);
        return NULL;
    }
    return g_steal_pointer(&package);
}

void lu_package_free(LuPackage *package)
{
    if (package->zip != NULL)
        zip_discard(package->zip);
    g_free(package);
}

/* Some Windows programs store the names with backslashes. */
static zip_int64_t locate(LuPackage *package, const char *part)
{
    g_autofree char *backslashed = g_strdelimit(g_strdup(part), "/", '\\');
    zip_int64_t index = zip_name_locate(package->zip, part, ZIP_FL_NOCASE);

    return index >= 0 ? index : zip_name_locate(package->zip, backslashed, ZIP_FL_NOCASE);
}

gboolean lu_package_has(LuPackage *package, const char *part)
{
    return locate(package, part) >= 0;
}

guint64 lu_package_size(LuPackage *package, const char *part)
{
    zip_int64_t index = locate(package, part);
    zip_stat_t entry;

    return index >= 0 && zip_stat_index(package->zip, index, 0, &entry) == 0 ? entry.size : 0;
}

void lu_package_renew_allowance(LuPackage *package)
{
    package->nodes = 0;
}

static const char *local_name(const char *name)
{
    const char *colon = strchr(name, ':');

    return colon != NULL ? colon + 1 : name;
}

const char *lu_xml_attribute(const char **attributes, const char *name)
{
    for (; *attributes != NULL; attributes += 2) {
        if (strcmp(local_name(*attributes), name) == 0 && !g_str_has_prefix(*attributes, "xmlns"))
            return attributes[1];
    }
    return "";
}

gboolean lu_xml_flag(const char **attributes, const char *name)
{
    const char *value = lu_xml_attribute(attributes, name);

    return g_str_equal(value, "1") || g_str_equal(value, "true");
}

static gboolean count_nodes(Reading *reading, guint count)
{
    reading->package->nodes += count;
    if (reading->error == NULL && reading->package->nodes > MAX_NODES)
        lu_fail_table_size(&reading->error);
    return reading->error == NULL;
}

/* The parser keeps every distinct name in memory. Counting their hashes is near enough. */
static gboolean are_names_few(Reading *reading, const char *name, const char **attributes)
{
    guint hash = g_str_hash(name);

    for (;; attributes += 2) {
        guint8 *seen = &reading->names_seen[hash % sizeof reading->names_seen];

        reading->name_count += !*seen;
        *seen = TRUE;
        if (*attributes == NULL)
            return reading->name_count <= MAX_NAMES;
        hash = g_str_hash(*attributes);
    }
}

/* Alternate content says the same twice: in some program's own terms, and as a fallback. */
static gboolean is_extension(const char *name)
{
    return g_str_equal(local_name(name), "Choice");
}

static void on_start(void *user_data, const char *name, const char **attributes)
{
    Reading *reading = user_data;

    if (!count_nodes(reading, 1 + XML_GetSpecifiedAttributeCount(reading->parser) / 2))
        return;
    if (!are_names_few(reading, name, attributes))
        lu_fail_damaged_workbook(&reading->error, "XML");
    else if (++reading->depth > MAX_DEPTH)
        lu_fail_damaged_workbook(&reading->error, _("XML nested too deeply"));
    else if (reading->skipped_from == 0 && is_extension(name))
        reading->skipped_from = reading->depth;
    else if (reading->skipped_from == 0)
        reading->handlers->start(reading->data, local_name(name), attributes, &reading->error);
}

static void on_end(void *user_data, const char *name)
{
    Reading *reading = user_data;
    gboolean is_skipped = reading->skipped_from > 0;

    if (reading->depth-- == reading->skipped_from)
        reading->skipped_from = 0;
    if (reading->error == NULL && !is_skipped && reading->handlers->end != NULL)
        reading->handlers->end(reading->data, local_name(name), &reading->error);
}

static void on_text(void *user_data, const char *text, int length)
{
    Reading *reading = user_data;

    if (count_nodes(reading, 1) && reading->skipped_from == 0 && reading->handlers->text != NULL)
        reading->handlers->text(reading->data, text, length);
}

/* No workbook has a document type, and refusing it rules out entity expansion. */
static void on_doctype(void *user_data, G_GNUC_UNUSED const char *name,
                       G_GNUC_UNUSED const char *system_id, G_GNUC_UNUSED const char *public_id,
                       G_GNUC_UNUSED int has_subset)
{
    Reading *reading = user_data;

    lu_fail_damaged_workbook(&reading->error, "DOCTYPE");
    XML_StopParser(reading->parser, XML_FALSE);
}

static void feed(Reading *reading, zip_file_t *file, const char *part)
{
    g_autofree char *chunk = g_malloc(CHUNK_BYTES);
    guint64 fed = 0, fed_at_last_node = 0;

    for (zip_int64_t length = 1; length > 0 && reading->error == NULL;) {
        guint64 nodes_before = reading->package->nodes;

        length = zip_fread(file, chunk, CHUNK_BYTES);
        if (length < 0) {
            lu_fail_damaged_workbook(&reading->error, zip_file_strerror(file));
            return;
        }
        fed += length;
        reading->package->unpacked += length;
        gboolean parsed =
            XML_Parse(reading->parser, chunk, (int)length, length == 0) == XML_STATUS_OK;
        if (reading->package->nodes > nodes_before)
            fed_at_last_node = fed;
        if (reading->error != NULL)
            return;
        if (reading->package->unpacked > LU_MAX_UNPACKED_BYTES)
            fail_unpacked_size(&reading->error);
        else if (!parsed || fed - fed_at_last_node > MAX_TAG_BYTES)
            lu_fail_damaged_workbook(&reading->error, part);
    }
}

gboolean lu_package_parse(LuPackage *package, const char *part, const LuXmlHandlers *handlers,
                          gpointer data, GError **error)
{
    /* Only what is read counts, so that one huge sheet fails alone. */
    if (MIN(lu_package_size(package, part), G_MAXUINT32) + package->unpacked >
        LU_MAX_UNPACKED_BYTES)
        return fail_unpacked_size(error);

    zip_int64_t index = locate(package, part);
    zip_file_t *file = index >= 0 ? zip_fopen_index(package->zip, index, 0) : NULL;

    if (file == NULL)
        return lu_fail_damaged_workbook(error, index >= 0 ? zip_strerror(package->zip) : part);

    Reading reading = {
        .package = package, .parser = XML_ParserCreate(NULL), .handlers = handlers, .data = data};
    XML_SetUserData(reading.parser, &reading);
    XML_SetElementHandler(reading.parser, on_start, on_end);
    XML_SetCharacterDataHandler(reading.parser, on_text);
    XML_SetStartDoctypeDeclHandler(reading.parser, on_doctype);
    feed(&reading, file, part);
    XML_ParserFree(reading.parser);
    zip_fclose(file);
    if (reading.error == NULL)
        return TRUE;
    g_propagate_error(error, reading.error);
    return FALSE;
}

gboolean lu_package_parse_all(LuPackage *package, const LuXmlHandlers *handlers, gpointer data,
                              GError **error)
{
    for (zip_int64_t i = 0; i < zip_get_num_entries(package->zip, 0); i++) {
        const char *part = zip_get_name(package->zip, i, 0);

        if (!lu_package_parse(package, part != NULL ? part : "", handlers, data, error))
            return FALSE;
    }
    return TRUE;
}
