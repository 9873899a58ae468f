core_sources += files('columns.c', 'scout.c', 'tables.c')
