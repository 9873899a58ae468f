/* Export options from one export to the next: those of the paper and the image among the user's
 * settings, and the lists' details in the plan. */
#include <glib/gi18n-lib.h>

#include "ui/chart/colouring.h"
#include "ui/document/settings.h"
#include "ui/report/list-details.h"
#include "ui/widgets/export/export-job.h"
#include "ui/widgets/export/export.h"

static const char group[] = "export";
static const char title_key[] = "lu-fallback-title";

#define OPTION(name) #name, G_STRUCT_OFFSET(LuExportOptions, name)

/* Each is an int or a gboolean. A size may also be 0, which leaves it to the export. */
static const struct {
    const char *key;
    glong offset;
    int least, most;
} kept[] = {
    {OPTION(width), LU_EXPORT_MIN_WIDTH, LU_EXPORT_MAX_SIZE},
    {OPTION(height), LU_EXPORT_MIN_HEIGHT, LU_EXPORT_MAX_SIZE},
    {OPTION(dpi), LU_EXPORT_MIN_DPI, LU_EXPORT_MAX_DPI},
    {OPTION(pages), 1, LU_EXPORT_MAX_PAGES},
    {OPTION(portrait), FALSE, TRUE},
    {OPTION(chart_only), FALSE, TRUE},
    {OPTION(legend), FALSE, TRUE},
    {OPTION(totals), FALSE, TRUE},
    {OPTION(monochrome), FALSE, TRUE},
    {OPTION(operators), FALSE, TRUE},
    {OPTION(fold), FALSE, TRUE},
};

static LuPaper load_paper(GKeyFile *keys)
{
    g_autofree char *name = g_key_file_get_string(keys, group, "paper", NULL);
    for (LuPaper paper = 0; paper < LU_PAPER_COUNT; paper++)
        if (g_strcmp0(name, lu_paper_name(paper)) == 0)
            return paper;
    return g_str_equal(gtk_paper_size_get_default(), GTK_PAPER_NAME_LETTER) ? LU_PAPER_LETTER
                                                                            : LU_PAPER_A4;
}

void lu_set_fallback_title(LuDocument *document, const char *title)
{
    g_object_set_data_full(G_OBJECT(document), title_key, g_strdup(title), g_free);
}

LuExportOptions lu_recall_export_options(LuDocument *document)
{
    const LuPlan *plan = lu_document_get_plan(document);
    g_autoptr(GKeyFile) keys = lu_settings_load();
    LuExportOptions options = LU_EXPORT_OPTIONS_DEFAULT;
    for (guint i = 0; i < G_N_ELEMENTS(kept); i++) {
        g_autoptr(GError) error = NULL;
        int value = g_key_file_get_integer(keys, group, kept[i].key, &error);
        if (!error && value >= kept[i].least && value <= kept[i].most)
            G_STRUCT_MEMBER(int, &options, kept[i].offset) = value;
    }
    options.paper = load_paper(keys);
    options.title = plan->title ? plan->title : g_object_get_data(G_OBJECT(document), title_key);
    options.colouring = lu_plan_colouring(plan);
    options.details = lu_fields_get(&plan->view, LU_VIEW_LIST_DETAILS);
    return options;
}

void lu_remember_export_options(LuDocument *document, const LuExportOptions *options)
{
    g_autoptr(GKeyFile) keys = lu_settings_load();
    for (guint i = 0; i < G_N_ELEMENTS(kept); i++)
        g_key_file_set_integer(keys, group, kept[i].key,
                               G_STRUCT_MEMBER(int, options, kept[i].offset));
    g_key_file_set_string(keys, group, "paper", lu_paper_name(options->paper));
    lu_settings_save(keys);

    g_autoptr(LuPlan) edited = lu_plan_copy(lu_document_get_plan(document));
    lu_fields_set(&edited->view, LU_VIEW_LIST_DETAILS, options->details);
    lu_document_apply_or_tell(document, edited, _("Choose the details in the lists"));
}
