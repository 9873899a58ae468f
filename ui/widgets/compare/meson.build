ui_sources += files('comparison-table.c', 'comparison-window.c')
