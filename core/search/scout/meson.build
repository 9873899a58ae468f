core_sources += files('columns.c', 'layout-tables.c', 'plain-tables.c', 'scout.c')
