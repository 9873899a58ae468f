core_sources += files('archive.c', 'front.c')
