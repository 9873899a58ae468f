core_sources += files('alone.c', 'bounds.c', 'branching.c', 'exact.c', 'floor.c', 'labels.c', 'relaxation.c', 'two-ended.c')
