ui_sources += files('row-table.c', 'table-columns.c', 'table-row.c')
