core_sources += files('archive.c', 'front.c', 'objective.c')
