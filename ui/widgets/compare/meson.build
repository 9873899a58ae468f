ui_sources += files('comparison-table.c', 'comparison-window.c', 'outcome-table.c')
