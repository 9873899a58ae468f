# Its pkg-config file can bring in minizip, whose zip.h hides libzip's.
core_dependencies += cc.find_library('xlsxwriter', has_headers: 'xlsxwriter.h')
core_sources += files('dispatch.c', 'export-layout.c', 'export.c', 'xlsx-writer.c')
