core_sources += files('bounds.c', 'exact.c', 'labels.c', 'relaxation.c')
