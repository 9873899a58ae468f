core_sources += files('construction.c', 'swap-table.c')
