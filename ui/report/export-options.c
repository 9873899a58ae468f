/* Formats and paper sizes. */
#include "ui/report/export-options.h"

static const char *const suffixes[] = {
    [LU_EXPORT_PNG] = "png", [LU_EXPORT_SVG] = "svg", [LU_EXPORT_PDF] = "pdf"};

static const struct {
    const char *name;
    double short_side, long_side; /* mm */
} papers[LU_PAPER_COUNT] = {
    [LU_PAPER_A4] = {"A4", 210, 297},           [LU_PAPER_A3] = {"A3", 297, 420},
    [LU_PAPER_A2] = {"A2", 420, 594},           [LU_PAPER_A1] = {"A1", 594, 841},
    [LU_PAPER_A0] = {"A0", 841, 1189},          [LU_PAPER_LETTER] = {"Letter", 215.9, 279.4},
    [LU_PAPER_LEGAL] = {"Legal", 215.9, 355.6}, [LU_PAPER_TABLOID] = {"Tabloid", 279.4, 431.8},
};

gboolean lu_export_format_from_path(const char *path, LuExportFormat *format)
{
    const char *dot = strrchr(path, '.');
    for (guint i = 0; dot && i < G_N_ELEMENTS(suffixes); i++) {
        if (g_ascii_strcasecmp(dot + 1, suffixes[i]) == 0) {
            *format = i;
            return TRUE;
        }
    }
    return FALSE;
}

const char *lu_export_format_suffix(LuExportFormat format)
{
    return suffixes[format];
}

const char *lu_paper_name(LuPaper paper)
{
    return papers[paper].name;
}

LuSize lu_paper_size(const LuExportOptions *options)
{
    const double per_mm = LU_PRINTOUT_DPI / 25.4;
    double short_side = papers[options->paper].short_side * per_mm;
    double long_side = papers[options->paper].long_side * per_mm;
    return options->portrait ? (LuSize){short_side, long_side} : (LuSize){long_side, short_side};
}
