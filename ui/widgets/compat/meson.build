ui_sources += files('accessible-names.c', 'composition.c', 'layout-guard.c')
